import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as f from "../../../src/compute/functions/comparison/index.ts";
import { array, scalar } from "../../../src/data/from-values.ts";
import { simdStatus } from "../../../src/simd/module.ts";
import * as t from "../../../src/types/flat-types.ts";
import { Decimal } from "../../../src/types/values/decimal.ts";
import { SEED } from "../../support/settings.ts";
import { anyInteger, column, expectBothWays, INTEGER_TYPES, integersOf, pick, ROWS } from "./samples.ts";

const TESTS = Object.entries({
  equal: (a, b) => a === b,
  notEqual: (a, b) => a !== b,
  less: (a, b) => a < b,
  lessEqual: (a, b) => a <= b,
  greater: (a, b) => a > b,
  greaterEqual: (a, b) => a >= b,
});

const sampleOf = (next) => () => Array.from({ length: ROWS }, next);
const floats = sampleOf(() => pick([0, -0, 1.5, -2, NaN, Infinity, -Infinity]));
const decimal = (value) => new Decimal(value, 2);
/** Values that often tie in their upper limbs. */
const wide = (bits) => sampleOf(() => (pick([0n, 1n, -1n]) << BigInt(pick([64, bits]))) + anyInteger(66));

const KINDS = [
  ...INTEGER_TYPES.map((range) => [range.type, () => integersOf(range)]),
  ...[t.float16(), t.float32(), t.float64()].map((type) => [type, floats]),
  [t.bool(), sampleOf(() => pick([true, false]))],
  [t.decimal32(9, 2), sampleOf(() => anyInteger(29)), decimal],
  [t.decimal128(38, 2), wide(120), decimal],
  [t.decimal256(76, 2), wide(150), decimal],
  [t.decimal256(76, 2), wide(240), decimal],
];

test.each(KINDS)("%o compares as its values do", (type, sample, toValue = (value) => value) => {
  const xs = sample();
  const ys = sample().map((value, i) => (i % 3 === 0 ? xs[i] : value));
  const x = column(xs.map(toValue), type, (i) => i % 11 === 0);
  const y = column(ys.map(toValue), type);
  for (const [name, holds] of TESTS) {
    expectBothWays(
      () => f[name](x, y),
      xs.map((a, i) => (i % 11 === 0 ? null : holds(a, ys[i]))),
    );
    expectBothWays(
      () => f[name](x.scalar(1), y),
      ys.map((b) => holds(xs[1], b)),
    );
  }
});

test("strings compare by their UTF-8 bytes", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "a", "a", "\0", "\uffff", "😀"), maxLength: 7 });
  const order = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));
  const property = fc.property(fc.array(fc.tuple(text, text), { minLength: 1 }), (pairs) => {
    const x = array(
      pairs.map(([a]) => a),
      t.string(),
    );
    const y = column(
      pairs.map(([, b]) => b),
      t.largeString(),
    );
    for (const [name, holds] of TESTS) {
      expect(f[name](x, y).toArray()).toEqual(pairs.map(([a, b]) => holds(order(a, b), 0)));
      expect(f[name](x, y.scalar(0)).toArray()).toEqual(pairs.map(([a]) => holds(order(a, pairs[0][1]), 0)));
      expect(f[name](x.scalar(0), x).toArray()).toEqual(pairs.map(([a]) => holds(order(pairs[0][0], a), 0)));
    }
  });
  fc.assert(property, { seed: SEED });
});

test("equality with one string reads all of it", () => {
  const values = array(["id-0001", "ix-0001", "id-0002", "0001", "id-0001"], t.string());
  expect(f.equal(values, "id-0001").toArray()).toEqual([true, false, false, false, true]);
});

describe("mixed types", () => {
  test("are compared exactly, where a float could not tell them apart", () => {
    const signed = array([2n ** 62n + 1n, -1n], t.int64());
    expect(f.greater(signed, scalar(2n ** 62n, t.uint64())).toArray()).toEqual([true, false]);
    expect(f.greater(signed, scalar(new Decimal(2n ** 62n * 10n + 9n, 1), t.decimal128(20, 1))).toArray()).toEqual([
      true,
      false,
    ]);
  });

  test("a uint64 past the largest int64 is above every signed integer", () => {
    expect(f.less(array([-1n, 2n ** 63n - 1n], t.int64()), scalar(2n ** 63n, t.uint64())).toArray()).toEqual([
      true,
      true,
    ]);
  });

  test("decimals move to 256 bits if one scale needs it", () => {
    const large = array([new Decimal(10n ** 37n, 0)], t.decimal128(38, 0));
    expect(f.less(array([new Decimal(5n, 30)], t.decimal128(38, 30)), large).toArray()).toEqual([true]);
  });

  test("an instant has no order with a wall-clock time", () => {
    expect(() => f.less(array([], t.timestamp("s")), array([], t.timestamp("s", "UTC")))).toThrow(/assume_timezone/);
  });
});

test("comparison takes the SIMD path", () => {
  const before = simdStatus().uses.comparison ?? 0;
  f.less(array([1], t.int32()), array([2], t.int32()));
  expect(simdStatus().uses.comparison).toBe(before + 1);
});

test("element-wise extremes prefer a number to NaN, and NaN to null", () => {
  const [x, y] = [
    [1, NaN, NaN, null, null, 5],
    [2, 3, null, NaN, null, NaN],
  ].map((values) => array(values, t.float64()));
  expect(f.maxElementWise(x, y).toArray()).toEqual([2, 3, NaN, NaN, null, 5]);
  expect(f.minElementWise(x, y, 1.5).toArray()).toEqual([1, 1.5, 1.5, 1.5, 1.5, 1.5]);
  expect(f.minElementWise(x, y, { skipNulls: false }).toArray()).toEqual([1, 3, null, null, null, 5]);
});

test.each(KINDS.filter(([type]) => type.id !== "bool"))(
  "the extremes of %o without nulls",
  (type, sample, toValue = (value) => value) => {
    const [xs, ys] = [sample(), sample()];
    const [x, y] = [xs, ys].map((values) => column(values.map(toValue), type));
    const read = (value) => value.unscaled ?? (type.id.includes("int") ? BigInt(value) : value);
    expectBothWays(
      () => f.minElementWise(x, y),
      xs.map((a, i) => (ys[i] < a || Number.isNaN(a) ? ys[i] : a)),
      read,
    );
    expectBothWays(
      () => f.maxElementWise(x, y.scalar(1)),
      xs.map((a) => (ys[1] > a || Number.isNaN(a) ? ys[1] : a)),
      read,
    );
  },
);
