import type { Table } from "../../data/table.ts";
import { allocate } from "../../memory/allocate.ts";
import type { Context } from "../exec/context.ts";
import { takeTable } from "../exec/tables.ts";
import type { Task } from "../exec/task.ts";
import type { SamplePlan } from "../plan/plan.ts";

/** Every set of rows of the wanted size is equally likely, and the rows keep their order (Knuth's Algorithm S). */
export function* sampleTable(plan: SamplePlan, context: Context): Task<Table> {
  const table = yield* context.table(plan.input);
  const { numRows } = table;
  const count = "rows" in plan.size ? Math.min(plan.size.rows, numRows) : Math.round(plan.size.fraction * numRows);
  const rows = allocate(Int32Array, count);
  const random = uniform(plan.seed);
  for (let row = 0, taken = 0; taken < count; row++) {
    if (random() * (numRows - row) < count - taken) rows[taken++] = row;
    if (row % context.batchRows === 0) yield;
  }
  return yield* takeTable(plan, table, rows, context);
}

/** A Weyl sequence through a 32-bit finalizer: numbers from 0 up to, and without, 1. */
function uniform(seed: number): () => number {
  let state = (seed ^ Math.floor(seed / 2 ** 32)) | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}
