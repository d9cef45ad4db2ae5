/** What callers may pass as an argument, and how it becomes a Datum. */
import { SheafError } from "../../base/error.ts";
import { type ArrowArray, isArrowArray } from "../../data/array.ts";
import * as columns from "../../data/chunked-array.ts";
import { type ChunkedArray, type Column, isChunkedArray } from "../../data/chunked-array.ts";
import { array, scalar } from "../../data/from-values.ts";
import { isRecordBatch, type RecordBatch } from "../../data/record-batch.ts";
import { isScalar, type Scalar } from "../../data/scalar.ts";
import { isTable, type Table } from "../../data/table.ts";
import type { TypedArray } from "../../memory/allocate.ts";
import type { Value } from "../../types/value.ts";
import { customOption, type Option } from "./options.ts";

export type { Column };
export type Datum = Scalar | Column | RecordBatch | Table;

/** A JavaScript value that stands for one scalar. A Uint8Array is one binary value. */
export type PlainValue = Exclude<Value, Value[] | Record<string, Value>> | Date;
/** JavaScript values that stand for an array. */
export type PlainValues = readonly unknown[] | Exclude<TypedArray, Uint8Array>;
export type Operand = Scalar | Column | PlainValue | PlainValues;

export function toDatum(value: unknown): Datum {
  if (isArrowArray(value) || isChunkedArray(value) || isScalar(value) || isTable(value) || isRecordBatch(value))
    return value;
  const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof Uint8Array));
  return isList ? array(value as unknown[]) : scalar(value);
}

export function refuseTables(functionName: string, args: readonly Datum[]): readonly (Scalar | Column)[] {
  return args.map((arg) => {
    if (arg.kind !== "table" && arg.kind !== "batch") return arg;
    throw new SheafError("TYPE", `${functionName} takes columns, not a whole table. Pass table.column(name).`);
  });
}

/** A scalar becomes a column of one row. */
export function toChunked(datum: Scalar | Column): ChunkedArray {
  return columns.toChunked(datum.kind === "scalar" ? datum.array : datum);
}

/** Copies only a column of several chunks. A scalar becomes an array of one row. */
export function toContiguous(datum: Scalar | Column): ArrowArray {
  return columns.toContiguous(datum.kind === "scalar" ? datum.array : datum);
}

/* @__NO_SIDE_EFFECTS__ */
export function scalarOption(summary: string): Option<Scalar | PlainValue, Scalar, true> {
  return customOption("value", summary, "a single value", (value) => {
    const datum = toDatum(value);
    return datum.kind === "scalar" ? datum : undefined;
  });
}

/* @__NO_SIDE_EFFECTS__ */
export function arrayOption(summary: string): Option<Column | PlainValues, ArrowArray, true> {
  return customOption("values", summary, "an array of values", (value) => {
    const datum = toDatum(value);
    return datum.kind === "array" || datum.kind === "chunked" ? toContiguous(datum) : undefined;
  });
}
