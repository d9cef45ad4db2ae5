import { toPlain } from "../../compute/exec/decode.ts";
import { filterArrays } from "../../compute/select/filter-arrays.ts";
import { Table } from "../../data/table.ts";
import type { Context } from "../exec/context.ts";
import { evaluator } from "../exec/evaluate.ts";
import { inParallel, runJobs, threadsFor } from "../exec/parallel.ts";
import { batchesOf, computeColumns, joinTables, picker, rescan, tableOf, takeTable } from "../exec/tables.ts";
import { type Batch, isBatch, type Task } from "../exec/task.ts";
import { filter } from "../plan/operators.ts";
import type { SortPlan } from "../plan/plan.ts";
import { schemaOf } from "../plan/walk.ts";
import { comesBefore, keyRanges } from "./key-ranges.ts";
import { orderColumns, orderRows } from "./order-rows.ts";

/** Under a limit, candidates pile up to this many batches before the best are picked again. */
const CANDIDATE_BATCHES = 8;
/** Where batches are screened, picking the best sooner tightens the screen. */
const SCREENED_BATCHES = 1 / 32;

export function* sortedTable(plan: SortPlan, context: Context): Task<Table> {
  if (plan.limit !== undefined) return yield* topRows(plan, plan.limit, context);
  const table = yield* context.table(plan.input);
  const ranges = keyRanges(plan, table, yield* threadsFor(table.numRows, context));
  if (ranges.length > 1) {
    const input = rescan(plan.input.columns, table);
    const jobs = ranges.map(
      (range) => ({ kind: "rows", plan: { ...plan, label: undefined, input: filter(input, range) } }) as const,
    );
    const parts = yield* runJobs<Table>(jobs, context);
    if (parts !== undefined) return joinTables(plan.columns, parts);
  }
  return yield* sort(plan, table, context);
}

function* sort(plan: SortPlan, table: Table, context: Context): Task<Table> {
  const exprs = plan.keys.map(({ expr }) => expr);
  const columns = yield* computeColumns(exprs, plan.input.columns, table, context);
  const keys = plan.keys.map((key, i) => ({ ...key, column: columns[i] }));
  if (plan.limit !== undefined)
    return yield* takeTable(plan, table, yield* orderRows(keys, context, plan.limit), context);
  const wanted = picker(plan.columns, plan.input.columns)(table.columns);
  return new Table(schemaOf(plan), yield* orderColumns(keys, wanted, context), table.numRows);
}

/** Candidates stay in their input's order among equals, so the result is that of a stable sort. */
function* topRows(plan: SortPlan, limit: number, context: Context): Task<Table> {
  const { columns } = plan.input;
  const keepingAll = { ...plan, columns, label: undefined };
  const { prepared, results } = yield* inParallel<Table>(plan.input, context, (input) => ({
    kind: "rows",
    plan: { ...keepingAll, input },
  }));
  let candidates: Batch[] = results?.flatMap((part) => [...batchesOf(part)]) ?? [];
  let count = 0;
  let screen: Screen | undefined;
  let batchesDue = SCREENED_BATCHES;
  for (const item of results === undefined ? context.batches(prepared) : []) {
    yield isBatch(item) ? undefined : item;
    if (!isBatch(item)) continue;
    const batch = screen?.(item) ?? item;
    if (batch.length > 0) candidates.push(batch);
    count += batch.length;
    if (count < Math.max(2 * limit, batchesDue * context.batchRows)) continue;
    const best = yield* sort(keepingAll, tableOf(columns, candidates), context);
    [candidates, count] = [[...batchesOf(best)], best.numRows];
    screen = screenOf(plan, best);
    batchesDue = screen === undefined ? CANDIDATE_BATCHES : SCREENED_BATCHES;
  }
  return yield* sort(plan, tableOf(columns, candidates), context);
}

type Screen = (batch: Batch) => Batch;

/** Drops the rows whose first key sorts after that of all the `best`. Only for plain keys, as others may have to fail. */
function screenOf({ keys, input }: SortPlan, best: Table): Screen | undefined {
  const [{ expr }] = keys;
  if (expr.op !== "column" || keys.some((key) => key.expr.op !== "column") || best.numRows === 0) return undefined;
  const [column] = picker([expr], input.columns)(best.columns);
  const last = column.chunks.at(-1)!;
  const condition = comesBefore(keys[0], toPlain(last.slice(last.length - 1)).scalar(0), keys.length > 1);
  if (condition === undefined) return undefined;
  const evaluate = evaluator([condition], input.columns);
  return (batch) => filterArrays(batch.arrays, evaluate(batch)[0]);
}
