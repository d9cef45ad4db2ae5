/** Strings and binary, read as numbers, bools, dates and times. */
import { elementClassOf, validityOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { fixedArray } from "../../data/assemble.ts";
import { bytesOf } from "../../data/byte-strings.ts";
import { allocate, reinterpret } from "../../memory/allocate.ts";
import { bitmapBytes, getBit, setBit } from "../../memory/bitmap.ts";
import { numberToHalf } from "../../memory/float16.ts";
import { decodeUtf8 } from "../../memory/utf8.ts";
import { storeNumber } from "../../memory/wide-integer.ts";
import { parseBool } from "../../text/parse-bool.ts";
import { parseDecimal } from "../../text/parse-decimal.ts";
import { parseFloat32, parseFloat64 } from "../../text/parse-float.ts";
import { parseHex, parseInt64, parseSmallInteger, parseUint64 } from "../../text/parse-integer.ts";
import { parseDate, parseTime, scanTimestamp, storeTimestamp } from "../../text/parse-temporal.ts";
import type { DataType, DateType, FloatType, IntegerType, TimestampType, TimeType } from "../../types/data-type.ts";
import { byteWidthOf } from "../../types/layout.ts";
import * as is from "../../types/predicates.ts";
import { MILLISECONDS_PER_DAY } from "../../types/time/units.ts";
import { type Cast, type Conversion, lossMessage, showRow } from "./conversion.ts";
import { integerWriter, rangeOf } from "./integers.ts";

/** Stores one row's value. Returns true, or else false or a sentence that says more. */
type RowParser = (bytes: Uint8Array, start: number, end: number, row: number) => boolean | string;
type ParserMaker = (out: Uint8Array, conversion: Conversion) => RowParser;

export function planParse(from: DataType, to: DataType): Cast | undefined {
  const makeParser = is.isStringOrBinary(from) && from.id !== "fixed_size_binary" ? parserFor(to) : undefined;
  return makeParser && ((array, conversion) => parseRows(array, to, makeParser, conversion));
}

function parseRows(array: ArrowArray, type: DataType, makeParser: ParserMaker, conversion: Conversion): ArrowArray {
  const { length } = array;
  const { offsets, data } = bytesOf(array);
  const validity = validityOf(array);
  const out = allocate(Uint8Array, type.id === "bool" ? bitmapBytes(length) : length * byteWidthOf(type));
  const parse = makeParser(out, conversion);
  for (let row = 0; row < length; row++) {
    if (validity !== null && !getBit(validity, row)) continue;
    const outcome = parse(data, offsets[row], offsets[row + 1], row);
    if (outcome === true) continue;
    conversion.fail(row, lossMessage(showRow(array, row), "cannot be read as", type) + (outcome ? ` ${outcome}` : ""));
  }
  return fixedArray(type, length, out, validity);
}

function parserFor(type: DataType): ParserMaker | undefined {
  if (is.isInteger(type)) return (out) => integerParser(type, out);
  if (is.isFloat(type)) return (out) => floatParser(type, out);
  if (is.isDate(type) || is.isTime(type)) return (out) => dayParser(type, reinterpret(out, Int32Array));
  if (type.id === "timestamp") return (out) => timestampParser(type, reinterpret(out, Int32Array));
  if (type.id === "bool") {
    return (out) => (bytes, start, end, row) => {
      const value = parseBool(bytes, start, end);
      if (value === 1) setBit(out, row);
      return value >= 0 || "Only true, false, 1 and 0 can.";
    };
  }
  if (!is.isDecimal(type)) return undefined;
  return (out, { allowDecimalTruncate }) => {
    const words = reinterpret(out, Int32Array);
    const count = byteWidthOf(type) / 4;
    return (bytes, start, end, row) => {
      const outcome = parseDecimal(bytes, start, end, type, words, row * count);
      if (outcome === "inexact") return allowDecimalTruncate || "Pass { allowDecimalTruncate: true } to drop digits.";
      return outcome === "overflow" ? "It needs a higher precision." : outcome === "ok";
    };
  };
}

function integerParser(type: IntegerType, out: Uint8Array): RowParser {
  const width = byteWidthOf(type);
  const write = integerWriter(type, out);
  const hexadecimal: RowParser = (bytes, start, end, row) => {
    const bits = parseHex(decodeUtf8(bytes, start, end), width);
    if (bits !== undefined) write(row, bits);
    return bits !== undefined;
  };
  if (width === 8) {
    const words = reinterpret(out, Int32Array);
    const parse = type.id === "int64" ? parseInt64 : parseUint64;
    return (bytes, start, end, row) => parse(bytes, start, end, words, 2 * row) || hexadecimal(bytes, start, end, row);
  }
  const values = reinterpret(out, elementClassOf(type));
  const [min, max] = rangeOf(type).map(Number);
  return (bytes, start, end, row) => {
    const value = parseSmallInteger(bytes, start, end);
    values[row] = value;
    return (value >= min && value <= max && (min < 0 || bytes[start] !== 0x2d)) || hexadecimal(bytes, start, end, row);
  };
}

function floatParser(type: FloatType, out: Uint8Array): RowParser {
  if (type.id === "float64") {
    const values = reinterpret(out, Float64Array);
    return (bytes, start, end, row) => parseFloat64(bytes, start, end, values, row);
  }
  if (type.id === "float32") {
    const values = reinterpret(out, Float32Array);
    return (bytes, start, end, row) => parseFloat32(bytes, start, end, values, row);
  }
  const halves = reinterpret(out, Uint16Array);
  const value = new Float64Array(1);
  return (bytes, start, end, row) => {
    const parsed = parseFloat64(bytes, start, end, value, 0);
    halves[row] = numberToHalf(value[0]);
    return parsed;
  };
}

function dayParser(type: DateType | TimeType, words: Int32Array): RowParser {
  const count = byteWidthOf(type) / 4;
  const perDay = type.id === "date64" ? MILLISECONDS_PER_DAY : 1;
  return (bytes, start, end, row) => {
    const ticks = "unit" in type ? parseTime(bytes, start, end, type.unit) : parseDate(bytes, start, end) * perDay;
    storeNumber(ticks, words, row * count, count);
    return !Number.isNaN(ticks);
  };
}

function timestampParser({ unit, tz }: TimestampType, words: Int32Array): RowParser {
  return (bytes, start, end, row) => {
    const time = scanTimestamp(bytes, start, end);
    if (time === null) return "For text that is not ISO 8601, use strptime.";
    if (time.zoned && !tz) return "It has an offset, so cast it to a timestamp with a zone.";
    if (!time.zoned && tz)
      return "It has no offset, so cast it to a timestamp without a zone, then use assume_timezone.";
    return storeTimestamp(time, unit, words, 2 * row) || "It needs another unit.";
  };
}
