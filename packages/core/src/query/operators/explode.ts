import { toPlain } from "../../compute/exec/decode.ts";
import { spansOf, validityOf } from "../../data/access.ts";
import { gather } from "../../data/gather.ts";
import { getBit } from "../../memory/bitmap.ts";
import type { Context } from "../exec/context.ts";
import { evaluator } from "../exec/evaluate.ts";
import { picker } from "../exec/tables.ts";
import { type Batches, isBatch } from "../exec/task.ts";
import type { ExplodePlan } from "../plan/plan.ts";
import { expandRanges } from "./pairs.ts";

export function* explodeBatches(plan: ExplodePlan, context: Context): Batches {
  const listOf = evaluator([plan.expr], plan.input.columns);
  const pick = picker(plan.columns, [...plan.input.columns, plan]);
  for (const item of context.batches(plan.input)) {
    if (!isBatch(item)) {
      yield item;
      continue;
    }
    const lists = toPlain(listOf(item)[0]);
    const { starts, ends, values } = spansOf(lists);
    const validity = validityOf(lists);
    const validEnds = validity === null ? ends : ends.map((end, i) => (getBit(validity, i) ? end : starts[i]));
    for (const { rows, others } of expandRanges(starts, validEnds, true, context.batchRows)) {
      const arrays = pick([...item.arrays, values]).map((array, i) =>
        gather(array, plan.columns[i].id === plan.id ? others : rows),
      );
      yield { length: rows.length, arrays };
    }
  }
}
