import fc from "fast-check";
import { expect, test } from "vitest";
import { arrayFromJSON, recordBatchFromJSON } from "../../src/formats/json-values/from-json.ts";
import { arrayToJSON, recordBatchToJSON } from "../../src/formats/json-values/to-json.ts";
import * as s from "../data/api.ts";
import { expectFailure } from "../data/api.ts";
import { arrayWithValues } from "../support/arbitraries.ts";
import { SEED } from "../support/settings.ts";

test("any array survives JSON", () => {
  const property = fc.property(arrayWithValues(), fc.boolean(), ({ type, values, array }, lines) => {
    expect(arrayFromJSON(arrayToJSON(array, { lines }), type, { lines }).toArray()).toEqual(values);
  });
  fc.assert(property, { seed: SEED, numRuns: 500 });
});

test("numbers keep every digit, and digits in strings stay text", () => {
  expect(arrayFromJSON('[9223372036854775807, "-5", 1e18, 2.0]', s.int64()).toArray()).toEqual([
    2n ** 63n - 1n,
    -5n,
    10n ** 18n,
    2n,
  ]);
  expect(String(arrayFromJSON("[0.12345678901234567891]", s.decimal128(21, 20)).get(0))).toBe("0.12345678901234567891");
  expect(arrayFromJSON('["a\\" 12345678901234567890"]', s.string()).get(0)).toBe('a" 12345678901234567890');
  expect(arrayFromJSON('["10ms"]', s.duration("us")).get(0).ticks).toBe(10_000n);
});

test("a batch is an object a row, with keys in column order", () => {
  const schema = [s.field("b", s.binary()), s.field("10", s.float32())];
  const batch = recordBatchFromJSON('{"10": 0.1, "b": "AQI=", "other": 1}\r\n\n{"10": "NaN"}', schema, { lines: true });
  expect(batch.column("b").get(0)).toEqual(Uint8Array.of(1, 2));
  expect(recordBatchToJSON(batch)).toBe('[{"b":"AQI=","10":0.1},{"b":null,"10":"NaN"}]');
});

test("bad JSON and values of another type name their place", () => {
  expectFailure(() => arrayFromJSON("1\n[2,", s.int8(), { lines: true }), "INVALID", /^Line 2: The text is not JSON/);
  expectFailure(() => arrayFromJSON("1", s.int8()), "INVALID", /lines: true/);
  expectFailure(() => arrayFromJSON("[1, 1.00000000000000000001]", s.int64()), "INVALID", /^Row 1: .*whole number/);
  expectFailure(() => arrayFromJSON("[12345678901234567890]", s.string()), "TYPE", /^Row 0/);
  expectFailure(() => arrayFromJSON("[12345678901234567890]", s.struct({ a: s.int8() })), "TYPE", /^Row 0/);
  expectFailure(() => recordBatchFromJSON('[{"a": 1, "a": 2}]', { a: s.int8() }), "INVALID", /"a" repeats/);
  expectFailure(
    () => recordBatchFromJSON('[{"a": "*"}]', { a: s.binary() }),
    "INVALID",
    /^Row 0: Column "a": .*base64/,
  );
});
