/** Strings and binary values in the order of their bytes, which for UTF-8 is the order of code points. */
import { bytesOf } from "../../../data/byte-strings.ts";
import { EQUAL, LESS } from "../arithmetic/opcodes.ts";
import type { Side } from "./compare-values.ts";

interface Strings {
  readonly offsets: Int32Array;
  readonly data: DataView;
  /** 0 for a scalar, else 1. */
  readonly step: number;
}

export function compareBytes(opcode: number, left: Side, right: Side, length: number, out: Uint8Array): void {
  const [a, b] = [left, right].map(stringsOf);
  if (opcode !== EQUAL) markOrdered(a, b, opcode === LESS ? 0 : 1, length, out);
  else if (left.isScalar) markEqualTo(b, a, length, out);
  else if (right.isScalar) markEqualTo(a, b, length, out);
  else markEqual(a, b, length, out);
}

function stringsOf({ array, isScalar }: Side): Strings {
  const { offsets, data } = bytesOf(array);
  return { offsets, data: new DataView(data.buffer, data.byteOffset, data.byteLength), step: Number(!isScalar) };
}

/** Negative, zero or positive, from the first `size` bytes. Big-endian words order as their bytes do. */
function compareRuns(a: DataView, aStart: number, b: DataView, bStart: number, size: number): number {
  let at = 0;
  for (; at + 4 <= size; at += 4) {
    const x = a.getUint32(aStart + at);
    const y = b.getUint32(bStart + at);
    // Which is less cannot be predicted, so it must not be a branch.
    if (x !== y) return 1 - 2 * +(x < y);
  }
  for (; at < size; at++) {
    const difference = a.getUint8(aStart + at) - b.getUint8(bStart + at);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Marks the rows whose order, as a negative, zero or positive number, is below `bound`. */
function markOrdered(a: Strings, b: Strings, bound: number, length: number, out: Uint8Array): void {
  const { offsets: aOffsets, data: aData, step: aStep } = a;
  const { offsets: bOffsets, data: bData, step: bStep } = b;
  for (let row = 0, i = 0, k = 0; row < length; row++, i += aStep, k += bStep) {
    const aSize = aOffsets[i + 1] - aOffsets[i];
    const bSize = bOffsets[k + 1] - bOffsets[k];
    const order = compareRuns(aData, aOffsets[i], bData, bOffsets[k], Math.min(aSize, bSize)) || aSize - bSize;
    out[row >>> 3] |= ((order - bound) >>> 31) << (row & 7);
  }
}

function markEqual(a: Strings, b: Strings, length: number, out: Uint8Array): void {
  for (let row = 0; row < length; row++) {
    const size = a.offsets[row + 1] - a.offsets[row];
    if (size !== b.offsets[row + 1] - b.offsets[row]) continue;
    if (compareRuns(a.data, a.offsets[row], b.data, b.offsets[row], size) === 0) out[row >>> 3] |= 1 << (row & 7);
  }
}

/**
 * One word holds the last four bytes of a row, where keys with a common prefix differ. It settles most rows, and with
 * them every row if the value is no longer than that.
 */
function markEqualTo({ offsets, data }: Strings, value: Strings, length: number, out: Uint8Array): void {
  const from = value.offsets[0];
  const size = value.offsets[1] - from;
  const tailSize = Math.min(size, 4);
  const mask = tailSize === 4 ? -1 : (1 << (8 * tailSize)) - 1;
  let tail = 0;
  for (let at = size - tailSize; at < size; at++) tail = (tail << 8) | value.data.getUint8(from + at);

  let start = offsets[0];
  for (let row = 0; row < length; row++) {
    const end = offsets[row + 1];
    // A row that ends within the buffer's first word has no whole word to test.
    const hasWord = end >= 4;
    const mismatch = ((end - start) ^ size) | (hasWord ? (data.getInt32(end - 4) & mask) ^ tail : 0);
    if (mismatch === 0 && compareRuns(data, start, value.data, from, hasWord ? size - tailSize : size) === 0) {
      out[row >>> 3] |= 1 << (row & 7);
    }
    start = end;
  }
}
