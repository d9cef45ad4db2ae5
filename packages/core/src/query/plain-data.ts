/** Moves Sheaf's containers in and out of plain data, which `structuredClone` and `postMessage` carry whole. */
import { ArrowArray, isArrowArray, partsOf } from "../data/array.ts";
import type { ArrayData } from "../data/array-data.ts";
import { ChunkedArray, isChunkedArray } from "../data/chunked-array.ts";
import { scalar } from "../data/from-values.ts";
import { isScalar, Scalar } from "../data/scalar.ts";
import { isTable, Table } from "../data/table.ts";
import type { DataType, Field } from "../types/data-type.ts";
import { Schema } from "../types/schema.ts";

type Packed =
  | { readonly $sheaf: "array"; readonly parts: unknown }
  | { readonly $sheaf: "scalar" | "value"; readonly array: unknown }
  | { readonly $sheaf: "chunked"; readonly type: DataType; readonly chunks: unknown }
  | { readonly $sheaf: "table"; readonly fields: Field[]; readonly columns: unknown; readonly numRows: number };

/**
 * A deep copy of `root`'s structure in which arrays, scalars, tables and value classes are plain objects. Buffers are
 * passed through `onBuffer`. An object that appears twice, such as a shared dictionary, stays one object.
 */
export function toPlainData(root: unknown, onBuffer = (view: ArrayBufferView): ArrayBufferView => view): unknown {
  const pack = memoized((value): unknown => {
    if (ArrayBuffer.isView(value)) return onBuffer(value);
    if (isArrowArray(value)) {
      const { type, ...parts } = partsOf(value);
      const nullCount = value.validity === null ? undefined : value.nullCount;
      return { $sheaf: "array", parts: { ...mapValues(parts, pack), type, nullCount } };
    }
    if (isScalar(value)) return { $sheaf: "scalar", array: pack(value.array) };
    if (isChunkedArray(value)) return { $sheaf: "chunked", type: value.type, chunks: pack(value.chunks) };
    if (isTable(value)) {
      return { $sheaf: "table", fields: value.schema.fields, columns: pack(value.columns), numRows: value.numRows };
    }
    if (Array.isArray(value) || isPlainObject(value)) return mapValues(value, pack);
    if (value instanceof Map || value instanceof Set || value instanceof Date || value instanceof RegExp) return value;
    return { $sheaf: "value", array: pack(scalar(value).array) };
  });
  return pack(root);
}

export function fromPlainData(root: unknown): unknown {
  const unpack = memoized((value): unknown => {
    if (!Array.isArray(value) && !isPlainObject(value)) return value;
    if (!("$sheaf" in value)) return mapValues(value, unpack);
    const packed = value as Packed;
    switch (packed.$sheaf) {
      case "array": {
        const { type, ...parts } = packed.parts as ArrayData;
        return new ArrowArray({ ...(mapValues(parts, unpack) as typeof parts), type });
      }
      case "scalar":
        return new Scalar(unpack(packed.array) as ArrowArray);
      case "value":
        return (unpack(packed.array) as ArrowArray).get(0);
      case "chunked":
        return new ChunkedArray(packed.type, unpack(packed.chunks) as ArrowArray[]);
      case "table":
        return new Table(new Schema(packed.fields), unpack(packed.columns) as ChunkedArray[], packed.numRows);
    }
  });
  return unpack(root);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function mapValues(value: object, convert: (item: unknown) => unknown): object {
  if (Array.isArray(value)) return value.map((item) => convert(item));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, convert(item)]));
}

function memoized(convert: (value: object) => unknown): (value: unknown) => unknown {
  const done = new Map<object, unknown>();
  return (value) => {
    if (typeof value !== "object" || value === null) return value;
    if (!done.has(value)) done.set(value, convert(value));
    return done.get(value);
  };
}
