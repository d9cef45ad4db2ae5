import { copyBytes } from "../../data/byte-strings.ts";
import { allocate, grow } from "../../memory/allocate.ts";

/** Writes the value of one row. */
export type CellWriter = (row: number) => void;

const ZERO = 0x30;
const MINUS = 0x2d;

/** Text as UTF-8, in memory that is used again after each `take`. */
export class Output {
  bytes: Uint8Array = allocate(Uint8Array, 4096);
  size = 0;

  /** Makes room for `length` more bytes, which the caller may write at `size`. */
  reserve(length: number): Uint8Array {
    if (this.size + length > this.bytes.length) this.bytes = grow(this.bytes, this.size + length);
    return this.bytes;
  }

  byte(code: number): void {
    this.reserve(1)[this.size++] = code;
  }

  ascii(text: string): void {
    const bytes = this.reserve(text.length);
    for (let i = 0; i < text.length; i++) bytes[this.size + i] = text.charCodeAt(i);
    this.size += text.length;
  }

  copy(source: Uint8Array, start = 0, end = source.length): void {
    copyBytes(source, start, this.reserve(end - start), this.size, end - start);
    this.size += end - start;
  }

  /** A safe integer, with zeros in front of its digits to make `width`. */
  integer(value: number, width = 1): void {
    if (value < 0) this.byte(MINUS);
    const magnitude = Math.abs(value);
    const high = magnitude < 1e9 ? 0 : Math.floor(magnitude / 1e9);
    if (high > 0) this.digits(high | 0, width - 9);
    this.digits((magnitude - high * 1e9) | 0, high > 0 ? 9 : width);
  }

  /** As `integer`, for a value from 0 to 999,999,999. */
  digits(value: number, width: number): void {
    let count = value < 100 ? (value < 10 ? 1 : 2) : 3;
    for (let rest = (value / 1000) | 0; rest > 0; rest = (rest / 10) | 0) count++;
    const start = this.size;
    const bytes = this.reserve(Math.max(count, width));
    this.size += Math.max(count, width);
    for (let at = this.size - 1; at >= start; at--) {
      const rest = (value / 10) | 0;
      bytes[at] = ZERO + value - rest * 10;
      value = rest;
    }
  }

  /** What has been written. It is valid until the next write. */
  take(): Uint8Array {
    const written = this.bytes.subarray(0, this.size);
    this.size = 0;
    return written;
  }
}
