/** Quantiles of kept rows, with one result row per group and fraction. Nulls and NaNs are left out. */
import type { ArrowArray } from "../../../data/array.ts";
import { fixedArray } from "../../../data/assemble.ts";
import { ChunkedArray } from "../../../data/chunked-array.ts";
import { gather } from "../../../data/gather.ts";
import { allocate } from "../../../memory/allocate.ts";
import { getBit, newBitmap, setBit } from "../../../memory/bitmap.ts";
import { float64 } from "../../../types/flat-types.ts";
import { isFloat } from "../../../types/predicates.ts";
import { sortRows } from "../../sort/sort-rows.ts";
import { type GroupedValues, groupOffsets, type KeptRows } from "./kept-rows.ts";
import { piecesOf } from "./piece.ts";
import { leastOf, select } from "./select.ts";

/** For more fractions than this, one sort beats a selection for each. */
const MAX_SELECTIONS = 12;

/** The values laid out by group. Each group has room for its nulls and NaNs, and so may end before the next starts. */
interface Buckets {
  readonly values: Float64Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** Quantiles that may lie between two values, as float64. */
export function interpolatedQuantiles(
  kept: KeptRows,
  groupCount: number,
  allowed: Uint8Array | null,
  fractions: readonly number[],
  interpolation: "linear" | "midpoint",
): ArrowArray {
  const { values, starts, ends } = bucketsOf(kept.batches, groupCount, null);
  const results = allocate(Float64Array, groupCount * fractions.length);
  const validity = newBitmap(results.length);
  const sorted = fractions.length > MAX_SELECTIONS;
  for (let group = 0; group < groupCount; group++) {
    const start = starts[group];
    const end = ends[group];
    if (start === end || (allowed !== null && !getBit(allowed, group))) continue;
    if (sorted) values.subarray(start, end).sort();
    for (let i = 0, to = group * fractions.length; i < fractions.length; i++, to++) {
      const rank = (end - start - 1) * fractions[i];
      const at = start + Math.floor(rank);
      const share = rank - Math.floor(rank);
      if (!sorted) select(values, start, end, at);
      setBit(validity, to);
      results[to] = values[at];
      if (share === 0) continue;
      const above = sorted ? values[at + 1] : leastOf(values, at + 1, end);
      results[to] = interpolation === "linear" ? share * above + (1 - share) * values[at] : values[at] / 2 + above / 2;
    }
  }
  return fixedArray(float64(), results.length, results, validity);
}

/** Quantiles that are values of the input, in its type. */
export function pickedQuantiles(
  kept: KeptRows,
  groupCount: number,
  allowed: Uint8Array | null,
  fractions: readonly number[],
  interpolation: "lower" | "higher" | "nearest",
): ArrowArray {
  const batch = kept.joined();
  const rows = allocate(Int32Array, kept.length);
  const { values, starts, ends } = bucketsOf([batch], groupCount, rows);
  const shuffled = values.slice();
  const picked = allocate(Int32Array, groupCount * fractions.length).fill(-1);
  for (let group = 0; group < groupCount; group++) {
    const [start, end] = [starts[group], ends[group]];
    if (start === end || (allowed !== null && !getBit(allowed, group))) continue;
    for (const [i, fraction] of fractions.entries()) {
      const rank = roundRank((end - start - 1) * fraction, interpolation);
      select(shuffled, start, end, start + rank);
      const value = shuffled[start + rank];
      picked[group * fractions.length + i] =
        isFloat(batch.values.type) || Math.abs(value) < 2 ** 53
          ? rows[values.indexOf(value, start)]
          : rowAmongTies(batch.values, rows.subarray(start, end), values.subarray(start, end), value, rank);
    }
  }
  return gather(batch.values, picked);
}

function roundRank(rank: number, interpolation: "lower" | "higher" | "nearest"): number {
  if (interpolation !== "nearest") return interpolation === "lower" ? Math.floor(rank) : Math.ceil(rank);
  return rank % 1 === 0.5 ? 2 * Math.round(rank / 2) : Math.round(rank);
}

/** Large integers that differ may share a double, so those that share the chosen one are sorted exactly. */
function rowAmongTies(array: ArrowArray, rows: Int32Array, values: Float64Array, value: number, rank: number): number {
  const ties = rows.filter((_, i) => values[i] === value);
  if (ties.length === 1) return ties[0];
  const below = values.reduce((count, other) => count + Number(other < value), 0);
  const column = new ChunkedArray(array.type, [gather(array, ties)]);
  return ties[sortRows([{ column, descending: false, nullsFirst: false }])[rank - below]];
}

/** With `rows`, which is for a single batch, decimals stay unscaled and each value's row is written there too. */
function bucketsOf(batches: readonly GroupedValues[], groupCount: number, rows: Int32Array | null): Buckets {
  const starts = groupOffsets(batches, groupCount);
  const ends = starts.slice();
  const values = allocate(Float64Array, starts[groupCount]);
  for (const batch of batches) {
    let firstRow = 0;
    for (const piece of piecesOf([batch.values], { ids: batch.ids, length: batch.values.length, count: groupCount })) {
      const ids = piece.ids();
      const doubles = rows === null ? piece.doubles() : piece.unscaled();
      const positions = rows === null ? null : piece.rows();
      for (let i = 0; i < ids.length; i++) {
        if (Number.isNaN(doubles[i])) continue;
        const to = ends[ids[i]]++;
        values[to] = doubles[i];
        if (rows !== null) rows[to] = firstRow + positions![i];
      }
      firstRow += piece.span;
    }
  }
  return { values, starts, ends };
}
