import { IPCDecoder, type Limits, type RecordBatch, type Schema, SheafError, Table } from "@sheaf/core";
import type { IncomingData } from "./messages.ts";

/** One message of a stream: a batch, the application's own bytes, or both. */
export interface FlightChunk {
  readonly data?: RecordBatch;
  readonly appMetadata?: Uint8Array;
}

/** What a reader reads from. Each stream's schema comes before its batches. */
export type ReaderItem = FlightChunk | { readonly schema: Schema };

/** What keeping a chunk costs beyond its bytes, roughly. */
const CHUNK_OVERHEAD = 1024;
const MAX_EARLY_BYTES = 2 ** 26;

/** Record batches as they arrive, read once. Nothing is fetched ahead of the network's own buffers. */
export class FlightReader implements AsyncIterable<RecordBatch> {
  readonly #items: AsyncGenerator<ReaderItem, void>;
  /** Metadata that `schema` had to read past. */
  readonly #early: FlightChunk[] = [];
  #schema: Schema | undefined;
  #finding: Promise<Schema> | undefined;
  #failure: { error: unknown } | undefined;

  /** @internal */
  constructor(items: AsyncGenerator<ReaderItem, void>) {
    this.#items = items;
  }

  /** Waits for the schema, and leaves the batches unread. */
  schema(): Promise<Schema> {
    return (this.#finding ??= this.#findSchema());
  }

  /** The batches with their metadata, and the messages that hold only metadata. */
  async *chunks(): AsyncGenerator<FlightChunk, void> {
    try {
      for (;;) {
        const item = this.#early.shift() ?? (await this.#next());
        if (item === undefined) return;
        if (!("schema" in item)) yield item;
      }
    } finally {
      await this.close();
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<RecordBatch, void> {
    for await (const { data } of this.chunks()) if (data !== undefined) yield data;
  }

  /** The batches not yet read, as a table. */
  async readAll(): Promise<Table> {
    const batches: RecordBatch[] = [];
    for await (const batch of this) batches.push(batch);
    return Table.fromBatches(batches, await this.schema());
  }

  /** Stops reading, and on a client cancels the call. Leaving a loop does so too. */
  async close(): Promise<void> {
    await this.#items.return();
  }

  /** A failure is thrown again on each read, so that a broken stream never looks like a short one. */
  async #next(): Promise<ReaderItem | undefined> {
    if (this.#failure !== undefined) throw this.#failure.error;
    try {
      const { value } = await this.#items.next();
      if (value && "schema" in value) this.#schema ??= value.schema;
      return value ?? undefined;
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
  }

  async #findSchema(): Promise<Schema> {
    let held = 0;
    while (this.#schema === undefined) {
      const item = await this.#next();
      if (item === undefined) throw new SheafError("INVALID", "The stream ended without a schema.");
      if ("schema" in item) continue;
      this.#early.push(item);
      held += (item.appMetadata?.buffer.byteLength ?? 0) + CHUNK_OVERHEAD;
      if (held > MAX_EARLY_BYTES)
        throw new SheafError("LIMIT", "Over 64 MiB of metadata came before the schema. Read it with chunks().");
    }
    return this.#schema;
  }
}

export async function* decodeStream(
  messages: AsyncIterable<IncomingData>,
  limits?: Partial<Limits>,
): AsyncGenerator<ReaderItem, void> {
  const decoder = new IPCDecoder({ limits });
  for await (const { header, body, appMetadata } of messages) {
    const hadSchema = decoder.schema !== undefined;
    const data = (header.length > 0 ? decoder.push({ header, body }) : null) ?? undefined;
    if (!hadSchema && decoder.schema !== undefined) yield { schema: decoder.schema };
    if (data !== undefined || appMetadata?.length) yield { data, appMetadata };
  }
}
