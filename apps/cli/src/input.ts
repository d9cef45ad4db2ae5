import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import {
  emptyTable,
  isSheafError,
  type RandomAccess,
  readBatches,
  type ReadOptions,
  readSchema,
  type RecordBatch,
  type Schema,
  SheafError,
  type Source,
  type Table,
} from "@sheaf/core";
import { openFile } from "@sheaf/core/node";
import { type Arguments, UsageError } from "./command.ts";
import { readOptionsOf, withFlagNames } from "./read-flags.ts";
import { report } from "./terminal.ts";

/** A stream that turns out to have no rows is read again for its columns. Such a file is small. */
const KEPT_BYTES = 2 ** 24;

export async function schemaOf(path: string, args: Arguments): Promise<Schema> {
  const options = optionsOf(args);
  const input = await openInput(path);
  try {
    return await readSchema(input.source(), options);
  } catch (error) {
    throw inFile(path, error);
  } finally {
    await input.close();
  }
}

/** A file's first `limit` rows. There is always a first piece, which tells the columns. */
export async function* rowsOf(
  path: string,
  args: Arguments,
  { limit = Infinity, signal }: { limit?: number; signal?: AbortSignal },
): AsyncGenerator<RecordBatch | Table, void> {
  const options = { ...optionsOf(args), signal };
  const input = await openInput(path);
  try {
    let isEmpty = true;
    for await (const batch of readBatches(input.source(), options)) {
      isEmpty = false;
      yield batch.slice(0, Math.min(limit, batch.numRows));
      if ((limit -= batch.numRows) <= 0) return;
    }
    if (isEmpty) yield emptyTable(await readSchema(input.source(), { ...options, onWarning: undefined }));
  } catch (error) {
    throw inFile(path, error);
  } finally {
    await input.close();
  }
}

function optionsOf(args: Arguments): ReadOptions {
  const onWarning: ReadOptions["onWarning"] = ({ message }) => report(`warning: ${withFlagNames(message)}`);
  return { ...readOptionsOf(args), onWarning: args.has("quiet") ? undefined : onWarning };
}

interface Input {
  source(): Source;
  close(): unknown;
}

async function openInput(path: string): Promise<Input> {
  if (path === "-") {
    if (process.stdin.isTTY) throw new UsageError("Standard input is a terminal. Pipe a file in, or name one.");
    return streamInput(process.stdin);
  }
  const stats = await stat(path).catch(() => undefined);
  if (stats !== undefined && !stats.isFile() && !stats.isDirectory()) return streamInput(createReadStream(path));
  const file: RandomAccess = await openFile(path);
  return { source: () => file, close: () => file.close() };
}

function streamInput(stream: AsyncIterable<Uint8Array> & { destroy(): unknown }): Input {
  const kept: Uint8Array[] = [];
  let size = 0;
  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    if (size > 0) return yield* kept;
    for await (const chunk of stream) {
      if (size < KEPT_BYTES) kept.push(chunk);
      size += chunk.length;
      yield chunk;
    }
  }
  return { source: chunks, close: () => stream.destroy() };
}

function inFile(path: string, error: unknown): unknown {
  if (!isSheafError(error)) return error;
  return new SheafError(error.code, `${path === "-" ? "standard input" : path}: ${withFlagNames(error.message)}`);
}
