/** Drives assembly/arithmetic.ts. Where a row fails, the general path takes over from its block and says why. */
import type { ArrowArray } from "../../../data/array.ts";
import { bitmapBytes } from "../../../memory/bitmap.ts";
import { arithmeticModule } from "../../../simd/generated/arithmetic.ts";
import { BLOCK_ROWS, scratchInstance, type SimdInstance } from "../../../simd/instance.ts";
import { byteWidthOf } from "../../../types/layout.ts";
import type { Batch } from "../../exec/kernel.ts";
import { laneOf, stagedOperand } from "./lanes.ts";
import { MULTIPLY } from "./opcodes.ts";

const LEFT = 0;
const RIGHT = 1;
const RESULT = 2;
const VALIDITY = 3;

/** Returns how many rows are done: none without SIMD or a kernel for the types, and all unless a row fails. */
export function applyInBlocks(opcode: number | undefined, checked: boolean, batch: Batch, out: Uint8Array): number {
  const { args, isScalar, types, type, length, validity } = batch;
  const lane = laneOf(types[0]);
  if (opcode === undefined || lane === undefined || types.some((other) => laneOf(other) !== lane)) return 0;
  if (byteWidthOf(types[0]) > 8 && opcode > MULTIPLY) return 0;
  const simd = scratchInstance(arithmeticModule);
  if (simd === null) return 0;

  const width = byteWidthOf(type);
  const result = simd.region(RESULT, BLOCK_ROWS * width);
  const left = stagedOperand(simd, LEFT, args[0], isScalar[0]);
  const right = args.length > 1 ? stagedOperand(simd, RIGHT, args[1], isScalar[1]) : { step: 0, at: () => result };
  const { apply } = simd.kernels;
  for (let first = 0; first < length; first += BLOCK_ROWS) {
    const rows = Math.min(BLOCK_ROWS, length - first);
    const a = left.at(first, rows);
    const b = right.at(first, rows);
    const valid = stageValidity(simd, validity, first, rows);
    if (apply(opcode, lane, Number(checked), 0, a, left.step, b, right.step, result, valid, rows) >= 0) return first;
    simd.copyOut(result, rows * width, out, first * width);
  }
  return length;
}

/**
 * Running totals that start from the bytes `start` and pass over null rows. Returns false if the general path must
 * run: there is no SIMD, or a row fails.
 */
export function accumulateInBlocks(
  opcode: number,
  checked: boolean,
  values: ArrowArray,
  validity: Uint8Array | null,
  start: Uint8Array,
  out: Uint8Array,
): boolean {
  const lane = laneOf(values.type);
  const simd = lane === undefined ? null : scratchInstance(arithmeticModule);
  if (lane === undefined || simd === null) return false;

  const width = byteWidthOf(values.type);
  const previous = simd.region(RESULT, (BLOCK_ROWS + 1) * width);
  const result = previous + width;
  const operand = stagedOperand(simd, RIGHT, values, false);
  simd.bytes.set(start, previous);
  for (let first = 0; first < values.length; first += BLOCK_ROWS) {
    const rows = Math.min(BLOCK_ROWS, values.length - first);
    const b = operand.at(first, rows);
    const valid = stageValidity(simd, validity, first, rows);
    if (simd.kernels.apply(opcode, lane, Number(checked), 1, previous, 1, b, 1, result, valid, rows) >= 0) return false;
    simd.copyOut(result, rows * width, out, first * width);
    simd.bytes.copyWithin(previous, previous + rows * width, result + rows * width);
  }
  return true;
}

function stageValidity(simd: SimdInstance<unknown>, validity: Uint8Array | null, first: number, rows: number): number {
  return validity === null ? 0 : simd.stage(VALIDITY, validity, first / 8, bitmapBytes(first + rows));
}
