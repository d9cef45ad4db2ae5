import { expect, test } from "vitest";
import { array } from "../../src/data/from-values.ts";
import { formatValue } from "../../src/text/format-value.ts";
import * as t from "../../src/types/public.ts";

test.each([
  [null, t.string(), "null"],
  ['say "hi"', t.string(), 'say "hi"'],
  [0.1, t.float32(), "0.1"],
  [0.1, t.float16(), "0.1"],
  [65504, t.float16(), "65504"],
  [-0, t.float64(), "-0"],
  [2n ** 64n - 1n, t.uint64(), "18446744073709551615"],
  [Uint8Array.of(0, 255), t.binary(), "00ff"],
  [[0.1, null], t.list(t.float32()), "[0.1, null]"],
  [{ a: "null", "b c": null }, t.struct({ a: t.string(), "b c": t.int8() }), '{a: "null", "b c": null}'],
  [[["k", [1]]], t.map(t.string(), t.list(t.int8())), '{"k": [1]}'],
  [0.1, t.dictionary(t.int8(), t.float32()), "0.1"],
  [new t.Decimal(-5n, 3), t.decimal128(9, 3), "-0.005"],
])("formats value %#", (value, type, text) => {
  expect(formatValue(array([value], type).get(0), type)).toBe(text);
});
