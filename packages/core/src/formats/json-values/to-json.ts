/** Arrays, batches and tables as JSON that loses nothing, given the type. */
import { elementClassOf, isMasked, memberReader, runFinder, spanReader, valuesOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { type Column, toChunked } from "../../data/chunked-array.ts";
import { toStructArray } from "../../data/flatten.ts";
import { isValueObject } from "../../data/plain-values.ts";
import type { RecordBatch } from "../../data/record-batch.ts";
import type { Table } from "../../data/table.ts";
import { readRange } from "../../data/value-reader.ts";
import { formatValue } from "../../text/format-value.ts";
import type { DataType } from "../../types/data-type.ts";
import { objectKeysOf } from "../../types/field.ts";
import { storageTypeOf } from "../../types/layout.ts";
import { isFloat, isListLike, isUnion } from "../../types/predicates.ts";
import type { Value } from "../../types/value.ts";
import type { JSONValuesOptions } from "./from-json.ts";

type RowWriter = (row: number) => string;

/** The values as one JSON array, which `arrayFromJSON` reads back exactly. */
export function arrayToJSON(column: Column, options: JSONValuesOptions = {}): string {
  const rows = toChunked(column).chunks.flatMap((chunk) => readRange(rowWriter(chunk), 0, chunk.length));
  return options.lines ? rows.map((row) => `${row}\n`).join("") : `[${rows.join()}]`;
}

/** An object for each row, with the keys in column order, which `recordBatchFromJSON` reads back exactly. */
export function recordBatchToJSON(data: RecordBatch | Table, options?: JSONValuesOptions): string {
  return arrayToJSON(data.kind === "batch" ? toStructArray(data) : toStructArray(data), options);
}

function rowWriter(array: ArrowArray): RowWriter {
  const write = presentWriter(array);
  return (row) => (isMasked(array, row) ? "null" : write(row));
}

function presentWriter(array: ArrowArray): RowWriter {
  const type = storageTypeOf(array.type);
  const children = array.children.map(rowWriter);
  if (isListLike(type)) {
    const [start, size] = spanReader(array);
    return (row) => `[${readRange(children[0], start(row), size(row)).join()}]`;
  }
  if (isUnion(type)) {
    const [childAt, rowAt] = memberReader(array);
    return (row) => `[${type.typeCodes[childAt(row)]},${children[childAt(row)](rowAt(row))}]`;
  }
  switch (type.id) {
    case "struct": {
      const keys = objectKeysOf(type.fields).map((key) => JSON.stringify(key));
      return (row) => `{${keys.map((key, c) => `${key}:${children[c](array.offset + row)}`).join()}}`;
    }
    case "dictionary": {
      const [indices, entry] = [valuesOf(array, elementClassOf(type)), rowWriter(array.dictionary!)];
      return (row) => entry(Number(indices[row]));
    }
    case "run_end_encoded": {
      const runAt = runFinder(array);
      return (row) => children[1](runAt(row));
    }
    default:
      return (row) => flatJson(array.get(row), type);
  }
}

function flatJson(value: Value, type: DataType): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number" && isFloat(type))
    return Number.isFinite(value) ? formatValue(value, type) : `"${value}"`;
  if (ArrayBuffer.isView(value)) return `"${btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join(""))}"`;
  if (isValueObject(value)) {
    if (value.kind === "day_time") return `{"days":${value.days},"milliseconds":${value.milliseconds}}`;
    if (value.kind === "month_day_nano")
      return `{"months":${value.months},"days":${value.days},"nanoseconds":${value.nanoseconds}}`;
  }
  return JSON.stringify(value);
}
