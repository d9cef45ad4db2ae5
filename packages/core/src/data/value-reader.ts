import { formatCount, SheafError } from "../base/error.ts";
import { halfToNumber } from "../memory/float16.ts";
import { getBit } from "../memory/bitmap.ts";
import { decodeUtf8 } from "../memory/utf8.ts";
import type { DataType } from "../types/data-type.ts";
import { objectKeysOf } from "../types/field.ts";
import { byteWidthOf, childFieldsOf, layoutOf, storageTypeOf } from "../types/layout.ts";
import { isString } from "../types/predicates.ts";
import type { Value } from "../types/value.ts";
import { CalendarDate } from "../types/values/calendar-date.ts";
import { DayTime } from "../types/values/day-time.ts";
import { Decimal } from "../types/values/decimal.ts";
import { Duration } from "../types/values/duration.ts";
import { MonthDayNano } from "../types/values/month-day-nano.ts";
import { TimeOfDay } from "../types/values/time-of-day.ts";
import { Timestamp } from "../types/values/timestamp.ts";
import { bytesReader, elementClassOf, memberReader, runFinder, spanReader, valuesOf } from "./access.ts";
import type { ArrowArray } from "./array.ts";

/** The value of a row, which must be in bounds. */
export type ValueReader = (row: number) => Value;

/** Dispatches on the type once. Making a reader copies nothing, so reading one row of a long array is cheap. */
export function valueReader(array: ArrowArray): ValueReader {
  const read = presentReader(array);
  const { validity, offset } = array;
  return validity === null ? read : (row) => (getBit(validity, offset + row) ? read(row) : null);
}

/** An object with these keys as its own, `__proto__` included. */
export function objectOf<V = Value>(names: readonly string[], valueAt: (index: number) => V): Record<string, V> {
  const object: Record<string, V> = {};
  for (let i = 0; i < names.length; i++) {
    const value = valueAt(i);
    if (names[i] !== "__proto__") object[names[i]] = value;
    else Object.defineProperty(object, names[i], { value, enumerable: true, writable: true, configurable: true });
  }
  return object;
}

function presentReader(array: ArrowArray): ValueReader {
  const type = storageTypeOf(array.type);
  const layout = layoutOf(type);
  const { offset, buffers, children } = array;
  switch (layout.kind) {
    case "null":
      return () => null;
    case "bits":
      return (row) => getBit(buffers[0], offset + row);
    case "fixed":
      return fixedReader(array, type);
    case "variable":
    case "view":
      return bytesReader<Value>(array, isString(type) ? decodeUtf8 : copyOf);
    case "list":
    case "list_view":
    case "fixed_list": {
      const [startAt, sizeAt] = spanReader(array);
      const item = type.id === "map" ? entryReader(children[0]) : valueReader(children[0]);
      return (row) => readRange(item, startAt(row), sizeAt(row));
    }
    case "struct": {
      const keys = objectKeysOf(childFieldsOf(type));
      const fields = children.map(valueReader);
      return (row) => objectOf(keys, (i) => fields[i](offset + row));
    }
    case "union": {
      const members = children.map(valueReader);
      const [childAt, rowAt] = memberReader(array);
      return (row) => members[childAt(row)](rowAt(row));
    }
    case "dictionary": {
      const indices = valuesOf(array, elementClassOf(type));
      const entry = valueReader(array.dictionary!);
      return (row) => entry(Number(indices[row]));
    }
    case "run_end": {
      const runAt = runFinder(array);
      const value = valueReader(children[1]);
      return (row) => value(runAt(row));
    }
  }
}

/** The constructor copies where a Node Buffer's `slice` would not. */
function copyOf(data: Uint8Array, start: number, end: number): Uint8Array {
  return new Uint8Array(data.subarray(start, end));
}

function fixedReader(array: ArrowArray, type: DataType): ValueReader {
  const width = byteWidthOf(type);
  if (type.id === "fixed_size_binary") return bytesReader(array, copyOf);
  const values = valuesOf(array, elementClassOf(type));
  const words = valuesOf(array, Int32Array);
  switch (type.id) {
    case "float16":
      return (row) => halfToNumber(Number(values[row]));
    case "decimal32":
    case "decimal64":
      return (row) => new Decimal(BigInt(values[row]), type.scale);
    case "decimal128":
    case "decimal256": {
      const limbs = valuesOf(array, BigInt64Array);
      return (row) => new Decimal(readWideInteger(limbs, row, width / 8), type.scale);
    }
    case "date32":
    case "date64":
      return (row) => new CalendarDate(BigInt(values[row]), type.id === "date32" ? "day" : "ms");
    case "time32":
    case "time64":
      return (row) => new TimeOfDay(BigInt(values[row]), type.unit);
    case "timestamp":
      return (row) => new Timestamp(BigInt(values[row]), type.unit, type.tz);
    case "duration":
      return (row) => new Duration(BigInt(values[row]), type.unit);
    case "day_time_interval":
      return (row) => new DayTime(words[2 * row], words[2 * row + 1]);
    case "month_day_nano_interval":
      return (row) => new MonthDayNano(words[4 * row], words[4 * row + 1], BigInt(values[2 * row + 1]));
    default:
      return (row) => values[row];
  }
}

/** The signed integer at `row`, where each takes `count` little-endian limbs. */
export function readWideInteger(limbs: BigInt64Array, row: number, count: number): bigint {
  let value = limbs[(row + 1) * count - 1];
  for (let k = count - 2; k >= 0; k--) value = (value << 64n) | BigInt.asUintN(64, limbs[row * count + k]);
  return value;
}

function entryReader(entries: ArrowArray): ValueReader {
  const [key, item] = entries.children.map(valueReader);
  return (row) => [key(entries.offset + row), item(entries.offset + row)];
}

/** A little past this, V8 ends the process when an array grows. A file of 400 bytes can hold 2^31 nulls. */
const MAX_LISTED = 100_000_000;

export function checkListable(length: number): void {
  if (length <= MAX_LISTED) return;
  throw new SheafError("LIMIT", `${formatCount(length)} values are too many for a JavaScript array. Take a slice.`);
}

export function readRange<V>(read: (row: number) => V, start: number, length: number): V[] {
  checkListable(length);
  const values: V[] = [];
  for (let i = 0; i < length; i++) values.push(read(start + i));
  return values;
}
