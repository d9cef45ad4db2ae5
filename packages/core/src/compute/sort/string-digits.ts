import type { ByteStrings } from "../../data/byte-strings.ts";
import { dataViewOf } from "../../data/gather-buffers.ts";
import { MIN_PREFETCHED_LENGTH, prefetchStrings } from "../../data/prefetch.ts";
import type { ChunkLocator } from "../select/chunk-locator.ts";
import { type Digits, SIGN } from "./digits.ts";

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

  shortlist(bound: number, start: number, end: number, out: Int32Array, count: number): number {
    const { starts } = this.#locator;
    const flip = this.#flip;
    const boundChunk = this.#locator.chunkOf(bound);
    const { offsets: boundOffsets, view: boundView } = this.#chunks[boundChunk];
    const boundAt = boundOffsets[bound - starts[boundChunk]];
    const boundSize = boundOffsets[bound - starts[boundChunk] + 1] - boundAt;
    for (let row = start, chunk = this.#locator.chunkOf(start); row < end; chunk++) {
      const { offsets, view } = this.#chunks[chunk];
      for (let i = row - starts[chunk], stop = Math.min(end, starts[chunk + 1]); row < stop; row++, i++) {
        const at = offsets[i];
        const lastWord = Math.min(boundSize, offsets[i + 1] - at) - 4;
        let k = 0;
        while (k < lastWord && view.getInt32(at + k, true) === boundView.getInt32(boundAt + k, true)) k += 4;
        // The last word may overlap bytes that are known to be equal.
        k = Math.min(k, lastWord);
        if (k < 0 || (view.getInt32(at + k) ^ flip) <= (boundView.getInt32(boundAt + k) ^ flip)) out[count++] = row;
      }
    }
    return count;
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
