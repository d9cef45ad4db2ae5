import { SheafError } from "../base/error.ts";
import type { DataType, Field, Metadata } from "./data-type.ts";

export type MetadataLike = Metadata | Readonly<Record<string, string>>;

export interface FieldOptions {
  readonly nullable?: boolean;
  readonly metadata?: MetadataLike;
}

export function field<Name extends string, T extends DataType>(
  name: Name,
  type: T,
  options: FieldOptions = {},
): Field<T, Name> {
  if (typeof name !== "string" || typeof type?.id !== "string") {
    throw new SheafError("TYPE", `A field takes a name and a type, as in field("legs", int64()).`);
  }
  const nullable = options.nullable ?? true;
  const metadata = toMetadata(options.metadata);
  return metadata.size > 0 ? { name, type, nullable, metadata } : { name, type, nullable };
}

export function toMetadata(metadata: MetadataLike = {}): Metadata {
  return new Map(Symbol.iterator in metadata ? metadata : Object.entries(metadata));
}
