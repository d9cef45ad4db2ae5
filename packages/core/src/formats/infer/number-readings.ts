import { numberToHalf } from "../../memory/float16.ts";
import { decodeUtf8 } from "../../memory/utf8.ts";
import { parseDecimal } from "../../text/parse-decimal.ts";
import { parseFloat32, parseFloat64 } from "../../text/parse-float.ts";
import { parseInt64, parseUint64, SAFE_DIGITS } from "../../text/parse-integer.ts";
import { afterSign } from "../../text/scan-number.ts";
import type { DataType } from "../../types/data-type.ts";
import { decimal128, float64, int64, uint64 } from "../../types/flat-types.ts";
import { byteWidthOf } from "../../types/layout.ts";
import { isDecimal, isInteger, isUnsigned } from "../../types/predicates.ts";
import type { DecimalMark } from "../read-options.ts";
import { FAST_FLOAT, FAST_INTEGER, MINUS, PLUS, POINT, ZERO } from "../scan/codes.ts";
import { isDigit } from "../scan/digits.ts";
import { EITHER_MARK, plainSpelling, unformat } from "./formatted-numbers.ts";
import type { Doubt, Parse, Reading } from "./reading.ts";

/** How a file writes its numbers, as far as its start shows. */
export interface NumberStyle {
  /** The decimal marks to try on numbers that are not plain, in order. */
  readonly marks: readonly DecimalMark[];
  /** When 1.234 is read as a plain number: before the marks are tried, after them, or never. */
  readonly plain: "first" | "last" | "never";
  /** What to do with a column in which every number like 1,234 could be either: undefined where the file settles it. */
  readonly unsettled?: { readonly comma: "warn" | "text"; readonly point?: "warn" };
}

export const PLAIN_NUMBERS: NumberStyle = { marks: [], plain: "first" };

/** From this many digits, a plus sign starts a telephone number. */
const PHONE_DIGITS = 8;

/** The readings that inference tries: whole numbers in the narrowest type that is exact, then floats. */
export function inferredNumbers(style: NumberStyle): Reading[] {
  const [integer, ...wider] = [int64(), uint64(), decimal128(38)].map((type) => plainReading(type, asInferred(type)));
  const float = plainReading(float64(), asInferred(float64()));
  return [integer, ...wider, ...withFormats(style, float, integer)];
}

/** The readings of a column whose type is given. Leading zeros are allowed, and 12.0 is an integer. */
export function givenNumbers(type: DataType, style: NumberStyle): Reading[] {
  return withFormats(style, plainReading(type, parserOf(type)));
}

function withFormats({ marks, plain, unsettled }: NumberStyle, reading: Reading, integer?: Reading): Reading[] {
  const formatted = marks.flatMap((mark) => {
    const doubt = unsettled && doubtOver(unsettled.comma === "text");
    const isUsual = mark === marks[0];
    const bases = integer !== undefined && (mark === "." || isUsual) ? [integer, reading] : [reading];
    return bases.map((base) => formattedReading(base, mark, doubt, base === integer, mark === "," && isUsual));
  });
  const guess = unsettled?.point && ({ setting: "decimalMark", value: ".", doubt: doubtOver(false) } as const);
  if (plain === "never") return formatted;
  return plain === "first" ? [guess ? { ...reading, guess } : reading, ...formatted] : [...formatted, reading];
}

function doubtOver(keepsText: boolean): Doubt {
  return {
    isOpenIn: (text) => EITHER_MARK.test(text),
    isSettledBy: (text) => /[.,]/.test(text) && !EITHER_MARK.test(text),
    keepsText,
  };
}

function plainReading(type: DataType, parse: Parse): Reading {
  if (type.id === "int64") return { type, parse, fast: [FAST_INTEGER, 0] };
  return type.id === "float64" ? { type, parse, fast: [FAST_FLOAT, POINT] } : { type, parse };
}

