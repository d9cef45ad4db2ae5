import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bindAggregate } from "../../../src/compute/exec/aggregate-executor.ts";
import { findFunction } from "../../../src/compute/registry.ts";
import { array } from "../../../src/data/from-values.ts";
import { gather } from "../../../src/data/gather.ts";
import * as t from "../../../src/types/flat-types.ts";
import { arrayWithValues, flatType, INTEGER_TYPES, valuesOf } from "../../support/arbitraries.ts";
import { SEED, withoutSimd } from "../../support/settings.ts";
import { show } from "../conformance/same-answer.ts";
import { runGrouped } from "./run-grouped.ts";

const GROUPS = 4;

/** Values in three groups and an empty fourth, to be run at once or in merged parts. */
const grouped = (columns) =>
  columns.chain(({ values, ...column }) =>
    fc
      .record({
        ids: fc.array(fc.nat(GROUPS - 2), { minLength: values.length, maxLength: values.length }),
        cuts: fc.option(fc.array(fc.nat(values.length), { maxLength: 3 }), { nil: undefined }),
      })
      .map(({ ids, cuts }) => ({
        ...column,
        groups: Array.from({ length: GROUPS }, (_, group) => values.filter((_, row) => ids[row] === group)),
        run: (name, options) =>
          runGrouped(name, [column.array], ids, { options, cuts: cuts?.toSorted((a, b) => a - b), count: GROUPS }),
      })),
  );

const forAll = (columns, check) => fc.assert(fc.property(grouped(columns), check), { seed: SEED, numRuns: 120 });
const ofTypes = (...types) => arrayWithValues(fc.constantFrom(...types), { maxLength: 30 });
const valid = (values) => values.filter((value) => value !== null);
const distinct = (values) => [...new Map(values.map((value) => [show(value), value])).values()];
const orNull = (reference) => (values) => (valid(values).length === 0 ? null : reference(valid(values)));
const sorted = (values) => values.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0));
const total = (values) => values.reduce((sum, value) => sum + value);

