import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { finish } from "../../../src/base/steps.ts";
import { rowTaker } from "../../../src/compute/select/take-rows.ts";
import { sortColumns } from "../../../src/compute/sort/sort-columns.ts";
import { isSortable } from "../../../src/compute/sort/sort-key.ts";
import { rowComparator, sortRows, sortRowsInSteps } from "../../../src/compute/sort/sort-rows.ts";
import { array, chunkedArray } from "../../../src/data/from-values.ts";
import * as t from "../../../src/types/public.ts";
import { chunkedArrayOf, FLAT_TYPES } from "../../support/arbitraries.ts";
import { SEED } from "../../support/settings.ts";
import { inChunks, seededIntegers } from "../select/large-inputs.ts";

const next = seededIntegers();
const key = (column, descending = false, nullsFirst = false) => ({ column, descending, nullsFirst });
const drawn = (pool, length) => inChunks(rowTaker(pool)(new Int32Array(length).map(() => next(pool.length))), 50_001);

/** The order is checked pair by pair with the comparator, and the columns against a take in that order. */
function check(keys, others) {
  const { length } = keys[0].column;
  const numbers = chunkedArray([array(new Int32Array(length).map((_, i) => i))]);
  const columns = [...keys.map(({ column }) => column), ...others];
  const [sortedNumbers, ...sorted] = finish(sortColumns(keys, [numbers, ...columns]));
  const rows = Int32Array.from(sortedNumbers.toArray());
  const compare = rowComparator(keys);
  expect(rows.length).toBe(length);
  expect(rows.findIndex((row, i) => i > 0 && (compare(rows[i - 1], row) || rows[i - 1] - row) >= 0)).toBe(-1);
  expect(sortRows(keys).findIndex((row, i) => row !== rows[i])).toBe(-1);
  columns.forEach((column, c) => {
    expect(sorted[c].type).toEqual(column.type);
    expect(sorted[c].equals(chunkedArray([rowTaker(column)(rows)]), { nansEqual: true })).toBe(true);
  });
}

test("columns of any type follow keys that are counted", () => {
  const anyPool = fc.constantFrom(...FLAT_TYPES, t.list(t.int8())).chain((type) => chunkedArrayOf(type, 20));
  const keyPool = fc.constantFrom(...FLAT_TYPES.filter(isSortable)).chain((type) => chunkedArrayOf(type, 20));
  const edges = [
    [t.int8(), [-128, -127, null, -100]],
    [t.int32(), [2 ** 31 - 1, 2 ** 31 - 9]],
    [t.int32(), [-(2 ** 31), 7 - 2 ** 31]],
    [t.uint32(), [0, 1, 2 ** 32 - 1]],
    [t.int64(), [-2n, 3n, null, 0n]],
    [t.int64(), [1n, 2n, 2n ** 32n]],
    [t.uint64(), [1n, 2n ** 64n - 1n]],
    [t.float32(), [0, -0, 1e-44, -1e-44]],
    [t.bool(), [true, false, null]],
    [t.dictionary(t.int8(), t.float64()), [NaN, 2, null, -1]],
  ].map(([type, values]) => chunkedArray([array(values, type)]));
  const flags = fc.tuple(fc.boolean(), fc.boolean());
  fc.assert(
    fc.property(fc.constantFrom(...edges), flags, fc.option(keyPool), anyPool, (first, flag, second, other) => {
      const keys = [first, second].flatMap((pool) => (pool ? [key(drawn(pool, 300), ...flag)] : []));
      check(keys, [drawn(other, 300)]);
    }),
    { seed: SEED, numRuns: 200 },
  );
});

describe("long columns", () => {
  const LENGTH = 140_000;
  const pool = (type, length, value) => chunkedArray([array(Array.from({ length }, value), type)]);
  const specials = [null, NaN, 0, -0, Infinity, -Infinity];
  const floats = pool(t.float64(), 30_000, () => (next(20) === 0 ? specials[next(6)] : (next(2 ** 30) - 2 ** 29) / 7));
  const text = (count) => () => (next(30) === 0 ? null : `shared/${"x".repeat(next(3) * next(90))}${next(count)}`);
  const pools = {
    floats,
    lopsided: pool(t.int64(), 5000, () => (next(50) === 0 ? BigInt(next(99) - 50) << 50n : 2n ** 40n)),
    missing: pool(t.float64(), 2, (_, i) => [null, NaN][i]),
    distinct: pool(t.string(), 40_000, text(1e9)),
    repeating: pool(t.largeString(), 300, (_, i) => (i === 0 ? "" : text(100)())),
    views: pool(t.stringView(), 30_000, text(1e9)),
  };
  const others = [pool(t.bool(), 3, (_, i) => [true, false, null][i]), pool(t.list(t.int8()), 9, (_, i) => [i])];

  test.each([
    [["floats"], false, false],
    [["floats", "distinct"], true, true],
    [["lopsided", "floats"], true, false],
    [["missing", "repeating"], false, true],
    [["distinct"], true, true],
    [["repeating"], true, false],
    [["repeating", "floats"], false, true],
    [["views"], false, false],
  ])(
    "sort by %j",
    (names, descending, nullsFirst) => {
      const keys = names.map((name) => key(drawn(pools[name], LENGTH), descending, nullsFirst));
      check(keys, names.length > 1 ? others.map((other) => drawn(other, LENGTH)) : []);
    },
    30_000,
  );

  test("a key that is nearly all one value has its few others in order", () => {
    const values = new Float64Array(LENGTH).fill(5.5);
    [values[17], values[90_001], values[139_999]] = [9, -3, 5.4];
    const rows = sortRows([key(chunkedArray([array(values)]))]);
    expect([rows[0], rows[1], rows[2], rows.at(-1)]).toEqual([90_001, 139_999, 0, 17]);
  });

  test("more rows take more steps", () => {
    const stepsFor = (length) =>
      Array.from(sortRowsInSteps([key(inChunks(array(new Float64Array(length).map(() => next(1e9))), length))])).length;
    expect(stepsFor(4 * LENGTH)).toBeGreaterThan(2 * stepsFor(LENGTH));
  });
});
