/** The first pass over a range too large for the cache. */
import { inSteps, type Steps } from "../../base/steps.ts";
import { allocate } from "../../memory/allocate.ts";
import { fillRange, isRange } from "../select/selection.ts";
import { Binner, BINS, BLOCK, mergeBins, type Parts, samplePositions } from "./bins.ts";
import type { Digits } from "./digits.ts";

/**
 * Loads the digits of the rows from `start` to `end` into `out`, cut into parts that are in order among themselves,
 * and returns where each part ends. There are several unless all digits are equal. Loading twice, a block at a time,
 * costs less than the fresh memory for a copy.
 */
export function* loadInParts(
  source: Digits,
  depth: number,
  rows: Int32Array,
  start: number,
  end: number,
  out: Int32Array,
): Steps<Int32Array> {
  const range = rows.subarray(start, end);
  const sample = samplePositions(range.length).map((position) => range[position]);
  const binner = new Binner(source, depth, sample);
  // The range is overwritten while it is read, so its rows are copied, unless they are simply consecutive.
  const firstRow = range[0];
  const copied = isRange(range, firstRow) ? null : range.slice();
  const block = new Int32Array(BLOCK);
  const inBlocks = (visit: (size: number) => void): Steps =>
    inSteps(
      0,
      range.length,
      (from, to) => {
        if (copied === null) fillRange(block, firstRow + from);
        else block.set(copied.subarray(from, to));
        binner.assign(block, to - from);
        visit(to - from);
      },
      BLOCK,
    );

  const counts = allocate(Int32Array, BINS);
  yield* inBlocks((size) => countBins(binner.bins, size, counts));
  const parts = mergeBins(counts, start, end);
  yield* inBlocks((size) => moveBlock(binner, block, size, parts, rows, out));
  return parts.next;
}

function countBins(bins: Uint16Array, size: number, counts: Int32Array): void {
  for (let i = 0; i < size; i++) counts[bins[i]]++;
}

function moveBlock(
  { bins, digits }: Binner,
  block: Int32Array,
  size: number,
  { partOfBin, next }: Parts,
  rows: Int32Array,
  out: Int32Array,
): void {
  for (let i = 0; i < size; i++) {
    const to = next[partOfBin[bins[i]]]++;
    rows[to] = block[i];
    out[2 * to] = digits[2 * i];
    out[2 * to + 1] = digits[2 * i + 1];
  }
}
