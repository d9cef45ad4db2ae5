import { SheafError } from "../base/error.ts";
import { hasKind } from "../base/kind.ts";
import type { Columns } from "../types/data-type.ts";
import { checkInteger } from "../types/flat-types.ts";
import { fieldIndex, type Schema } from "../types/schema.ts";
import { alignChunks } from "./align-chunks.ts";
import { ChunkedArray } from "./chunked-array.ts";
import { isRecordBatch, RecordBatch } from "./record-batch.ts";
import { type ColumnKeys, type Dropped, type KeyIn, type Selected, Tabular, type TypeAt } from "./tabular.ts";

/** Named columns of equal length, each chunked in its own way. */
export class Table<out C extends Columns = Columns> extends Tabular<C, ChunkedArray, Table> {
  readonly kind = "table";

  /** Each batch becomes a chunk of every column. `schema` is needed only where there may be no batch. */
  static fromBatches<C extends Columns>(batches: Iterable<RecordBatch<C>>, schema?: Schema): Table<C> {
    const all = Array.from(batches);
    const common = schema ?? all[0]?.schema;
    if (common === undefined) throw new SheafError("INVALID", "A table of no batches needs a schema.");
    all.forEach((batch, i) => checkBatch(batch, i, common));
    const columns = common.fields.map(
      ({ type }, c) =>
        new ChunkedArray(
          type,
          all.map((batch) => batch.columns[c]),
        ),
    );
    return new Table(
      common,
      columns,
      all.reduce((total, batch) => total + batch.numRows, 0),
    );
  }

  /** The column with this name or index. */
  column<S extends Columns, Key extends keyof S | number>(this: Table<S>, key: Key): ChunkedArray<TypeAt<S, Key>> {
    return this.columns[fieldIndex(this.schema.fields, key as string | number)] as ChunkedArray<TypeAt<S, Key>>;
  }

  /** The columns with these names or indices, in this order. Pass them one by one or as a list. */
  select<S extends Columns, const Keys extends ColumnKeys<S>>(
    this: Table<S>,
    ...keys: Keys
  ): Table<Selected<S, KeyIn<Keys>>> {
    return this.only(keys) as never;
  }

  /** All but the columns with these names or indices. */
  drop<S extends Columns, const Keys extends ColumnKeys<S>>(
    this: Table<S>,
    ...keys: Keys
  ): Table<Dropped<S, KeyIn<Keys>>> {
    return this.without(keys) as never;
  }

  /** The same table with one chunk in each column. */
  combineChunks(): Table<C> {
    const columns = this.columns.map((column) => new ChunkedArray(column.type, [column.combineChunks()]));
    return new Table(this.schema, columns, this.numRows);
  }

  /** Cuts the table wherever a column starts a chunk, and at `maxRows`. Copies nothing, and gives no empty batch. */
  toBatches(maxRows = Infinity): RecordBatch<C>[] {
    if (maxRows !== Infinity) checkInteger("The number of rows in a batch", maxRows, 1);
    const pieces = alignChunks(this.columns, this.numRows, maxRows);
    return Array.from(pieces, ({ arrays, length }) => new RecordBatch<C>(this.schema, arrays, length));
  }

  protected rebuild(schema: Schema, columns: readonly ChunkedArray[], numRows?: number): Table {
    return new Table(schema, columns, numRows);
  }
}

export function isTable(value: unknown): value is Table {
  return hasKind(value, "table");
}

export function checkBatch(batch: unknown, index: number, schema: Schema): void {
  if (!isRecordBatch(batch)) throw new SheafError("TYPE", `Item ${index} is not a RecordBatch.`);
  if (batch.schema === schema || batch.schema.equals(schema)) return;
  const [actual, expected] = [batch.schema, schema].map((one) => one.toString().replaceAll("\n", ", "));
  throw new SheafError("INVALID", `Batch ${index} has the columns (${actual}), but should have (${expected}).`);
}
