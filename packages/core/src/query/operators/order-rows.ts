import { type SortColumn, sortRows } from "../../compute/sort/sort-rows.ts";
import { fixedArray } from "../../data/assemble.ts";
import { ChunkedArray } from "../../data/chunked-array.ts";
import { int32 } from "../../types/flat-types.ts";
import type { Context } from "../exec/context.ts";
import type { Task } from "../exec/task.ts";

/** For the budget: what a sort needs for each row while it runs. */
const SORT_BYTES = 24;

export function* orderRows(keys: readonly SortColumn[], context: Context, limit?: number): Task<Int32Array> {
  const bytes = Math.min(keys[0].column.length, limit ?? Infinity) * SORT_BYTES;
  context.control.hold(bytes, "a sort");
  yield;
  const rows = sortRows(keys, limit);
  context.control.hold(-bytes, "");
  return rows;
}

/** A sort key that brings the rows of each group together. */
export function idColumn(ids: Int32Array): SortColumn {
  return {
    column: new ChunkedArray(int32(), [fixedArray(int32(), ids.length, ids)]),
    descending: false,
    nullsFirst: false,
  };
}
