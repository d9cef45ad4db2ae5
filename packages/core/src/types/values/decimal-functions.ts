/** Parsing and arithmetic, which never overflows. These are not methods, so that a bundle can leave them out. */
import { SheafError } from "../../base/error.ts";
import { hasKind } from "../../base/kind.ts";
import { checkInteger } from "../flat-types.ts";
import { divideRounded, magnitude, type RoundMode } from "./decimal-math.ts";
import { align, Decimal } from "./decimal.ts";
import { refuseText } from "./ticks.ts";

/** What `toDecimal` takes, and so every function here. */
export type DecimalLike = Decimal | string | number | bigint;

/** Bounds scales, digits read and the digits of a power, so that no short input asks for an enormous integer. */
const MAX_DIGITS = 100_000;

/**
 * Reads text such as -12.50 or 1.2e-7, whose trailing zeros count towards the scale. A number gives the digits that it
 * prints as: 0.1 is exactly one tenth.
 */
export function toDecimal(value: DecimalLike): Decimal {
  if (hasKind(value, "decimal")) return value as Decimal;
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(String(value));
  const [, sign, whole, fraction = "", exponent = 0] = match ?? refuseText(value, "a decimal such as 12.50");
  checkInteger("The number of digits", whole.length + fraction.length, 1, MAX_DIGITS);
  return new Decimal(BigInt(sign + whole + fraction), checkScale(fraction.length - Number(exponent)));
}

/** The value with the other sign. */
export function decimalNegate(value: DecimalLike): Decimal {
  const { unscaled, scale } = toDecimal(value);
  return new Decimal(-unscaled, scale);
}

/** The value without its sign. */
export function decimalAbs(value: DecimalLike): Decimal {
  const { unscaled, scale } = toDecimal(value);
  return new Decimal(magnitude(unscaled), scale);
}

/** The exact sum, at the larger of the scales. */
export function decimalAdd(left: DecimalLike, right: DecimalLike): Decimal {
  const [a, b, scale] = align(toDecimal(left), toDecimal(right));
  return new Decimal(a + b, scale);
}

/** The exact difference, at the larger of the scales. */
export function decimalSubtract(left: DecimalLike, right: DecimalLike): Decimal {
  return decimalAdd(left, decimalNegate(right));
}

/** The exact product, at the sum of the scales. */
export function decimalMultiply(left: DecimalLike, right: DecimalLike): Decimal {
  const [a, b] = [toDecimal(left), toDecimal(right)];
  return new Decimal(a.unscaled * b.unscaled, a.scale + b.scale);
}

/** The quotient, rounded to `scale` decimal places. */
export function decimalDivide(
  dividend: DecimalLike,
  divisor: DecimalLike,
  scale: number,
  mode: RoundMode = "half_to_even",
): Decimal {
  const value = toDecimal(dividend);
  const [a, b] = align(new Decimal(value.unscaled, value.scale - checkScale(scale)), toDecimal(divisor));
  return new Decimal(divideRounded(a, checkDivisor(b), mode), scale);
}

/** What is left after a division towards zero. It has the dividend's sign. */
export function decimalRemainder(dividend: DecimalLike, divisor: DecimalLike): Decimal {
  const [a, b, scale] = align(toDecimal(dividend), toDecimal(divisor));
  return new Decimal(a % checkDivisor(b), scale);
}

/** The exact power. The exponent is a whole number from 0 up. */
export function decimalPower(base: DecimalLike, exponent: number): Decimal {
  const { unscaled, scale, precision } = toDecimal(base);
  checkInteger("The exponent", exponent, 0, Math.floor(MAX_DIGITS / precision));
  return new Decimal(unscaled ** BigInt(exponent), checkScale(scale * exponent));
}

/** The value rounded to `scale` decimal places. */
export function decimalRound(value: DecimalLike, scale = 0, mode: RoundMode = "half_to_even"): Decimal {
  return decimalDivide(value, new Decimal(1n, 0), scale, mode);
}

/** The same value at another scale. Throws where digits would be lost. */
export function decimalRescale(value: DecimalLike, scale: number): Decimal {
  const exact = toDecimal(value);
  const result = decimalRound(exact, scale);
  if (result.equals(exact)) return result;
  throw new SheafError(
    "INVALID",
    `${exact.toString()} loses digits at scale ${scale}. Use decimalRound to allow that.`,
  );
}

/** The least of the values. */
export function decimalMin(first: DecimalLike, ...rest: DecimalLike[]): Decimal {
  return rest.map(toDecimal).reduce((a, b) => (a.compare(b) > 0 ? b : a), toDecimal(first));
}

/** The greatest of the values. */
export function decimalMax(first: DecimalLike, ...rest: DecimalLike[]): Decimal {
  return rest.map(toDecimal).reduce((a, b) => (a.compare(b) < 0 ? b : a), toDecimal(first));
}

function checkScale(scale: number): number {
  return checkInteger("The scale", scale + 0, -MAX_DIGITS, MAX_DIGITS);
}

function checkDivisor(divisor: bigint): bigint {
  if (divisor === 0n) throw new SheafError("INVALID", "A decimal cannot be divided by zero.");
  return divisor;
}
