import { elementsOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { bytesOf } from "../../data/byte-strings.ts";
import { emptyArray, gather } from "../../data/gather.ts";
import { PREFETCH_ROWS, prefetchFixed, prefetchStrings } from "../../data/prefetch.ts";
import { type Allocator, freshBytes } from "../../memory/allocate.ts";
import { countBits } from "../../memory/bitmap.ts";
import { layoutOf } from "../../types/layout.ts";
import { simdFilter } from "./filter-simd.ts";
import { positionsOf, trueBitsOf } from "./selection.ts";

export interface Filtered {
  readonly length: number;
  readonly arrays: ArrowArray[];
}

/** The SIMD path copies every row in, kept or not. Where fewer than one row in this many is kept, gathering is faster. */
const SPARSE = 12;

/** The rows of each array where the bool `mask` is true. A null in the mask drops the row. An array's fixed-width values may go to memory from its allocator. */
export function filterArrays(
  arrays: readonly ArrowArray[],
  mask: ArrowArray,
  allocators: readonly Allocator[] = [],
): Filtered {
  const bits = trueBitsOf(mask);
  const length = countBits(bits, 0, mask.length);
  if (length === mask.length) return { length, arrays: [...arrays] };
  if (length === 0) return { length, arrays: arrays.map(noRowsOf) };

  const filterFlat = length * SPARSE >= mask.length ? simdFilter(bits, mask.length, length) : undefined;
  let rows: Int32Array | undefined;
  return {
    length,
    arrays: arrays.map(
      (one, i) =>
        filterFlat?.(one, allocators[i] ?? freshBytes) ?? gatherSparse(one, (rows ??= positionsOf(bits, length))),
    ),
  };
}

/** A batch's rows that stay in the cache once they are fetched. */
const MAX_FETCHED_ROWS = 4 * PREFETCH_ROWS;

/** `gather` for a few rows of a batch, which is short, but as a slice of a long column is not in the cache. */
export function gatherSparse(array: ArrowArray, rows: Int32Array): ArrowArray {
  const layout = layoutOf(array.type);
  for (let start = 0; start < rows.length && rows.length <= MAX_FETCHED_ROWS; start += PREFETCH_ROWS) {
    const end = Math.min(start + PREFETCH_ROWS, rows.length);
    if (layout.kind === "variable" && layout.offsetWidth === 4) prefetchStrings(bytesOf(array), 0, rows, start, end, 0);
    else if ("byteWidth" in layout) {
      prefetchFixed(elementsOf(array, 0, layout.byteWidth, Uint8Array), layout.byteWidth, rows, start, end, 0);
    }
  }
  return gather(array, rows);
}

/** An empty slice would keep all the array's memory alive, but a dictionary's entries have to stay. */
function noRowsOf(array: ArrowArray): ArrowArray {
  return array.dictionary === null ? emptyArray(array.type) : gather(array, new Int32Array(0));
}
