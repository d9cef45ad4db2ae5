import { joinBytes, joinShared } from "./bytes.ts";
import { checkCount, closedError } from "./errors.ts";

/** A buffered reader over chunks: exact reads, whatever their sizes. Await each call before making the next. */
export class InputStream implements AsyncIterable<Uint8Array> {
  readonly #source: AsyncIterator<Uint8Array>;
  /** Read from the source and not yet handed out. */
  readonly #pending: Uint8Array[] = [];
  #pendingBytes = 0;
  #position = 0;
  #closed = false;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.#source = chunks[Symbol.asyncIterator]();
  }

  /** Bytes read or skipped so far. */
  get position(): number {
    return this.#position;
  }

  get closed(): boolean {
    return this.#closed;
  }

  /** The next `length` bytes, or all that are left. Copies only bytes that span chunks, and only once they have come. */
  async read(length = Infinity): Promise<Uint8Array> {
    return this.#join(await this.#take(length), joinBytes);
  }

  /** @internal As `read`, but a copy goes into memory that threads can share. */
  async readShared(length: number): Promise<Uint8Array> {
    return this.#join(await this.#take(length), joinShared);
  }

  /** As `read`, without moving on. */
  async peek(length: number): Promise<Uint8Array> {
    await this.#fill(length);
    if (this.#pending[0]?.length >= length) return this.#pending[0].subarray(0, length);
    const parts: Uint8Array[] = [];
    for (let i = 0, left = length; left > 0 && i < this.#pending.length; left -= this.#pending[i++].length) {
      parts.push(this.#pending[i].subarray(0, left));
    }
    return joinBytes(parts);
  }

  /** Drops `length` bytes without holding them. Returns how many there were. */
  async skip(length: number): Promise<number> {
    const start = this.#position;
    const end = start + checkCount("A length", length);
    while (this.#position < end && (await this.#fill(1)))
      await this.#take(Math.min(end - this.#position, this.#pendingBytes));
    return this.#position - start;
  }

  /** The bytes up to and including the next line feed. Empty only at the end. */
  async readLine(): Promise<Uint8Array> {
    const parts: Uint8Array[] = [];
    while (parts.at(-1)?.at(-1) !== 0x0a && (await this.#fill(1))) {
      const [chunk] = this.#pending;
      parts.push(await this.read(chunk.indexOf(0x0a) + 1 || chunk.length));
    }
    return this.#join(parts, joinBytes);
  }

  /** The remaining chunks. The stream is closed when the loop ends. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array, void> {
    try {
      while (await this.#fill(1)) yield await this.read(this.#pending[0].length);
    } finally {
      await this.close();
    }
  }

  /** Cancels the source. */
  async close(): Promise<void> {
    this.#closed = true;
    this.#pending.length = 0;
    await this.#source.return?.();
  }

  /** Whether `length` bytes are now pending. */
  async #fill(length: number): Promise<boolean> {
    if (this.#closed) throw closedError("stream");
    if (length !== Infinity) checkCount("A length", length);
    while (this.#pendingBytes < length) {
      const step = await this.#source.next();
      if (step.done) return false;
      if (step.value.length > 0) this.#pending.push(step.value);
      this.#pendingBytes += step.value.length;
    }
    return true;
  }

  async #take(length: number): Promise<Uint8Array[]> {
    await this.#fill(length);
    let left = Math.min(length, this.#pendingBytes);
    this.#position += left;
    this.#pendingBytes -= left;
    let whole = 0;
    while (left > 0 && this.#pending[whole].length <= left) left -= this.#pending[whole++].length;
    const parts = this.#pending.splice(0, whole);
    if (left > 0) {
      parts.push(this.#pending[0].subarray(0, left));
      this.#pending[0] = this.#pending[0].subarray(left);
    }
    return parts;
  }

  #join(parts: readonly Uint8Array[], join: typeof joinShared): Uint8Array {
    return parts.length === 1 ? parts[0] : join(parts);
  }
}
