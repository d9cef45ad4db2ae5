// The results that Arrow's own guides to compute functions print.
import { afterAll, describe, expect, test } from "vitest";
import * as sheaf from "../../src/index.ts";
import { columnsOf, failure } from "./support.ts";

const { array, call, callFunction, col, float64, frame, int32, int64, listFunctions, string, table } = sheaf;
const { registerAggregateFunction, registerScalarFunction, unregisterFunction } = sheaf;

test("functions on arrays, scalars and tables", () => {
  expect(sheaf.sum(array([1, 1, 2, 3])).value).toBe(7n);
  expect(sheaf.equal([1, 1, 2, 3], [4, 1, 2, 8]).toArray()).toEqual([false, true, true, false]);
  expect(sheaf.multiply(7.8, 9.3).value).toBe(72.54);
  expect(
    sheaf.sortIndices(table({ x: [1, 2, 3], y: [3, 2, 1] }), { sortKeys: [["y", "ascending"]] }).toArray(),
  ).toEqual([2n, 1n, 0n]);
  const t = table({ A: array([34, 624, 2223, 5654, 4356], int32()), B: array([75342, 23, 64, 17, 736], int32()) });
  expect(sheaf.sum(t.column("A")).value).toBe(12891n);
  expect(callFunction("add", t.columns).toArray()).toEqual([75376, 647, 2287, 5671, 5092]);
  expect(callFunction("index", [t.column("A")], { value: 2223 }).value).toBe(2n);
});

test("grouped aggregates, with or without their prefix", () => {
  const grouped = frame(table({ keys: [..."aabbc"], values: [1, 2, 3, null, 5] })).groupBy("keys");
  const counts = {
    all: call("count", [col("values")], { mode: "all" }),
    valid: call("hash_count", [col("values")]),
    list: call("list", [col("values")]),
  };
  expect(columnsOf(grouped.aggregate(counts))).toEqual({
    keys: [..."abc"],
    all: [2, 2, 1],
    valid: [2, 1, 1],
    list: [[1, 2], [3, null], [5]],
  });
});

test("filters by expression", () => {
  const nums = frame(table({ nums: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] }));
  const even = call("bit_wise_and", [col("nums"), 1]).eq(0);
  expect(columnsOf(nums.filter(even.not())).nums).toEqual([1, 3, 5, 7, 9]);
  expect(columnsOf(nums.filter(even.and(col("nums").gt(5)))).nums).toEqual([6, 8, 10]);
});

describe("user-defined functions", () => {
  const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));
  const signature = {
    summary: "The greatest common divisor.",
    inputs: [int64(), int64()],
    parameters: ["x", "y"],
    output: int64(),
  };
  afterAll(() => ["gcd", "longest", "faulty"].forEach(unregisterFunction));

  test.each([
    { perValue: gcd },
    { perBatch: (x, y) => x.toArray().map((a, i) => (y.get(i) === null ? null : gcd(a, y.get(i)))) },
  ])("%o", (body) => {
    registerScalarFunction({ name: "gcd", ...signature, ...body });
    expect(callFunction("gcd", [27, 63]).value).toBe(9n);
    expect(callFunction("gcd", [27, array([81, 12, 5, null], int32())]).toArray()).toEqual([27n, 3n, 1n, null]);
    const values = frame(table({ value: [90, 630, 1827, 2709] }));
    expect(columnsOf(values.select({ gcd: call("gcd", [30, col("value")]) })).gcd).toEqual([30, 30, 3, 3]);
    expect(listFunctions().find(({ name }) => name === "gcd")).toMatchObject({
      family: "user",
      parameters: ["x", "y"],
      summary: signature.summary,
    });
    expect(() => callFunction("gcd", ["a", 1])).toThrow(failure("TYPE", /It takes \(int64, int64\)/));
    expect(() => callFunction("gcd", [1.5, 1])).toThrow(failure("INVALID", /1\.5/));
  });

  test("an aggregate works on a column, by group and over a window", () => {
    const add = (best, word) => (word.length > (best?.length ?? -1) ? word : best);
    registerAggregateFunction({ name: "longest", inputs: [string()], output: string(), start: () => null, add });
    const words = table({ k: [1, 2, 1, 3], word: ["a", "bb", "ccc", null] });
    const longest = call("longest", [col("word")]);
    expect(callFunction("longest", [words.column("word")]).value).toBe("ccc");
    expect(columnsOf(frame(words).groupBy("k").aggregate({ longest })).longest).toEqual(["ccc", "bb", null]);
    expect(columnsOf(frame(words).select({ longest: longest.over("k") })).longest).toEqual(["ccc", "bb", "ccc", null]);
  });

  test("a fault in one is named", () => {
    const faulty = (body) => {
      registerScalarFunction({ name: "faulty", inputs: [float64()], output: float64(), ...body });
      return () => callFunction("faulty", [[0.5, -1]]);
    };
    expect(faulty({ perValue: (x) => Number(x.toFixed(x)) })).toThrow(failure("INVALID", /^faulty, row 1: /));
    expect(faulty({ perBatch: () => [1] })).toThrow(failure("INVALID", /returned 1 values for 2 rows/));
    expect(faulty({ perBatch: () => array(["a", "b"]) })).toThrow(failure("TYPE", /returned string/));
    expect(() => registerScalarFunction({ name: "sum", ...signature, perValue: gcd })).toThrow(
      failure("INVALID", /belongs to Sheaf/),
    );
    expect(unregisterFunction("sum")).toBe(false);
  });
});