describe("grouped functions agree with their definitions, run at once or merged from parts", () => {
  test("counting, listing and picking, on any flat type", () => {
    forAll(arrayWithValues(flatType()), ({ groups, run }) => {
      const check = (name, options, reference) => expect(show(run(name, options))).toBe(show(groups.map(reference)));
      check("hash_count", {}, (values) => BigInt(valid(values).length));
      check("hash_count", { mode: "only_null" }, (values) => BigInt(values.length - valid(values).length));
      check("hash_list", {}, (values) => values);
      check("hash_distinct", {}, (values) => distinct(valid(values)));
      check("hash_distinct", { mode: "all" }, distinct);
      check("hash_distinct", { mode: "only_null" }, (values) => (values.includes(null) ? [null] : []));
      check("hash_count_distinct", { mode: "all" }, (values) => BigInt(distinct(values).length));
      check("hash_one", {}, (values) => valid(values)[0] ?? null);
      check("hash_last", {}, (values) => valid(values).at(-1) ?? null);
      check("hash_first_last", { skipNulls: false }, (all) => ({ first: all[0] ?? null, last: all.at(-1) ?? null }));
    });
  });

  test("integer sums and products wrap, and their means and extremes are exact", () => {
    forAll(ofTypes(...INTEGER_TYPES), ({ type, groups, run }) => {
      const wrap = (value) => (type.id.startsWith("u") ? BigInt.asUintN(64, value) : BigInt.asIntN(64, value));
      const sum = orNull((values) => wrap(total(values.map(BigInt))));
      expect(run("hash_sum")).toEqual(groups.map(sum));
      expect(run("hash_sum", { skipNulls: false, minCount: 2 })).toEqual(
        groups.map((values) => (values.includes(null) || values.length < 2 ? null : sum(values))),
      );
      expect(run("hash_product")).toEqual(groups.map(orNull((all) => wrap(all.map(BigInt).reduce((a, b) => a * b)))));
      expect(run("hash_mean")).toEqual(groups.map(orNull((all) => Number(total(all.map(BigInt))) / all.length)));
      expect(run("hash_min_max")).toEqual(
        groups.map((all) => ({ min: sorted(valid(all))[0] ?? null, max: sorted(valid(all)).at(-1) ?? null })),
      );
      const exact = groups.map(orNull((values) => total(values.map(BigInt))));
      if (exact.every((one) => one === null || wrap(one) === one)) expect(run("hash_sum_checked")).toEqual(exact);
      else expect(() => run("hash_sum_checked")).toThrow(/hash_sum_checked: the total -?\d+ does not fit in u?int64/);
    });
  });

  test("decimal sums, extremes and quantiles are exact", () => {
    const types = [t.decimal32(9, 2), t.decimal64(18, 0), t.decimal128(36, 10), t.decimal256(74, 20)];
    const digits = (value) => (value === null ? null : BigInt(String(value).replace(".", "")));
    forAll(ofTypes(...types), ({ groups, run }) => {
      const check = (name, options, reference) =>
        expect(run(name, options).map(digits)).toEqual(groups.map((values) => orNull(reference)(values.map(digits))));
      check("hash_sum_checked", {}, total);
      check("hash_min", {}, (values) => sorted(values)[0]);
      check("hash_max", {}, (values) => sorted(values).at(-1));
      check("hash_quantile", { interpolation: "higher" }, (values) => sorted(values)[values.length >> 1]);
    });
  });

  test("large integers that share a double are told apart", () => {
    const near = fc.array(fc.option(fc.bigInt(2n ** 62n - 5n, 2n ** 62n + 5n)), { maxLength: 30, size: "max" });
    forAll(
      near.map((values) => ({ values, array: array(values, t.int64()) })),
      ({ groups, run }) => {
        expect(run("hash_min")).toEqual(groups.map(orNull((values) => sorted(values)[0])));
        expect(run("hash_max")).toEqual(groups.map(orNull((values) => sorted(values).at(-1))));
        expect(run("hash_quantile", { q: 0.3, interpolation: "lower" })).toEqual(
          groups.map(orNull((values) => sorted(values)[Math.floor(0.3 * (values.length - 1))])),
        );
      },
    );
  });

  test("float extremes ignore NaN, and string extremes go by bytes", () => {
    forAll(ofTypes(t.float16(), t.float32(), t.float64()), ({ groups, run }) => {
      const least = (values) => sorted(values.filter((value) => !Number.isNaN(value)))[0] ?? NaN;
      expect(run("hash_min")).toEqual(groups.map(orNull(least)));
    });
    forAll(ofTypes(t.string(), t.largeString(), t.stringView()), ({ groups, run }) => {
      const byBytes = (values) => values.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
      expect(run("hash_min")).toEqual(groups.map(orNull((values) => byBytes(values)[0])));
      expect(run("hash_max")).toEqual(groups.map(orNull((values) => byBytes(values).at(-1))));
    });
  });

  test("any and all follow Kleene's logic", () => {
    forAll(ofTypes(t.bool()), ({ groups, run }) => {
      const kleene = (decisive) => (all) => (all.includes(decisive) ? decisive : all.includes(null) ? null : !decisive);
      expect(run("hash_any", { skipNulls: false, minCount: 0 })).toEqual(groups.map(kleene(true)));
      expect(run("hash_all", { skipNulls: false, minCount: 0 })).toEqual(groups.map(kleene(false)));
    });
  });

  test("moments and medians", () => {
    const moment = (all, power) => total(all.map((value) => (value - total(all) / all.length) ** power)) / all.length;
    const middle = (all) => (sorted(all)[(all.length - 1) >> 1] + sorted(all)[all.length >> 1]) / 2;
    const near = (value) => (Number.isFinite(value) ? expect.closeTo(value, 7) : value);
    forAll(ofTypes(t.int8(), t.uint8()), ({ groups, run }) => {
      const check = (name, reference) => expect(run(name)).toEqual(groups.map(orNull(reference)).map(near));
      check("hash_variance", (values) => moment(values, 2));
      check("hash_skew", (values) => moment(values, 3) / moment(values, 2) ** 1.5);
      check("hash_kurtosis", (values) => moment(values, 4) / moment(values, 2) ** 2 - 3);
      check("hash_median", middle);
      // So few values each keep a centroid of their own.
      check("hash_approximate_median", (values) => (values.length === 2 ? Math.min(...values) : middle(values)));
      expect(run("hash_tdigest", { q: [0, 1] })).toEqual(
        groups.map((values) => [sorted(valid(values))[0] ?? null, sorted(valid(values)).at(-1) ?? null]),
      );
    });
  });
});

