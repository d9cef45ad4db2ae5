import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeUtf8 } from "../../src/memory/utf8.ts";
import { parseBool } from "../../src/text/parse-bool.ts";
import { parseDecimal } from "../../src/text/parse-decimal.ts";
import { parseFloat32, parseFloat64 } from "../../src/text/parse-float.ts";
import { parseInt64, parseUint64 } from "../../src/text/parse-integer.ts";
import { parseDate, parseTime, scanTimestamp, storeTimestamp } from "../../src/text/parse-temporal.ts";
import { decimal64 } from "../../src/types/flat-types.ts";
import { SEED } from "../support/settings.ts";

/** Between other bytes, as a cell is. */
const span = (text) => [encodeUtf8(`-${text}-1`), 1, text.length + 1];

function read(parse, kind, text) {
  const out = new kind(1);
  return parse(...span(text), kind.name.startsWith("Big") ? new Int32Array(out.buffer) : out, 0) ? out[0] : undefined;
}

test("64-bit integers are read exactly, up to their bounds", () => {
  const nearBounds = [0n, 2n ** 32n, 2n ** 63n, 2n ** 64n].flatMap((n) =>
    [n - 1n, n, n + 1n].flatMap((m) => [[m], [-m]]),
  );
  const exact = (value) => {
    expect(read(parseInt64, BigInt64Array, String(value))).toBe(BigInt.asIntN(64, value) === value ? value : undefined);
    expect(read(parseUint64, BigUint64Array, String(value))).toBe(
      BigInt.asUintN(64, value) === value ? value : undefined,
    );
  };
  fc.assert(fc.property(fc.bigInt(-(2n ** 65n), 2n ** 65n), exact), { seed: SEED, numRuns: 500, examples: nearBounds });
  expect(read(parseInt64, BigInt64Array, `${"0".repeat(40)}7`)).toBe(7n);
});

test.each(["", "-", "+1", "1 ", "1.0", "--1", "9".repeat(400)])("text %# is not an integer", (text) => {
  expect(read(parseInt64, BigInt64Array, text)).toBeUndefined();
});

test("floats round as Number does", () => {
  const long = fc
    .tuple(fc.bigInt(-(10n ** 24n), 10n ** 24n), fc.nat(10), fc.integer({ min: -25, max: 25 }))
    .map(([digits, cut, exponent]) => `${digits / 10n ** BigInt(cut)}e${exponent}`);
  const nearTies = fc
    .tuple(fc.bigInt(2n ** 52n, 2n ** 53n - 1n), fc.bigInt(-1n, 1n))
    .map(([whole, nudge]) => `${whole}.${5000n + nudge}`);
  const texts = fc.oneof(long, nearTies, fc.double().map(String));
  fc.assert(
    fc.property(texts, (text) => Object.is(read(parseFloat64, Float64Array, text), Number(text))),
    { seed: SEED, numRuns: 20_000 },
  );
});

test.each(["", ".", "-", "1e", "1e+", "e1", "1.2.3", "0x10", "+-1", "in", "nanx"])("%j is not a float", (text) => {
  expect(read(parseFloat64, Float64Array, text)).toBeUndefined();
});

test.each([
  ["16777217", 16_777_216],
  ["16777217.0000000000000001", 16_777_218],
  ["-16777218.9999999999999999", -16_777_218],
  ["340282356779733661637539395458142568447", 2 ** 128 - 2 ** 104],
  ["340282356779733661637539395458142568448", Infinity],
])("float32 rounds %s once", (text, expected) => {
  expect(read(parseFloat32, Float32Array, text)).toBe(expected);
});

test("bools", () => {
  expect(["TRUE", "1", "False", "0", "t", ""].map((text) => parseBool(...span(text)))).toEqual([1, 1, 0, 0, -1, -1]);
});

test.each([
  ["-1.5", "ok", -150n],
  ["9999999999999999.990", "ok", 999_999_999_999_999_999n],
  ["0e999999999", "ok", 0n],
  ["-1.239", "inexact", -123n],
  ["1e-999999999", "inexact", 0n],
  ["1e16", "overflow", 0n],
  ["1e999999999", "overflow", 0n],
  ["1,5", "invalid", 0n],
])("the decimal %s is %s", (text, outcome, unscaled) => {
  const out = new BigInt64Array(1);
  expect([parseDecimal(...span(text), decimal64(18, 2), new Int32Array(out.buffer), 0), out[0]]).toEqual([
    outcome,
    unscaled,
  ]);
});

test("dates and times", () => {
  expect(["1969-12-31", "2000-02-29", "1900-02-29", "2020-1-01"].map((text) => parseDate(...span(text)))).toEqual([
    -1,
    11_016,
    NaN,
    NaN,
  ]);
  expect(["01:02", "00:00:01.5", "00:00:01.5000", "24:00", "01"].map((text) => parseTime(...span(text), "ms"))).toEqual(
    [3_720_000, 1500, NaN, NaN, NaN],
  );
});

test.each([
  ["1970-01-01", 0n],
  ["1969-12-31 23:59:59.999999999", -1n],
  ["1970-01-01T01-0130", 9_000_000_000_000n],
  ["1970-01-01T05:30+05:30", 0n],
  ["2262-04-11T23:47:16.854775807Z", 2n ** 63n - 1n],
  ["2262-04-11T23:47:16.854775808Z", undefined],
  ["1970-01-01Z", undefined],
  ["1970-01-01T00:00:00.", undefined],
  ["1970-01-01T00:00+01Z", undefined],
])("the timestamp %s", (text, expected) => {
  const parse = (bytes, start, end, words, at) => {
    const time = scanTimestamp(bytes, start, end);
    return time !== null && storeTimestamp(time, "ns", words, at);
  };
  expect(read(parse, BigInt64Array, text)).toBe(expected);
});
