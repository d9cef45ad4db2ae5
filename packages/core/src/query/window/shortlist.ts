/**
 * Where only each partition's first few rows are wanted, a screen drops every row that enough others beat on the
 * first sort key. What is left holds all the wanted rows, in their order, and is usually small.
 */
import { castArray } from "../../compute/cast/cast-array.ts";
import { plainTypeOf, toPlain } from "../../compute/exec/decode.ts";
import { filterArrays } from "../../compute/select/filter-arrays.ts";
import { validityOf, valuesOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { boolArray, withType } from "../../data/assemble.ts";
import type { Table } from "../../data/table.ts";
import { grow } from "../../memory/allocate.ts";
import { getBit, newBitmap } from "../../memory/bitmap.ts";
import { float64, int32, int64 } from "../../types/flat-types.ts";
import { byteWidthOf } from "../../types/layout.ts";
import { isDecimal, isNumeric, isTemporal } from "../../types/predicates.ts";
import type { Context } from "../exec/context.ts";
import { evaluator } from "../exec/evaluate.ts";
import { inParallel } from "../exec/parallel.ts";
import { batchesOf, gatherBatches, joinTables } from "../exec/tables.ts";
import { type Batches, isBatch, type Task } from "../exec/task.ts";
import { Groups } from "../operators/groups.ts";
import type { BoundSortKey, WindowPlan } from "../plan/plan.ts";

/** Each partition's best keys are kept sorted by insertion, which suits only a few. */
const MAX_LIMIT = 32;

/** The window's input, less rows that cannot be within its limit. */
export function* windowInput(plan: WindowPlan, context: Context): Task<Table> {
  const type = plan.limit !== undefined && plan.limit <= MAX_LIMIT && plainTypeOf(plan.orderBy[0].expr.type);
  if (!type || !(isNumeric(type) || isDecimal(type) || isTemporal(type))) return yield* context.table(plan.input);
  const { prepared, results } = yield* inParallel<Table>(plan.input, context, (input) => ({
    kind: "shortlist",
    plan: { ...plan, input },
  }));
  return results ? joinTables(plan.input.columns, results) : yield* shortlist({ ...plan, input: prepared }, context);
}

/** The first pass learns each partition's best keys as it goes. The second drops the rows that later ones beat. */
export function* shortlist(plan: WindowPlan, context: Context): Task<Table> {
  const { input, partitionBy, orderBy, limit = 1 } = plan;
  const groups = new Groups(partitionBy, context, 8 * limit);
  const evaluate = evaluator([orderBy[0].expr, ...partitionBy], input.columns);
  let best = new Float64Array(0);
  let scores = new Float64Array(0);

  function* screen(batches: Batches, learns: boolean): Batches {
    for (const item of batches) {
      if (!isBatch(item)) {
        yield item;
        continue;
      }
      const [values, ...keys] = evaluate(item);
      const ids = groups.add(keys) ?? new Int32Array(item.length);
      const known = best.length;
      best = grow(best, groups.count * limit).fill(Infinity, known);
      scores = grow(scores, item.length);
      score(values, orderBy[0], scores);
      const bits = admit(scores.subarray(0, item.length), ids, best, limit, learns);
      yield filterArrays(item.arrays, boolArray(item.length, bits));
    }
  }

  const keep = (batches: Batches): Task<Table> => gatherBatches(input.columns, batches, context, "a window's rows");
  const contenders = yield* keep(screen(context.batches(input), true));
  const table = yield* keep(screen(batchesOf(contenders), false));
  groups.release();
  return table;
}

/** Lower is better. Rounding may make two keys equal but never reorders them, and equal rows all stay. */
function score(key: ArrowArray, { descending, nullsFirst }: BoundSortKey, scores: Float64Array): void {
  const plain = toPlain(key);
  const numbers = isTemporal(plain.type) ? withType(plain, byteWidthOf(plain.type) === 4 ? int32() : int64()) : plain;
  const values = valuesOf(castArray(numbers, float64(), { allowFloatTruncate: true }), Float64Array);
  const validity = validityOf(plain);
  const sign = descending ? -1 : 1;
  const missing = nullsFirst ? -Infinity : Infinity;
  for (let i = 0; i < values.length; i++) scores[i] = Number.isNaN(values[i]) ? missing : sign * values[i];
  if (validity !== null) for (let i = 0; i < values.length; i++) if (!getBit(validity, i)) scores[i] = missing;
}

/** `best` has `limit` scores for each group, the worst first. */
function admit(scores: Float64Array, ids: Int32Array, best: Float64Array, limit: number, learns: boolean): Uint8Array {
  const bits = newBitmap(scores.length);
  for (let i = 0; i < scores.length; i++) {
    const score = scores[i];
    let at = ids[i] * limit;
    if (score > best[at]) continue;
    bits[i >>> 3] |= 1 << (i & 7);
    if (!learns) continue;
    for (const last = at + limit - 1; at < last && best[at + 1] > score; at++) best[at] = best[at + 1];
    best[at] = score;
  }
  return bits;
}
