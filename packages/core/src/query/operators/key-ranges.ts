import { plainTypeOf, toPlain } from "../../compute/exec/decode.ts";
import { rowTaker } from "../../compute/select/take-rows.ts";
import { sortRows } from "../../compute/sort/sort-rows.ts";
import { ChunkedArray } from "../../data/chunked-array.ts";
import type { Table } from "../../data/table.ts";
import { isDecimal, isFloat, isNumeric, isStringOrBinary, isTemporal } from "../../types/predicates.ts";
import { bindCall } from "../plan/bind-call.ts";
import { literal } from "../plan/literals.ts";
import type { BoundExpr, SortPlan } from "../plan/plan.ts";

const SAMPLES = 1024;

/**
 * Conditions that split the rows into about equal ranges of the first sort key, in sorted order, so that each range can
 * be sorted on its own. Gives fewer than `count` where the key cannot be split.
 */
export function keyRanges({ keys: [key], input }: SortPlan, table: Table, count: number): BoundExpr[] {
  const { expr, descending, nullsFirst } = key;
  const type = plainTypeOf(expr.type);
  const compares =
    (isNumeric(type) && type.id !== "float16") || isDecimal(type) || isTemporal(type) || isStringOrBinary(type);
  if (count < 2 || expr.op !== "column" || !compares) return [];
  const spread = new Int32Array(SAMPLES).map((_, i) => Math.floor((i * table.numRows) / SAMPLES));
  const sample = toPlain(rowTaker(table.columns[input.columns.findIndex(({ id }) => id === expr.id)])(spread));
  const order = sortRows([{ column: new ChunkedArray(type, [sample]), descending, nullsFirst }]);
  const pivots = Array.from({ length: count - 1 }, (_, i) =>
    sample.scalar(order[Math.floor(((i + 1) * SAMPLES) / count)]),
  );

  const missing = bindCall("is_null", [expr], { nanIsNull: isFloat(type) });
  const before = pivots
    .filter(({ value }) => value !== null && !Number.isNaN(value))
    .map((pivot) => {
      const beyond = bindCall(descending ? "greater" : "less", [expr, literal(pivot)]);
      return bindCall(nullsFirst ? "or_kleene" : "and_not_kleene", [beyond, missing]);
    });
  if (before.length === 0) return [];
  const between = before.slice(1).map((next, i) => bindCall("and_not", [next, before[i]]));
  return [before[0], ...between, bindCall("invert", [before.at(-1)!])];
}
