import { SheafError } from "../base/error.ts";
import type { Columns } from "../types/data-type.ts";
import type { Schema } from "../types/schema.ts";
import { checkIterable } from "./from-values.ts";
import type { RecordBatch } from "./record-batch.ts";
import { checkBatch, isTable, Table } from "./table.ts";

/** Record batches of one schema, read once and in order. A batch is not asked of its source until it is read. */
export class RecordBatchReader<C extends Columns = Columns> {
  readonly schema: Schema;
  readonly #batches: Iterator<RecordBatch<C>>;
  #count = 0;
  #done = false;

  /** Each batch is checked against the schema as it is read. */
  constructor(schema: Schema, batches: Iterable<RecordBatch<C>>) {
    this.schema = schema;
    this.#batches = checkIterable(batches)[Symbol.iterator]();
  }

  /** Reads a table in batches of at most `maxRows` rows. */
  static fromTable<C extends Columns>(table: Table<C>, maxRows?: number): RecordBatchReader<C> {
    if (!isTable(table)) throw new SheafError("TYPE", "RecordBatchReader.fromTable takes a Table.");
    return new RecordBatchReader(table.schema, table.toBatches(maxRows));
  }

  /** The next batch, or `null` after the last one or after `close`. */
  read(): RecordBatch<C> | null {
    const next = this.#done ? undefined : this.#batches.next();
    if (next === undefined || next.done) {
      this.#done = true;
      return null;
    }
    checkBatch(next.value, this.#count++, this.schema);
    return next.value;
  }

  /** The batches that remain, as a table. */
  readAll(): Table<C> {
    return Table.fromBatches(this, this.schema);
  }

  /** Lets a generator that is the source run its `finally`. Leaving a loop over the reader closes it too. */
  close(): void {
    if (!this.#done) this.#batches.return?.();
    this.#done = true;
  }

  *[Symbol.iterator](): Generator<RecordBatch<C>> {
    try {
      for (let batch = this.read(); batch !== null; batch = this.read()) yield batch;
    } finally {
      this.close();
    }
  }
}
