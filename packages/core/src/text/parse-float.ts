/** Correctly rounded floats. inf, infinity and nan are read in any case. */
import { decodeUtf8 } from "../memory/utf8.ts";
import { powerOfTen } from "../types/values/decimal-math.ts";
import { spells } from "./parse-bool.ts";
import { afterSign, EXACT_POWERS, scanNumber } from "./scan-number.ts";

const MAX_EXACT_POWER = 22;
const MAX_TAIL_DIGITS = 7;

/** Writes the value to `out[at]`. False if the text is not a float. */
export function parseFloat64(bytes: Uint8Array, start: number, end: number, out: Float64Array, at: number): boolean {
  const number = scanNumber(bytes, start, end);
  if (number === null) return parseNonFinite(bytes, start, end, out, at);
  const { head, tail, tailDigits, exponent } = number;
  let size = NaN;
  if (Math.abs(exponent) <= MAX_EXACT_POWER) {
    // With both operands exact, the one rounding of the operation is the right one.
    if (tailDigits === 0) size = exponent < 0 ? head / EXACT_POWERS[-exponent] : head * EXACT_POWERS[exponent];
    else if (tailDigits <= MAX_TAIL_DIGITS) size = scaleLong(head, tail, tailDigits, exponent);
  }
  out[at] = Number.isNaN(size) ? Number(decodeUtf8(bytes, start, end)) : number.negative ? -size : size;
  return true;
}

const wide = /* @__PURE__ */ new Float64Array(1);

/** As `parseFloat64`, rounding once to a float32. */
export function parseFloat32(bytes: Uint8Array, start: number, end: number, out: Float32Array, at: number): boolean {
  if (!parseFloat64(bytes, start, end, wide, 0)) return false;
  const value = wide[0];
  const nearest = Math.fround(value);
  const other = 2 * value - (Number.isFinite(nearest) ? nearest : Math.sign(value) * 2 ** 128);
  out[at] = nearest;
  if (other !== nearest && Number.isFinite(other) && Math.fround(other) === other) {
    // The float64 is half way between two float32s, and only the text can tell which is nearer.
    const excess = compareText(bytes, start, end, Math.abs(value));
    if (excess !== 0n && excess > 0n === Math.abs(other) > Math.abs(nearest)) out[at] = other;
  }
  return true;
}

/**
 * Scales a significand of 16 to 22 digits, as a sum of two numbers that carries about 100 bits. NaN where that is too
 * near a tie to decide.
 */
function scaleLong(head: number, tail: number, tailDigits: number, exponent: number): number {
  const high = head * EXACT_POWERS[tailDigits];
  const low = productError(head, EXACT_POWERS[tailDigits], high) + tail;
  const power = EXACT_POWERS[Math.abs(exponent)];
  const rough = exponent < 0 ? high / power : high * power;
  const correction =
    exponent < 0
      ? (high - rough * power - productError(rough, power, rough * power) + low) / power
      : productError(high, power, rough) + low * power;
  const margin = rough * 2 ** -85;
  const value = rough + (correction + margin);
  return value === rough + (correction - margin) ? value : NaN;
}

/** What rounding took from `product`, the float product of `a` and `b`, by Dekker's method. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

function upperHalf(value: number): number {
  const spread = value * 134_217_729;
  return spread - (spread - value);
}

/** Has the sign of the text's size minus `size`, which is a multiple of 2^-150. */
function compareText(bytes: Uint8Array, start: number, end: number, size: number): bigint {
  const { exponent, digitsEnd } = scanNumber(bytes, start, end)!;
  const digits = decodeUtf8(bytes, afterSign(bytes, start), digitsEnd).replace(/\./, "").replace(/^0+/, "");
  // No tie has 200 significant digits, so those after count only as zero or not.
  const kept = digits.slice(0, 200) + (/[1-9]/.test(digits.slice(200)) ? "1" : "0");
  const shift = exponent + digits.length - kept.length;
  const text = (BigInt(kept) << 150n) * powerOfTen(Math.max(shift, 0));
  return text - BigInt(size * 2 ** 150) * powerOfTen(Math.max(-shift, 0));
}

function parseNonFinite(bytes: Uint8Array, start: number, end: number, out: Float64Array, at: number): boolean {
  const first = afterSign(bytes, start);
  if (spells(bytes, first, end, "inf") || spells(bytes, first, end, "infinity")) {
    out[at] = bytes[start] === 0x2d ? -Infinity : Infinity;
    return true;
  }
  if (end - first < 3 || !spells(bytes, first, first + 3, "nan")) return false;
  out[at] = NaN;
  return /^(\(\w*\))?$/.test(decodeUtf8(bytes, first + 3, end));
}
