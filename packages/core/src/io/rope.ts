import { formatCount, SheafError } from "../base/error.ts";
import { joinShared } from "./bytes.ts";

export interface ByteRange {
  readonly offset: number;
  readonly length: number;
}

/** Bytes in memory, by position. The caller keeps within them. */
export interface ByteReader {
  read(offset: number, length: number): Uint8Array;
}

export function readerOf(bytes: Uint8Array): ByteReader {
  return { read: (offset, length) => bytes.subarray(offset, offset + length) };
}

/** Bytes addressed as one run but held in pieces, so that they can pass the size of one buffer, or have gaps. */
export class Rope implements ByteReader {
  readonly #offsets: number[] = [];
  readonly #pieces: Uint8Array[] = [];
  /** The position after the last piece. */
  end = 0;

  /** Pieces are added in order, and do not overlap. */
  add(bytes: Uint8Array, offset = this.end): this {
    this.#offsets.push(offset);
    this.#pieces.push(bytes);
    this.end = offset + bytes.length;
    return this;
  }

  /** Copies only a range that spans pieces. */
  read(offset: number, length: number): Uint8Array {
    let index = 0;
    for (let high = this.#offsets.length - 1; index < high;) {
      const middle = (index + high + 1) >>> 1;
      if (this.#offsets[middle] <= offset) index = middle;
      else high = middle - 1;
    }
    const parts: Uint8Array[] = [];
    for (let at = offset; at < offset + length; index++) {
      const start = at - this.#offsets[index];
      if (!(start >= 0)) throw new SheafError("INVALID", `The data is truncated: byte ${formatCount(at)} is missing.`);
      const part = this.#pieces[index].subarray(start, start + offset + length - at);
      parts.push(part);
      at += part.length;
    }
    return parts.length === 1 ? parts[0] : joinShared(parts);
  }
}
