import type { ArrowArray } from "../../data/array.ts";
import { emptyArray, gather } from "../../data/gather.ts";
import { countBits } from "../../memory/bitmap.ts";
import { simdFilter } from "./filter-simd.ts";
import { positionsOf, trueBitsOf } from "./selection.ts";

export interface Filtered {
  readonly length: number;
  readonly arrays: ArrowArray[];
}

/** The SIMD path copies every row in, kept or not. Where fewer than one row in this many is kept, gathering is faster. */
const SPARSE = 12;

/** The rows of each array where the bool `mask` is true. A null in the mask drops the row. */
export function filterArrays(arrays: readonly ArrowArray[], mask: ArrowArray): Filtered {
  const bits = trueBitsOf(mask);
  const length = countBits(bits, 0, mask.length);
  if (length === mask.length) return { length, arrays: [...arrays] };
  if (length === 0) return { length, arrays: arrays.map(noRowsOf) };

  const filterFlat = length * SPARSE >= mask.length ? simdFilter(bits, mask.length, length) : undefined;
  let rows: Int32Array | undefined;
  return {
    length,
    arrays: arrays.map((one) => filterFlat?.(one) ?? gather(one, (rows ??= positionsOf(bits, length)))),
  };
}

/** An empty slice would keep all the array's memory alive, but a dictionary's entries have to stay. */
function noRowsOf(array: ArrowArray): ArrowArray {
  return array.dictionary === null ? emptyArray(array.type) : gather(array, new Int32Array(0));
}
