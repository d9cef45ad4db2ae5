import { alignChunks } from "../../data/align-chunks.ts";
import type { ArrowArray } from "../../data/array.ts";
import type { ChunkedArray } from "../../data/chunked-array.ts";
import { grow } from "../../memory/allocate.ts";
import { countIds } from "./counts.ts";
import { createGrouper } from "./grouper.ts";

/** Rows given to a grouper at a time, so that their ids stay in the cache. */
export const BATCH_ROWS = 65_536;

/** A column's distinct values. `visit` gets each batch's ids, the number of values so far and the batch's first row. */
export function numberRows(
  column: ChunkedArray,
  visit?: (ids: Int32Array, count: number, firstRow: number) => void,
): ArrowArray {
  const grouper = createGrouper([column.type]);
  for (const { arrays, firstRow } of alignChunks([column], column.length, BATCH_ROWS)) {
    const ids = grouper.add(arrays);
    visit?.(ids, grouper.count, firstRow);
  }
  return grouper.uniques()[0];
}

/** A column's distinct values, and how many rows have each. */
export function countValues(column: ChunkedArray): { readonly values: ArrowArray; readonly counts: Float64Array } {
  let counts: Float64Array = new Float64Array(0);
  const values = numberRows(column, (ids, count) => countIds((counts = grow(counts, count)), ids));
  return { values, counts: counts.subarray(0, values.length) };
}
