import { sortColumns } from "../../compute/sort/sort-columns.ts";
import { type SortColumn, sortRowsInSteps } from "../../compute/sort/sort-rows.ts";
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
  const rows = yield* sortRowsInSteps(keys, limit);
  context.control.hold(-bytes, "");
  return rows;
}

/** `columns` in the order of `keys`. It is faster than taking the rows that `orderRows` gives. */
export function* orderColumns(
  keys: readonly SortColumn[],
  columns: readonly ChunkedArray[],
  { control }: Context,
): Task<ChunkedArray[]> {
  const bytes = keys[0].column.length * SORT_BYTES;
  control.hold(bytes, "a sort");
  const sorted = yield* sortColumns(keys, columns);
  control.hold(-bytes, "");
  for (const { chunks } of sorted) control.hold(control.newBytes(chunks), "reordered rows");
  return sorted;
}

/** A sort key that brings the rows of each group together. */
export function idColumn(ids: Int32Array): SortColumn {
  return {
    column: new ChunkedArray(int32(), [fixedArray(int32(), ids.length, ids)]),
    descending: false,
    nullsFirst: false,
  };
}