/** `european` says that the file is likely to have a decimal comma. Elsewhere 555 123 456 and 10.100.100.100 are not numbers. */
function formattedReading(
  base: Reading,
  mark: DecimalMark,
  doubt: Doubt | undefined,
  whole: boolean,
  european: boolean,
): Reading {
  const code = mark.charCodeAt(0);
  const parse: Parse = (bytes, start, end, space, out) => {
    const length = unformat(bytes, start, end, code, european);
    if (length === 0)
      return (mark === "." || !bytes.subarray(start, end).includes(POINT)) && base.parse(bytes, start, end, space, out);
    const isAddress =
      mark === "," && !european && end - start - length > 1 && !bytes.subarray(start, end).includes(code);
    return !isAddress && base.parse(plainSpelling, 0, length, space, out);
  };
  const description = mark === "," ? "a decimal comma, as in 1.234,5" : "formatted numbers, as in −1,234.5";
  return {
    type: base.type,
    parse,
    fast: base.fast && [base.fast[0], code],
    covers: mark === "." || whole ? base : undefined,
    guess: { setting: "decimalMark", value: mark, description, doubt },
  };
}

/** Refuses what a number would not give back: a code with leading zeros, or an integer that a float would round. */
function asInferred(type: DataType): Parse {
  const parse = parserOf(type);
  return (bytes, start, end, space, out) => {
    const first = afterSign(bytes, start);
    let digitsEnd = first;
    while (digitsEnd < end && isDigit(bytes[digitsEnd])) digitsEnd++;
    const digits = digitsEnd - first;
    const whole = digitsEnd === end;
    if (digits > 1 && bytes[first] === ZERO) return false;
    if (whole && bytes[start] === PLUS && digits >= PHONE_DIGITS) return false;
    if (type.id !== "float64") return whole && parse(bytes, start, end, space, out);
    if (!parse(bytes, start, end, space, out)) return false;
    const value = space.floats[out >> 3];
    if (!Number.isFinite(value)) return /^[-+]?(NaN|nan|NAN|[Ii]nf(inity)?|INF)$/.test(decodeUtf8(bytes, start, end));
    if (!whole || digits <= SAFE_DIGITS) return true;
    // JavaScript prints a large float as its shortest digits, padded with zeros.
    const text = decodeUtf8(bytes, first, end);
    return BigInt(text) === BigInt(Math.abs(value)) || text === String(Math.abs(value));
  };
}

function parserOf(type: DataType): Parse {
  if (isDecimal(type))
    return (bytes, start, end, { words }, out) => parseDecimal(bytes, start, end, type, words, out >> 2) === "ok";
  if (isInteger(type)) return integerParser(type);
  if (type.id === "float64")
    return (bytes, start, end, { floats }, out) => parseFloat64(bytes, start, end, floats, out >> 3);
  const single = new Float32Array(1);
  const double = new Float64Array(1);
  const bits = new Int32Array(single.buffer);
  return (bytes, start, end, space, out) => {
    if (type.id === "float32")
      return parseFloat32(bytes, start, end, single, 0) && storeLow(bits[0], 4, space.bytes, out);
    return parseFloat64(bytes, start, end, double, 0) && storeLow(numberToHalf(double[0]), 2, space.bytes, out);
  };
}

function integerParser(type: DataType): Parse {
  const width = byteWidthOf(type);
  const unsigned = isUnsigned(type);
  const parse = unsigned ? parseUint64 : parseInt64;
  const min = unsigned ? 0 : -(2 ** (8 * width - 1));
  const pair = new Int32Array(2);
  return (bytes, start, end, space, out) => {
    if (bytes[start] === PLUS && bytes[start + 1] !== MINUS) start++;
    let zeros = end;
    while (zeros > start && bytes[zeros - 1] === ZERO) zeros--;
    if (zeros > start && bytes[zeros - 1] === POINT) end = zeros - 1;
    if (width === 8) return parse(bytes, start, end, space.words, out >> 2);
    const value = parseInt64(bytes, start, end, pair, 0) ? pair[1] * 2 ** 32 + (pair[0] >>> 0) : NaN;
    return value >= min && value < min + 2 ** (8 * width) && storeLow(pair[0], width, space.bytes, out);
  };
}

function storeLow(word: number, width: number, bytes: Uint8Array, out: number): true {
  for (let k = 0; k < width; k++) bytes[out + k] = word >> (8 * k);
  return true;
}
