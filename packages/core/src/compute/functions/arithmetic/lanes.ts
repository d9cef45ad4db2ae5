/** How the arithmetic and comparison kernels see a column: as lanes of one kind, staged a block at a time. */
import { valuesOf } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { BLOCK_ROWS, type SimdInstance } from "../../../simd/instance.ts";
import type { DataType } from "../../../types/data-type.ts";
import { byteWidthOf } from "../../../types/layout.ts";
import { isFloat, isUnsigned } from "../../../types/predicates.ts";
import { FLOAT, SIGNED, UNSIGNED } from "./opcodes.ts";

const VECTOR_BYTES = 16;

/** For a number, a decimal or a temporal type. float16 has no lane. */
export function laneOf(type: DataType): number | undefined {
  if (type.id === "float16") return undefined;
  return (isFloat(type) ? FLOAT : isUnsigned(type) ? UNSIGNED : SIGNED) + byteWidthOf(type);
}

export interface StagedOperand {
  /** 1 for a column, and 0 for a scalar, which is staged once and fills a vector. */
  readonly step: number;
  /** Stages `rows` rows from `first`, and returns their address. */
  readonly at: (first: number, rows: number) => number;
}

export function stagedOperand(
  simd: SimdInstance<unknown>,
  slot: number,
  array: ArrowArray,
  isScalar: boolean,
): StagedOperand {
  const width = byteWidthOf(array.type);
  const bytes = valuesOf(array, Uint8Array);
  // Kernels read whole groups of rows, so a short block needs the room of a full one.
  const region = simd.region(slot, BLOCK_ROWS * width + 8);
  const stage = (first: number, rows: number): number => {
    const at = simd.stage(slot, bytes, first * width, (first + rows) * width);
    // The last vector would otherwise take in an earlier call's values, which could set off a check.
    simd.bytes.fill(0, at + rows * width, at + rows * width + VECTOR_BYTES);
    return at;
  };
  if (!isScalar) return { step: 1, at: stage };
  for (let at = 0; at < VECTOR_BYTES; at += width) simd.bytes.set(bytes, region + at);
  return { step: 0, at: () => region };
}
