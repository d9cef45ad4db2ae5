import fc from "fast-check";
import { expect, test } from "vitest";
import * as f from "../../../src/compute/functions/logic/index.ts";
import { array } from "../../../src/data/from-values.ts";
import { bool, float32, float64, int8, nullType } from "../../../src/types/flat-types.ts";
import { dictionary } from "../../../src/types/nested-types.ts";
import { SEED } from "../../support/settings.ts";
import { column } from "./samples.ts";

const strict = (gate) => (a, b) => (a === null || b === null ? null : gate(a, b));

/** Kleene's logic: the answer is known if it is the same whatever the unknowns are. */
const kleene = (gate) => (a, b) => {
  const [lefts, rights] = [a, b].map((value) => (value === null ? [true, false] : [value]));
  const answers = new Set(lefts.flatMap((left) => rights.map((right) => gate(left, right))));
  return answers.size === 1 ? [...answers][0] : null;
};

const GATES = Object.entries({ and: (a, b) => a && b, or: (a, b) => a || b, andNot: (a, b) => a && !b });

test.each([
  ...GATES.flatMap(([name, gate]) => [
    [name, strict(gate)],
    [`${name}Kleene`, kleene(gate)],
  ]),
  ["xor", strict((a, b) => a !== b)],
])("%s follows its truth table, whatever lies under a null", (name, reference) => {
  const cell = fc.record({ bit: fc.boolean(), isNull: fc.boolean() });
  const rows = fc.array(fc.tuple(cell, cell), { minLength: 6, maxLength: 100, size: "max" });
  const property = fc.property(rows, fc.constantFrom(0, 5), (pairs, offset) => {
    const [x, y] = [0, 1].map((side) =>
      column(
        pairs.map((pair) => pair[side].bit),
        bool(),
        (i) => pairs[i][side].isNull,
      ).slice(offset),
    );
    const [xs, ys] = [x.toArray(), y.toArray()];
    expect(f[name](x, y).toArray()).toEqual(xs.map((a, i) => reference(a, ys[i])));
    expect(f[name](x.scalar(0), y).toArray()).toEqual(ys.map((b) => reference(xs[0], b)));
    expect(f[name](x, y.scalar(0)).toArray()).toEqual(xs.map((a) => reference(a, ys[0])));
  });
  fc.assert(property, { seed: SEED, numRuns: 40 });
});

test("a plain null is an unknown boolean", () => {
  expect(f.orKleene([true, false], null).toArray()).toEqual([true, null]);
  expect(f.invert([true, null, false]).toArray()).toEqual([false, null, true]);
});

test.each([float32(), float64(), dictionary(int8(), float64())])("%o falls into classes", (type) => {
  const values = array([1, NaN, -Infinity, null, 1], type);
  expect(f.isNan(values).toArray()).toEqual([false, true, false, null, false]);
  expect(f.isInf(values).toArray()).toEqual([false, false, true, null, false]);
  expect(f.isFinite(values).toArray()).toEqual([true, false, false, null, true]);
  expect(f.isNull(values).toArray()).toEqual([false, false, false, true, false]);
  expect(f.isNull(values, { nanIsNull: true }).toArray()).toEqual([false, true, false, true, false]);
  expect(f.isValid(values).toArray()).toEqual([true, true, true, false, true]);
  expect(f.trueUnlessNull(values).toArray()).toEqual([true, true, true, null, true]);
});

test("every row of the null type is null", () => {
  expect(f.isNull(array([null, null], nullType())).toArray()).toEqual([true, true]);
});
