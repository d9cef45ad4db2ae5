import { halfToNumber } from "../memory/float16.ts";
import { getBit } from "../memory/bitmap.ts";
import { decodeUtf8 } from "../memory/utf8.ts";
import type { DataType } from "../types/data-type.ts";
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
import { elementClassOf, elementsOf, runFinder, valuesOf } from "./access.ts";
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
export function objectOf(names: readonly string[], valueAt: (index: number) => Value): Record<string, Value> {
  const object: Record<string, Value> = {};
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
  const bytes: BytesReader = isString(type) ? decodeUtf8 : (data, start, end) => data.slice(start, end);
  switch (layout.kind) {
    case "null":
      return () => null;
    case "bits":
      return (row) => getBit(buffers[0], offset + row);
    case "fixed":
      return fixedReader(array, type);
    case "variable": {
      const at = offsetReader(array, 0, layout.offsetWidth);
      return (row) => bytes(buffers[1], at(row), at(row + 1));
    }
    case "view": {
      const words = elementsOf(array, 0, 16, Int32Array);
      return (row) => {
        const size = words[4 * row];
        const start = size <= 12 ? 16 * (offset + row) + 4 : words[4 * row + 3];
        return bytes(buffers[size <= 12 ? 0 : 1 + words[4 * row + 2]], start, start + size);
      };
    }
    case "list": {
      const at = offsetReader(array, 0, layout.offsetWidth);
      const item = type.id === "map" ? entryReader(children[0]) : valueReader(children[0]);
      return (row) => readRange(item, at(row), at(row + 1) - at(row));
    }
    case "list_view": {
      const [start, size] = [0, 1].map((buffer) => offsetReader(array, buffer, layout.offsetWidth));
      const item = valueReader(children[0]);
      return (row) => readRange(item, start(row), size(row));
    }
    case "fixed_list": {
      const item = valueReader(children[0]);
      return (row) => readRange(item, (offset + row) * layout.listSize, layout.listSize);
    }
    case "struct": {
      const names = childFieldsOf(type).map((field) => field.name);
      const fields = children.map(valueReader);
      return (row) => objectOf(names, (i) => fields[i](offset + row));
    }
    case "union": {
      const members = children.map(valueReader);
      const at = layout.dense ? offsetReader(array, 1, 4) : (row: number) => offset + row;
      return (row) => members[layout.typeCodes.indexOf(buffers[0][offset + row])](at(row));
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

type BytesReader = (data: Uint8Array, start: number, end: number) => Value;

function fixedReader(array: ArrowArray, type: DataType): ValueReader {
  const width = byteWidthOf(type);
  if (type.id === "fixed_size_binary") {
    const bytes = valuesOf(array, Uint8Array);
    return (row) => bytes.slice(row * width, (row + 1) * width);
  }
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

function offsetReader(array: ArrowArray, buffer: number, width: 4 | 8): (row: number) => number {
  const words = elementsOf(array, buffer, width, Int32Array, 1);
  return width === 4 ? (row) => words[row] : (row) => words[2 * row + 1] * 2 ** 32 + (words[2 * row] >>> 0);
}

function entryReader(entries: ArrowArray): ValueReader {
  const [key, item] = entries.children.map(valueReader);
  return (row) => [key(entries.offset + row), item(entries.offset + row)];
}

function readRange(read: ValueReader, start: number, length: number): Value[] {
  return Array.from({ length }, (_, i) => read(start + i));
}
