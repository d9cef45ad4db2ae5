/** Counts are kept as doubles, which hold any number of rows exactly, and are given out as int64. */
import type { ArrowArray } from "../../data/array.ts";
import { fixedArray } from "../../data/assemble.ts";
import { allocate } from "../../memory/allocate.ts";
import { int64 } from "../../types/flat-types.ts";

export function countIds(counts: Float64Array, ids: Int32Array): void {
  for (let i = 0; i < ids.length; i++) counts[ids[i]]++;
}

/** From whole numbers. */
export function int64Array(values: Float64Array): ArrowArray {
  const words = allocate(Int32Array, 2 * values.length);
  for (let i = 0; i < values.length; i++) {
    words[2 * i] = values[i];
    words[2 * i + 1] = Math.floor(values[i] / 2 ** 32);
  }
  return fixedArray(int64(), values.length, words);
}
