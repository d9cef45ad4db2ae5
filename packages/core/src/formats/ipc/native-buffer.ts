/** From a buffer as a message holds it to one that typed arrays can view. */
import { SheafError } from "../../base/error.ts";
import { INLINE_BYTES } from "../../data/byte-strings.ts";
import type { ByteBudget } from "../../io/byte-budget.ts";
import { dataViewOf, getInt64, joinShared } from "../../io/bytes.ts";
import { decompressLz4 } from "../../io/lz4-frame.ts";
import { decompressZstd } from "../../io/zstd-frame.ts";
import { BYTES, type Shape, VIEW } from "./buffer-shapes.ts";
import type { IPCCompression } from "./message.ts";

/** In place of a compressed buffer's length: the bytes that follow are not compressed. */
export const STORED = -1;

export function decompressBuffer(bytes: Uint8Array, codec: IPCCompression | undefined, budget: ByteBudget): Uint8Array {
  if (codec === undefined || bytes.length === 0) {
    budget.spend(bytes.length);
    return bytes;
  }
  const length = bytes.length < 8 ? NaN : getInt64(dataViewOf(bytes), 0);
  if (!(length >= STORED)) throw new SheafError("INVALID", "A compressed buffer does not start with a valid length.");
  const content = bytes.subarray(8);
  if (length === STORED) return decompressBuffer(content, undefined, budget);
  budget.spend(length);
  return (codec === "lz4" ? decompressLz4 : decompressZstd)(content, length);
}

/** Copies only a buffer that is big-endian, or not aligned for its elements. */
export function nativeBuffer(bytes: Uint8Array, shape: Shape, bigEndian: boolean): Uint8Array {
  const size = shape.reduce((total, width) => total + width);
  const swap = bigEndian && shape !== BYTES;
  if (!swap && bytes.byteOffset % Math.min(size, 8) === 0) return bytes;
  const copy = joinShared([bytes]);
  for (let element = 0; swap && element + size <= copy.length; element += size) {
    if (shape === VIEW) swapView(copy, element);
    else shape.reduce((at, width) => reverse(copy, at, width), element);
  }
  return copy;
}

function swapView(views: Uint8Array, at: number): void {
  reverse(views, at, 4);
  if (views[at] <= INLINE_BYTES && (views[at + 1] | views[at + 2] | views[at + 3]) === 0) return;
  reverse(views, at + 8, 4);
  reverse(views, at + 12, 4);
}

function reverse(bytes: Uint8Array, at: number, width: number): number {
  for (let low = at, high = at + width - 1; low < high; low++, high--) {
    const byte = bytes[low];
    bytes[low] = bytes[high];
    bytes[high] = byte;
  }
  return at + width;
}
