/** The operators that look at one batch at a time. */
import type { Context } from "../exec/context.ts";
import { evaluator } from "../exec/evaluate.ts";
import { picker } from "../exec/tables.ts";
import { type Batches, isBatch } from "../exec/task.ts";
import type { ProjectPlan, SlicePlan } from "../plan/plan.ts";

export function* projectBatches({ input, computed, columns }: ProjectPlan, context: Context): Batches {
  const names = new Map(columns.map(({ id, field }) => [id, field.name]));
  const places = computed.map(({ id }) => `Column ${JSON.stringify(names.get(id))}`);
  const exprs = computed.map(({ expr }) => expr);
  const evaluate = evaluator(exprs, input.columns, places);
  const pick = picker(columns, [...input.columns, ...computed]);
  for (const item of context.batches(input)) {
    yield isBatch(item) ? { length: item.length, arrays: pick([...item.arrays, ...evaluate(item)]) } : item;
  }
}

/** Stops reading its input once it has its rows. */
export function* sliceBatches(plan: SlicePlan, context: Context): Batches {
  const pick = picker(plan.columns, plan.input.columns);
  let [skip, left] = [plan.offset, plan.length];
  if (left === 0) return;
  for (const item of context.batches(plan.input)) {
    if (!isBatch(item)) {
      yield item;
      continue;
    }
    const start = Math.min(skip, item.length);
    const length = Math.min(left, item.length - start);
    [skip, left] = [skip - start, left - length];
    yield { length, arrays: pick(item.arrays).map((array) => array.slice(start, length)) };
    if (left === 0) return;
  }
}
