import { SheafError, withPlace } from "../base/error.ts";
import { allocate } from "../memory/allocate.ts";
import type { Columns, DataType, Field } from "../types/data-type.ts";
import { isDecimal, isFloat, isListLike, isStringOrBinary } from "../types/predicates.ts";
import { typeEquals } from "../types/type-equals.ts";
import { type Promotion, unifySchemas } from "../types/unify-schemas.ts";
import type { Decimal } from "../types/values/decimal.ts";
import { childOf, indicesOf, offsetsOf, spansOf, validityOf } from "./access.ts";
import { ArrowArray } from "./array.ts";
import { listArray, structArray } from "./assemble.ts";
import { bytesArray, bytesOf } from "./byte-strings.ts";
import { ChunkedArray, toChunked } from "./chunked-array.ts";
import { indexBuffer } from "./distinct-rows.ts";
import { array as arrayOf } from "./from-values.ts";
import { gather, nulls } from "./gather.ts";
import { isRecordBatch, type RecordBatch } from "./record-batch.ts";
import { isTable, Table } from "./table.ts";
import { inColumn } from "./tabular.ts";

export interface ConcatTablesOptions {
  /** With "none", the default, all schemas must be equal. Otherwise columns are matched by name, and missing ones are null. */
  readonly promote?: "none" | Promotion;
}

/** The rows of each table or batch in turn. Only columns whose type is promoted are copied. Metadata comes from the first. */
export function concatTables<C extends Columns>(
  tables: readonly (Table<C> | RecordBatch<C>)[],
  options?: { readonly promote?: "none" },
): Table<C>;
export function concatTables(tables: readonly (Table | RecordBatch)[], options: ConcatTablesOptions): Table;
export function concatTables(tables: readonly (Table | RecordBatch)[], options: ConcatTablesOptions = {}): Table {
  if (!(tables?.length > 0) || !tables.every?.((one) => isTable(one) || isRecordBatch(one))) {
    throw new SheafError("TYPE", "concatTables takes a list of one or more tables or record batches.");
  }
  const { promote = "none" } = options;
  const schemas = tables.map((table) => table.schema);
  const odd = schemas.findIndex((one) => !one.equals(schemas[0]));
  if (odd >= 0 && promote === "none") {
    const [actual, expected] = [schemas[odd], schemas[0]].map((one) => one.toString().replaceAll("\n", ", "));
    const problem = `Table ${odd} has the columns (${actual}), but the first has (${expected}).`;
    throw new SheafError("INVALID", `${problem} Pass { promote: "default" } or "permissive" to match them by name.`);
  }
  const schema = promote === "none" ? schemas[0] : unifySchemas(odd < 0 ? [schemas[0]] : schemas, { promote });
  const parts = tables.map((table, i) => {
    if (odd < 0) return table.columns.map((column) => toChunked(column).chunks);
    return withPlace(`Table ${i}`, () => conformColumns(table, schema.fields));
  });
  const columns = schema.fields.map(
    ({ type }, c) =>
      new ChunkedArray(
        type,
        parts.flatMap((chunks) => chunks[c]),
      ),
  );
  return new Table(
    schema,
    columns,
    tables.reduce((total, table) => total + table.numRows, 0),
  );
}

function conformColumns(table: Table | RecordBatch, fields: readonly Field[]): ArrowArray[][] {
  const byName = new Map(table.columnNames.map((name, c) => [name, toChunked(table.columns[c])]));
  return fields.map(({ name, type }) => {
    return inColumn(
      name,
      () => byName.get(name)?.chunks.map((chunk) => widen(chunk, type)) ?? [nulls(table.numRows, type)],
    );
  });
}

/** Converts to a type that `unifySchemas` chose. An integer that the type cannot hold exactly is an error. */
function widen(array: ArrowArray, type: DataType): ArrowArray {
  const { type: from, length } = array;
  if (typeEquals(from, type)) return array;
  if (from.id === "null") return nulls(length, type);
  const validity = validityOf(array);
  if (isStringOrBinary(type)) return bytesArray(type, bytesOf(array), validity);
  if (isListLike(type)) {
    const [offsets, items] = packedItems(array);
    const entryTypes = type.id === "map" ? type.valueField.type.fields : null;
    // A map's key and item are matched by position, whatever their names.
    const entries = entryTypes?.map((part, c) => widen(childOf(items, c), part.type));
    const values = entries
      ? structArray(type.valueField.type, items.length, entries)
      : widen(items, type.valueField.type);
    return listArray(type, offsets, values, validity);
  }
  if (type.id === "struct" && from.id === "struct") {
    const children = type.fields.map((child) => {
      const c = from.fields.findIndex(({ name }) => name === child.name);
      return c < 0 ? nulls(length, child.type) : widen(childOf(array, c), child.type);
    });
    return structArray(type, length, children, validity);
  }
  if (type.id === "dictionary") {
    const dictionary = widen(array.dictionary!, type.valueType);
    const indices = indicesOf(array).map((index) => Math.max(0, index));
    return new ArrowArray({
      type,
      length,
      validity,
      buffers: [indexBuffer(indices, type.indexType, dictionary.length)],
      dictionary,
    });
  }
  const values = array.toArray();
  return arrayOf(
    isDecimal(from) && isFloat(type) ? values.map((value) => (value as Decimal | null)?.toNumber()) : values,
    type,
  );
}

/** The items of any kind of list, laid end to end, with their offsets. */
function packedItems(array: ArrowArray): [Int32Array, ArrowArray] {
  if (["list", "large_list", "map"].includes(array.type.id)) return [offsetsOf(array), array.children[0]];
  const { ends, values } = spansOf(
    gather(
      array,
      allocate(Int32Array, array.length).map((_, row) => row),
    ),
  );
  const offsets = allocate(Int32Array, array.length + 1);
  offsets.set(ends, 1);
  return [offsets, values];
}
