/** Values spelt as Arrow spells them. */
import { bitsOf, numbersOf, validityOf, valuesOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { getBit } from "../../memory/bitmap.ts";
import { WORD } from "../../memory/wide-integer.ts";
import { shortestFloat32 } from "../../text/format-value.ts";
import type { DataType, StringType, TimeUnit } from "../../types/data-type.ts";
import { byteWidthOf } from "../../types/layout.ts";
import { isDate, isDecimal, isFloat, isInteger, isString, isTemporal, isTime } from "../../types/predicates.ts";
import { civilFromDays } from "../../types/time/civil.ts";
import { FRACTION_DIGITS, TICKS_PER_SECOND } from "../../types/time/units.ts";
import { decimalText, magnitude } from "../../types/values/decimal-math.ts";
import { Clock, forEachTime, unitOf, zoneOf } from "./clock.ts";
import type { Cast } from "./conversion.ts";
import { integerReader } from "./integers.ts";
import { TextWriter } from "./text-writer.ts";

export function planTextCast(from: DataType, to: DataType): Cast | undefined {
  if (!isString(to)) return undefined;
  if (isTemporal(from) && from.id !== "duration") return (array) => timesToText(array, to);
  const isNumber = from.id === "bool" || from.id === "duration" || isInteger(from) || isFloat(from) || isDecimal(from);
  return isNumber ? (array) => numbersToText(array, to) : undefined;
}

export function writeDate(writer: TextWriter, days: number): void {
  const { year, month, day } = civilFromDays(days);
  writer.integer(year, 4);
  writer.text("-");
  writer.integer(month, 2);
  writer.text("-");
  writer.integer(day, 2);
}

/** Seconds of the minute, with all the digits of the unit. */
export function writeSeconds(writer: TextWriter, seconds: number, nanoseconds: number, unit: TimeUnit): void {
  writer.integer(seconds % 60, 2);
  if (unit === "s") return;
  writer.text(".");
  writer.integer(nanoseconds / (1e9 / TICKS_PER_SECOND[unit]), FRACTION_DIGITS[unit]);
}

/** +0530. Seconds are left off. */
export function writeOffset(writer: TextWriter, offset: number, separator = ""): void {
  const minutes = Math.trunc(offset / 60);
  writer.text(minutes < 0 ? "-" : "+");
  writer.integer(Math.floor(Math.abs(minutes) / 60), 2);
  writer.text(separator);
  writer.integer(Math.abs(minutes) % 60, 2);
}

function timesToText(array: ArrowArray, to: StringType): ArrowArray {
  const { type } = array;
  const zone = zoneOf(type);
  const unit = unitOf(type);
  const [hasDate, hasTime] = [!isTime(type), !isDate(type)];
  const clock = new Clock(array, zone);
  const writer = new TextWriter(array.length, hasTime ? 25 + FRACTION_DIGITS[unit] : 10);
  forEachTime(array, clock, (row, i) => {
    writer.startRow(row);
    if (hasDate) writeDate(writer, clock.days[i]);
    else if (clock.days[i] !== 0) return writer.text(`<value out of range: ${integerReader(array)(row)}>`);
    if (!hasTime) return;
    if (hasDate) writer.text(" ");
    writer.integer((clock.seconds[i] / 3600) | 0, 2);
    writer.text(":");
    writer.integer(((clock.seconds[i] / 60) | 0) % 60, 2);
    writer.text(":");
    writeSeconds(writer, clock.seconds[i], clock.nanoseconds[i], unit);
    if (zone?.name === "UTC") writer.text("Z");
    else if (zone !== undefined) writeOffset(writer, clock.offsets[i]);
  });
  return writer.finish(to, validityOf(array));
}

function numbersToText(array: ArrowArray, to: StringType): ArrowArray {
  const validity = validityOf(array);
  const writer = new TextWriter(array.length, 8);
  const write = numberWriter(array, writer);
  for (let row = 0; row < array.length; row++) {
    if (validity !== null && !getBit(validity, row)) continue;
    writer.startRow(row);
    write(row);
  }
  return writer.finish(to, validity);
}

function numberWriter(array: ArrowArray, writer: TextWriter): (row: number) => void {
  const { type } = array;
  if (type.id === "bool") {
    const bits = bitsOf(array);
    return (row) => writer.text(getBit(bits, row) ? "true" : "false");
  }
  const read = integerReader(array);
  if (isDecimal(type)) return (row) => writer.text(arrowDecimalText(read(row), type.scale));
  if (isFloat(type) || byteWidthOf(type) < 8) {
    const values = numbersOf(array);
    if (!isFloat(type)) return (row) => writer.integer(values[row]);
    return (row) => writer.text(floatText(type.id === "float32" ? shortestFloat32(values[row]) : values[row]));
  }
  const words = type.id === "uint64" ? valuesOf(array, Uint32Array) : valuesOf(array, Int32Array);
  return (row) => {
    const value = words[2 * row + 1] * WORD + (words[2 * row] >>> 0);
    if (Number.isSafeInteger(value)) writer.integer(value);
    else writer.text(String(read(row)));
  };
}

/** As JavaScript, except that the exponent starts at ten digits. */
function floatText(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "inf" : value < 0 ? "-inf" : "nan";
  return Math.abs(value) >= 1e10 ? value.toExponential() : Object.is(value, -0) ? "-0" : String(value);
}

/** With an exponent where the scale is negative, or the value starts more than six places after the point. */
function arrowDecimalText(unscaled: bigint, scale: number): string {
  if (scale >= 0 && scale <= 6) return decimalText(unscaled, scale);
  const places = String(magnitude(unscaled)).length - 1;
  const exponent = places - scale;
  if (scale >= 0 && exponent >= -6) return decimalText(unscaled, scale);
  return `${decimalText(unscaled, places)}E${exponent < 0 ? "" : "+"}${exponent}`;
}
