import { checkOffset, MAX_OFFSET } from "../../../data/access.ts";
import { copyBytes } from "../../../data/byte-strings.ts";
import { allocate } from "../../../memory/allocate.ts";
import { putCodePoint, utf8Size } from "./characters.ts";

/** Appends to a growing run of bytes, and throws `LIMIT` past what offsets can reach. */
export class ByteWriter {
  data: Uint8Array;
  length = 0;
  readonly #onlyCounts: boolean;

  /** With null for a capacity, it counts bytes and stores none. */
  constructor(capacity: number | null) {
    this.#onlyCounts = capacity === null;
    this.data = allocate(Uint8Array, Math.min(capacity ?? 0, MAX_OFFSET));
  }

  copy(source: Uint8Array, start: number, end: number): void {
    const at = this.length;
    if (this.#advance(end - start)) copyBytes(source, start, this.data, at, end - start);
  }

  append(source: Uint8Array): void {
    this.copy(source, 0, source.length);
  }

  repeat(source: Uint8Array, start: number, end: number, times: number): void {
    const at = this.length;
    const size = end - start;
    const total = size * times;
    if (!(total > 0) || !this.#advance(total)) return;
    const { data } = this;
    copyBytes(source, start, data, at, size);
    const looped = Math.min(total, Math.ceil(64 / size) * size);
    for (let k = size; k < looped; k++) data[at + k] = data[at + k - size];
    for (let done = looped; done < total; done *= 2) data.copyWithin(at + done, at, at + Math.min(done, total - done));
  }

  character(character: number, isUtf8: boolean): void {
    const at = this.length;
    if (character < 0x80 || !isUtf8) {
      if (this.#advance(1)) this.data[at] = character;
    } else if (this.#advance(utf8Size(character))) putCodePoint(this.data, at, character);
  }

  /** Claims `size` more bytes, and tells whether they are to be stored. */
  #advance(size: number): boolean {
    this.length += size;
    return this.length <= this.data.length || this.#grow();
  }

  #grow(): boolean {
    checkOffset(this.length);
    if (this.#onlyCounts) return false;
    const grown = allocate(Uint8Array, Math.min(Math.max(this.length, 2 * this.data.length), MAX_OFFSET));
    grown.set(this.data);
    this.data = grown;
    return true;
  }
}
