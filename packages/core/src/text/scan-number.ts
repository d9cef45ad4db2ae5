/** The syntax that floats and decimals share: a sign, digits with at most one point, and an exponent. */
import { parseDigits } from "./parse-integer.ts";

/** The value is `head` followed by the `tailDigits` digits of `tail`, times ten to the power of `exponent`. */
export interface ScannedNumber {
  negative: boolean;
  /** The first 15 significant digits. */
  head: number;
  /** The digits after those. Exact only while there are at most 15. */
  tail: number;
  tailDigits: number;
  exponent: number;
  /** Where the digits end, and the exponent starts if there is one. */
  digitsEnd: number;
}

/** Every power of ten that a number holds exactly. */
export const EXACT_POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const LOWER_E = 0x65;

const scanned: ScannedNumber = { negative: false, head: 0, tail: 0, tailDigits: 0, exponent: 0, digitsEnd: 0 };

/** Null if the text is not a number. The result is overwritten by the next call. */
export function scanNumber(bytes: Uint8Array, start: number, end: number): Readonly<ScannedNumber> | null {
  const first = afterSign(bytes, start);
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let point = -1;
  let i = first;
  for (; i < end; i++) {
    const digit = bytes[i] - ZERO;
    if (digit >>> 0 > 9) {
      if (bytes[i] !== POINT || point >= 0) break;
      point = i;
    } else if (head < 1e14) head = head * 10 + digit;
    else {
      tail = tail * 10 + digit;
      tailDigits++;
    }
  }
  if (i - first === (point < 0 ? 0 : 1)) return null;
  let exponent = point < 0 ? 0 : point + 1 - i;
  if (i < end) {
    const size = parseDigits(bytes, afterSign(bytes, i + 1), end);
    if ((bytes[i] | 0x20) !== LOWER_E || Number.isNaN(size)) return null;
    exponent += bytes[i + 1] === MINUS ? -size : size;
  }
  scanned.negative = bytes[start] === MINUS;
  scanned.head = head;
  scanned.tail = tail;
  scanned.tailDigits = tailDigits;
  scanned.exponent = exponent;
  scanned.digitsEnd = i;
  return scanned;
}

export function afterSign(bytes: Uint8Array, at: number): number {
  return bytes[at] === MINUS || bytes[at] === PLUS ? at + 1 : at;
}
