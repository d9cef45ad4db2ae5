/** Numbers, decimals, times and intervals. No value is rounded or wrapped, except to a narrower float. */
import { reinterpret, type TypedArray } from "../../memory/allocate.ts";
import { numberToHalf } from "../../memory/float16.ts";
import type { DataType, DateType, DecimalType, DurationType, TimestampType, TimeType } from "../../types/data-type.ts";
import { byteWidthOf } from "../../types/layout.ts";
import { isDate, isDecimal, isFloat, isNumeric, isTemporal, isTime, isUnsigned } from "../../types/predicates.ts";
import { CalendarDate } from "../../types/values/calendar-date.ts";
import { type DecimalLike, decimalRescale } from "../../types/values/decimal-functions.ts";
import { nanosecondsOf } from "../../types/values/ticks.ts";
import { parseCalendarDate, parseDuration, parseTimeOfDay, parseTimestamp } from "../../types/values/parse-iso.ts";
import { toTimestamp } from "../../types/values/from-date.ts";
import { elementClassOf } from "../access.ts";
import { fixedArray } from "../assemble.ts";
import { isValueObject } from "../plain-values.ts";
import { misfit, resized, trimmed, type Writer, wrongKind } from "./writer.ts";

/** Stores a value at a byte position. */
type Store = (view: DataView, at: number, value: unknown) => void;

export function fixedWriter(type: DataType): Writer {
  const width = byteWidthOf(type);
  const store = storeOf(type);
  let bytes = new Uint8Array(0);
  let view = new DataView(bytes.buffer);
  return {
    resize(rows) {
      bytes = resized(bytes, rows * width);
      view = new DataView(bytes.buffer);
    },
    write: (row, value) => store(view, row * width, value),
    skip(row) {
      for (let at = row * width; at < (row + 1) * width; at++) bytes[at] = 0;
    },
    copy(row, values) {
      if (!storesElements(type, values)) return false;
      bytes.set(reinterpret(values, Uint8Array), row * width);
      return true;
    },
    finish: (length) => fixedArray(type, length, trimmed(bytes, length * width)),
  };
}

/** Whether the elements of a typed array are, bit for bit, the values or ticks that a type stores. */
export function storesElements(type: DataType, values: TypedArray): boolean {
  if (type.id === "float16" || !(isNumeric(type) || isTemporal(type))) return false;
  return values[Symbol.toStringTag] === elementClassOf(type).prototype.constructor.name;
}

function storeOf(type: DataType): Store {
  if (isFloat(type)) return floatStore(type);
  if (isDecimal(type)) return decimalStore(type);
  if (type.id === "day_time_interval") return partsStore(type, { days: 4, milliseconds: 4 });
  if (type.id === "month_day_nano_interval") return partsStore(type, { months: 4, days: 4, nanoseconds: 8 });
  const store = integerStore(type, byteWidthOf(type));
  return isTemporal(type) ? ticksStore(type, store) : store;
}

function integerStore(type: DataType, width: number): Store {
  const min = isUnsigned(type) ? 0 : -(2 ** (8 * width - 1));
  const end = min + 2 ** (8 * width);
  const [bigMin, bigEnd] = [BigInt(min), BigInt(end)];
  const range = `the range is ${bigMin} to ${bigEnd - 1n}`;
  return (view, at, value) => {
    if (typeof value === "bigint") {
      if (value < bigMin || value >= bigEnd) misfit(value, type, range);
      if (width === 8) return view.setBigUint64(at, value, true);
    } else if (typeof value !== "number") wrongKind(value, type, "a number or a bigint");
    else if (!Number.isInteger(value)) misfit(value, type, "it is not a whole number");
    else if (value < min || value >= end) misfit(value, type, range);
    else if (!Number.isSafeInteger(value))
      misfit(value, type, "a number this large may have been rounded, so pass a bigint");
    const number = Number(value);
    if (width === 1) view.setInt8(at, number);
    else if (width === 2) view.setInt16(at, number, true);
    else view.setInt32(at, number, true);
    if (width === 8) view.setInt32(at + 4, Math.floor(number / 2 ** 32), true);
  };
}

