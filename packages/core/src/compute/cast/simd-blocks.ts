/**
 * The SIMD side of numeric casts. A block is widened to 64 bits, checked, and narrowed to the target. Kernels ignore
 * nulls, and give up a block with any value that needs care to the general path, which decides and reports.
 */
import { valuesOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { type CastKernels, castModule } from "../../simd/generated/cast.ts";
import { BLOCK_ROWS, scratchInstance } from "../../simd/instance.ts";
import type { DataType } from "../../types/data-type.ts";
import { byteWidthOf } from "../../types/layout.ts";
import { isUnsigned } from "../../types/predicates.ts";

type Range = readonly [min: bigint, max: bigint];

/** Converts `count` values at `source`, using `wide` and `target` as it likes. Returns the results' address, or 0. */
export type Steps = (kernels: CastKernels, source: number, wide: number, target: number, count: number) => number;

const INT64_MAX = 2n ** 63n - 1n;
const INT64_MIN = -(2n ** 63n);
/** Below this, staging costs more than it saves. */
const MIN_SIMD_ROWS = 16;

/** Without `out`, the values are only checked. */
export function convertBlocks(
  array: ArrowArray,
  out: Uint8Array | null,
  steps: Steps | undefined,
  general: (start: number, end: number) => void,
): void {
  const { length } = array;
  const simd = steps === undefined || length < MIN_SIMD_ROWS ? null : scratchInstance(castModule);
  if (simd === null || steps === undefined) return general(0, length);
  const bytes = valuesOf(array, Uint8Array);
  const [inWidth, outWidth] = [bytes.length / length, (out?.length ?? 0) / length];
  const wide = simd.region(0, 8 * BLOCK_ROWS);
  const target = simd.region(1, 32 * BLOCK_ROWS);
  for (let start = 0; start < length; start += BLOCK_ROWS) {
    const end = Math.min(start + BLOCK_ROWS, length);
    const source = simd.stage(2, bytes, start * inWidth, end * inWidth);
    const result = steps(simd.kernels, source, wide, target, end - start);
    if (result === 0) general(start, end);
    else if (out !== null) simd.copyOut(result, (end - start) * outWidth, out, start * outWidth);
  }
}

/** With no type to go `to`, they only check. */
export function integerSteps(
  from: DataType,
  to: DataType | null,
  { factor, divisor }: { readonly factor: bigint; readonly divisor: bigint },
  exact: boolean,
  range: Range = [INT64_MIN, INT64_MAX],
): Steps | undefined {
  if (factor > INT64_MAX || divisor > INT64_MAX) return undefined;
  const [min, max] = withinInt64(range).map((bound) => bound / factor);
  const [inWidth, outWidth, unsigned] = [
    byteWidthOf(from),
    to === null ? 8 : byteWidthOf(to),
    Number(isUnsigned(from)),
  ];
  return (kernels, source, wide, target, count) => {
    const values = kernels.widen(source, wide, count, inWidth, unsigned);
    if (values === 0 || (divisor > 1n && !kernels.divide(values, count, divisor) && exact)) return 0;
    if (!kernels.within(values, count, min, max)) return 0;
    if (factor > 1n) kernels.multiply(values, count, factor);
    return kernels.narrow(values, target, count, outWidth);
  };
}

/** Integers of at most `limit` in size become floats, and are divided by `divisor`. */
export function toFloatSteps(from: DataType, to: DataType, limit: bigint, divisor: number): Steps {
  if (from.id === "int32" && to.id === "float64")
    return (kernels, source, wide, _target, count) => kernels.int32ToFloats(source, wide, count);
  const [inWidth, outWidth, unsigned] = [byteWidthOf(from), byteWidthOf(to), Number(isUnsigned(from))];
  return (kernels, source, wide, target, count) => {
    const values = kernels.widen(source, wide, count, inWidth, unsigned);
    if (values === 0 || !kernels.integersToFloats(values, count, limit, divisor)) return 0;
    return outWidth === 8 ? values : kernels.demote(values, target, count);
  };
}

/** Floats times `factor` become integers in `range`: exactly, by truncation, or by rounding that is far from a tie. */
export function fromFloatSteps(
  from: DataType,
  to: DataType,
  range: Range,
  mode: "exact" | "truncate" | "round",
  factor = 1,
): Steps {
  const [min, max] = withinInt64(range);
  const tolerance = { exact: 0, truncate: 1, round: 0.499 }[mode];
  const outWidth = byteWidthOf(to);
  return (kernels, source, wide, target, count) => {
    const values = from.id === "float32" ? kernels.promote(source, wide, count) : source;
    const whole = kernels.floatsToIntegers(values, count, factor, Number(mode === "round"), tolerance);
    return whole && kernels.within(values, count, min, max) ? kernels.narrow(values, target, count, outWidth) : 0;
  };
}

export const promoteSteps: Steps = (kernels, source, _wide, target, count) => kernels.promote(source, target, count);
export const demoteSteps: Steps = (kernels, source, _wide, target, count) => kernels.demote(source, target, count);

function withinInt64([min, max]: Range): Range {
  return [min < INT64_MIN ? INT64_MIN : min, max > INT64_MAX ? INT64_MAX : max];
}
