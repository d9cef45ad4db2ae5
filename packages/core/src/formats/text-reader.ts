/** Drives the passes over a CSV or JSON file, and puts its columns together. */
import { SheafError } from "../base/error.ts";
import type { Steps } from "../base/steps.ts";
import { suggest } from "../base/suggest.ts";
import type { ArrowArray } from "../data/array.ts";
import { ChunkedArray } from "../data/chunked-array.ts";
import { nulls } from "../data/gather.ts";
import { RecordBatch } from "../data/record-batch.ts";
import { Table } from "../data/table.ts";
import type { Field } from "../types/data-type.ts";
import { field } from "../types/field.ts";
import { Schema } from "../types/schema.ts";
import { widen } from "./infer/widen.ts";
import { quoted, type ReadContext } from "./read-context.ts";
import { MAX_BLOCK_ROWS } from "./scan/cells.ts";
import type { Block, OpenWindow, TextColumn, TextTable } from "./scan/text-table.ts";

interface Chunk {
  /** Of the column when the chunk was read. */
  readonly revision: number;
  readonly array: ArrowArray | undefined;
}

/** A field of the result, and the column behind it. A field of a given schema that JSON never mentions has none. */
interface Output {
  readonly field: Field;
  readonly column: TextColumn | undefined;
}

export class TextReader {
  readonly #table: TextTable;
  readonly #open: OpenWindow;
  readonly #context: ReadContext;
  readonly #wanted: ReadonlySet<string> | undefined;

  constructor(table: TextTable, open: OpenWindow, context: ReadContext) {
    this.#table = table;
    this.#open = open;
    this.#context = context;
    const names = context.options.columns ?? context.options.schema?.names;
    this.#wanted = names && new Set(names);
    const choosesColumns = names !== undefined || context.options.types !== undefined;
    // A misspelt name is refused before the file is read.
    if (!table.openEnded && choosesColumns) this.#outputs();
  }

  /** Whether `batches` reads the file once only. */
  get isOnePass(): boolean {
    return this.#table.rowByRow && this.#context.options.schema !== undefined;
  }

  async table(): Promise<Table> {
    const { chunks, numRows } = await this.#readUntilSettled(true);
    const outputs = this.#outputs();
    const columns: ChunkedArray[] = [];
    await this.#context.run(
      eachInSteps(outputs, ({ field, column }) =>
        columns.push(joinChunks(field, column && chunks.get(column), numRows)),
      ),
    );
    return new Table(this.#schemaOf(outputs), columns, numRows);
  }