function floatStore(type: DataType): Store {
  const width = byteWidthOf(type);
  /** The least size that rounds to infinity. */
  const overflow = width === 2 ? 65520 : width === 4 ? 2 ** 128 - 2 ** 103 : Infinity;
  return (view, at, value) => {
    if (typeof value !== "number" && typeof value !== "bigint") wrongKind(value, type, "a number");
    const number = Number(value);
    if (typeof value === "bigint" && (number < value || number > value)) misfit(value, type, "it would be rounded");
    if (Math.abs(number) >= overflow && Number.isFinite(number)) misfit(value, type, "it is too large");
    if (width === 8) view.setFloat64(at, number, true);
    else if (width === 4) view.setFloat32(at, number, true);
    else view.setUint16(at, numberToHalf(number), true);
  };
}

function decimalStore(type: DecimalType): Store {
  const width = byteWidthOf(type);
  return (view, at, value) => {
    const accepted = isValueObject(value)
      ? value.kind === "decimal"
      : ["string", "number", "bigint"].includes(typeof value);
    if (!accepted) wrongKind(value, type, "a Decimal, a string, a number or a bigint");
    const decimal = decimalRescale(value as DecimalLike, type.scale);
    if (!decimal.fitsPrecision(type.precision)) misfit(value, type, "it has too many digits");
    if (width === 4) return view.setInt32(at, Number(decimal.unscaled), true);
    for (let k = 0; k < width; k += 8) view.setBigInt64(at + k, decimal.unscaled >> BigInt(8 * k), true);
  };
}

function ticksStore(type: DateType | TimeType | TimestampType | DurationType, store: Store): Store {
  const [parse, kind, expected] = isDate(type)
    ? [parseCalendarDate, "calendar_date", "a CalendarDate, a Date"]
    : isTime(type)
      ? [parseTimeOfDay, "time_of_day", "a TimeOfDay"]
      : type.id === "duration"
        ? [parseDuration, "duration", "a Duration"]
        : [parseTimestamp, "timestamp", "a Timestamp, a Date"];
  const unit = "unit" in type ? type.unit : type.id === "date32" ? "day" : "ms";
  const tick = nanosecondsOf({ ticks: 1n, unit });
  return (view, at, value) => {
    if (typeof value === "number" || typeof value === "bigint") return store(view, at, value);
    let time = typeof value === "string" ? parse(value) : value;
    if (time instanceof Date && (isDate(type) || type.id === "timestamp")) {
      if (Number.isNaN(time.getTime())) misfit(value, type, "it is not a time");
      if (isDate(type) && time.getTime() % 86_400_000 !== 0) misfit(value, type, "it is not midnight in UTC");
      time = isDate(type) ? new CalendarDate(BigInt(time.getTime()), "ms") : toTimestamp(time);
    }
    if (!isValueObject(time) || time.kind !== kind || !("ticks" in time)) {
      return wrongKind(value, type, `${expected}, ISO text or a count of the unit`);
    }
    const nanoseconds = nanosecondsOf(time);
    if (nanoseconds % tick !== 0n) misfit(value, type, "it needs a finer unit");
    store(view, at, nanoseconds / tick);
  };
}

/** An interval, from its class, a plain object or a list of its parts. */
function partsStore(type: DataType, widths: Record<string, number>): Store {
  const names = Object.keys(widths);
  const stores = names.map((name) => integerStore(type, widths[name]));
  return (view, at, value) => {
    const parts = Array.isArray(value) ? value : names.map((name) => (value as Record<string, unknown>)[name]);
    if (parts.length !== names.length || parts.includes(undefined)) wrongKind(value, type, `{ ${names.join(", ")} }`);
    stores.forEach((store, k) => store(view, at + 4 * k, parts[k]));
  };
}
