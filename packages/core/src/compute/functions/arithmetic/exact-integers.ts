/** Integers, decimals and temporal values of any width as BigInts: the general path, which allocates for each row. */
import type { ArrowArray } from "../../../data/array.ts";
import type { DataType } from "../../../types/data-type.ts";
import { byteWidthOf } from "../../../types/layout.ts";
import { isUnsigned } from "../../../types/predicates.ts";
import { integerReader } from "../../cast/integers.ts";

/** What the storage of a type can hold. */
export interface IntegerRange {
  readonly min: bigint;
  readonly max: bigint;
  /** The bits that are not the sign. */
  readonly digits: bigint;
  /** Keeps the low bits of a value, as a machine integer does on overflow. */
  readonly wrap: (value: bigint) => bigint;
}

export function storageRangeOf(type: DataType): IntegerRange {
  const bits = 8 * byteWidthOf(type);
  const signed = !isUnsigned(type);
  const digits = BigInt(bits - Number(signed));
  return {
    min: signed ? -(1n << digits) : 0n,
    max: (1n << digits) - 1n,
    digits,
    wrap: (value) => (signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value)),
  };
}

/** A scalar gives its one value for every row. */
export function operandReader(array: ArrowArray, isScalar: boolean): (row: number) => bigint {
  const read = integerReader(array);
  if (!isScalar) return read;
  const value = read(0);
  return () => value;
}
