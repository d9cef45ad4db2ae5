import fc from "fast-check";
import { expect, test } from "vitest";
import { castArray } from "../../../src/compute/cast/cast-array.ts";
import { withType, withValidity } from "../../../src/data/assemble.ts";
import { array } from "../../../src/data/from-values.ts";
import { bitmapOf } from "../../../src/memory/bitmap.ts";
import { BLOCK_ROWS } from "../../../src/simd/instance.ts";
import { simdStatus } from "../../../src/simd/module.ts";
import * as t from "../../../src/types/public.ts";
import { expectSameWithoutSimd } from "../../support/both-paths.ts";
import { SEED } from "../../support/settings.ts";

const LENGTH = 2 * BLOCK_ROWS + 38;
const TYPES = [
  t.int8(),
  t.uint16(),
  t.int32(),
  t.uint32(),
  t.int64(),
  t.uint64(),
  t.float32(),
  t.float64(),
  t.decimal64(18, 2),
  t.decimal128(30, 4),
];

// Small values fill the first block, signed ones the second, and those of any size the last.
const values = array([
  ...fc.sample(fc.bigInt(0n, 100n), { seed: SEED, numRuns: BLOCK_ROWS + 1 }),
  ...fc.sample(fc.bigInt(-100_000n, 100_000n), { seed: SEED, numRuns: BLOCK_ROWS }),
  ...fc.sample(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), { seed: SEED, numRuns: 37 }),
]);

test.each(TYPES)("casts from $id do not depend on SIMD", (from) => {
  const before = simdStatus().uses.cast ?? 0;
  const unscaled =
    from.id.startsWith("float") || from.id.startsWith("decimal") ? withType(values, t.decimal64(18, 3)) : values;
  const source = castArray(unscaled, from, { safe: false }).slice(1);
  for (const to of TYPES.filter((type) => type !== from)) {
    for (const safe of [true, false])
      expectSameWithoutSimd(() => castArray(source, to, { safe }), `${to.id}, safe: ${safe}`);
  }
  expect(simdStatus().uses.cast).toBeGreaterThan(before);
});

test("a value out of range under a null does not fail", () => {
  const masked = withValidity(
    values,
    bitmapOf(LENGTH, (row) => row < 100),
  );
  expect(castArray(masked, t.int8()).slice(99, 2).toArray()).toEqual([Number(values.get(99)), null]);
});

test("a cast that keeps the bits shares them, and still finds a value out of range in any row", () => {
  const [wide, narrow] = [t.decimal128(38, 0), t.decimal128(5, 0)];
  const values = Array.from({ length: LENGTH + 1 }, (_, i) => BigInt(i - 99_999));
  const source = array(values, wide);
  const result = castArray(source, narrow);
  expect(result.buffers[0].buffer).toBe(source.buffers[0].buffer);
  expect(result.toArray().map(String)).toEqual(values.map(String));
  for (const [row, value] of [
    [0, 100_000n],
    [BLOCK_ROWS + 1, 2n ** 64n],
    [LENGTH, -(2n ** 64n) + 1n],
  ]) {
    expect(() => castArray(array(values.with(row, value), wide), narrow)).toThrow(`${value} is out of range`);
  }
});
