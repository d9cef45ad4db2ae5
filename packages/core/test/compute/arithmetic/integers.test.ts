import { describe, expect, test } from "vitest";
import * as f from "../../../src/compute/functions/arithmetic/index.ts";
import { array, scalar } from "../../../src/data/from-values.ts";
import { simdStatus } from "../../../src/simd/module.ts";
import { int8, int64, uint8, uint64 } from "../../../src/types/flat-types.ts";
import { column, expectBothWays, expectErrorBothWays, INTEGER_TYPES, integersOf, ROWS, wrap } from "./samples.ts";

const EXACT = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
};

describe.each(INTEGER_TYPES)("$type.id", (range) => {
  const { type, min, max, bits } = range;
  const [xs, ys] = [integersOf(range), integersOf(range)];
  const [x, y] = [column(xs, type), column(ys, type)];
  const fits = (value) => value >= min && value <= max;
  const expectRows = (compute, reference) =>
    expectBothWays(
      compute,
      xs.map((a, i) => reference(a, ys[i], i)),
      BigInt,
    );

  test.each(Object.keys(EXACT))("%s wraps, and its checked form fails on exactly the rows that overflow", (name) => {
    const exact = EXACT[name];
    const checked = f[`${name}Checked`];
    expectRows(
      () => f[name](x, y),
      (a, b) => wrap(range, exact(a, b)),
    );
    expectRows(
      () => f[name](scalar(7, type), y),
      (_, b) => wrap(range, exact(7n, b)),
    );

    const overflows = xs.map((a, i) => !fits(exact(a, ys[i])));
    const hidden = column(xs, type, (i) => overflows[i]);
    expectRows(
      () => checked(hidden, y),
      (a, b, i) => (overflows[i] ? null : exact(a, b)),
    );
    for (let row = 0; row < 60; row++) {
      if (overflows[row]) expect(() => checked(x.slice(row, 1), y.slice(row, 1))).toThrow(/overflows/);
    }
    const last = overflows.lastIndexOf(true);
    const lastShown = column(xs, type, (i) => overflows[i] && i !== last);
    expectErrorBothWays(
      () => checked(lastShown, y),
      `row ${last.toLocaleString("en")}: cannot take ${xs[last]} and ${ys[last]}`,
    );
  });

  test("division cuts towards zero, and passes over a zero under a null", () => {
    const divisors = column(ys, type, (i) => ys[i] === 0n);
    expectRows(
      () => f.divide(x, divisors),
      (a, b) => (b === 0n ? null : fits(a / b) ? a / b : 0n),
    );
    expectErrorBothWays(() => f.divide(x, y), `row ${ys.indexOf(0n)}: .*division by zero`);
  });

  test("powers and shifts", () => {
    const small = (i) => BigInt(i % 70);
    const amounts = column(
      xs.map((_, i) => small(i)),
      type,
    );
    const digits = min < 0n ? bits - 1 : bits;
    expectRows(
      () => f.power(x, amounts),
      (a, _, i) => wrap(range, a ** small(i)),
    );
    const bases = column(xs, type, (i) => !fits(xs[i] ** small(i)));
    expectRows(
      () => f.powerChecked(bases, amounts),
      (a, _, i) => (fits(a ** small(i)) ? a ** small(i) : null),
    );
    expectErrorBothWays(() => f.powerChecked(scalar(2, type), amounts), `row ${digits}: .*overflows`);
    expectRows(
      () => f.shiftLeft(x, amounts),
      (a, _, i) => (small(i) < digits ? wrap(range, a << small(i)) : a),
    );
    expectRows(
      () => f.shiftRight(x, amounts),
      (a, _, i) => (small(i) < digits ? a >> small(i) : a),
    );
    expectErrorBothWays(() => f.shiftLeftChecked(x, amounts), `row ${digits}: .*from 0 to ${digits - 1} bits`);
  });

  test("signs and bits", () => {
    expectRows(
      () => f.negate(x),
      (a) => wrap(range, -a),
    );
    expectRows(
      () => f.abs(x),
      (a) => wrap(range, a < 0n ? -a : a),
    );
    expectRows(
      () => f.sign(x),
      (a) => BigInt(Math.sign(Number(a))),
    );
    expectRows(
      () => f.bitWiseNot(x),
      (a) => wrap(range, ~a),
    );
    expectRows(
      () => f.bitWiseAnd(x, y),
      (a, b) => a & b,
    );
    expectRows(
      () => f.bitWiseOr(x, y),
      (a, b) => a | b,
    );
    expectRows(
      () => f.bitWiseXor(x, scalar(5, type)),
      (a) => a ^ 5n,
    );
  });
});

test("the lowest integer has no opposite", () => {
  const lowest = array([0, -128], int8());
  expectErrorBothWays(
    () => f.negateChecked(lowest),
    "negate_checked, row 1: cannot take -128. The result overflows int8",
  );
  expectErrorBothWays(() => f.absChecked(lowest), "row 1");
  expectErrorBothWays(() => f.divideChecked(lowest, scalar(-1, int8())), "row 1");
  expect(() => f.negateChecked(array([1], uint8()))).toThrow(/does not take \(uint8\)/);
});

test("a huge exponent takes no time, and a negative one is refused", () => {
  const exponent = scalar(2n ** 64n - 1n, uint64());
  // Python: pow(3, 2**64 - 1, 2**64)
  expectBothWays(() => f.power(array([0, 1, 2, 3], uint64()), exponent), [0n, 1n, 0n, 12297829382473034411n]);
  expectErrorBothWays(() => f.powerChecked(array([0, 1, 2], uint64()), exponent), "row 2");
  expectErrorBothWays(() => f.power(array([2], int8()), scalar(-1, int8())), "negative powers");
});

test("arithmetic takes the SIMD path", () => {
  const values = array(new BigInt64Array(ROWS), int64());
  const before = simdStatus().uses.arithmetic ?? 0;
  f.add(values, values);
  expect(simdStatus().uses.arithmetic).toBe(before + 1);
});
