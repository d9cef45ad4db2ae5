/** Says where each row goes, so that whole columns can be moved in the order in which they lie. */
import { inSteps, type Steps } from "../../base/steps.ts";
import { allocate } from "../../memory/allocate.ts";
import { fillRange } from "../select/selection.ts";
import { Binner, BINS, BLOCK, mergeBins, type Parts, samplePositions } from "./bins.ts";
import { NULL, type Ranking, type SortKey, VALUE } from "./digits.ts";

export interface Placement {
  /** The new position of each row. Rows of one part keep their order. */
  readonly places: Int32Array;
  /** Where each part ends. Parts are in the key's order. */
  readonly ends: Int32Array;
}

/** A counting sort, with one part per rank. The ranks are overwritten. */
export function* placeByRank({ ranks, count }: Ranking): Steps<Placement> {
  const next = allocate(Int32Array, count);
  yield* inSteps(0, ranks.length, (start, end) => countRanks(ranks, start, end, next));
  for (let rank = 0, total = 0; rank < count; rank++) {
    const size = next[rank];
    next[rank] = total;
    total += size;
  }
  yield* inSteps(0, ranks.length, (start, end) => placeRanks(ranks, start, end, next));
  return { places: ranks, ends: next };
}

function countRanks(ranks: Int32Array, start: number, end: number, counts: Int32Array): void {
  for (let i = start; i < end; i++) counts[ranks[i]]++;
}

function placeRanks(ranks: Int32Array, start: number, end: number, next: Int32Array): void {
  for (let i = start; i < end; i++) ranks[i] = next[ranks[i]]++;
}

/** NaN and null have bins of their own, at either end of the others. */
const CLASS_BINS = 2;

/** Parts by the key's leading digit. Each has still to be sorted. */
export function* placeByDigit(key: SortKey): Steps<Placement> {
  const { digits, classes, nullsFirst } = key;
  const sample = samplePositions(digits.length).filter((row) => classes === null || classes[row] === VALUE);
  const binner = new Binner(digits, yield* sharedDepth(key), sample);
  const places = allocate(Int32Array, digits.length);
  const counts = allocate(Int32Array, BINS + 2 * CLASS_BINS);
  const rows = new Int32Array(BLOCK);
  const binBlock = (start: number, end: number): void => {
    const size = listValues(classes, start, end, rows);
    binner.assign(rows, size);
    storeBins(binner.bins, rows, size, places, counts);
    if (classes === null || size === end - start) return;
    for (let row = start; row < end; row++) {
      if (classes[row] === VALUE) continue;
      counts[(places[row] = nullsFirst ? NULL - classes[row] : BINS + 1 + classes[row])]++;
    }
  };
  yield* inSteps(0, places.length, binBlock, BLOCK);
  const parts = mergeBins(counts, 0, places.length);
  yield* inSteps(0, places.length, (start, end) => placeBins(places, start, end, parts));
  return { places, ends: parts.next };
}

/** A depth before which no two values differ. */
function* sharedDepth({ digits, classes }: SortKey): Steps<number> {
  const model = classes === null ? 0 : classes.indexOf(VALUE);
  if (model < 0) return 0;
  const rows = new Int32Array(1 + BLOCK).fill(model);
  let depth = Infinity;
  const compareBlock = (start: number, end: number): void => {
    if (depth === 0) return;
    depth = Math.min(depth, digits.skipShared(rows, 0, 1 + listValues(classes, start, end, rows.subarray(1)), 0));
  };
  yield* inSteps(0, digits.length, compareBlock, BLOCK);
  return depth;
}

/** Writes the rows from `start` to `end` that are neither null nor NaN to `out`, and returns their count. */
function listValues(classes: Uint8Array | null, start: number, end: number, out: Int32Array): number {
  if (classes === null) return fillRange(out.subarray(0, end - start), start).length;
  let count = 0;
  for (let row = start; row < end; row++) {
    out[count] = row;
    count += +(classes[row] === VALUE);
  }
  return count;
}

function storeBins(bins: Uint16Array, rows: Int32Array, size: number, out: Int32Array, counts: Int32Array): void {
  for (let i = 0; i < size; i++) counts[(out[rows[i]] = CLASS_BINS + bins[i])]++;
}

function placeBins(bins: Int32Array, start: number, end: number, { partOfBin, next }: Parts): void {
  for (let i = start; i < end; i++) bins[i] = next[partOfBin[bins[i]]]++;
}
