/** Cuts rows into parts that are in order among themselves, and small enough to be sorted within the cache. */
import type { Digits } from "./digits.ts";
import { BucketScale, RadixSort } from "./radix.ts";

/** Digits are counted in this many bins, and neighbouring bins are merged into parts, so skew still gives even parts. */
export const BINS = 65_536;
/** Rows binned at a time. */
export const BLOCK = 2048;
/** Writing to more places at once than this overruns the cache. */
const MAX_PARTS = 512;
const MIN_PART_ROWS = 8192;

/** `BLOCK` positions below `count`, ascending. They are unevenly spaced, so that periodic data cannot hide. */
export function samplePositions(count: number): Int32Array {
  return new Int32Array(BLOCK).map((_, i) => ((i + ((i * Math.SQRT2) % 1)) * count) / BLOCK);
}

export class Binner {
  /** The digits and the bins of the rows last assigned. */
  readonly digits = new Int32Array(2 * BLOCK);
  readonly bins = new Uint16Array(BLOCK);
  readonly #source: Digits;
  readonly #depth: number;
  readonly #scale = new BucketScale();

  /** The bins span the digits of the rows in `sample`, less the extremes, which would crowd all others into a few. */
  constructor(source: Digits, depth: number, sample: Int32Array) {
    this.#source = source;
    this.#depth = depth;
    source.load(sample, 0, sample.length, depth, this.digits);
    new RadixSort(sample, this.digits).sort(0, sample.length);
    const extremes = sample.length >>> 10;
    this.#scale.fit(this.digits, extremes, sample.length - extremes, BINS);
  }

  assign(rows: Int32Array, count: number): void {
    this.#source.load(rows, 0, count, this.#depth, this.digits);
    this.#scale.assign(this.digits, 0, count, BINS, this.bins);
  }
}

export interface Parts {
  readonly partOfBin: Uint16Array;
  /** Where each part starts. */
  readonly next: Int32Array;
}

/** Merges the bins of the rows from `start` to `end`. A part that is too large is a single bin. */
export function mergeBins(counts: Int32Array, start: number, end: number): Parts {
  const partRows = Math.max(MIN_PART_ROWS, (end - start) / MAX_PARTS);
  const partOfBin = new Uint16Array(counts.length);
  const starts = [start];
  for (let bin = 0, total = start; bin < counts.length; total += counts[bin++]) {
    const filled = total - starts[starts.length - 1];
    if (filled > 0 && counts[bin] > 0 && filled + counts[bin] > partRows) starts.push(total);
    partOfBin[bin] = starts.length - 1;
  }
  return { partOfBin, next: Int32Array.from(starts) };
}