test("correlation uses the rows where both sides are valid", () => {
  const x = array([1, 2, 4, null, 9, 5, 5, null], t.int32());
  const y = array([2, 1, 7, 100, null, 1, 2, 3], t.float64());
  for (const cuts of [undefined, [1, 2, 6]]) {
    // Three times the sums of products are 26, 14 and 62.
    expect(runGrouped("hash_correlation", [x, y], [0, 0, 0, 0, 0, 1, 1, 2], { cuts })).toEqual([
      expect.closeTo(26 / Math.sqrt(14 * 62), 12),
      NaN,
      null,
    ]);
  }
});

test("count_all counts rows without an argument", () => {
  expect(runGrouped("hash_count_all", [], [0, 1, 0, 0], { cuts: [2], count: 3 })).toEqual([3n, 1n, 0n]);
});

test("picking survives many batches", () => {
  const values = Array.from({ length: 3000 }, (_, i) => `v${(i * 7919) % 3001}`);
  const ids = values.map((_, i) => i % 3);
  const cuts = Array.from({ length: 999 }, (_, i) => 3 * i + 3);
  const groups = [0, 1, 2].map((group) => values.filter((_, i) => i % 3 === group));
  expect(runGrouped("hash_max", [array(values)], ids, { cuts })).toEqual(groups.map((group) => sorted(group).at(-1)));
  expect(runGrouped("hash_first", [array(values)], ids, { cuts })).toEqual(values.slice(0, 3));
  expect(runGrouped("hash_last", [array(values)], ids, { cuts })).toEqual(values.slice(-3));
});

test("pivot_wider merges parts, and refuses a repeated, null or unexpected key", () => {
  const pivot = (keys, ids, more) =>
    runGrouped("hash_pivot_wider", [array(keys, t.string()), array([1, 2, 3], t.int8())], ids, {
      options: { keyNames: ["a", "b"], ...more },
      cuts: [1],
    });
  expect(pivot(["a", "a", "b"], [0, 1, 0])).toEqual([
    { a: 1, b: 3 },
    { a: 2, b: null },
  ]);
  expect(() => pivot(["a", "a", "b"], [0, 0, 0])).toThrow(/"a" has more than one value/);
  expect(() => pivot(["a", null, "b"], [0, 0, 0])).toThrow(/key is null/);
  expect(() => pivot(["a", "c", "b"], [0, 0, 0], { unexpectedKeyBehavior: "raise" })).toThrow(/"c" is not among/);
});

describe.each([7, 30_000])("the SIMD loops equal the general ones, for %i groups that keep arriving", (groupCount) => {
  const LENGTH = 40_000;
  const scatter = (i) => Math.imul(i + 1, 0x9e3779b1) >>> 4;
  const ids = Int32Array.from({ length: LENGTH }, (_, i) => scatter(i) % Math.ceil(((i + 1) * groupCount) / LENGTH));

  function run(name, args) {
    const accumulator = bindAggregate(
      findFunction(name),
      args.map((arg) => arg.type),
    ).create();
    for (const [start, end] of [
      [0, 100],
      [100, 6000],
      [6000, 12_000],
      [12_000, LENGTH],
    ]) {
      const groups = {
        ids: ids.subarray(start, end),
        length: end - start,
        count: Math.ceil((end * groupCount) / LENGTH),
      };
      accumulator.update(
        args.map((arg) => arg.slice(start, end - start)),
        groups,
      );
    }
    return accumulator.finish(groupCount);
  }

  test.each([t.int32(), t.int64(), t.float64(), t.decimal128(30, 2), t.decimal256(70, 0)])("$id", (type) => {
    const [pool] = fc.sample(valuesOf(type, { minLength: 41, maxLength: 41 }), { seed: SEED, numRuns: 1 });
    const [x, y] = [3, 5].map((shift) =>
      gather(
        array(pool, type),
        ids.map((_, i) => (scatter(i) >> shift) % pool.length),
      ),
    );
    const calls = ["hash_sum", "hash_count", "hash_min", "hash_max", "hash_variance"].map((name) => [name, [x]]);
    for (const [name, args] of [...calls, ["hash_correlation", [x, y]]]) {
      const [fast, general] = [run(name, args), withoutSimd(() => run(name, args))].map((out) => out.toArray().join());
      expect(fast === general, name).toBe(true);
    }
  });
});
