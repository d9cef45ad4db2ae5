import { withPlace } from "../../base/error.ts";
import type { ArrowArray } from "../../data/array.ts";
import { concatArrays } from "../../data/concat.ts";
import { array } from "../../data/from-values.ts";
import type { DecimalType } from "../../types/data-type.ts";
import { Decimal } from "../../types/values/decimal.ts";
import type { Context } from "../exec/context.ts";
import type { Task } from "../exec/task.ts";

/** Running sums within each partition, in window order. Arrow's cumulative functions take no decimals. */
export function* decimalSums(
  values: ArrowArray,
  starts: Int32Array,
  type: DecimalType,
  { batchRows }: Context,
): Task<ArrowArray> {
  const parts: ArrowArray[] = [];
  for (let first = 0, partition = 0, total = 0n; first < values.length; first += batchRows) {
    const sums = (values.slice(first, batchRows).toArray() as (Decimal | null)[]).map((value, i) => {
      if (first + i === starts[partition]) [partition, total] = [partition + 1, 0n];
      return value && new Decimal((total += value.unscaled), type.scale);
    });
    parts.push(withPlace("cumSum", () => array(sums, type)));
    yield;
  }
  return concatArrays(parts);
}
