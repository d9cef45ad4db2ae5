import type { RecordBatch } from "../../data/record-batch.ts";
import { Table } from "../../data/table.ts";
import { type ChunkSource, chunksOf } from "../../io/chunks.ts";
import { InputStream } from "../../io/input-stream.ts";
import { openStream, type Source, type SourceOptions } from "../../io/source.ts";
import type { Schema } from "../../types/schema.ts";
import type { IPCReadOptions } from "./batch-decoder.ts";
import { readInOrder } from "./sequential.ts";

export interface IPCSourceOptions extends IPCReadOptions, SourceOptions {}

/** Record batches as they arrive. It can be read once. */
export interface IPCStreamReader extends AsyncIterable<RecordBatch> {
  readonly schema: Schema;
  /** The batches not yet read, as a table. */
  readAll(): Promise<Table>;
  /** Cancels the source. Reading to the end, leaving a loop and a failure do so too. */
  close(): Promise<void>;
}

/** Reads an IPC stream or file from start to end, holding one batch at a time. Resolves once the schema has come. */
export async function openIPCStream(source: Source, options: IPCSourceOptions = {}): Promise<IPCStreamReader> {
  return openChunks((await openStream(source, options)).chunks, options);
}

/** The table in an IPC stream or file that arrives in chunks of any size. */
export async function readIPCChunks(chunks: ChunkSource, options: IPCSourceOptions = {}): Promise<Table> {
  return (await openChunks(chunksOf(chunks, options.signal), options)).readAll();
}

async function openChunks(chunks: AsyncIterable<Uint8Array>, options: IPCSourceOptions): Promise<IPCStreamReader> {
  const items = readInOrder(new InputStream(chunks), options);
  const schema = (await items.next()).value as Schema;
  const batches = items as AsyncGenerator<RecordBatch, void>;
  return {
    schema,
    [Symbol.asyncIterator]: () => batches,
    async readAll() {
      const all: RecordBatch[] = [];
      for await (const batch of batches) all.push(batch);
      return Table.fromBatches(all, schema);
    },
    close: async () => void (await batches.return()),
  };
}
