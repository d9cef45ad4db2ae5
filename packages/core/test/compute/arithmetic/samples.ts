/** Seeded columns that span several SIMD blocks, and a check of a function against a reference on every path. */
import { expect } from "vitest";
import { array } from "../../../src/data/from-values.ts";
import { withValidity } from "../../../src/data/assemble.ts";
import { bitmapOf } from "../../../src/memory/bitmap.ts";
import { BLOCK_ROWS } from "../../../src/simd/instance.ts";
import { SEED, withoutSimd } from "../../support/settings.ts";

export const ROWS = 2 * BLOCK_ROWS + 37;

export const INTEGER_TYPES = [8, 16, 32, 64].flatMap((bits) => [
  { type: { id: `int${bits}` }, bits, min: -(2n ** BigInt(bits - 1)), max: 2n ** BigInt(bits - 1) - 1n },
  { type: { id: `uint${bits}` }, bits, min: 0n, max: 2n ** BigInt(bits) - 1n },
]);

let state = BigInt(SEED);

function next32() {
  state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
  return state >> 32n;
}

export const pick = (choices) => choices[Number(next32()) % choices.length];

/** An integer of any magnitude up to `bits` bits, of either sign. */
export function anyInteger(bits) {
  let value = 0n;
  for (let filled = 0; filled < bits; filled += 32) value = (value << 32n) | next32();
  return BigInt.asIntN(1 + (Number(next32()) % bits), value);
}

export const wrap = ({ bits, min }, value) => (min < 0n ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value));

export function integersOf(range, length = ROWS) {
  const edges = [range.min, range.min + 1n, range.max, 0n, 1n, wrap(range, -1n)];
  return Array.from({ length }, (_, i) => (i % 5 === 0 ? pick(edges) : wrap(range, anyInteger(range.bits))));
}

/** A slice at an odd offset. Rows where `isNull` holds keep their values under the null. */
export function column(values, type, isNull = () => false) {
  const whole = array([values[0], values[0], values[0], ...values], type);
  return withValidity(
    whole,
    bitmapOf(whole.length, (i) => i < 3 || !isNull(i - 3)),
  ).slice(3);
}

/** Reports the first row that differs, on the SIMD path or the general one. */
export function expectBothWays(compute, expected, read = (value) => value) {
  for (const result of [compute(), withoutSimd(compute)]) {
    const actual = result.toArray().map((value) => (value === null ? null : read(value)));
    expect(actual.length).toBe(expected.length);
    const row = expected.findIndex((value, i) => !Object.is(value, actual[i]));
    expect({ row, value: actual[row] }).toEqual({ row, value: expected[row] });
  }
}

export function expectErrorBothWays(compute, message) {
  const failure = expect.objectContaining({ code: "INVALID", message: expect.stringMatching(message) });
  expect(compute).toThrow(failure);
  expect(() => withoutSimd(compute)).toThrow(failure);
}
