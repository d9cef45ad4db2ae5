import { expect, test } from "vitest";
import * as f from "../../../src/compute/functions/cumulative/index.ts";
import { ChunkedArray } from "../../../src/data/chunked-array.ts";
import { array } from "../../../src/data/from-values.ts";
import { float32, float64, int8, int16 } from "../../../src/types/flat-types.ts";
import { column, expectBothWays, expectErrorBothWays, INTEGER_TYPES, integersOf, ROWS, wrap } from "./samples.ts";

const isNull = (i) => i % 7 === 3;

function scan(values, step) {
  let total;
  return values.map((value, i) => (isNull(i) ? null : (total = total === undefined ? value : step(total, value))));
}

test.each(INTEGER_TYPES)("running results of $type.id carry over nulls and blocks", (range) => {
  const values = integersOf(range).map((value) => value | 1n);
  const input = column(values, range.type, isNull);
  for (const [running, step] of [
    [f.cumulativeSum, (a, b) => wrap(range, a + b)],
    [f.cumulativeProd, (a, b) => wrap(range, a * b)],
    [f.cumulativeMin, (a, b) => (a < b ? a : b)],
    [f.cumulativeMax, (a, b) => (a > b ? a : b)],
  ]) {
    expectBothWays(() => running(input, { skipNulls: true }), scan(values, step), BigInt);
  }
});

test("a float32 sum is rounded at every step", () => {
  const values = Array.from({ length: ROWS }, (_, i) => Math.fround(i / 3));
  const input = column(values, float32(), isNull);
  expectBothWays(
    () => f.cumulativeSum(input, { skipNulls: true }),
    scan(values, (a, b) => Math.fround(a + b)),
  );
});

test("float extremes pass over NaN, and start from the first number", () => {
  const values = array([-3, NaN, -1, -2], float64());
  expectBothWays(() => f.cumulativeMax(values), [-3, -3, -1, -1]);
  expectBothWays(() => f.cumulativeMin(values, { start: -2.5 }), [-3, -3, -3, -3]);
});

test("a null ends the run unless it is skipped, also across chunks", () => {
  const chunked = new ChunkedArray(int8(), [array([1, 2, null], int8()), array([127], int8())]);
  expect(f.cumulativeSumChecked(chunked, { start: 10 }).toArray()).toEqual([11, 13, null, null]);
  expect(f.cumulativeMean(chunked, { skipNulls: true }).toArray()).toEqual([1, 1.5, null, 130 / 3]);
});

test("overflow names its row", () => {
  const fours = array(new Int16Array(ROWS).fill(4), int16());
  expectErrorBothWays(() => f.cumulativeSumChecked(fours), "row 8,191: cannot take 4 after a running result of 32764");
  expectErrorBothWays(() => f.pairwiseDiffChecked(array([0, -100, 100], int8())), "pairwise_diff_checked, row 2");
});

test.each([
  [1, [null, 3, 5]],
  [-1, [-3, -5, null]],
  [0, [0, 0, 0]],
  [5, [null, null, null]],
])("differences at a period of %d", (period, expected) => {
  expect(f.pairwiseDiff(array([1, 4, 9], int8()), { period }).toArray()).toEqual(expected);
});
