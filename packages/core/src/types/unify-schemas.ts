import { SheafError, withPlace } from "../base/error.ts";
import type { DataType, Field, FixedSizeListType, IntegerType, ListType, StructType } from "./data-type.ts";
import { formatType } from "./format-type.ts";
import { isListLike } from "./predicates.ts";
import { isSchema, Schema } from "./schema.ts";
import { typeEquals } from "./type-equals.ts";
import { widerType } from "./wider-type.ts";

/**
 * How far the types of one column may differ. "default" lets the null type become any other, and merges the fields of
 * structs. "permissive" also widens numbers, decimals, strings, lists and units of time.
 */
export type Promotion = "default" | "permissive";

/**
 * A schema with the columns of all, matched by name, in order of first appearance. A column that some schema lacks is
 * nullable. Metadata comes from the first.
 */
export function unifySchemas(schemas: readonly Schema[], options: { readonly promote?: Promotion } = {}): Schema {
  const { promote = "default" } = options;
  if (!(schemas?.length > 0) || !schemas.every?.(isSchema)) {
    throw new SheafError("TYPE", "unifySchemas takes a list of one or more schemas.");
  }
  if (promote !== "default" && promote !== "permissive") {
    throw new SheafError("INVALID", `promote is "default" or "permissive", not ${JSON.stringify(promote)}.`);
  }
  const merge = (a: readonly Field[], b: readonly Field[]): Field[] => mergeFields(a, b, promote, "Column");
  return new Schema(schemas.map((one) => one.fields).reduce(merge), schemas[0].metadata);
}

function mergeFields(a: readonly Field[], b: readonly Field[], promote: Promotion, noun: string): Field[] {
  const [left, right] = [a, b].map((fields) => byName(fields, noun));
  return Array.from(new Map([...left, ...right]), ([name, field]) => {
    const [first, second] = [left.get(name), right.get(name)];
    if (first === undefined || second === undefined) return { ...field, nullable: true };
    return withPlace(`${noun} ${JSON.stringify(name)}`, () => mergeField(first, second, promote));
  });
}

function byName(fields: readonly Field[], noun: string): Map<string, Field> {
  const named = new Map(fields.map((field, i) => [field.name, i]));
  const repeated = fields.find((field, i) => named.get(field.name) !== i);
  if (repeated === undefined) return new Map(fields.map((field) => [field.name, field]));
  throw new SheafError("INVALID", `${noun} ${JSON.stringify(repeated.name)} repeats, so it cannot be matched by name.`);
}

function mergeField(a: Field, b: Field, promote: Promotion): Field {
  const nullable = [a, b].some((field) => field.nullable || field.type.id === "null");
  return { ...a, nullable, type: mergeTypes(a.type, b.type, promote) };
}

function mergeTypes(a: DataType, b: DataType, promote: Promotion): DataType {
  if (b.id === "null" || typeEquals(a, b)) return a;
  if (a.id === "null") return b;
  const merged = mergeNested(a, b, promote) ?? (promote === "permissive" ? widerType(a, b) : undefined);
  if (merged !== undefined) return merged;
  const advice = promote === "default" && widerType(a, b) ? `Pass { promote: "permissive" }` : "Cast one of them";
  throw new SheafError("TYPE", `${formatType(a)} and ${formatType(b)} cannot be merged. ${advice}.`);
}

function mergeNested(a: DataType, b: DataType, promote: Promotion): DataType | undefined {
  if (a.id === "struct" && b.id === "struct")
    return { id: a.id, fields: mergeFields(a.fields, b.fields, promote, "Field") };
  if (a.id === "dictionary" && b.id === "dictionary" && a.ordered === b.ordered) {
    const indexType = mergeTypes(a.indexType, b.indexType, promote) as IntegerType;
    return { ...a, indexType, valueType: mergeTypes(a.valueType, b.valueType, promote) };
  }
  if (a.id === "map" && b.id === "map") {
    const fields = a.valueField.type.fields.map((part, i) => mergeField(part, b.valueField.type.fields[i], promote));
    const type: StructType = { id: "struct", fields };
    return { id: "map", valueField: { ...a.valueField, type }, keysSorted: a.keysSorted && b.keysSorted };
  }
  return isListLike(a) && isListLike(b) && a.id !== "map" && b.id !== "map" ? mergeLists(a, b, promote) : undefined;
}

function mergeLists(
  a: ListType | FixedSizeListType,
  b: ListType | FixedSizeListType,
  promote: Promotion,
): DataType | undefined {
  const valueField = mergeField(a.valueField, b.valueField, promote);
  if (typeEquals({ ...a, valueField }, { ...b, valueField })) return { ...a, valueField };
  if (promote !== "permissive") return undefined;
  return { id: [a, b].some(({ id }) => id.startsWith("large")) ? "large_list" : "list", valueField };
}
