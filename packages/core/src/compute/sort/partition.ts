/** The first pass over a range too large for the cache. */
import { allocate } from "../../memory/allocate.ts";
import type { Digits } from "./digits.ts";
import { BucketScale } from "./radix.ts";

/** Digits are counted in this many bins, and neighbouring bins are merged into parts, so skew still gives even parts. */
const BINS = 65_536;
/** Writing to more places at once than this overruns the cache. */
const MAX_PARTS = 384;
const MIN_PART_ROWS = 8192;
const BLOCK = 2048;

/**
 * Loads the digits of the rows from `start` to `end` into `out`, cut into parts that are in order among themselves,
 * and returns where each part ends. Loading twice, a block at a time, costs less than the fresh memory for a copy.
 */
export function loadInParts(
  source: Digits,
  depth: number,
  rows: Int32Array,
  start: number,
  end: number,
  out: Int32Array,
): Int32Array {
  const count = end - start;
  const blockRows = new Int32Array(BLOCK);
  const digits = new Int32Array(2 * BLOCK);
  const bins = new Uint16Array(BLOCK);
  const scale = new BucketScale();
  for (let i = 0; i < BLOCK; i++) blockRows[i] = rows[start + Math.floor((i * (count - 1)) / (BLOCK - 1))];
  source.load(blockRows, 0, BLOCK, depth, digits);
  scale.fit(digits, 0, BLOCK, BINS);

  // The range is overwritten while it is read, so its rows are copied, unless they are simply consecutive.
  const firstRow = rows[start];
  const copied = isConsecutive(rows, start, end) ? null : rows.slice(start, end);
  const loadBlock = (at: number): number => {
    const size = Math.min(BLOCK, count - at);
    if (copied === null) for (let i = 0; i < size; i++) blockRows[i] = firstRow + at + i;
    else blockRows.set(copied.subarray(at, at + size));
    source.load(blockRows, 0, size, depth, digits);
    scale.assign(digits, 0, size, BINS, bins);
    return size;
  };

  const counts = allocate(Int32Array, BINS);
  for (let at = 0; at < count; at += BLOCK) countBins(bins, loadBlock(at), counts);
  const { partOfBin, next } = mergeBins(counts, start, Math.max(MIN_PART_ROWS, count / MAX_PARTS));
  const moveBlock = (size: number): void => {
    for (let i = 0; i < size; i++) {
      const to = next[partOfBin[bins[i]]]++;
      rows[to] = blockRows[i];
      out[2 * to] = digits[2 * i];
      out[2 * to + 1] = digits[2 * i + 1];
    }
  };
  for (let at = 0; at < count; at += BLOCK) moveBlock(loadBlock(at));
  return next;
}

function isConsecutive(rows: Int32Array, start: number, end: number): boolean {
  for (let i = start + 1; i < end; i++) if (rows[i] !== rows[i - 1] + 1) return false;
  return true;
}

function countBins(bins: Uint16Array, size: number, counts: Int32Array): void {
  for (let i = 0; i < size; i++) counts[bins[i]]++;
}

function mergeBins(counts: Int32Array, start: number, partRows: number): { partOfBin: Uint16Array; next: Int32Array } {
  const partOfBin = new Uint16Array(BINS);
  const starts = [start];
  for (let bin = 0, total = start; bin < BINS; total += counts[bin++]) {
    const filled = total - starts[starts.length - 1];
    if (filled > 0 && filled + counts[bin] > partRows) starts.push(total);
    partOfBin[bin] = starts.length - 1;
  }
  return { partOfBin, next: Int32Array.from(starts) };
}
