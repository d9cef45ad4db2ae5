import type { RecordBatch } from "../data/record-batch.ts";
import type { Table } from "../data/table.ts";
import type { Source } from "../io/source.ts";
import type { Schema } from "../types/schema.ts";
import { type FileReader, openFile } from "./open-file.ts";
import { ReadContext } from "./read-context.ts";
import type { ReadOptions } from "./read-options.ts";
import { Replay } from "./replay.ts";

/**
 * Reads a file of any format that Sheaf knows, which it tells from the content, and unwraps gzip, ZSTD and LZ4. The
 * types of CSV and JSON columns are inferred from the whole file. Guesses that may be wrong go to `onWarning`, and each
 * has an option that overrides it.
 */
export function readTable(source: Source, options: ReadOptions = {}): Promise<Table> {
  return readOnce(source, options, (file) => file.table());
}

/** The schema that `readTable` would give. For CSV and JSON this reads the whole file, but holds one block at a time. */
export function readSchema(source: Source, options: ReadOptions = {}): Promise<Schema> {
  return readOnce(source, options, (file) => file.schema());
}

/**
 * Reads a file batch by batch, all with the schema that `readTable` would give. With the `schema` option, CSV and JSON
 * are read once. Without it they are read twice, first for the types, so a source that is a stream is held in between.
 * JSON that is laid out by columns is read whole.
 */
export function readBatches(source: Source, options: ReadOptions = {}): AsyncGenerator<RecordBatch, void> {
  return withFile(source, options, (file) => file.batches());
}

async function readOnce<T>(source: Source, options: ReadOptions, read: (file: FileReader) => Promise<T>): Promise<T> {
  let result: T | undefined;
  const results = withFile(source, options, async function* (file) {
    yield await read(file);
  });
  for await (const only of results) result = only;
  return result as T;
}

async function* withFile<T>(
  source: Source,
  options: ReadOptions,
  read: (file: FileReader) => AsyncIterable<T>,
): AsyncGenerator<T, void> {
  const context = new ReadContext(options);
  const replay = await Replay.open(source, context);
  try {
    yield* read(await openFile(source, replay, context));
    const { settings } = context;
    // Text in which every byte was ASCII never needed an encoding to be chosen.
    const isText = settings.format !== "arrow" && settings.format !== "parquet";
    options.onSettings?.(isText ? { encoding: "utf-8", ...settings } : settings);
  } finally {
    await replay.close();
  }
}
