import { SheafError } from "../base/error.ts";
import { type Bytes, toBytes } from "./bytes.ts";
import { closedError, withIOErrors } from "./errors.ts";

/** What a destination of your own needs. Calls come one at a time. Copy any bytes that you keep after `write` ends. */
export interface SinkLike {
  write(bytes: Uint8Array): unknown;
  flush?(): unknown;
  close?(): unknown;
  abort?(reason: unknown): unknown;
}

/** Anything that bytes can be written to. */
export type Destination = SinkLike | WritableStream<Uint8Array>;

/**
 * A destination with a position and a state. Calls run in the order made. After a failure the destination is aborted,
 * and every later call fails with the same error, so a `close` never passes off part of the data as the whole.
 */
export class Sink {
  readonly #target: SinkLike;
  #queue: Promise<void> = Promise.resolve();
  #closing: Promise<void> | undefined;
  #position = 0;
  #closed = false;
  /** Whether the destination has been closed or aborted. */
  #ended = false;

  constructor(destination: Destination) {
    this.#target = targetOf(destination);
  }

  /** Bytes written so far. */
  get position(): number {
    return this.#position;
  }

  get closed(): boolean {
    return this.#closed;
  }

  /** Leave the bytes unchanged until the promise settles. */
  async write(data: Bytes): Promise<void> {
    if (this.#closed) return this.#refuse();
    const bytes = toBytes(data);
    this.#position += bytes.length;
    return this.#enqueue("Cannot write", () => bytes.length > 0 && this.#target.write(bytes));
  }

  flush(): Promise<void> {
    return this.#closed ? this.#refuse() : this.#enqueue("Cannot flush", () => this.#target.flush?.());
  }

  /** Writes what is pending, and closes the destination. Closing again does nothing more. */
  close(): Promise<void> {
    this.#closed = true;
    return (this.#closing ??= this.#enqueue("Cannot finish writing", async () => {
      await this.#target.close?.();
      this.#ended = true;
    }));
  }

  /** Drops what is pending, and releases the destination. Never fails, and does nothing after a `close` has finished. */
  async abort(reason?: unknown): Promise<void> {
    this.#closed = true;
    if (this.#ended) return;
    this.#ended = true;
    try {
      await this.#target.abort?.(reason);
    } catch {
      // The failure that led here is the one to report.
    }
  }

  #enqueue(what: string, action: () => unknown): Promise<void> {
    return (this.#queue = this.#queue.then(async () => {
      try {
        if (this.#ended) throw new SheafError("CANCELLED", "Writing was aborted.");
        await withIOErrors(what, action);
      } catch (error) {
        await this.abort(error);
        throw error;
      }
    }));
  }

  async #refuse(): Promise<never> {
    await this.#queue;
    throw closedError("sink");
  }
}

function targetOf(destination: Destination): SinkLike {
  const methods = Object(destination) as object;
  if ("getWriter" in methods) {
    const stream = destination as WritableStream<Uint8Array>;
    if (stream.locked) throw new SheafError("IO", "The WritableStream is locked by another writer.");
    const writer = stream.getWriter();
    // A web stream may keep or transfer its chunks, and several refuse shared memory.
    return {
      write: (bytes) => writer.write(bytes.slice()),
      close: () => writer.close(),
      abort: (reason) => writer.abort(reason),
    };
  }
  if ("cork" in methods) throw new SheafError("TYPE", "Pass a Node stream as Writable.toWeb(stream).");
  if ("write" in methods) return destination as SinkLike;
  throw new SheafError("TYPE", "A destination is a WritableStream, or an object with write(bytes).");
}
