import { SheafError } from "../../base/error.ts";
import { resolveLimits } from "../../base/limits.ts";
import type { RecordBatch } from "../../data/record-batch.ts";
import { ByteBudget } from "../../io/byte-budget.ts";
import { toBytes } from "../../io/bytes.ts";
import { readerOf } from "../../io/rope.ts";
import type { Schema } from "../../types/schema.ts";
import { BatchDecoder, type IPCReadOptions } from "./batch-decoder.ts";
import { checkPresent } from "./framing.ts";
import { type BatchMessage, type IPCMessage, type Message, readMessage } from "./message.ts";

/** Decodes messages that arrive already framed, as in Arrow Flight: a schema, then dictionaries and record batches. */
export class IPCDecoder {
  readonly #options: IPCReadOptions;
  #batches: BatchDecoder | undefined;

  constructor(options: IPCReadOptions = {}) {
    this.#options = options;
  }

  /** Known once the first message has been pushed. */
  get schema(): Schema | undefined {
    return this.#batches?.schema;
  }

  /**
   * The batch in a message, or null for a schema or a dictionary. The body may start at any byte. Its aligned buffers
   * are not copied, so do not change it afterwards. `limits.maxDecodedBytes` applies to each message.
   */
  push({ header, body }: IPCMessage): RecordBatch | null {
    const message = readMessage(toBytes(header));
    const bytes = toBytes(body);
    checkPresent("body", message.bodyLength, bytes.length);
    if (this.#batches !== undefined) {
      this.#batches.budget = new ByteBudget(resolveLimits(this.#options.limits).maxDecodedBytes);
      return this.#batches.decode(laterMessage(message), readerOf(bytes));
    }
    this.#batches = startDecoding(message, "stream", this.#options);
    return null;
  }
}

export function startDecoding(
  first: Message | undefined,
  format: "file" | "stream",
  options: IPCReadOptions,
): BatchDecoder {
  if (first !== undefined && "schema" in first) return new BatchDecoder(first.schema, format, options);
  throw new SheafError("INVALID", "The stream does not start with a schema. Its beginning may be missing.");
}

export function laterMessage(message: Message): BatchMessage {
  if ("batch" in message) return message;
  throw new SheafError("INVALID", "A second schema comes before the end of the stream.");
}
