import { filterArrays, gatherSparse } from "../../compute/select/filter-arrays.ts";
import { positionsOf, trueBitsOf } from "../../compute/select/selection.ts";
import { boolArray } from "../../data/assemble.ts";
import { freshBytes, reusedBytes } from "../../memory/allocate.ts";
import { andBits, countBits } from "../../memory/bitmap.ts";
import type { Context } from "../exec/context.ts";
import { evaluator } from "../exec/evaluate.ts";
import { picker } from "../exec/tables.ts";
import { type Batch, type Batches, isBatch } from "../exec/task.ts";
import { conjunctsOf, neverFails } from "../optimizer/traits.ts";
import type { BoundExpr, FilterPlan, PlanColumn } from "../plan/plan.ts";
import { idsReadBy } from "../plan/walk.ts";

/** Once fewer than one row in this many is left, gathering them for a condition beats testing all. */
const SPARSE = 12;

/** The bits of the rows that meet a condition: of all the batch's, or of those at `rows`. Valid until its next call. */
type Test = (batch: Batch, rows?: Int32Array) => Uint8Array;

/** The parts of an `and` are tested in turn, the later ones only on the rows that are left. */
export function* filterBatches({ input, predicate, columns, lent = [] }: FilterPlan, context: Context): Batches {
  const parts = conjunctsOf(predicate);
  const tests = (parts.slice(1).every(neverFails) ? parts : [predicate]).map((part) => testOf(part, input.columns));
  const pick = picker(columns, input.columns);
  const allocators = columns.map(({ id }) => (lent.includes(id) ? reusedBytes() : freshBytes));

  function keepRows(batch: Batch): Batch {
    const { length } = batch;
    let bits = tests[0](batch);
    for (let next = 1; next < tests.length; next++) {
      const count = countBits(bits, 0, length);
      if (count * SPARSE < length) {
        const rows = tests
          .slice(next)
          .reduce((left, test) => keepSet(left, test(batch, left)), positionsOf(bits, count));
        return { length: rows.length, arrays: pick(batch.arrays).map((array) => gatherSparse(array, rows)) };
      }
      bits = andBits(bits, tests[next](batch), length)!;
    }
    return filterArrays(pick(batch.arrays), boolArray(length, bits), allocators);
  }

  for (const item of context.batches(input)) yield isBatch(item) ? keepRows(item) : item;
}

function testOf(condition: BoundExpr, available: readonly PlanColumn[]): Test {
  const ids = new Set(idsReadBy([condition]));
  const read = available.filter(({ id }) => ids.has(id));
  const pick = picker(read, available);
  const evaluate = evaluator([condition], read, ["The filter"], [true]);
  return (batch, rows) => {
    const arrays = pick(batch.arrays).map((array) => (rows === undefined ? array : gatherSparse(array, rows)));
    return trueBitsOf(evaluate({ length: (rows ?? batch).length, arrays })[0]);
  };
}

/** In place. */
function keepSet(rows: Int32Array, bits: Uint8Array): Int32Array {
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    rows[count] = rows[i];
    count += (bits[i >>> 3] >>> (i & 7)) & 1;
  }
  return rows.subarray(0, count);
}
