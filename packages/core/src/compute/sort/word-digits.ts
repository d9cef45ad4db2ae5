import { MIN_PREFETCHED_LENGTH, prefetchFixed } from "../../data/prefetch.ts";
import type { ChunkLocator } from "../select/chunk-locator.ts";
import { type Digits, SIGN } from "./digits.ts";

export interface WordFormat {
  /** 32-bit words per value, the least significant first. */
  readonly stride: number;
  /** How many of them matter. The others only extend the sign. */
  readonly used: number;
  readonly kind: "signed" | "unsigned" | "float";
}

/** Integers of any width, and float64. */
export class WordDigits implements Digits {
  readonly single: boolean;
  readonly length: number;
  readonly #chunks: readonly Int32Array[];
  readonly #locator: ChunkLocator;
  readonly #format: WordFormat;
  readonly #flip: number;

  constructor(chunks: readonly Int32Array[], locator: ChunkLocator, format: WordFormat, descending: boolean) {
    this.single = format.used <= 2;
    this.#chunks = chunks;
    this.length = locator.length;
    this.#locator = locator;
    this.#format = format;
    this.#flip = descending ? -1 : 0;
  }

  load(rows: Int32Array, start: number, end: number, depth: number, out: Int32Array): void {
    const { stride, used, kind } = this.#format;
    const flip = this.#flip;
    const highFlip = kind === "signed" && depth === 0 ? flip : flip ^ SIGN;
    for (let i = start; i < end;) {
      const chunk = this.#locator.chunkOf(rows[i]);
      const words = this.#chunks[chunk];
      const first = this.#locator.starts[chunk];
      const stop = this.#locator.endOfRun(chunk, rows, i, end);
      if (this.length >= MIN_PREFETCHED_LENGTH) prefetchFixed(words, 4 * stride, rows, i, stop, first);
      if (kind === "float") loadFloats(words, first, rows, i, stop, flip, out);
      else if (stride === 1) loadWords(words, first, rows, i, stop, highFlip, out);
      else loadPairs(words.subarray(used - 2 - 2 * depth), stride, first, rows, i, stop, highFlip, flip ^ SIGN, out);
      i = stop;
    }
  }

  deeper(depth: number): number {
    return 2 * depth + 2 < this.#format.used ? depth + 1 : -1;
  }

  skipShared(_rows: Int32Array, _start: number, _end: number, depth: number): number {
    return depth;
  }

  shortlist(bound: number, start: number, end: number, out: Int32Array, count: number): number {
    const { stride, used, kind } = this.#format;
    const { starts } = this.#locator;
    const flip = this.#flip;
    const highFlip = kind === "signed" ? flip : flip ^ SIGN;
    const digit = new Int32Array(2);
    this.load(Int32Array.of(bound), 0, 1, 0, digit);
    const high = digit[0];
    const low = digit[1];
    for (let row = start, chunk = this.#locator.chunkOf(start); row < end; chunk++) {
      const words = this.#chunks[chunk];
      const stop = Math.min(end, starts[chunk + 1]);
      let at = stride * (row - starts[chunk]) + used - 1;
      if (kind === "float") {
        // Without the carry from the low word, this is within 1 of the digit's high word.
        for (const most = Math.min(high + 1, ~SIGN); row < stop; row++, at += 2) {
          if ((words[at] ^ ((words[at] >> 31) >>> 1) ^ flip) <= most) out[count++] = row;
        }
      } else if (stride === 1) {
        for (; row < stop; row++, at++) if ((words[at] ^ highFlip) <= low) out[count++] = row;
      } else {
        for (; row < stop; row++, at += stride) {
          const word = words[at] ^ highFlip;
          if (word < high || (word === high && (words[at - 1] ^ flip ^ SIGN) <= low)) out[count++] = row;
        }
      }
    }
    return count;
  }
}

function loadFloats(
  words: Int32Array,
  first: number,
  rows: Int32Array,
  start: number,
  end: number,
  flip: number,
  out: Int32Array,
): void {
  for (let i = start; i < end; i++) {
    const at = 2 * (rows[i] - first);
    const high = words[at + 1];
    // Sign and magnitude become two's complement, which also makes -0 equal to 0.
    const negative = high >> 31;
    const low = ((words[at] ^ negative) - negative) | 0;
    out[2 * i] = (((high & 0x7fffffff) ^ negative) - (low === 0 ? negative : 0)) ^ flip;
    out[2 * i + 1] = low ^ flip ^ (1 << 31);
  }
}

function loadWords(
  words: Int32Array,
  first: number,
  rows: Int32Array,
  start: number,
  end: number,
  flip: number,
  out: Int32Array,
): void {
  for (let i = start; i < end; i++) {
    out[2 * i] = 0;
    out[2 * i + 1] = words[rows[i] - first] ^ flip;
  }
}

function loadPairs(
  words: Int32Array,
  stride: number,
  first: number,
  rows: Int32Array,
  start: number,
  end: number,
  highFlip: number,
  lowFlip: number,
  out: Int32Array,
): void {
  for (let i = start; i < end; i++) {
    const at = stride * (rows[i] - first);
    out[2 * i] = words[at + 1] ^ highFlip;
    out[2 * i + 1] = words[at] ^ lowFlip;
  }
}
