import {
  createIPCEncoder,
  type IPCCompression,
  type IPCEncoder,
  nbytes,
  type RecordBatch,
  type Schema,
  SheafError,
  type Table,
} from "@sheaf/core";
import type { AnyIterable } from "../rpc/channel.ts";
import { byteLengthOf } from "../rpc/message.ts";
import type { OutgoingData } from "./messages.ts";
import { type BytesLike, bytesOf } from "./model.ts";

/** A step of a stream. The first that has a schema sets the stream's, so yield the schema if there may be no rows. */
export type FlightItem =
  Schema | Table | RecordBatch | { readonly data?: RecordBatch; readonly appMetadata?: BytesLike };

/** What can be sent: a table, a batch, a reader, or any iterable of items. An item is asked for once there is room for it. */
export type FlightInput =
  Table | RecordBatch | (AnyIterable<FlightItem> & { readonly schema?: Schema | (() => Promise<Schema>) });

export interface EncodeOptions {
  /** Compresses the batches' buffers. */
  readonly compression?: IPCCompression;
}

/** Large enough to hide the cost of a message, and under the 4 MiB that many gRPC peers accept. */
const BATCH_BYTES = 2 ** 21;

/** The messages of a stream. Large batches are cut, except one that has metadata. */
export async function* encodeStream(
  input: FlightInput,
  { compression }: EncodeOptions,
): AsyncGenerator<OutgoingData, void> {
  let encoder: IPCEncoder | undefined;
  for await (const item of itemsOf(input)) {
    const { schema, data, appMetadata } = partsOf(item);
    if (encoder === undefined && schema !== undefined) {
      encoder = await createIPCEncoder(schema, { compression });
      yield { header: encoder.schemaMessage.header };
    }
    if (data === undefined || encoder === undefined) {
      if (appMetadata !== undefined) yield { appMetadata };
      continue;
    }
    if (appMetadata === undefined) {
      for (const batch of data.kind === "table" ? data.toBatches() : [data]) yield* encodeSmall(batch, encoder);
    } else {
      const messages = [...encoder.encodeParts(data)];
      yield* messages.slice(0, -1);
      yield { ...messages.at(-1), appMetadata };
    }
  }
}

async function* itemsOf(input: FlightInput): AsyncGenerator<FlightItem, void, void> {
  if (typeof input !== "object" || input === null) throw notSendable();
  if ("kind" in input) return yield input;
  if (!(Symbol.iterator in input || Symbol.asyncIterator in input)) throw notSendable();
  if (input.schema !== undefined) yield typeof input.schema === "function" ? await input.schema() : input.schema;
  yield* input;
}

function partsOf(item: FlightItem): { schema?: Schema; data?: Table | RecordBatch; appMetadata?: Uint8Array } {
  if (typeof item !== "object" || item === null) throw notSendable();
  if ("kind" in item) {
    if (item.kind === "schema") return { schema: item };
    if (item.kind === "table" || item.kind === "batch") return { schema: item.schema, data: item };
    throw notSendable();
  }
  const { data, appMetadata } = item;
  if (data === undefined ? appMetadata === undefined : data.kind !== "batch") throw notSendable();
  return { schema: data?.schema, data, appMetadata: appMetadata === undefined ? undefined : bytesOf(appMetadata) };
}

function notSendable(): SheafError {
  return new SheafError(
    "TYPE",
    "Flight sends a Table, a RecordBatch or an iterable of them. For a DataFrame, collect() it first.",
  );
}

/** Encodes a batch as slices of about `BATCH_BYTES`. Each slice is measured again, since rows may differ greatly in size. */
function* encodeSmall(batch: RecordBatch, encoder: IPCEncoder, parentBytes = Infinity): Generator<OutgoingData> {
  const isLarge = (bytes: number): boolean => batch.numRows > 1 && bytes > BATCH_BYTES * 1.5;
  // An empty slice still counts its dictionaries, which travel in messages of their own.
  let bytes = nbytes(batch) - nbytes(batch.slice(0, 0));
  let encodedBytes = parentBytes;
  if (!isLarge(bytes)) {
    // What views point at shows only once encoded. Rows that share it would not get smaller by cutting again.
    const messages = [...encoder.encodeParts(batch)];
    bytes = encodedBytes = byteLengthOf(messages[messages.length - 1].body);
    if (!isLarge(bytes) || bytes > parentBytes * 0.75) return yield* messages;
    yield* messages.slice(0, -1);
  }
  const share = Math.ceil(batch.numRows / Math.ceil(bytes / BATCH_BYTES));
  // Bitmaps that start on a whole byte are sent without shifting.
  const rows = share > 64 ? share - (share % 64) : share;
  for (let start = 0; start < batch.numRows; start += rows)
    yield* encodeSmall(batch.slice(start, rows), encoder, encodedBytes);
}
