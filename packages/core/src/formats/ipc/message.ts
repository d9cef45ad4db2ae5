/** The tables of Message.fbs: what a message is, and where the buffers of a batch lie in its body. */
import { SheafError } from "../../base/error.ts";
import { int64Bytes } from "../../io/bytes.ts";
import type { ByteRange } from "../../io/rope.ts";
import { corruptMetadata, FlatTable, readLong } from "./flatbuffer-reader.ts";
import { buildFlatbuffer, type FlatValue } from "./flatbuffer-writer.ts";

/** One IPC message without the stream's framing, as Arrow Flight carries it. */
export interface IPCMessage {
  /** The `Message` flatbuffer. */
  readonly header: Uint8Array;
  readonly body: Uint8Array;
}

export type IPCCompression = "lz4" | "zstd";

export interface BatchHeader {
  readonly length: number;
  /** One for each field, depth first. */
  readonly nodes: readonly { readonly length: number; readonly nullCount: number }[];
  readonly buffers: readonly ByteRange[];
  /** The number of data buffers of each view field. */
  readonly variadicCounts: readonly number[];
  readonly compression: IPCCompression | undefined;
}

export interface BatchMessage {
  readonly version: number;
  readonly bodyLength: number;
  readonly batch: BatchHeader;
  /** Present if the batch holds a dictionary's values. */
  readonly dictionary?: { readonly id: number; readonly isDelta: boolean };
}

export type Message = BatchMessage | { readonly bodyLength: number; readonly schema: FlatTable };

export const V4 = 3;
export const V5 = 4;
const SCHEMA = 1;
const DICTIONARY_BATCH = 2;
const RECORD_BATCH = 3;
export const CODECS: readonly IPCCompression[] = ["lz4", "zstd"];

export function readMessage(bytes: Uint8Array): Message {
  const root = FlatTable.root(bytes);
  const [version, kind, header, bodyLength] = [root.int(0, 2), root.int(1, 1), root.table(2), root.int(3, 8)];
  if (header === undefined || bodyLength < 0) throw corruptMetadata("it has no header, or a negative length");
  if (version !== V4 && version !== V5) {
    throw new SheafError("UNSUPPORTED", `The metadata has version ${version + 1}. Sheaf reads versions 4 and 5.`);
  }
  if (kind === SCHEMA) return { bodyLength, schema: header };
  if (kind === RECORD_BATCH) return { version, bodyLength, batch: readBatchHeader(header, bodyLength) };
  const data = kind === DICTIONARY_BATCH ? header.table(1) : undefined;
  if (data === undefined)
    throw new SheafError("UNSUPPORTED", "The message is not part of a table. It may be a tensor.");
  const dictionary = { id: header.int(0, 8), isDelta: header.bool(2) };
  return { version, bodyLength, batch: readBatchHeader(data, bodyLength), dictionary };
}

function readBatchHeader(table: FlatTable, bodyLength: number): BatchHeader {
  const codec = table.table(3)?.int(0, 1);
  const compression = codec === undefined ? undefined : CODECS[codec];
  if (codec !== undefined && compression === undefined) {
    throw new SheafError("UNSUPPORTED", `The batch has a compression (${codec}) other than LZ4 and ZSTD.`);
  }
  const nodes = table.structs(1, 16, (data, at) => ({ length: readLong(data, at), nullCount: readLong(data, at + 8) }));
  const buffers = table.structs(2, 16, (data, at) => ({ offset: readLong(data, at), length: readLong(data, at + 8) }));
  const stray = buffers.findIndex(
    ({ offset, length }) => length !== 0 && (offset < 0 || length < 0 || offset + length > bodyLength),
  );
  if (stray >= 0) throw corruptMetadata(`buffer ${stray} lies outside the message's body`);
  return { length: table.int(0, 8), nodes, buffers, compression, variadicCounts: table.structs(4, 8, readLong) };
}

export function writeSchemaMessage(schema: FlatValue): Uint8Array {
  return writeMessage(SCHEMA, schema, 0);
}

export function writeBatchMessage({ batch, dictionary, bodyLength }: Omit<BatchMessage, "version">): Uint8Array {
  const data: FlatValue = {
    table: [
      { int: batch.length, width: 8 },
      { structs: int64Bytes(batch.nodes.flatMap(({ length, nullCount }) => [length, nullCount])), width: 16 },
      { structs: int64Bytes(batch.buffers.flatMap(({ offset, length }) => [offset, length])), width: 16 },
      batch.compression && { table: [{ int: CODECS.indexOf(batch.compression), width: 1 }] },
      batch.variadicCounts.length > 0 ? { structs: int64Bytes(batch.variadicCounts), width: 8 } : undefined,
    ],
  };
  if (dictionary === undefined) return writeMessage(RECORD_BATCH, data, bodyLength);
  return writeMessage(
    DICTIONARY_BATCH,
    { table: [{ int: dictionary.id, width: 8 }, data, dictionary.isDelta] },
    bodyLength,
  );
}

function writeMessage(kind: number, header: FlatValue, bodyLength: number): Uint8Array {
  return buildFlatbuffer([{ int: V5, width: 2 }, { int: kind, width: 1 }, header, { int: bodyLength, width: 8 }]);
}
