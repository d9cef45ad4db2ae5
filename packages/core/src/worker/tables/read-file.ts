/** Reads a file, and shows the first rows of a large one while the rest is on its way. */
import { isSheafError } from "../../base/error.ts";
import { Table } from "../../data/table.ts";
import { detectBinary, extensionOf, HEAD_BYTES } from "../../formats/detect.ts";
import type { ReadOptions } from "../../formats/read-options.ts";
import { readBatches, readSchema, readTable } from "../../formats/read-table.ts";
import type { Source } from "../../io/source.ts";
import { string } from "../../types/flat-types.ts";
import { excerptOf } from "./cell-text.ts";
import type { Excerpt } from "./protocol.ts";

/** A smaller file is read whole before a preview of it could be seen. */
const LARGE_BYTES = 2 ** 24;
const TEXT_BYTES = 2 ** 17;
const FIRST_ROWS = 10;
const FIRST_COLUMNS = 30;
/** Many small batches are read faster as a table than one by one, which is worth reading the first of them twice. */
const MANY_BATCHES = 64;

export async function readFile(
  source: Source,
  options: ReadOptions,
  onFirstRows: (rows: Excerpt) => void,
): Promise<Table> {
  if (!(source instanceof Blob) || source.size < LARGE_BYTES) return readTable(source, options);
  const show = (table: Table): void => onFirstRows(excerptOf(table, FIRST_ROWS, FIRST_COLUMNS));
  const head = new Uint8Array(await source.slice(0, TEXT_BYTES).arrayBuffer());
  const name = options.name ?? (source as Partial<File>).name;
  const format = await attempt(() => detectBinary(head.subarray(0, HEAD_BYTES), extensionOf(name)));
  if (format === "text") await attempt(async () => show(await headAsText(head, { ...options, name })));
  const table =
    format === "arrow" || format === "parquet" ? await readShowingFirstBatch(source, options, show) : undefined;
  return table ?? readTable(source, options);
}

/** Undefined where the file is better read as a table. */
async function readShowingFirstBatch(
  file: Blob,
  options: ReadOptions,
  show: (table: Table) => void,
): Promise<Table | undefined> {
  let bytesRead = 0;
  const onProgress: ReadOptions["onProgress"] = (progress) => {
    bytesRead = progress.bytesRead;
    options.onProgress?.(progress);
  };
  const batches = [];
  for await (const batch of readBatches(file, { ...options, onProgress })) {
    if (batches.push(batch) > 1) continue;
    show(Table.fromBatches(batches));
    if (bytesRead * MANY_BATCHES < file.size) return undefined;
  }
  return batches.length > 0 ? Table.fromBatches(batches) : undefined;
}

/** Types depend on the whole file, so its first lines are shown as they are written, and nothing is guessed. */
async function headAsText(head: Uint8Array, options: ReadOptions): Promise<Table> {
  const lines = head.subarray(0, head.lastIndexOf(0x0a) + 1);
  const quiet = { ...options, onProgress: undefined, onWarning: undefined, onSettings: undefined };
  const { names } = await readSchema(lines, quiet);
  return readTable(lines, { ...quiet, types: Object.fromEntries(names.map((name) => [name, string()])) });
}

/** The start of a file may not be readable alone. Reading the whole of it reports any real fault. */
async function attempt<T>(action: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await action();
  } catch (error) {
    if (isSheafError(error)) return undefined;
    throw error;
  }
}
