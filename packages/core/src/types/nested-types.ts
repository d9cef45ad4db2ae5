/** Constructors of the types that hold other types. */
import { SheafError } from "../base/error.ts";
import type {
  DataType,
  DictionaryType,
  Field,
  FixedSizeListType,
  IntegerType,
  ListType,
  MapType,
  RunEndEncodedType,
  SignedType,
  StructType,
  UnionType,
} from "./data-type.ts";
import { checkField, field } from "./field.ts";
import { checkInteger } from "./flat-types.ts";
import { isInteger } from "./predicates.ts";

type Item<T extends DataType> = T | Field<T>;

export const list = <T extends DataType>(item: Item<T>): ListType<T> => listOf("list", item);
export const largeList = <T extends DataType>(item: Item<T>): ListType<T> => listOf("large_list", item);
export const listView = <T extends DataType>(item: Item<T>): ListType<T> => listOf("list_view", item);
export const largeListView = <T extends DataType>(item: Item<T>): ListType<T> => listOf("large_list_view", item);

export function fixedSizeList<T extends DataType>(item: Item<T>, listSize: number): FixedSizeListType<T> {
  return fixedSizeListOf(toField("item", item), listSize);
}

export function fixedSizeListOf<T extends DataType>(valueField: Field<T>, listSize: number): FixedSizeListType<T> {
  return { id: "fixed_size_list", valueField, listSize: checkInteger("The size of a fixed_size_list", listSize) };
}

type FieldsOf<Types extends Record<string, DataType>> = readonly {
  [Name in keyof Types & string]: Field<Types[Name], Name>;
}[keyof Types & string][];

/** Pass a list of fields where names repeat or look like integers, which an object would reorder. */
export function struct<const Fields extends readonly Field[]>(fields: Fields): StructType<Fields>;
export function struct<Types extends Record<string, DataType>>(types: Types): StructType<FieldsOf<Types>>;
export function struct(fields: readonly Field[] | Record<string, DataType>): StructType {
  return { id: "struct", fields: toFields(fields) };
}

export function map(key: Item<DataType>, item: Item<DataType>, keysSorted = false): MapType {
  const entry: StructType = struct([{ ...toField("key", key), nullable: false }, toField("value", item)]);
  return { id: "map", valueField: field("entries", entry, { nullable: false }), keysSorted };
}

export function sparseUnion(
  fields: readonly Field[] | Record<string, DataType>,
  typeCodes?: readonly number[],
): UnionType {
  return unionOf("sparse_union", toFields(fields), typeCodes);
}

export function denseUnion(
  fields: readonly Field[] | Record<string, DataType>,
  typeCodes?: readonly number[],
): UnionType {
  return unionOf("dense_union", toFields(fields), typeCodes);
}

export function dictionary<T extends DataType>(
  indexType: IntegerType,
  valueType: T,
  ordered = false,
): DictionaryType<T> {
  if (!isInteger(indexType)) throw new SheafError("TYPE", "The indices of a dictionary must have an integer type.");
  return { id: "dictionary", indexType, valueType, ordered };
}

export function runEndEncoded<T extends DataType>(runEndType: SignedType, values: Item<T>): RunEndEncodedType<T> {
  return runEndEncodedOf(field("run_ends", runEndType, { nullable: false }), toField("values", values));
}

export function runEndEncodedOf<T extends DataType>(
  runEndField: Field<SignedType>,
  valueField: Field<T>,
): RunEndEncodedType<T> {
  const { id } = runEndField.type;
  if (["int16", "int32", "int64"].includes(id)) return { id: "run_end_encoded", runEndField, valueField };
  throw new SheafError("TYPE", `Run ends must be int16, int32 or int64, not ${id}.`);
}

export function toFields(fields: readonly Field[] | Record<string, DataType>): readonly Field[] {
  return Symbol.iterator in fields
    ? Array.from(fields, checkField)
    : Object.entries(fields).map(([name, type]) => field(name, type));
}

function listOf<T extends DataType>(id: ListType["id"], item: Item<T>): ListType<T> {
  return { id, valueField: toField("item", item) };
}

export function unionOf(
  id: UnionType["id"],
  fields: readonly Field[],
  codes: readonly number[] = [...fields.keys()],
): UnionType {
  for (const code of codes) checkInteger("A union's type code", code, 0, 127);
  if (codes.length !== fields.length || new Set(codes).size !== codes.length) {
    throw new SheafError("INVALID", `A union of ${fields.length} fields needs as many distinct type codes.`);
  }
  return { id, fields, typeCodes: [...codes] };
}

function toField<T extends DataType>(name: string, item: Item<T>): Field<T> {
  return typeof item === "object" && item !== null && "nullable" in item ? item : field(name, item);
}
