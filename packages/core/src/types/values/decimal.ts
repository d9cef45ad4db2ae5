import { SheafError } from "../../base/error.ts";
import { hasKind } from "../../base/kind.ts";
import { checkInteger } from "../flat-types.ts";
import { decimalText, divideRounded, magnitude, powerOfTen, type RoundMode } from "./decimal-math.ts";
import { type Order, order, refuseText } from "./ticks.ts";

/** What `Decimal.from` takes. */
export type DecimalLike = Decimal | string | number | bigint;

/** Bounds scales, digits read and the digits of a power, so that no short input asks for an enormous integer. */
const MAX_DIGITS = 100_000;

/** An exact decimal number: `unscaled` times ten to the power of minus `scale`. Arithmetic never overflows. */
export class Decimal {
  readonly kind = "decimal";
  readonly unscaled: bigint;
  readonly scale: number;

  constructor(unscaled: bigint, scale: number) {
    this.unscaled = unscaled;
    this.scale = scale;
  }

  /** Reads text such as -12.50 or 1.2e-7. Trailing zeros count towards the scale. */
  static parse(text: string): Decimal {
    const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text);
    const [, sign, whole, fraction = "", exponent = 0] = match ?? refuseText(text, "a decimal such as 12.50");
    checkInteger("The number of digits", whole.length + fraction.length, 1, MAX_DIGITS);
    return new Decimal(BigInt(sign + whole + fraction), checkScale(fraction.length - Number(exponent)));
  }

  /** A number gives the digits that it prints as: 0.1 is exactly one tenth. */
  static from(value: DecimalLike): Decimal {
    return hasKind(value, "decimal") ? (value as Decimal) : Decimal.parse(String(value));
  }

  static min(first: DecimalLike, ...rest: DecimalLike[]): Decimal {
    return rest.reduce<Decimal>((a, b) => (a.compare(b) > 0 ? Decimal.from(b) : a), Decimal.from(first));
  }

  static max(first: DecimalLike, ...rest: DecimalLike[]): Decimal {
    return rest.reduce<Decimal>((a, b) => (a.compare(b) < 0 ? Decimal.from(b) : a), Decimal.from(first));
  }

  /** The number of digits in `unscaled`. */
  get precision(): number {
    return String(magnitude(this.unscaled)).length;
  }

  get sign(): Order {
    return order(this.unscaled, 0n);
  }

  /** Whether a decimal type with this precision, and this value's scale, holds it. */
  fitsPrecision(precision: number): boolean {
    return this.precision <= precision;
  }

  negate(): Decimal {
    return new Decimal(-this.unscaled, this.scale);
  }

  abs(): Decimal {
    return new Decimal(magnitude(this.unscaled), this.scale);
  }

  add(other: DecimalLike): Decimal {
    const [a, b, scale] = align(this, other);
    return new Decimal(a + b, scale);
  }

  subtract(other: DecimalLike): Decimal {
    return this.add(Decimal.from(other).negate());
  }

  multiply(other: DecimalLike): Decimal {
    const { unscaled, scale } = Decimal.from(other);
    return new Decimal(this.unscaled * unscaled, this.scale + scale);
  }

  /** The quotient, rounded to `scale` decimal places. */
  divide(other: DecimalLike, scale: number, mode: RoundMode = "half_to_even"): Decimal {
    const [a, b] = align(new Decimal(this.unscaled, this.scale - checkScale(scale)), other);
    return new Decimal(divideRounded(a, checkDivisor(b), mode), scale);
  }

  /** What is left after a division towards zero. It has this value's sign. */
  remainder(other: DecimalLike): Decimal {
    const [a, b, scale] = align(this, other);
    return new Decimal(a % checkDivisor(b), scale);
  }

  /** The exponent is a whole number from 0 up. */
  power(exponent: number): Decimal {
    checkInteger("The exponent", exponent, 0, Math.floor(MAX_DIGITS / this.precision));
    return new Decimal(this.unscaled ** BigInt(exponent), checkScale(this.scale * exponent));
  }

  /** The value rounded to `scale` decimal places. */
  round(scale = 0, mode: RoundMode = "half_to_even"): Decimal {
    return this.divide(new Decimal(1n, 0), scale, mode);
  }

  /** The same value at another scale. Throws where digits would be lost. */
  rescale(scale: number): Decimal {
    const result = this.round(scale);
    if (result.equals(this)) return result;
    throw new SheafError("INVALID", `${this.toString()} loses digits at scale ${scale}. Use round to allow that.`);
  }

  compare(other: DecimalLike): Order {
    const [a, b] = align(this, other);
    return order(a, b);
  }

  /** By value: 1.50 equals 1.5. */
  equals(other: DecimalLike | null): boolean {
    return other !== null && this.compare(other) === 0;
  }

  /** The nearest number. */
  toNumber(): number {
    return Number(`${this.unscaled}e${-this.scale}`);
  }

  toString(): string {
    return decimalText(this.unscaled, this.scale);
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Both values as integers at the larger of their scales. */
function align(left: Decimal, other: DecimalLike): [bigint, bigint, scale: number] {
  const right = Decimal.from(other);
  const scale = Math.max(left.scale, right.scale);
  return [left.unscaled * powerOfTen(scale - left.scale), right.unscaled * powerOfTen(scale - right.scale), scale];
}

function checkScale(scale: number): number {
  return checkInteger("The scale", scale + 0, -MAX_DIGITS, MAX_DIGITS);
}

function checkDivisor(divisor: bigint): bigint {
  if (divisor === 0n) throw new SheafError("INVALID", "A decimal cannot be divided by zero.");
  return divisor;
}
