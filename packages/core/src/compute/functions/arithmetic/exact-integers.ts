/** Integers, decimals and temporal values of any width as BigInts: the general path, which allocates for each row. */
import { bigintsOf, numbersOf, valuesOf } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { readWideInteger } from "../../../data/value-reader.ts";
import type { DataType } from "../../../types/data-type.ts";
import { byteWidthOf } from "../../../types/layout.ts";
import { isUnsigned } from "../../../types/predicates.ts";

/** What the storage of a type can hold. */
export interface IntegerRange {
  readonly min: bigint;
  readonly max: bigint;
  /** The bits that are not the sign. */
  readonly digits: bigint;
  /** Keeps the low bits of a value, as a machine integer does on overflow. */
  readonly wrap: (value: bigint) => bigint;
}

export function rangeOf(type: DataType): IntegerRange {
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
export function integerReader(array: ArrowArray, isScalar = false): (row: number) => bigint {
  if (isScalar) {
    const value = integerReader(array)(0);
    return () => value;
  }
  const width = byteWidthOf(array.type);
  if (width < 8) {
    const numbers = numbersOf(array);
    return (row) => BigInt(numbers[row]);
  }
  if (width === 8) {
    const bigints = bigintsOf(array);
    return (row) => bigints[row];
  }
  const limbs = valuesOf(array, BigInt64Array);
  return (row) => readWideInteger(limbs, row, width / 8);
}

/** Stores the low bits of each value. */
export function integerWriter(type: DataType, out: Uint8Array): (row: number, value: bigint) => void {
  const width = byteWidthOf(type);
  const view = new DataView(out.buffer, out.byteOffset, out.byteLength);
  if (width === 1) return (row, value) => view.setInt8(row, Number(BigInt.asIntN(8, value)));
  if (width === 2) return (row, value) => view.setInt16(2 * row, Number(BigInt.asIntN(16, value)), true);
  if (width === 4) return (row, value) => view.setInt32(4 * row, Number(BigInt.asIntN(32, value)), true);
  return (row, value) => {
    view.setBigInt64(row * width, value, true);
    for (let at = 8; at < width; at += 8) view.setBigInt64(row * width + at, (value >>= 64n), true);
  };
}
