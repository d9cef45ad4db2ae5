/** Arrays, scalars, batches and tables from JavaScript values. */
import { SheafError, withPlace } from "../base/error.ts";
import { suggest } from "../base/suggest.ts";
import type { Columns, DataType, Field } from "../types/data-type.ts";
import { field, type MetadataLike, objectKeysOf } from "../types/field.ts";
import { formatType } from "../types/format-type.ts";
import { isSchema, Schema, schema as schemaOf } from "../types/schema.ts";
import { typeEquals } from "../types/type-equals.ts";
import { type ArrowArray, isArrowArray } from "./array.ts";
import { fixedArray } from "./assemble.ts";
import { FieldWriter } from "./build/field-writer.ts";
import { storesElements } from "./build/fixed-writer.ts";
import { inferType } from "./build/infer-type.ts";
import type { Inferred, InferredColumn } from "./build/inferred.ts";
import { isRecord, propertyOf } from "./build/nested-writers.ts";
import { isIterable, isTypedArray, itemsOf } from "./build/writer.ts";
import { ChunkedArray, type Column, isChunkedArray, toChunked, toContiguous } from "./chunked-array.ts";
import { checkSameType } from "./concat.ts";
import { describeValue } from "./describe.ts";
import { RecordBatch } from "./record-batch.ts";
import { Scalar } from "./scalar.ts";
import { Table } from "./table.ts";
import { checkColumn, inColumn } from "./tabular.ts";

/** An array, a chunked array, a typed array, or any other iterable of values. */
export type ColumnLike = Iterable<unknown> & object;

export interface TableOptions {
  /** The columns to take, in order, and their types. Without it, types are inferred. */
  readonly schema?: Schema | readonly Field[] | Columns;
  /** The names of a list of columns that has no `schema`. They may repeat. */
  readonly names?: readonly string[];
  readonly metadata?: MetadataLike;
}

type ColumnsOf<Given> = { -readonly [Name in keyof Given & string]: InferredColumn<Given[Name]> };
type ColumnsLike = Readonly<Record<string, ColumnLike>> | ReadonlyMap<string, ColumnLike> | readonly ColumnLike[];

/**
 * An array of the given values, where `null` and `undefined` are null. Without a type, the one that holds every value is
 * inferred. A value that does not fit is an error that names its row. A typed array whose elements the type stores as
 * they are is not copied, so do not change it afterwards.
 */
export function array<Values extends ColumnLike>(values: Values): ArrowArray<InferredColumn<Values>>;
export function array<T extends DataType = DataType>(values: ColumnLike, type: T | undefined): ArrowArray<T>;
export function array(values: ColumnLike, type?: DataType): ArrowArray {
  return toContiguous(toColumn(values, type));
}

/** One value with a type, inferred as `array` does if none is given. */
export function scalar<V>(value: V): Scalar<Inferred<V>>;
export function scalar<T extends DataType = DataType>(value: unknown, type: T | undefined): Scalar<T>;
export function scalar(value: unknown, type?: DataType): Scalar {
  return new Scalar(array([value], type));
}

/** A column of these chunks, each an array or the values of one. No chunks need a type. */
export function chunkedArray<Chunk extends ColumnLike>(chunks: Iterable<Chunk>): ChunkedArray<InferredColumn<Chunk>>;
export function chunkedArray<T extends DataType = DataType>(
  chunks: Iterable<ColumnLike>,
  type: T | undefined,
): ChunkedArray<T>;
export function chunkedArray(chunks: Iterable<ColumnLike>, given?: DataType): ChunkedArray {
  const parts = Array.from(checkIterable(chunks), (chunk) =>
    isColumn(chunk) ? chunk : (itemsOf(checkIterable(chunk)) as unknown[]),
  );
  if (given === undefined && parts.length === 0) throw new SheafError("INVALID", "A column of no chunks needs a type.");
  const type =
    given ??
    parts.find(isColumn)?.type ??
    inferType(isTypedArray(parts[0]) ? parts[0] : parts.flatMap((part) => [...part]));
  const arrays = parts.flatMap((part, i) =>
    isColumn(part) ? toChunked(part).chunks : withPlace(`Chunk ${i}`, () => array(part, type)),
  );
  checkSameType("Chunk", arrays, type);
  return new ChunkedArray(type, arrays);
}

/**
 * A table from an object or a Map of columns, or from a list of columns with `names` or a `schema`. An object puts keys
 * such as "10" first; the other forms keep any order.
 */
export function table<C extends Columns>(
  columns: ColumnsLike,
  options: TableOptions & { readonly schema: C },
): Table<C>;
export function table<Given extends Readonly<Record<keyof Given, ColumnLike>>>(
  columns: Given & { readonly [Symbol.iterator]?: never },
  options?: TableOptions & { readonly schema?: undefined },
): Table<ColumnsOf<Given>>;
export function table(columns: ColumnsLike, options?: TableOptions): Table;
export function table(given: ColumnsLike, options: TableOptions = {}): Table {
  const [schema, columns] = resolveColumns(given, options);
  return new Table(schema, columns.map(toChunked));
}

