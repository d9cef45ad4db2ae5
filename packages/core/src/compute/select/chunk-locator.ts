import { PREFETCH_ROWS } from "../../data/prefetch.ts";

/** Finds the chunk that holds a row, in about constant time. */
export class ChunkLocator {
  /** The first row of each chunk, then the number of rows. */
  readonly starts: Int32Array;
  readonly length: number;
  readonly #shift: number;
  /** The chunk of every row that is a multiple of `2 ** shift`. */
  readonly #hints: Int32Array;

  constructor(chunks: readonly { readonly length: number }[]) {
    const starts = new Int32Array(chunks.length + 1);
    chunks.forEach(({ length }, c) => (starts[c + 1] = starts[c] + length));
    const total = starts[chunks.length];
    // With this many hints per chunk, few rows have to step on from theirs, so the branch is well predicted.
    const shift = 32 - Math.clz32(total / (64 * chunks.length));
    const hints = new Int32Array(Math.ceil(total / 2 ** shift));
    for (let h = 0, chunk = 0; h < hints.length; h++) {
      while (starts[chunk + 1] <= h << shift) chunk++;
      hints[h] = chunk;
    }
    this.starts = starts;
    this.length = total;
    this.#shift = shift;
    this.#hints = hints;
  }

  chunkOf(row: number): number {
    let chunk = this.#hints[row >>> this.#shift];
    while (this.starts[chunk + 1] <= row) chunk++;
    return chunk;
  }

  /** The first position after `start` whose row is not in `chunk`, or `end`. A run is short enough to prefetch. */
  endOfRun(chunk: number, rows: Int32Array, start: number, end: number): number {
    const limit = Math.min(end, start + PREFETCH_ROWS);
    if (this.starts.length === 2) return limit;
    const first = this.starts[chunk];
    const next = this.starts[chunk + 1];
    let stop = start + 1;
    while (stop < limit && rows[stop] >= first && rows[stop] < next) stop++;
    return stop;
  }
}
