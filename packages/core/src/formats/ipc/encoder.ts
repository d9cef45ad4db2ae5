import type { RecordBatch } from "../../data/record-batch.ts";
import type { Table } from "../../data/table.ts";
import { joinBytes } from "../../io/bytes.ts";
import { loadZstdEncoder } from "../../io/zstd-encoder.ts";
import type { Schema } from "../../types/schema.ts";
import { BatchEncoder, type EncodedMessage } from "./batch-encoder.ts";
import { batchesOf, checkTabular } from "./batches.ts";
import type { IPCMessage } from "./message.ts";
import { type IPCWriteOptions, Serializer } from "./serializer.ts";

/** Encodes one stream as messages without framing, for a transport that has its own, such as Arrow Flight. */
export interface IPCEncoder {
  /** The stream's first message. Its body is empty. */
  readonly schemaMessage: IPCMessage;
  /** For each batch: the dictionaries that have changed, then the batch. Messages are made as they are asked for. */
  encode(data: Table | RecordBatch): Iterable<IPCMessage>;
  /** The same without a copy: each body is in parts, most of them views of the columns' own memory. */
  encodeParts(
    data: Table | RecordBatch,
  ): Iterable<{ readonly header: Uint8Array; readonly body: readonly Uint8Array[] }>;
}

export async function createIPCEncoder(
  schema: Schema,
  options: Omit<IPCWriteOptions, "format"> = {},
): Promise<IPCEncoder> {
  if (options.compression === "zstd") await loadZstdEncoder();
  const policy = { deltas: options.dictionaryDeltas === true, replacements: true };
  const encoder = new BatchEncoder(schema, options.compression, policy);
  const joined = ({ header, body }: EncodedMessage): IPCMessage => ({ header, body: joinBytes(body) });
  function* encodeParts(data: Table | RecordBatch): Generator<EncodedMessage> {
    checkTabular(data);
    for (const batch of batchesOf(data, options.maxBatchRows)) yield* encoder.encode(batch);
  }
  return {
    schemaMessage: joined(encoder.encodeSchema()),
    encodeParts,
    *encode(data) {
      for (const message of encodeParts(data)) yield joined(message);
    },
  };
}

/** A schema as one framed message, as Flight's `FlightInfo` holds it. `readIPC(bytes).schema` reads it back. */
export function writeIPCSchema(schema: Schema): Uint8Array {
  return joinBytes(new Serializer(schema, { format: "stream" }).start());
}
