/** Each returns a new table or batch, which shares the other columns and keeps the schema's metadata. */
import { SheafError } from "../base/error.ts";
import type { Field } from "../types/data-type.ts";
import { checkField, field } from "../types/field.ts";
import { fieldIndex, insertField, Schema, setField } from "../types/schema.ts";
import { type Column, toChunked, toContiguous } from "./chunked-array.ts";
import { type ColumnLike, toColumn } from "./from-values.ts";
import { RecordBatch } from "./record-batch.ts";
import { Table } from "./table.ts";
import { checkColumn, inColumn } from "./tabular.ts";

type Data = Table | RecordBatch;
type Edited<D extends Data> = D extends { kind: "table" } ? Table : RecordBatch;

/** Puts a column before the one at `index`. With a name in place of a field, its type is inferred. */
export function addColumn<D extends Data>(data: D, index: number, name: string | Field, values: ColumnLike): Edited<D> {
  const [added, column] = newColumn(data, name, values);
  return withColumns(
    data,
    insertField(data.schema, index, added),
    [...data.columns].toSpliced(index, 0, column),
    column.length,
  );
}

/** Puts a column after the last one. */
export function appendColumn<D extends Data>(data: D, name: string | Field, values: ColumnLike): Edited<D> {
  return addColumn(data, data.numColumns, name, values);
}

/** Replaces the column with the name or index `key`. */
export function setColumn<D extends Data>(
  data: D,
  key: string | number,
  name: string | Field,
  values: ColumnLike,
): Edited<D> {
  const index = fieldIndex(data.schema.fields, key);
  const [replacement, column] = newColumn(data, name, values);
  return withColumns(data, setField(data.schema, index, replacement), [...data.columns].with(index, column));
}

/** Takes a name for every column, or an object from old names to new ones. */
export function renameColumns<D extends Data>(
  data: D,
  names: readonly string[] | Readonly<Record<string, string>>,
): Edited<D> {
  const { fields, metadata } = data.schema;
  const renamed = Array.isArray(names) ? (names as string[]) : data.columnNames;
  if (!Array.isArray(names)) {
    for (const [old, name] of Object.entries(names)) renamed[fieldIndex(fields, old)] = name;
  } else if (renamed.length !== fields.length) {
    throw new SheafError("INVALID", `There are ${fields.length} columns, but ${renamed.length} names.`);
  }
  return withColumns(
    data,
    new Schema(
      fields.map((old, c) => field(renamed[c], old.type, old)),
      metadata,
    ),
    data.columns,
  );
}

/** A table or a batch, as `data` is, of columns that match `schema`. */
export function withColumns<D extends Data>(
  data: D,
  schema: Schema,
  columns: readonly Column[],
  numRows = data.numRows,
): Edited<D> {
  const result =
    data.kind === "table"
      ? new Table(schema, columns.map(toChunked), numRows)
      : new RecordBatch(schema, columns.map(toContiguous), numRows);
  return result as Edited<D>;
}

function newColumn(data: Data, name: string | Field, values: ColumnLike): [Field, Column] {
  const declared = typeof name === "string" ? undefined : checkField(name);
  const column = inColumn(declared?.name ?? (name as string), () =>
    toColumn(values, declared?.type, declared?.nullable),
  );
  const named = declared ?? field(name as string, column.type);
  checkColumn(named, column, data.numColumns + data.numRows === 0 ? column.length : data.numRows);
  return [named, column];
}
