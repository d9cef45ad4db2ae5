import { SheafError } from "../../base/error.ts";
import type { ArrowArray } from "../../data/array.ts";
import type { RecordBatch } from "../../data/record-batch.ts";
import { checkBatch } from "../../data/table.ts";
import { int64Bytes, totalLength } from "../../io/bytes.ts";
import { compressLz4 } from "../../io/lz4-frame.ts";
import type { ByteRange } from "../../io/rope.ts";
import { compressZstd } from "../../io/zstd-encoder.ts";
import { hasValidity, layoutOf } from "../../types/layout.ts";
import type { Schema } from "../../types/schema.ts";
import { DictionaryChanges, type DictionaryPolicy } from "./dictionary-changes.ts";
import type { FlatValue } from "./flatbuffer-writer.ts";
import { type BatchMessage, CODECS, type IPCCompression, writeBatchMessage, writeSchemaMessage } from "./message.ts";
import { STORED } from "./native-buffer.ts";
import { schemaTable } from "./schema-flatbuffer.ts";
import { specOfSchema } from "./schema-spec.ts";
import { trim } from "./trim.ts";

/** A message whose body is still in pieces, most of them views of the arrays' own memory. */
export interface EncodedMessage {
  readonly header: Uint8Array;
  readonly body: readonly Uint8Array[];
  readonly isDictionary: boolean;
}

/** Zeros up to the next multiple of 8. */
export function paddingAfter(length: number): Uint8Array {
  return new Uint8Array((8 - (length % 8)) % 8);
}

/** Turns a schema and its batches into messages. Does no I/O. */
export class BatchEncoder {
  readonly schemaTable: FlatValue;
  readonly #schema: Schema;
  readonly #compression: IPCCompression | undefined;
  readonly #dictionaries: DictionaryChanges;
  #batchCount = 0;

  constructor(schema: Schema, compression: IPCCompression | null | undefined, policy: DictionaryPolicy) {
    if (compression != null && !CODECS.includes(compression)) {
      throw new SheafError(
        "INVALID",
        `The compression of Arrow IPC is "lz4" or "zstd", not ${JSON.stringify(compression)}.`,
      );
    }
    this.schemaTable = schemaTable(specOfSchema(schema));
    this.#schema = schema;
    this.#compression = compression ?? undefined;
    this.#dictionaries = new DictionaryChanges(policy);
  }

  encodeSchema(): EncodedMessage {
    return { header: writeSchemaMessage(this.schemaTable), body: [], isDictionary: false };
  }

  /** The dictionaries that have changed, then the batch. */
  encode(batch: RecordBatch): EncodedMessage[] {
    checkBatch(batch, this.#batchCount++, this.#schema);
    const changes = this.#dictionaries.before(batch);
    return [
      ...changes.map(({ values, ...dictionary }) => this.#message([values], values.length, dictionary)),
      this.#message(batch.columns, batch.numRows),
    ];
  }

  #message(columns: readonly ArrowArray[], length: number, dictionary?: BatchMessage["dictionary"]): EncodedMessage {
    const nodes: ArrowArray[] = [];
    const buffers: ByteRange[] = [];
    const variadicCounts: number[] = [];
    const body: Uint8Array[] = [];
    let bodyLength = 0;
    const addBuffer = (bytes: Uint8Array): void => {
      const parts = this.#compress(bytes);
      const size = totalLength(parts);
      const padding = paddingAfter(size);
      buffers.push({ offset: bodyLength, length: size });
      body.push(...parts, padding);
      bodyLength += size + padding.length;
    };
    const addArray = (array: ArrowArray): void => {
      const layout = layoutOf(array.type);
      const trimmed = trim(array);
      nodes.push(array);
      if (hasValidity(layout)) addBuffer(trimmed.validity ?? new Uint8Array(0));
      if (layout.kind === "view") variadicCounts.push(trimmed.buffers.length - 1);
      trimmed.buffers.forEach(addBuffer);
      trimmed.children.forEach(addArray);
    };
    columns.forEach(addArray);
    const batch = { length, nodes, buffers, variadicCounts, compression: this.#compression };
    return {
      header: writeBatchMessage({ batch, dictionary, bodyLength }),
      body,
      isDictionary: dictionary !== undefined,
    };
  }

  #compress(bytes: Uint8Array): Uint8Array[] {
    if (this.#compression === undefined || bytes.length === 0) return [bytes];
    const compressed = (this.#compression === "lz4" ? compressLz4 : compressZstd)(bytes);
    return compressed.length < bytes.length ? [int64Bytes([bytes.length]), compressed] : [int64Bytes([STORED]), bytes];
  }
}
