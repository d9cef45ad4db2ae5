import { checkOffset } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { bytesArray } from "../../data/byte-strings.ts";
import { allocate, grow } from "../../memory/allocate.ts";
import { encodeUtf8 } from "../../memory/utf8.ts";
import type { DataType } from "../../types/data-type.ts";

/** Builds a string column from pieces, row after row. Rows that are passed over are empty. */
export class TextWriter {
  readonly #offsets: Int32Array;
  #data: Uint8Array;
  #size = 0;
  #rows = 0;

  constructor(length: number, bytesPerRow: number) {
    this.#offsets = allocate(Int32Array, length + 1);
    this.#data = allocate(Uint8Array, Math.min(length * bytesPerRow, 2 ** 30));
  }

  /** What is written from now on belongs to `row`. */
  startRow(row: number): void {
    while (this.#rows <= row) this.#offsets[this.#rows++] = this.#size;
  }

  text(text: string): void {
    const data = this.#room(text.length);
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 0x80) return this.#encoded(text.slice(i));
      data[this.#size++] = code;
    }
  }

  /** A safe integer, with zeros in front of its digits to make `width`. */
  integer(value: number, width = 1): void {
    if (value < 0) this.text("-");
    const size = Math.abs(value);
    if (size < 1e9) return this.#digits(size | 0, width);
    const billions = Math.floor(size / 1e9);
    this.#digits(billions | 0, width - 9);
    this.#digits((size - billions * 1e9) | 0, 9);
  }

  finish(type: DataType, validity: Uint8Array | null): ArrowArray {
    this.startRow(this.#offsets.length - 1);
    return bytesArray(type, { offsets: this.#offsets, data: this.#data }, validity);
  }

  #digits(value: number, width: number): void {
    let count = 1;
    for (let bound = 10; bound <= value; bound *= 10) count++;
    count = Math.max(count, width);
    const data = this.#room(count);
    for (let at = this.#size + count - 1; at >= this.#size; at--) {
      data[at] = 0x30 + (value % 10);
      value = (value / 10) | 0;
    }
    this.#size += count;
  }

  #encoded(text: string): void {
    const bytes = encodeUtf8(text);
    this.#room(bytes.length).set(bytes, this.#size);
    this.#size += bytes.length;
  }

  #room(byteLength: number): Uint8Array {
    const size = checkOffset(this.#size + byteLength);
    return size <= this.#data.length ? this.#data : (this.#data = grow(this.#data, size));
  }
}
