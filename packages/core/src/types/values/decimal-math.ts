/** Exact arithmetic on the unscaled integers of decimals. */
import { SheafError } from "../../base/error.ts";

type Direction = "down" | "up" | "towards_zero" | "towards_infinity";

/** Arrow's rounding modes. A "half_" mode takes the nearest value, and its direction only breaks ties. */
export type RoundMode = Direction | `half_${Direction | "to_even" | "to_odd"}`;

const powers: bigint[] = [];

export function powerOfTen(exponent: number): bigint {
  return exponent > 100 ? 10n ** BigInt(exponent) : (powers[exponent] ??= 10n ** BigInt(exponent));
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function divideRounded(dividend: bigint, divisor: bigint, mode: RoundMode): bigint {
  const quotient = dividend / divisor;
  const negative = dividend < 0n !== divisor < 0n;
  const twiceRest = 2n * magnitude(dividend % divisor);
  const size = magnitude(divisor);
  const directed = roundsAway(mode, negative, quotient % 2n !== 0n);
  const away = mode.startsWith("half_") && twiceRest !== size ? twiceRest > size : directed && twiceRest > 0n;
  return away ? quotient + (negative ? -1n : 1n) : quotient;
}

/** Without an exponent, and with as many decimal places as the scale. */
export function decimalText(unscaled: bigint, scale: number): string {
  if (scale <= 0) return String(unscaled * powerOfTen(-scale));
  const digits = String(magnitude(unscaled)).padStart(scale + 1, "0");
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

function roundsAway(mode: RoundMode, negative: boolean, odd: boolean): boolean {
  switch (mode) {
    case "down":
    case "half_down":
      return negative;
    case "up":
    case "half_up":
      return !negative;
    case "towards_zero":
    case "half_towards_zero":
      return false;
    case "towards_infinity":
    case "half_towards_infinity":
      return true;
    case "half_to_even":
      return odd;
    case "half_to_odd":
      return !odd;
    default:
      throw new SheafError("INVALID", `"${String(mode)}" is not a rounding mode, such as "half_to_even".`);
  }
}
