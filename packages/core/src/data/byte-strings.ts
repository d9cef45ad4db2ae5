/** Every string and binary layout seen as one: 32-bit offsets into a run of bytes. */
import { SheafError } from "../base/error.ts";
import { allocate, asBytes } from "../memory/allocate.ts";
import { getBit } from "../memory/bitmap.ts";
import type { DataType } from "../types/data-type.ts";
import { layoutOf } from "../types/layout.ts";
import { checkOffset, elementsOf, evenOffsets, offsetsOf, validityOf, valuesOf } from "./access.ts";
import { ArrowArray } from "./array.ts";
import { fixedArray, offsetBuffer } from "./assemble.ts";

/** Row `i` is `data` from `offsets[i]` to `offsets[i + 1]`. Offsets need not start at 0, and a null row may span bytes. */
export interface ByteStrings {
  readonly offsets: Int32Array;
  readonly data: Uint8Array;
}

/** A view holds a value of up to this many bytes itself. */
export const INLINE_BYTES = 12;

/** Plain types copy nothing, large and fixed-size ones copy offsets, and views copy everything. */
export function bytesOf(array: ArrowArray): ByteStrings {
  const layout = layoutOf(array.type);
  if (layout.kind === "variable") return { offsets: offsetsOf(array), data: array.buffers[1] };
  if (layout.kind === "view") return compactViews(array);
  if (layout.kind !== "fixed") throw new SheafError("TYPE", `A ${array.type.id} array holds no byte strings.`);
  return { offsets: evenOffsets(0, array.length, layout.byteWidth), data: valuesOf(array, Uint8Array) };
}

/** An array of any string or binary type. For a fixed size, every row must have it, null rows too. */
export function bytesArray<T extends DataType>(
  type: T,
  { offsets, data }: ByteStrings,
  validity: Uint8Array | null = null,
): ArrowArray<T> {
  const layout = layoutOf(type);
  const length = offsets.length - 1;
  if (layout.kind === "fixed") return fixedArray(type, length, data.subarray(offsets[0], offsets[length]), validity);
  const index = layout.kind === "variable" ? offsetBuffer(offsets, layout.offsetWidth) : viewsOver(offsets, data);
  return new ArrowArray({ type, length, validity, buffers: [index, data.subarray(0, offsets[length])] });
}

function compactViews(array: ArrowArray): ByteStrings {
  const words = elementsOf(array, 0, 16, Int32Array);
  const views = asBytes(words);
  const validity = validityOf(array);
  const offsets = allocate(Int32Array, array.length + 1);
  let total = 0;
  for (let i = 0; i < array.length; i++) {
    if (validity === null || getBit(validity, i)) total += words[4 * i];
    offsets[i + 1] = total;
  }
  const data = allocate(Uint8Array, checkOffset(total));
  for (let i = 0; i < array.length; i++) {
    const size = offsets[i + 1] - offsets[i];
    if (size <= INLINE_BYTES) copyBytes(views, 16 * i + 4, data, offsets[i], size);
    else copyBytes(array.buffers[1 + words[4 * i + 2]], words[4 * i + 3], data, offsets[i], size);
  }
  return { offsets, data };
}

function viewsOver(offsets: Int32Array, data: Uint8Array): Uint8Array {
  const words = allocate(Int32Array, 4 * (offsets.length - 1));
  const views = asBytes(words);
  for (let i = 0; i < offsets.length - 1; i++) {
    const size = offsets[i + 1] - offsets[i];
    words[4 * i] = size;
    copyBytes(data, offsets[i], views, 16 * i + 4, size <= INLINE_BYTES ? size : 4);
    if (size > INLINE_BYTES) words[4 * i + 3] = offsets[i];
  }
  return views;
}

/** Below this length, a loop beats making a subarray for `set`. */
const LOOP_BYTES = 48;

export function copyBytes(source: Uint8Array, from: number, target: Uint8Array, to: number, length: number): void {
  if (length >= LOOP_BYTES) target.set(source.subarray(from, from + length), to);
  else for (let k = 0; k < length; k++) target[to + k] = source[from + k];
}
