import { plainTypeOf, toPlain } from "../../compute/exec/decode.ts";
import { rowTaker } from "../../compute/select/take-rows.ts";
import { MIN_REPEATS } from "../../compute/sort/ranks.ts";
import { sortRowsWithTies } from "../../compute/sort/sort-rows.ts";
import { ChunkedArray } from "../../data/chunked-array.ts";
import type { Scalar } from "../../data/scalar.ts";
import type { Table } from "../../data/table.ts";
import type { DataType } from "../../types/data-type.ts";
import { isDecimal, isFloat, isNumeric, isStringOrBinary, isTemporal } from "../../types/predicates.ts";
import { bindCall } from "../plan/bind-call.ts";
import { literal } from "../plan/literals.ts";
import type { BoundExpr, BoundSortKey, SortPlan } from "../plan/plan.ts";

const SAMPLES = 4096;

/**
 * Conditions that split the rows into about equal ranges of the first sort key, in sorted order, so that each range can
 * be sorted on its own. Gives fewer than `count` where the key cannot be split.
 */
export function keyRanges({ keys, input }: SortPlan, table: Table, count: number): BoundExpr[] {
  const [key] = keys;
  const { expr, descending, nullsFirst } = key;
  const type = plainTypeOf(expr.type);
  if (count < 2 || expr.op !== "column" || !compares(type)) return [];
  const spread = new Int32Array(SAMPLES).map((_, i) => Math.floor((i * table.numRows) / SAMPLES));
  const sample = toPlain(rowTaker(table.columns[input.columns.findIndex(({ id }) => id === expr.id)])(spread));
  const { rows: order, tied } = sortRowsWithTies([
    { column: new ChunkedArray(type, [sample]), descending, nullsFirst },
  ]);
  // Strings that repeat are sorted by counting, in less time than it takes to filter them. Ties tell how many there are.
  const present = SAMPLES - sample.nullCount;
  const ties = tied.reduce((total, tie) => total + tie, 0) - Math.max(0, sample.nullCount - 1);
  if (keys.length === 1 && isStringOrBinary(type) && present ** 2 * MIN_REPEATS < 2 * ties * table.numRows) return [];
  const pivots = Array.from({ length: count - 1 }, (_, i) =>
    sample.scalar(order[Math.floor(((i + 1) * SAMPLES) / count)]),
  );

  const before = pivots.flatMap((pivot) => comesBefore(key, pivot) ?? []);
  if (before.length === 0) return [];
  const between = before.slice(1).map((next, i) => bindCall("and_not", [next, before[i]]));
  return [before[0], ...between, bindCall("invert", [before.at(-1)!])];
}

/**
 * A condition, never null, for the rows that sort before `pivot` or, with `orEqual`, tie with it. Undefined where the
 * pivot is null or NaN, or where no comparison gives the key's order.
 */
export function comesBefore(
  { expr, descending, nullsFirst }: BoundSortKey,
  pivot: Scalar,
  orEqual = false,
): BoundExpr | undefined {
  const type = plainTypeOf(expr.type);
  if (!compares(type) || pivot.value === null || Number.isNaN(pivot.value)) return undefined;
  const name = (descending ? "greater" : "less") + (orEqual ? "_equal" : "");
  const beyond = bindCall(name, [expr, literal(pivot)]);
  // NaN fails every comparison, so it needs no test of its own unless it comes first.
  const missing = bindCall("is_null", [expr], { nanIsNull: nullsFirst && isFloat(type) });
  return bindCall(nullsFirst ? "or_kleene" : "and_not_kleene", [beyond, missing]);
}

function compares(type: DataType): boolean {
  return (isNumeric(type) && type.id !== "float16") || isDecimal(type) || isTemporal(type) || isStringOrBinary(type);
}
