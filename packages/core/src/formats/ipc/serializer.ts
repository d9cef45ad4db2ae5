import { SheafError } from "../../base/error.ts";
import type { RecordBatch } from "../../data/record-batch.ts";
import type { Table } from "../../data/table.ts";
import { totalLength } from "../../io/bytes.ts";
import { asBytes } from "../../memory/allocate.ts";
import { encodeUtf8 } from "../../memory/utf8.ts";
import type { Schema } from "../../types/schema.ts";
import { BatchEncoder, type EncodedMessage, paddingAfter } from "./batch-encoder.ts";
import { batchesOf } from "./batches.ts";
import { shareDictionaries } from "./share-dictionaries.ts";
import { type Block, writeFooter } from "./footer.ts";
import { CONTINUATION, MAGIC, PREFIX_BYTES } from "./framing.ts";
import type { IPCCompression } from "./message.ts";

export interface IPCWriteOptions {
  /** A file, the default, has a footer for random access. A stream may replace its dictionaries. */
  readonly format?: "file" | "stream";
  readonly compression?: IPCCompression | null;
  /** Splits longer batches. By default there is one batch for each chunk. */
  readonly maxBatchRows?: number;
  /** In a stream, writes only the new values of a dictionary that has grown. Not every reader accepts that. */
  readonly dictionaryDeltas?: boolean;
}

/** Lays messages out as a stream or a file. Each method gives the next bytes, in pieces. Does no I/O. */
export class Serializer {
  readonly #encoder: BatchEncoder;
  readonly #isFile: boolean;
  readonly #maxBatchRows: number | undefined;
  readonly #dictionaries: Block[] = [];
  readonly #batches: Block[] = [];
  #position = 0;

  constructor(schema: Schema, { format = "file", ...options }: IPCWriteOptions) {
    if (format !== "file" && format !== "stream") {
      throw new SheafError("INVALID", `The format of Arrow IPC is "file" or "stream", not ${JSON.stringify(format)}.`);
    }
    this.#isFile = format === "file";
    this.#maxBatchRows = options.maxBatchRows;
    const policy = { deltas: this.#isFile || options.dictionaryDeltas === true, replacements: !this.#isFile };
    this.#encoder = new BatchEncoder(schema, options.compression, policy);
  }

  start(): Uint8Array[] {
    const magic = encodeUtf8(this.#isFile ? `${MAGIC}\0\0` : "");
    this.#position = magic.length;
    return [magic, ...this.#frame(this.#encoder.encodeSchema(), [])];
  }

  /** Batch by batch, so that only one is held in its compressed form. */
  *write(data: Table | RecordBatch): Generator<Uint8Array> {
    const shared = this.#isFile && data.kind === "table" ? shareDictionaries(data) : data;
    for (const batch of batchesOf(shared, this.#maxBatchRows)) {
      for (const message of this.#encoder.encode(batch)) {
        yield* this.#frame(message, !this.#isFile ? [] : message.isDictionary ? this.#dictionaries : this.#batches);
      }
    }
  }

  end(): Uint8Array[] {
    const footer = this.#isFile ? writeFooter(this.#encoder.schemaTable, this.#dictionaries, this.#batches) : [];
    return [prefixOf(0), ...footer];
  }

  #frame({ header, body }: EncodedMessage, blocks: Block[]): Uint8Array[] {
    const metadata = frameHeader(header);
    const block = { offset: this.#position, metadataLength: totalLength(metadata), bodyLength: totalLength(body) };
    blocks.push(block);
    this.#position += block.metadataLength + block.bodyLength;
    return [...metadata, ...body];
  }
}

/** A header with the prefix before it and the padding after it. */
function frameHeader(header: Uint8Array): Uint8Array[] {
  const padding = paddingAfter(PREFIX_BYTES + header.length);
  return [prefixOf(header.length + padding.length), header, padding];
}

function prefixOf(metadataLength: number): Uint8Array {
  return asBytes(Int32Array.of(CONTINUATION, metadataLength));
}
