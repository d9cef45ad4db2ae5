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
  const nullable = options.nullable ?? true;
  checkField({ name, type, nullable });
  const metadata = toMetadata(options.metadata);
  return metadata.size > 0 ? { name, type, nullable, metadata } : { name, type, nullable };
}

export function toMetadata(given?: MetadataLike): Metadata {
  const metadata = given ?? {};
  if (typeof metadata === "object") {
    const entries = new Map(Symbol.iterator in metadata ? metadata : Object.entries(metadata));
    if ([...entries].flat().every((text) => typeof text === "string")) return entries;
  }
  throw new SheafError("TYPE", "Metadata is an object or a Map whose keys and values are strings.");
}

export function checkField(field: Field): Field {
  if (typeof field?.name === "string" && typeof field.type?.id === "string") return field;
  throw new SheafError("TYPE", `A field takes a name and a type, as in field("legs", int64()).`);
}

/** The key of each field in a row or struct object. So that no value is lost, a repeated `a` becomes `a_1`, `a_2`... */
export function objectKeysOf(fields: readonly Field[]): string[] {
  const taken = new Set(fields.map((field) => field.name));
  const suffixes = new Map<string, number>();
  return fields.map(({ name }) => {
    let suffix = suffixes.get(name) ?? 0;
    while (suffix > 0 && taken.has(`${name}_${suffix}`)) suffix++;
    suffixes.set(name, suffix + 1);
    const key = suffix === 0 ? name : `${name}_${suffix}`;
    taken.add(key);
    return key;
  });
}
