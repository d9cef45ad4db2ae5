import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { rowTaker } from "../../../src/compute/select/take-rows.ts";
import { isSortable } from "../../../src/compute/sort/sort-key.ts";
import { rowComparator, sortRows, sortRowsWithTies } from "../../../src/compute/sort/sort-rows.ts";
import { array, chunkedArray } from "../../../src/data/from-values.ts";
import { simdStatus } from "../../../src/simd/module.ts";
import * as t from "../../../src/types/public.ts";
import { chunkedArrayOf, FLAT_TYPES } from "../../support/arbitraries.ts";
import { SEED, withoutSimd } from "../../support/settings.ts";
import { inChunks, seededIntegers } from "../select/large-inputs.ts";

/** A value that `<` orders as Arrow does. */
function comparable(value) {
  if (typeof value === "string" || value instanceof Uint8Array) return Buffer.from(value).toString("latin1");
  if (typeof value !== "object" || value === null) return value;
  return Object.values(value).find((part) => typeof part === "bigint");
}

function naiveComparator(keys) {
  const columns = keys.map(({ column }) => column.toArray().map(comparable));
  const classOf = (value) => (value === null ? 2 : Number.isNaN(value) ? 1 : 0);
  return (a, b) => {
    for (let k = 0; k < keys.length; k++) {
      const [x, y] = [columns[k][a], columns[k][b]];
      if (classOf(x) !== classOf(y)) return classOf(x) < classOf(y) === keys[k].nullsFirst ? 1 : -1;
      if (x < y || x > y) return x < y === keys[k].descending ? 1 : -1;
    }
    return 0;
  };
}

const key = (column, descending = false, nullsFirst = false) => ({ column, descending, nullsFirst });

test("rows of any sortable types come in the order of a naive stable sort", () => {
  const flat = fc.constantFrom(...FLAT_TYPES.filter(isSortable));
  const types = fc.oneof(
    flat,
    flat,
    flat.map((type) => t.dictionary(t.int16(), type)),
    flat.map((type) => t.runEndEncoded(t.int32(), type)),
  );
  const anyKey = fc.record({
    column: types.chain((type) => chunkedArrayOf(type, 40)),
    descending: fc.boolean(),
    nullsFirst: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(anyKey, { minLength: 1, maxLength: 3 }), (keys) => {
      const naive = naiveComparator(keys);
      const expected = [...Array(40).keys()].sort(naive);
      const { rows, tied } = sortRowsWithTies(keys);
      expect([...rows]).toEqual(expected);
      expect([...tied]).toEqual(expected.map((row, i) => Number(i > 0 && naive(expected[i - 1], row) === 0)));
      expect([...sortRows(keys, 1)]).toEqual(expected.slice(0, 1));
      const compare = rowComparator(keys);
      expect(expected.map((row, i) => compare(row, i))).toEqual(expected.map((row, i) => naive(row, i)));
    }),
    { seed: SEED, numRuns: 150 },
  );
});

test("a limit gives the start of the full order, for any sortable type", () => {
  const next = seededIntegers();
  const pools = fc.constantFrom(...FLAT_TYPES.filter(isSortable)).chain((type) => chunkedArrayOf(type, 60));
  fc.assert(
    fc.property(
      pools,
      fc.boolean(),
      fc.boolean(),
      fc.integer({ min: 1, max: 150 }),
      (pool, descending, nullsFirst, limit) => {
        const values = rowTaker(pool)(Int32Array.from({ length: 7000 }, (_, i) => next(1 + Math.floor(i / 117))));
        const keys = [key(inChunks(values, 2500), descending, nullsFirst)];
        expect(sortRows(keys, limit)).toEqual(sortRows(keys).slice(0, limit));
      },
    ),
    { seed: SEED, numRuns: 200 },
  );
});

describe("long columns", () => {
  const next = seededIntegers();
  const specials = [null, NaN, 0, -0, Infinity, -Infinity];
  const makers = {
    floats: [
      t.float64(),
      () => (next(20) === 0 ? specials[next(6)] : (next(2 ** 30) - 2 ** 29) * 2 ** (next(60) - 30)),
    ],
    few: [t.int8(), () => (next(30) === 0 ? null : next(3) - 1)],
    some: [t.int32(), () => next(2000)],
    skewed: [t.int64(), () => BigInt(next(1000) - 500) << BigInt(next(8) === 0 ? next(50) : 0)],
    ids: [t.string(), () => `id${String(next(1e6)).padStart(10, "0")}`],
    paths: [
      t.string(),
      () => (next(40) === 0 ? null : `/a/long/shared/prefix/${"x\0".repeat(next(12))}${next(3) === 0 ? "" : next(40)}`),
    ],
  };
  const keyOf = (name, length) => {
    const [type, value] = makers[name];
    return key(inChunks(array(Array.from({ length }, value), type), 9001), next(2) === 0, next(2) === 0);
  };

  test.each([
    [["floats"], 150_000],
    [["few", "skewed"], 280_000],
    [["ids"], 280_000],
    [["some", "floats"], 40_000],
    [["paths", "few"], 40_000],
    [["paths", "ids"], 20_000],
    [["skewed"], 5000],
  ])(
    "sort by %j on both paths, and under a limit",
    (names, length) => {
      const keys = names.map((name) => keyOf(name, length));
      const naive = naiveComparator(keys);
      const usesBefore = simdStatus().uses.sort ?? 0;
      const rows = sortRows(keys);
      expect(simdStatus().uses.sort).toBeGreaterThan(usesBefore);
      expect(rows.length).toBe(length);
      expect(rows.findIndex((row, i) => i > 0 && (naive(rows[i - 1], row) || rows[i - 1] - row) >= 0)).toBe(-1);
      for (const other of [withoutSimd(() => sortRows(keys)), sortRows(keys, 7), sortRows(keys, 3000)]) {
        expect([length, 7, 3000]).toContain(other.length);
        expect(other.findIndex((row, i) => row !== rows[i])).toBe(-1);
      }
    },
    30_000,
  );

  test("strings that are prefixes of each other do not overflow the stack", () => {
    const values = Array.from({ length: 1500 }, (_, i) => "a".repeat(8 * (1499 - i)));
    expect([...sortRows([key(chunkedArray([array(values)]))])]).toEqual(values.map((_, i) => 1499 - i));
  });
});

test("a column without an order is refused", () => {
  const lists = chunkedArray([array([[1]], t.list(t.int8()))]);
  expect(() => sortRows([key(lists)])).toThrow(expect.objectContaining({ code: "TYPE" }));
});
