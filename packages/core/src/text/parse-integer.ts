/** Integers as Arrow reads them: digits after an optional minus, with no plus, spaces or separators. */
import { storeNumber, WORD } from "../memory/wide-integer.ts";

const MINUS = 0x2d;
const ZERO = 0x30;

/** This many digits always fit a number exactly. */
export const SAFE_DIGITS = 15;

/** The number that a run of digits spells, or NaN if it is empty or holds anything else. Exact below 2^53. */
export function parseDigits(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let i = start; i < end; i++) {
    const digit = bytes[i] - ZERO;
    if (digit >>> 0 > 9) return NaN;
    value = value * 10 + digit;
  }
  return start < end ? value : NaN;
}

/** For types of up to 32 bits: the value, or NaN. The caller checks the range. */
export function parseSmallInteger(bytes: Uint8Array, start: number, end: number): number {
  return bytes[start] === MINUS ? 0 - parseDigits(bytes, start + 1, end) : parseDigits(bytes, start, end);
}

/** Writes the low and high words to `words[at]` and `words[at + 1]`. False if the text is not an int64. */
export function parseInt64(bytes: Uint8Array, start: number, end: number, words: Int32Array, at: number): boolean {
  const negative = bytes[start] === MINUS;
  if (!parseUint64(bytes, negative ? start + 1 : start, end, words, at)) return false;
  if (!negative) return words[at + 1] >= 0;
  const low = words[at];
  const high = words[at + 1];
  words[at] = 0 - low;
  words[at + 1] = low === 0 ? 0 - high : ~high;
  return high >= 0 || (high === -0x80000000 && low === 0);
}

/** As `parseInt64`, for a uint64. */
export function parseUint64(bytes: Uint8Array, start: number, end: number, words: Int32Array, at: number): boolean {
  if (end - start <= SAFE_DIGITS) {
    const value = parseDigits(bytes, start, end);
    storeNumber(value, words, at);
    return value >= 0;
  }
  const millions = parseDigits(bytes, start, end - 6);
  const low = (millions % WORD) * 1e6 + parseDigits(bytes, end - 6, end);
  const high = Math.floor(millions / WORD) * 1e6 + Math.floor(low / WORD);
  words[at] = low;
  words[at + 1] = high;
  return high < WORD;
}

/** The bits that 0x and at most `byteWidth` bytes of hexadecimal digits spell, or undefined. */
export function parseHex(text: string, byteWidth: number): bigint | undefined {
  return text.length <= 2 + 2 * byteWidth && /^0x[\da-f]+$/i.test(text) ? BigInt(text) : undefined;
}
