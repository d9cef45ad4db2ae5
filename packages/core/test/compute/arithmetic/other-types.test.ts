import { describe, expect, test } from "vitest";
import * as f from "../../../src/compute/functions/arithmetic/index.ts";
import * as math from "../../../src/compute/functions/math/index.ts";
import { withType } from "../../../src/data/assemble.ts";
import { array, scalar } from "../../../src/data/from-values.ts";
import * as t from "../../../src/types/flat-types.ts";
import { Decimal } from "../../../src/types/values/decimal.ts";
import { anyInteger, column, expectBothWays, expectErrorBothWays, pick, ROWS } from "./samples.ts";

describe.each([
  [t.float32(), Math.fround],
  [t.float64(), Number],
])("%o", (type, narrow) => {
  const sample = () =>
    Array.from({ length: ROWS }, (_, i) =>
      narrow(i % 4 ? Number(anyInteger(40)) / 7 : pick([0, -0, NaN, Infinity, -Infinity, -0.5])),
    );
  const [xs, ys] = [sample(), sample()];
  const [x, y] = [column(xs, type), column(ys, type)];

  test.each([
    ["add", () => f.add(x, y), (a, b) => a + b],
    ["subtract", () => f.subtractChecked(scalar(2, type), y), (_, b) => 2 - b],
    ["multiply", () => f.multiply(x, y), (a, b) => a * b],
    ["divide", () => f.divide(x, y), (a, b) => a / b],
    ["negate", () => f.negate(x), (a) => -a],
    ["abs", () => f.abs(x), Math.abs],
    ["sqrt", () => math.sqrt(x), Math.sqrt],
    ["ceil", () => math.ceil(x), Math.ceil],
    ["floor", () => math.floor(x), Math.floor],
    ["trunc", () => math.trunc(x), Math.trunc],
  ])("%s follows IEEE 754", (_, compute, reference) => {
    expectBothWays(
      compute,
      xs.map((a, i) => narrow(reference(a, ys[i]))),
    );
  });

  test("checked functions fail outside their domain, but not under a null", () => {
    const divisors = column(ys, type, (i) => ys[i] === 0);
    expectBothWays(
      () => f.divideChecked(x, divisors),
      xs.map((a, i) => (ys[i] === 0 ? null : narrow(a / ys[i]))),
    );
    expectErrorBothWays(() => f.divideChecked(x, y), `row ${ys.indexOf(0)}: .*division by zero`);
    expectErrorBothWays(() => math.sqrtChecked(x), `row ${xs.findIndex((a) => a < 0)}: .*no square root`);
  });
});

test("a float power follows C where JavaScript differs", () => {
  const [bases, exponents] = [
    [1, -1, NaN, 2],
    [NaN, Infinity, 0, 0.5],
  ].map((values) => array(values, t.float64()));
  expect(f.power(bases, exponents).toArray()).toEqual([1, 1, 1, Math.SQRT2]);
});

test("float16 keeps its type through a change of sign", () => {
  const result = f.negate(array([1.5, null, -2], t.float16()));
  expect([result.type.id, result.toArray()]).toEqual(["float16", [-1.5, null, 2]]);
});

describe("decimals", () => {
  const unscaled = (value) => value.unscaled;
  const decimals = (values, type) =>
    column(
      values.map((value) => new Decimal(value, type.scale)),
      type,
    );

  test.each([
    [t.decimal128(30, 2), 99, t.decimal128(7, 2), 23],
    [t.decimal128(18, 2), 59, t.decimal128(19, 2), 63],
    [t.decimal256(45, 2), 149, t.decimal256(30, 2), 99],
  ])("carry between the limbs of %o", (xType, xBits, yType, yBits) => {
    const [xs, ys] = [xBits, yBits].map((bits) => Array.from({ length: ROWS }, () => anyInteger(bits)));
    const [x, y] = [decimals(xs, xType), decimals(ys, yType)];
    expectBothWays(
      () => f.add(x, y),
      xs.map((a, i) => a + ys[i]),
      unscaled,
    );
    expectBothWays(
      () => f.subtract(y, x),
      xs.map((a, i) => ys[i] - a),
      unscaled,
    );
    expectBothWays(
      () => f.subtract(y.scalar(1), x),
      xs.map((a) => ys[1] - a),
      unscaled,
    );
    expectBothWays(
      () => f.multiply(x, y),
      xs.map((a, i) => a * ys[i]),
      unscaled,
    );
    expectBothWays(
      () => f.multiply(y, x),
      xs.map((a, i) => a * ys[i]),
      unscaled,
    );
  });

  // The types and values are pyarrow's.
  test.each([
    ["add", t.decimal128(8, 3), -750n],
    ["multiply", t.decimal128(13, 5), -250_000n],
    ["divide", t.decimal128(13, 7), -16_000_000n],
  ])("%s has Arrow's precision and scale", (name, type, value) => {
    const result = f[name](decimals([-2000n], t.decimal128(7, 3)), decimals([125n], t.decimal32(5, 2)));
    expect([result.type, result.get(0).unscaled]).toEqual([type, value]);
  });

  test("a result with too many digits is refused before any row is read", () => {
    const wide = array([], t.decimal128(38, 2));
    expect(() => f.add(wide, wide)).toThrow(/needs 39 digits, and a decimal128 holds 38.*decimal256/);
  });
});

describe("times", () => {
  const stored = (values, type) => withType(array(values, /32/.test(type.id) ? t.int32() : t.int64()), type);
  const counts = (result) => [
    result.type,
    withType(result, /32/.test(result.type.id) ? t.int32() : t.int64()).toArray(),
  ];

  test("meet in the finer unit", () => {
    expect(counts(f.add(stored([1], t.date32()), stored([5], t.duration("ms"))))).toEqual([
      t.timestamp("ms"),
      [86_400_005n],
    ]);
    expect(counts(f.subtract(stored([1], t.date32()), stored([3], t.date32())))).toEqual([
      t.duration("s"),
      [-172_800n],
    ]);
    expect(counts(f.add(stored([5], t.duration("ms")), stored([2], t.time32("s"))))).toEqual([t.time32("ms"), [2005]]);
    expect(f.divide(stored([500], t.duration("ms")), stored([2], t.duration("s"))).toArray()).toEqual([0.25]);
  });

  test("a time of day does not pass midnight, however long the duration", () => {
    for (const seconds of [1, -86_400, 2 ** 32]) {
      expect(() => f.add(stored([86_399], t.time32("s")), stored([seconds], t.duration("s")))).toThrow(
        /not a time of day/,
      );
    }
  });

  test("an instant cannot be subtracted from a wall-clock time", () => {
    expect(() => f.subtract(stored([1], t.timestamp("s")), stored([1], t.timestamp("s", "UTC")))).toThrow(
      /assume_timezone/,
    );
  });
});
