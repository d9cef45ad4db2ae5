import { SheafError } from "../base/error.ts";
import { suggest } from "../base/suggest.ts";
import type { DataType, Field, Metadata } from "./data-type.ts";
import { type MetadataLike, toMetadata } from "./field.ts";
import { toFields } from "./nested-types.ts";
import { fieldEquals, metadataEquals, type TypeEqualsOptions } from "./type-equals.ts";

/** The columns of a table, in order. Names may repeat. */
export class Schema {
  readonly kind = "schema";
  readonly fields: readonly Field[];
  readonly metadata: Metadata;

  constructor(fields: readonly Field[], metadata?: MetadataLike) {
    this.fields = fields;
    this.metadata = toMetadata(metadata);
  }

  get names(): string[] {
    return this.fields.map((field) => field.name);
  }

  get types(): DataType[] {
    return this.fields.map((field) => field.type);
  }

  field(key: string | number): Field {
    return this.fields[fieldIndex(this.fields, key)];
  }

  equals(other: Schema, options: TypeEqualsOptions = {}): boolean {
    if (options.checkMetadata && !metadataEquals(this.metadata, other.metadata)) return false;
    return (
      this.fields.length === other.fields.length &&
      this.fields.every((field, i) => fieldEquals(field, other.fields[i], options))
    );
  }
}

export function schema(fields: readonly Field[] | Record<string, DataType>, metadata?: MetadataLike): Schema {
  return new Schema(toFields(fields), metadata);
}

/** The position of the one field with this name or index. */
export function fieldIndex(fields: readonly Field[], key: string | number, noun = "column"): number {
  if (typeof key === "number") {
    if (fields[key] !== undefined) return key;
    throw new SheafError("NOT_FOUND", `There is no ${noun} at index ${key}: there are ${fields.length}.`);
  }
  const names = fields.map((field) => field.name);
  const index = names.indexOf(key);
  if (index < 0) throw new SheafError("NOT_FOUND", `There is no ${noun} ${JSON.stringify(key)}.${suggest(key, names)}`);
  if (names.lastIndexOf(key) === index) return index;
  throw new SheafError("INVALID", `More than one ${noun} is named ${JSON.stringify(key)}. Use its index.`);
}
