import { decodeUtf8 } from "../memory/utf8.ts";
import { storeBigInt, storeNumber } from "../memory/wide-integer.ts";
import type { DecimalType } from "../types/data-type.ts";
import { byteWidthOf } from "../types/layout.ts";
import { powerOfTen } from "../types/values/decimal-math.ts";
import { SAFE_DIGITS } from "./parse-integer.ts";
import { afterSign, EXACT_POWERS, scanNumber } from "./scan-number.ts";

/** "inexact": digits past the scale were cut off, and the rest is stored. "overflow": it is past the precision. */
export type DecimalOutcome = "ok" | "invalid" | "inexact" | "overflow";

/** Writes the unscaled value to the type's 1, 2, 4 or 8 words, from `words[at]`. */
export function parseDecimal(
  bytes: Uint8Array,
  start: number,
  end: number,
  type: DecimalType,
  words: Int32Array,
  at: number,
): DecimalOutcome {
  const number = scanNumber(bytes, start, end);
  if (number === null) return "invalid";
  const count = byteWidthOf(type) / 4;
  const shift = number.head === 0 ? 0 : number.exponent + type.scale;
  if (number.tailDigits === 0 && shift >= 0 && shift <= SAFE_DIGITS) {
    const size = number.head * EXACT_POWERS[shift];
    if (size < EXACT_POWERS[Math.min(type.precision, SAFE_DIGITS)]) {
      storeNumber(number.negative ? -size : size, words, at, count);
      return "ok";
    }
  }
  const digits = decodeUtf8(bytes, afterSign(bytes, start), number.digitsEnd).replace(/\./, "").replace(/^0+/, "");
  const kept = Math.max(0, digits.length + shift);
  if (kept > type.precision) return "overflow";
  const size = BigInt(digits.slice(0, kept)) * powerOfTen(Math.max(shift, 0));
  storeBigInt(number.negative ? -size : size, words, at, count);
  return /[1-9]/.test(digits.slice(kept)) ? "inexact" : "ok";
}