/** A record batch, from what `table` takes. */
export function recordBatch<C extends Columns>(
  columns: ColumnsLike,
  options: TableOptions & { readonly schema: C },
): RecordBatch<C>;
export function recordBatch<Given extends Readonly<Record<keyof Given, ColumnLike>>>(
  columns: Given & { readonly [Symbol.iterator]?: never },
  options?: TableOptions & { readonly schema?: undefined },
): RecordBatch<ColumnsOf<Given>>;
export function recordBatch(columns: ColumnsLike, options?: TableOptions): RecordBatch;
export function recordBatch(given: ColumnsLike, options: TableOptions = {}): RecordBatch {
  const [schema, columns] = resolveColumns(given, options);
  return new RecordBatch(schema, columns.map(toContiguous));
}

/** A table from an object for each row. Without a schema it has every key of any row; a missing key is null. */
export function tableFromRows<C extends Columns>(
  rows: Iterable<object>,
  options: TableOptions & { readonly schema: C },
): Table<C>;
export function tableFromRows<R extends object>(
  rows: Iterable<R>,
  options?: TableOptions & { readonly schema?: undefined },
): Table<{ -readonly [Name in keyof R & string]: Inferred<R[Name]> }>;
export function tableFromRows(rows: Iterable<object>, options?: TableOptions): Table;
export function tableFromRows(rows: Iterable<object>, options: TableOptions = {}): Table {
  const names = new Set<string>();
  const records = Array.from(checkIterable(rows), (row, i) => {
    if (!isRecord(row)) throw new SheafError("TYPE", `Row ${i}: ${describeValue(row)} is not an object.`);
    if (options.schema === undefined) for (const name of Object.keys(row)) names.add(name);
    return row;
  });
  const keys = options.schema === undefined ? [...names] : objectKeysOf(toSchema(options.schema).fields);
  const values = keys.map((key) => records.map((record) => propertyOf(record, key)));
  const [schema, columns] = resolveColumns(values, { ...options, names: keys });
  return new Table(schema, columns.map(toChunked), records.length);
}

/** A table with these columns and no rows. */
export function emptyTable(schema: Schema): Table {
  return tableFromRows([], { schema });
}

export function toSchema(given: Schema | readonly Field[] | Columns): Schema {
  return isSchema(given) ? given : schemaOf(given);
}

export function checkIterable<V>(values: Iterable<V>): Iterable<V> {
  if (isIterable(values)) return values;
  throw new SheafError("TYPE", `Expected an array or another iterable, not ${describeValue(values)}.`);
}

function isColumn(value: unknown): value is Column {
  return isArrowArray(value) || isChunkedArray(value);
}

export function toColumn(values: ColumnLike, given: DataType | undefined, nullable = true): Column {
  if (isColumn(values)) {
    if (given === undefined || typeEquals(values.type, given)) return values;
    throw new SheafError("TYPE", `The array is ${formatType(values.type)}, not ${formatType(given)}. Cast it first.`);
  }
  const items = itemsOf(checkIterable(values)) as unknown[];
  const type = given ?? inferType(items);
  const writer = new FieldWriter({ type, nullable });
  if (isTypedArray(items) && storesElements(type, items)) return fixedArray(type, items.length, items);
  writer.writeAll(0, items, "Row", 0);
  return writer.finish(items.length);
}

function resolveColumns(given: ColumnsLike, options: TableOptions): [Schema, Column[]] {
  const declared = options.schema && toSchema(options.schema);
  const named = nameColumns(given, declared?.names ?? options.names);
  const columns = named.map(([name, values], c) => {
    return inColumn(name, () => toColumn(values, declared?.fields[c].type, declared?.fields[c].nullable));
  });
  const fields = declared?.fields ?? named.map(([name], c) => field(name, columns[c].type));
  fields.forEach((one, c) => checkColumn(one, columns[c], columns[0].length));
  return [new Schema(fields, options.metadata ?? declared?.metadata), columns];
}

function nameColumns(given: ColumnsLike, names: readonly string[] | undefined): [string, ColumnLike][] {
  if (Array.isArray(given) && names !== undefined) {
    if (names.length === given.length) return names.map((name, c) => [name, given[c] as ColumnLike]);
    throw new SheafError("INVALID", `There are ${given.length} columns, but ${names.length} names.`);
  }
  if (!isRecord(given) && !(given instanceof Map)) {
    const forms = "an object of columns, or a list of them with { names } or { schema }";
    throw new SheafError(
      "TYPE",
      `Pass ${forms}. For a list of rows, use tableFromRows; for batches, Table.fromBatches.`,
    );
  }
  const byName = new Map((given instanceof Map ? given : Object.entries(given)) as Iterable<[string, ColumnLike]>);
  return (names ?? [...byName.keys()]).map((name) => {
    if (byName.has(name)) return [name, byName.get(name)!];
    throw new SheafError("NOT_FOUND", `No column ${JSON.stringify(name)} was given.${suggest(name, byName.keys())}`);
  });
}