  async schema(): Promise<Schema> {
    if (this.#context.options.schema === undefined) await this.#readUntilSettled(false);
    return this.#schemaOf(this.#outputs());
  }

  async *batches(): AsyncGenerator<RecordBatch, void> {
    if (!this.#table.rowByRow) return yield* (await this.table()).toBatches(MAX_BLOCK_ROWS);
    const schema = await this.schema();
    let revisions = 0;
    for await (const block of this.#blocks()) {
      if (block === "again")
        throw new SheafError("INVALID", `The rows are not all alike. Pass layout: "values", or leave out the schema.`);
      const cells = new Map(block.cells);
      const outputs = this.#outputs();
      const arrays = outputs.map(({ field, column }) => {
        const found = column && cells.get(column);
        const array = found ? widen(column.reader.read(found), field.type) : nulls(block.rowCount, field.type);
        column?.reader.settle();
        return checkNulls(array, field);
      });
      const now = outputs.reduce((total, { column }) => total + (column?.reader.revision ?? 0), 0);
      if (block.firstRow > 0 && now !== revisions) {
        const problem = `Values after row ${block.firstRow} show that earlier numbers or dates were read the wrong way`;
        throw new SheafError("INVALID", `${problem}. Pass decimalMark or dateOrder along with the schema.`);
      }
      revisions = now;
      yield new RecordBatch(schema, arrays, block.rowCount);
    }
    await this.#report();
  }

  /**
   * Reads every block, and then again those chunks whose column has since changed in a way that needs their text. So
   * no text is held, and a file whose types show in its first block, as most do, is read once.
   */
  async #readUntilSettled(keep: boolean): Promise<{ chunks: Map<TextColumn, Map<number, Chunk>>; numRows: number }> {
    const chunks = new Map<TextColumn, Map<number, Chunk>>();
    const isStale = (): boolean =>
      [...chunks].some(([{ reader }, byRow]) => {
        const { revision } = reader;
        return [...byRow.values()].some((chunk) => chunk.revision !== revision);
      });
    let numRows = 0;
    let isComplete = false;
    while (!isComplete || isStale()) {
      let restarts = false;
      for await (const block of this.#blocks()) {
        if (block === "again") {
          chunks.clear();
          restarts = true;
          break;
        }
        numRows = Math.max(numRows, block.firstRow + block.rowCount);
        if (!(await this.#readBlock(block, chunks, keep)) && isComplete && !isStale()) break;
      }
      isComplete = !restarts;
      // A column's verdict needs all of its blocks under one reading.
      if (!isStale()) await this.#context.run(eachInSteps(chunks.keys(), ({ reader }) => reader.settle()));
    }
    await this.#report();
    return { chunks, numRows };
  }

  /** Returns whether any chunk was missing or stale. */
  async #readBlock(
    { firstRow, cells }: Block,
    chunks: Map<TextColumn, Map<number, Chunk>>,
    keep: boolean,
  ): Promise<boolean> {
    let worked = false;
    for (const [column, columnCells] of cells) {
      if (this.#wanted?.has(column.name) === false) continue;
      const byRow = chunks.get(column) ?? new Map<number, Chunk>();
      if (byRow.get(firstRow)?.revision === column.reader.revision) continue;
      const array = column.reader.read(columnCells);
      chunks.set(column, byRow.set(firstRow, { revision: column.reader.revision, array: keep ? array : undefined }));
      worked = true;
      await this.#context.pause();
    }
    return worked;
  }

  async *#blocks(): AsyncGenerator<Block | "again", void> {
    const window = this.#open();
    try {
      await window.advance();
      yield* this.#table.scan(window);
    } finally {
      await window.close();
    }
  }

  #report(): Promise<void> {
    return this.#context.run(
      eachInSteps(this.#outputs(), ({ field, column }) => {
        if (column !== undefined) column.reader.report();
        else
          this.#context.warn(
            "missing-column",
            `No row has the key ${quoted(field.name)}, so that column is all null.`,
            field.name,
          );
      }),
    );
  }

  #outputs(): Output[] {
    const { columns, openEnded } = this.#table;
    const { schema, columns: chosen, types = {} } = this.#context.options;
    const isByName = schema !== undefined || chosen !== undefined || Object.keys(types).length > 0;
    const byName = new Map(isByName ? columns.map((column) => [column.name, column]) : []);
    const find = (name: string): TextColumn => {
      const column = byName.get(name);
      if (column !== undefined) return column;
      throw new SheafError("NOT_FOUND", `The file has no column ${quoted(name)}.${suggest(name, byName.keys())}`);
    };
    if (schema !== undefined) {
      const fields = chosen?.map((name) => schema.field(name)) ?? schema.fields;
      return fields.map((field) => ({ field, column: openEnded ? byName.get(field.name) : find(field.name) }));
    }
    if (chosen === undefined && columns.length > 0) Object.keys(types).forEach(find);
    const kept = chosen?.map(find) ?? columns.filter((column) => !column.isFiller?.());
    return kept.map((column) => ({ field: field(column.name, column.reader.type), column }));
  }

  #schemaOf(outputs: readonly Output[]): Schema {
    return new Schema(
      outputs.map(({ field }) => field),
      this.#context.options.schema?.metadata,
    );
  }
}

/** A file may have 100,000 columns, so even a little work for each needs pauses. */
function* eachInSteps<T>(columns: Iterable<T>, visit: (column: T) => void): Steps {
  let count = 0;
  for (const column of columns) {
    if (count++ % 1024 === 0) yield;
    visit(column);
  }
}

function joinChunks(field: Field, byRow: ReadonlyMap<number, Chunk> | undefined, numRows: number): ChunkedArray {
  const arrays: ArrowArray[] = [];
  let row = 0;
  const padTo = (end: number): void => {
    for (; row < end; row += arrays.at(-1)!.length) arrays.push(nulls(Math.min(end - row, MAX_BLOCK_ROWS), field.type));
  };
  // A column that first appears late gains its earlier chunks on a second pass.
  for (const [firstRow, { array }] of [...(byRow ?? [])].sort(([a], [b]) => a - b)) {
    padTo(firstRow);
    arrays.push(widen(array!, field.type));
    row += array!.length;
  }
  padTo(numRows);
  return new ChunkedArray(
    field.type,
    arrays.map((array) => checkNulls(array, field)),
  );
}

function checkNulls(array: ArrowArray, { name, nullable }: Field): ArrowArray {
  if (nullable || array.nullCount === 0) return array;
  throw new SheafError(
    "INVALID",
    `Column ${quoted(name)} has missing values, but the schema says that it is not nullable.`,
  );
}
