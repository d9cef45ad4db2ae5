/**
 * Values as strings of 64-bit digits whose order is the values' order. A digit is two signed 32-bit words, the high one
 * first. `depth` says which of a value's digits is meant, and starts at 0.
 */
import type { ByteStrings } from "../../data/byte-strings.ts";
import { dataViewOf } from "../../data/gather-buffers.ts";
import type { ChunkLocator } from "../select/chunk-locator.ts";
import { MIN_PREFETCHED_LENGTH, prefetchFixed, prefetchStrings } from "../../data/prefetch.ts";

export interface Digits {
  /** Whether the first digit is the whole value. */
  readonly single: boolean;
  /** The rows of the column. */
  readonly length: number;
  /** Writes the digit of `rows[i]` to `out[2 * i]` and `out[2 * i + 1]`. */
  load(rows: Int32Array, start: number, end: number, depth: number, out: Int32Array): void;
  /** The depth that may tell apart rows whose digit, with this low word, is equal. -1 if their values are equal. */
  deeper(depth: number, low: number): number;
  /** A depth from `depth` on, before which the rows do not differ. */
  skipShared(rows: Int32Array, start: number, end: number, depth: number): number;
}

const SIGN = 1 << 31;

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
      if (kind === "float") {
        for (; i < stop; i++) {
          const at = 2 * (rows[i] - first);
          // Sign and magnitude become two's complement, which also makes -0 equal to 0.
          const negative = words[at + 1] >> 31;
          const low = ((words[at] ^ negative) - negative) | 0;
          out[2 * i] = (((words[at + 1] & ~SIGN) ^ negative) - (low === 0 ? negative : 0)) ^ flip;
          out[2 * i + 1] = low ^ flip ^ SIGN;
        }
      } else if (stride === 1) {
        for (; i < stop; i++) {
          out[2 * i] = 0;
          out[2 * i + 1] = words[rows[i] - first] ^ highFlip;
        }
      } else {
        for (const limb = used - 2 - 2 * depth; i < stop; i++) {
          const at = stride * (rows[i] - first) + limb;
          out[2 * i] = words[at + 1] ^ highFlip;
          out[2 * i + 1] = words[at] ^ flip ^ SIGN;
        }
      }
    }
  }

  deeper(depth: number): number {
    return 2 * depth + 2 < this.#format.used ? depth + 1 : -1;
  }

  skipShared(_rows: Int32Array, _start: number, _end: number, depth: number): number {
    return depth;
  }
}

/** A digit holds this many bytes of a string, then one for how many are left. */
const DIGIT_BYTES = 7;

/** Strings and binary values, in byte order. The depth counts bytes. */
export class StringDigits implements Digits {
  readonly single = false;
  readonly length: number;
  readonly #chunks: readonly (ByteStrings & { readonly view: DataView })[];
  readonly #locator: ChunkLocator;
  readonly #flip: number;

  constructor(chunks: readonly ByteStrings[], locator: ChunkLocator, descending: boolean) {
    this.#chunks = chunks.map(({ offsets, data }) => ({ offsets, data, view: dataViewOf(data) }));
    this.length = locator.length;
    this.#locator = locator;
    this.#flip = descending ? ~SIGN : SIGN;
  }

  load(rows: Int32Array, start: number, end: number, depth: number, out: Int32Array): void {
    const flip = this.#flip;
    for (let i = start; i < end;) {
      const chunk = this.#locator.chunkOf(rows[i]);
      const { offsets, data, view } = this.#chunks[chunk];
      const first = this.#locator.starts[chunk];
      const lastWhole = data.length - 8;
      const stop = this.#locator.endOfRun(chunk, rows, i, end);
      if (this.length >= MIN_PREFETCHED_LENGTH) prefetchStrings(this.#chunks[chunk], depth, rows, i, stop, first);
      for (; i < stop; i++) {
        const at = offsets[rows[i] - first] + depth;
        const excess = offsets[rows[i] - first + 1] - at - 8;
        const left = 8 + (excess & (excess >> 31));
        const high = at <= lastWhole ? view.getInt32(at) : wordAtEnd(data, at);
        const low = at <= lastWhole ? view.getInt32(at + 4) : wordAtEnd(data, at + 4);
        out[2 * i] = (high & KEPT_BYTES[left + 4]) ^ flip;
        out[2 * i + 1] = ((low & KEPT_BYTES[left] & ~0xff) | left) ^ flip;
      }
    }
  }

  deeper(depth: number, low: number): number {
    return ((low ^ this.#flip) & 0xff) > DIGIT_BYTES ? depth + DIGIT_BYTES : -1;
  }

  skipShared(rows: Int32Array, start: number, end: number, depth: number): number {
    // Looking further only while all rows agree bounds the work that one late, short string can make useless.
    for (let reach = 64; ; reach *= 2) {
      const shared = this.#sharedUpTo(rows, start, end, depth, depth + reach);
      if (shared < depth + reach) return shared;
      depth = shared;
    }
  }

  #sharedUpTo(rows: Int32Array, start: number, end: number, depth: number, limit: number): number {
    const locator = this.#locator;
    const modelChunk = locator.chunkOf(rows[start]);
    const model = this.#chunks[modelChunk];
    const modelRow = rows[start] - locator.starts[modelChunk];
    const { view: modelView, data: modelData } = model;
    const modelAt = model.offsets[modelRow];
    let shared = Math.min(limit, model.offsets[modelRow + 1] - modelAt);
    for (let i = start + 1; i < end && shared > depth;) {
      const chunk = locator.chunkOf(rows[i]);
      const { offsets, data, view } = this.#chunks[chunk];
      const first = locator.starts[chunk];
      for (const stop = locator.endOfRun(chunk, rows, i, end); i < stop && shared > depth; i++) {
        const at = offsets[rows[i] - first];
        const most = Math.min(shared, offsets[rows[i] - first + 1] - at);
        shared = depth;
        while (shared + 4 <= most && view.getInt32(at + shared, true) === modelView.getInt32(modelAt + shared, true)) {
          shared += 4;
        }
        while (shared < most && data[at + shared] === modelData[modelAt + shared]) shared++;
      }
    }
    return shared;
  }
}

/** Entry `n + 4` masks the first `n` bytes of a big-endian word, for `n` from -4 to 8. */
const KEPT_BYTES = /* @__PURE__ */ Int32Array.of(0, 0, 0, 0, 0, -1 << 24, -1 << 16, -1 << 8, -1, -1, -1, -1, -1);

function wordAtEnd(data: Uint8Array, at: number): number {
  let word = 0;
  for (let k = at; k < at + 4; k++) word = (word << 8) | (k < data.length ? data[k] : 0);
  return word;
}
