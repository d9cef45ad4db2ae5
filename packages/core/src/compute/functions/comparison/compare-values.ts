/** Comparisons into a bitmap, for two arguments of one layout. */
import { bitsOf, numbersOf } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { bitmapBytes, getBit, setBit } from "../../../memory/bitmap.ts";
import { comparisonModule } from "../../../simd/generated/comparison.ts";
import { BLOCK_ROWS, scratchInstance } from "../../../simd/instance.ts";
import { byteWidthOf } from "../../../types/layout.ts";
import { isFloat, isStringOrBinary } from "../../../types/predicates.ts";
import { operandReader } from "../arithmetic/exact-integers.ts";
import { laneOf, stagedOperand } from "../arithmetic/lanes.ts";
import { EQUAL, LESS } from "../arithmetic/opcodes.ts";
import { compareBytes } from "./compare-bytes.ts";

export interface Side {
  readonly array: ArrowArray;
  readonly isScalar: boolean;
}

/** EQUAL, LESS or LESS_EQUAL. The other three tests are one of these with the sides swapped, or inverted. */
export interface Test {
  readonly opcode: number;
  readonly inverted?: boolean;
}

/** `out` must be zeroed. Null rows get any bit. */
export function compareValues(test: Test, left: Side, right: Side, length: number, out: Uint8Array): void {
  const { type } = left.array;
  if (type.id === "bool") compareBits(test.opcode, left, right, out);
  else if (isStringOrBinary(type)) compareBytes(test.opcode, left, right, length, out);
  else if (compareInBlocks(test, left, right, length, out)) return;
  else compareRows(test.opcode, left, right, length, out);
  if (test.inverted) for (let i = 0; i < out.length; i++) out[i] = ~out[i];
}

function compareInBlocks(
  { opcode, inverted }: Test,
  left: Side,
  right: Side,
  length: number,
  out: Uint8Array,
): boolean {
  const lane = laneOf(left.array.type);
  const simd = scratchInstance(comparisonModule);
  if (lane === undefined || simd === null) return false;
  const [a, b] = [left, right].map(({ array, isScalar }, slot) => stagedOperand(simd, slot, array, isScalar));
  const result = simd.region(2, BLOCK_ROWS / 8);
  const flip = inverted ? -1 : 0;
  for (let first = 0; first < length; first += BLOCK_ROWS) {
    const rows = Math.min(BLOCK_ROWS, length - first);
    simd.kernels.compare(opcode, lane, a.at(first, rows), a.step, b.at(first, rows), b.step, result, rows, flip);
    simd.copyOut(result, bitmapBytes(rows), out, first / 8);
  }
  // The bits past the last row compare whatever earlier calls left in scratch memory.
  if (length % 8 > 0) out[length >> 3] &= (1 << (length % 8)) - 1;
  return true;
}

function compareRows(opcode: number, left: Side, right: Side, length: number, out: Uint8Array): void {
  const [readLeft, readRight] = [left, right].map(numberReader);
  for (let row = 0; row < length; row++) {
    const a = readLeft(row);
    const b = readRight(row);
    if (opcode === EQUAL ? a === b : opcode === LESS ? a < b : a <= b) setBit(out, row);
  }
}

function numberReader({ array, isScalar }: Side): (row: number) => number | bigint {
  if (!isFloat(array.type) && byteWidthOf(array.type) >= 8) return operandReader(array, isScalar);
  const numbers = numbersOf(array);
  return (row) => numbers[isScalar ? 0 : row];
}

function compareBits(opcode: number, left: Side, right: Side, out: Uint8Array): void {
  const [a, b] = [left, right].map(({ array, isScalar }) =>
    isScalar ? new Uint8Array(out.length).fill(getBit(bitsOf(array), 0) ? 0xff : 0) : bitsOf(array),
  );
  for (let i = 0; i < out.length; i++) {
    out[i] = opcode === EQUAL ? ~(a[i] ^ b[i]) : opcode === LESS ? ~a[i] & b[i] : ~a[i] | b[i];
  }
}
