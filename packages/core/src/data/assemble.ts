/** Arrays from parts that are known to be right, such as a kernel's output. Bitmaps start at bit 0. */
import { allocate, asBytes } from "../memory/allocate.ts";
import { copyBits, newBitmap } from "../memory/bitmap.ts";
import type { BoolType, DataType } from "../types/data-type.ts";
import { bool } from "../types/flat-types.ts";
import { layoutOf } from "../types/layout.ts";
import { ArrowArray, partsOf } from "./array.ts";

export function fixedArray<T extends DataType>(
  type: T,
  length: number,
  values: ArrayBufferView,
  validity: Uint8Array | null = null,
): ArrowArray<T> {
  return new ArrowArray({ type, length, validity, buffers: [asBytes(values)] });
}

export function boolArray(length: number, bits: Uint8Array, validity: Uint8Array | null = null): ArrowArray<BoolType> {
  return fixedArray(bool(), length, bits, validity);
}

/** Any kind of list, or a map, from `length + 1` offsets into `values`. For a fixed size, every row must have it. */
export function listArray<T extends DataType>(
  type: T,
  offsets: Int32Array,
  values: ArrowArray,
  validity: Uint8Array | null = null,
): ArrowArray<T> {
  const layout = layoutOf(type);
  const length = offsets.length - 1;
  if (!("offsetWidth" in layout)) {
    return new ArrowArray({
      type,
      length,
      validity,
      children: [values.slice(offsets[0], offsets[length] - offsets[0])],
    });
  }
  const starts = offsets.subarray(0, length);
  const parts = layout.kind === "list_view" ? [starts, starts.map((start, i) => offsets[i + 1] - start)] : [offsets];
  const buffers = parts.map((part) => offsetBuffer(part, layout.offsetWidth));
  return new ArrowArray({ type, length, validity, buffers, children: [values] });
}

export function structArray<T extends DataType>(
  type: T,
  length: number,
  children: readonly ArrowArray[],
  validity: Uint8Array | null = null,
): ArrowArray<T> {
  return new ArrowArray({ type, length, validity, children });
}

/** The same memory under another type of the same layout. */
export function withType<T extends DataType>(array: ArrowArray, type: T): ArrowArray<T> {
  return new ArrowArray({ ...partsOf(array), type });
}

/** The same values with another validity. The layout must be one that has a validity. */
export function withValidity<T extends DataType>(array: ArrowArray<T>, validity: Uint8Array | null): ArrowArray<T> {
  if (validity === null || array.offset === 0) return new ArrowArray({ ...partsOf(array), validity });
  const shifted = newBitmap(array.offset + array.length);
  copyBits(validity, 0, shifted, array.offset, array.length);
  return new ArrowArray({ ...partsOf(array), validity: shifted });
}

/** Non-negative 32-bit integers as a buffer of 4 or 8 bytes each. */
export function offsetBuffer(offsets: Int32Array, width: 4 | 8): Uint8Array {
  if (width === 4) return asBytes(offsets);
  const words = allocate(Int32Array, 2 * offsets.length);
  for (let i = 0; i < offsets.length; i++) words[2 * i] = offsets[i];
  return asBytes(words);
}
