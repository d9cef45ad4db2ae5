import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  Decimal,
  decimalAbs,
  decimalAdd,
  decimalDivide,
  decimalMultiply,
  decimalSubtract,
  toDecimal,
  decimalMax,
  decimalMin,
  decimalPower,
  decimalRemainder,
  decimalRescale,
  decimalRound,
} from "../../src/types/public.ts";
import { SEED } from "../support/settings.ts";

const d = toDecimal;
const decimals = fc
  .tuple(fc.bigInt(-(10n ** 40n), 10n ** 40n), fc.integer({ min: -5, max: 40 }))
  .map(([unscaled, scale]) => new Decimal(unscaled, scale));

describe("Decimal", () => {
  test.each([
    ["-12.50", -1250n, 2, "-12.50"],
    ["+.5", 5n, 1, "0.5"],
    ["5.", 5n, 0, "5"],
    ["1.2E-7", 12n, 8, "0.00000012"],
    ["12e2", 12n, -2, "1200"],
    ["-0.00", 0n, 2, "0.00"],
  ])("reads and prints %s", (text, unscaled, scale, printed) => {
    expect(d(text)).toMatchObject({ unscaled, scale });
    expect(JSON.stringify(d(text))).toBe(`"${printed}"`);
  });

  test.each(["", ".", "1e", "1,5", " 1", "NaN", "0x10", "1e999999999"])("refuses %j", (text) => {
    expect(() => d(text)).toThrow(expect.objectContaining({ code: "INVALID" }));
  });

  test("computes exactly", () => {
    expect(String(decimalAdd(0.1, 0.2))).toBe("0.3");
    expect(String(decimalMultiply("1.50", "-2.5"))).toBe("-3.750");
    expect(String(decimalDivide(d("2"), 3n, 4))).toBe("0.6667");
    expect(String(decimalRemainder(d("-7.5"), 2))).toBe("-1.5");
    expect(String(decimalPower(d("1.1"), 3))).toBe("1.331");
    expect(String(decimalAbs("-0.50"))).toBe("0.50");
    expect([decimalMin(2, "-1.5", 3n), decimalMax(2, "-1.5", 3n)].join()).toBe("-1.5,3");
    expect(() => decimalDivide(d("1"), "0.0", 2)).toThrow(/zero/);
    expect(() => decimalPower(d("10"), 1e9)).toThrow(/exponent/);
  });

  test.each([
    ["down", "-3,-2,1,2,2"],
    ["up", "-2,-1,2,3,3"],
    ["towards_zero", "-2,-1,1,2,2"],
    ["towards_infinity", "-3,-2,2,3,3"],
    ["half_down", "-3,-2,1,2,3"],
    ["half_up", "-2,-1,1,3,3"],
    ["half_towards_zero", "-2,-1,1,2,3"],
    ["half_towards_infinity", "-3,-2,1,3,3"],
    ["half_to_even", "-2,-2,1,2,3"],
    ["half_to_odd", "-3,-1,1,3,3"],
  ])("rounds %s", (mode, expected) => {
    expect(["-2.5", "-1.5", "1.4", "2.5", "2.6"].map((text) => decimalRound(d(text), 0, mode)).join()).toBe(expected);
  });

  test("rescales only without loss, and checks precision", () => {
    expect(String(decimalRescale(d("1.50"), 1))).toBe("1.5");
    expect(() => decimalRescale(d("1.55"), 1)).toThrow(/1.55 loses digits/);
    expect([4, 5].map((precision) => d("-999.99").fitsPrecision(precision))).toEqual([false, true]);
  });

  test("text, sums and products can be undone", () => {
    const undone = (a, b) =>
      d(String(a)).equals(a) &&
      decimalSubtract(decimalAdd(a, b), b).equals(a) &&
      (b.sign === 0 || decimalDivide(decimalMultiply(a, b), b, a.scale).equals(a));
    fc.assert(fc.property(decimals, decimals, undone), { seed: SEED });
  });
});
