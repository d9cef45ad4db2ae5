import { isSheafError } from "../../base/error.ts";
import type { ArrowArray } from "../../data/array.ts";
import { fixedArray } from "../../data/assemble.ts";
import { bytesArray } from "../../data/byte-strings.ts";
import { Scalar } from "../../data/scalar.ts";
import { allocate } from "../../memory/allocate.ts";
import { findInvalidUtf8 } from "../../memory/utf8.ts";
import type { DataType } from "../../types/data-type.ts";
import { byteWidthOf, storageTypeOf } from "../../types/layout.ts";
import { isDecimal, isFloat, isNested, isUnsigned } from "../../types/predicates.ts";
import { CHUNK, COLUMN, CONVERTED, ELEMENT, ORDER, PHYSICAL, STATISTICS } from "./field-ids.ts";
import type { Footer } from "./footer.ts";
import { retype } from "./retype.ts";

/** What a file says of one column in one row group. Each part is left out unless it can be trusted. */
export interface ParquetStatistics {
  /** No value is below it, though none need equal it. It says nothing of nulls or NaN, which any float column may hold. */
  readonly min?: Scalar;
  /** No value is above it. It is present exactly where `min` is. */
  readonly max?: Scalar;
  readonly nullCount?: number;
}

export function statisticsOf(
  footer: Footer,
  place: { readonly group: number; readonly column: number },
  plainType: DataType,
  type: DataType,
): ParquetStatistics | undefined {
  const plain = storageTypeOf(plainType);
  const { firstLeaf } = footer.columns[place.column];
  const { chunks, numRows } = footer.groups[place.group];
  const column = chunks[firstLeaf]?.[CHUNK.column]?.struct;
  const stored = column?.[COLUMN.statistics]?.struct;
  if (column === undefined || stored === undefined || isNested(plain)) return undefined;
  const count = stored[STATISTICS.nullCount]?.integer ?? -1;
  const nullCount = count >= 0 && count <= numRows ? count : undefined;

  const physical = column[COLUMN.physical]?.integer;
  const isBytes = physical === PHYSICAL.bytes || physical === PHYSICAL.fixedBytes;
  const order = footer.orders[firstLeaf] ?? {};
  const hasOrder = order[ORDER.ofType] !== undefined || (order[ORDER.ieee754] !== undefined && isFloat(plain));
  // The older pair was found by signed comparison, whatever the type.
  const ids =
    hasOrder && stored[STATISTICS.min] !== undefined
      ? [STATISTICS.min, STATISTICS.max]
      : isBytes || isUnsigned(plain)
        ? []
        : [STATISTICS.signedMin, STATISTICS.signedMax];
  // parquet-cpp misordered decimals before Arrow 4. An interval, which is read as twelve bytes, has no order.
  const isMisordered = isBytes && isDecimal(plain) && /^parquet-cpp(-arrow)? version [0-3]\./.test(footer.createdBy);
  const isInterval = footer.columns[place.column].elements[0][ELEMENT.converted]?.integer === CONVERTED.interval;
  if (physical === PHYSICAL.int96 || isMisordered || isInterval) return { nullCount };

  const [min, max] = ids.map((id) => {
    const bytes = stored[id]?.bytes;
    const value = bytes && decodeBound(bytes, plain, isBytes);
    return value && scalarOf(value, type, id === ids[0]);
  });
  return min && max ? { min, max, nullCount } : { nullCount };
}

function decodeBound(bytes: Uint8Array, type: DataType, isBytes: boolean): ArrowArray | undefined {
  if (type.id === "string" || type.id === "binary") {
    // A bound may be cut short in the middle of a character.
    if (type.id === "string" && findInvalidUtf8(bytes) >= 0) return undefined;
    return bytesArray(type, { offsets: Int32Array.of(0, bytes.length), data: bytes.slice() });
  }
  const width = type.id === "bool" ? 1 : byteWidthOf(type);
  if (width === 0 || bytes.length === 0) return undefined;
  const value = allocate(Uint8Array, width);
  if (isDecimal(type)) {
    if (bytes.length > width) return undefined;
    const littleEndian = isBytes ? bytes.toReversed() : bytes;
    value.fill(littleEndian.at(-1)! < 128 ? 0 : 255).set(littleEndian);
  } else if (bytes.length === width || (!isBytes && bytes.length === 4 && width < 4)) {
    value.set(bytes.subarray(0, width));
  } else return undefined;
  return fixedArray(type, 1, value);
}

function scalarOf(bound: ArrowArray, type: DataType, isMin: boolean): Scalar | undefined {
  const value = bound.get(0);
  if (Number.isNaN(value)) return undefined;
  // Writers do not tell the two zeros apart.
  if (value === 0 && isFloat(bound.type)) bound.buffers[0][byteWidthOf(bound.type) - 1] = isMin ? 128 : 0;
  try {
    return new Scalar(retype(bound, type));
  } catch (error) {
    if (isSheafError(error)) return undefined;
    throw error;
  }
}
