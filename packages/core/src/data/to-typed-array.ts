import { formatCount, SheafError } from "../base/error.ts";
import { allocate, type TypedArray, type TypedArrayClass } from "../memory/allocate.ts";
import { getBit } from "../memory/bitmap.ts";
import type { DataType } from "../types/data-type.ts";
import { formatType } from "../types/format-type.ts";
import { storageTypeOf } from "../types/layout.ts";
import { isFloat, isNumeric, isTemporal } from "../types/predicates.ts";
import { bitsOf, numbersOf, validityOf } from "./access.ts";
import type { ArrowArray } from "./array.ts";
import { type Column, toContiguous } from "./chunked-array.ts";

export interface TypedArrayOptions {
  /** What to put in place of a null, such as NaN or -1. Without it, a null is an error. */
  readonly nullValue?: number | bigint;
}

interface TypedArrays {
  bool: Uint8Array;
  int8: Int8Array;
  int16: Int16Array;
  int32: Int32Array;
  int64: BigInt64Array;
  uint8: Uint8Array;
  uint16: Uint16Array;
  uint32: Uint32Array;
  uint64: BigUint64Array;
  float16: Float32Array;
  float32: Float32Array;
  float64: Float64Array;
}

type TypedArrayOf<T extends DataType> = T["id"] extends keyof TypedArrays ? TypedArrays[T["id"]] : TypedArray;

/**
 * Numbers, booleans as 0 and 1, or the ticks of dates and times. One chunk with no nulls is not copied, except for bool
 * and float16, so do not write to the result.
 */
export function toTypedArray<T extends DataType>(column: Column<T>, options?: TypedArrayOptions): TypedArrayOf<T>;
export function toTypedArray(column: Column, { nullValue }: TypedArrayOptions = {}): TypedArray {
  const type = storageTypeOf(column.type);
  if (type.id !== "bool" && !isNumeric(type) && !isTemporal(type)) {
    throw new SheafError("TYPE", `No typed array holds ${formatType(type)}. Use toArray, or cast it to a number type.`);
  }
  const array = toContiguous(column);
  const values = storedValues(array);
  const validity = validityOf(array);
  if (validity === null) return values;
  if (nullValue === undefined) {
    const nulls = formatCount(array.nullCount);
    throw new SheafError("INVALID", `A typed array cannot hold nulls, and there are ${nulls}. Pass { nullValue }.`);
  }
  const filler = elementLike(values, nullValue, isFloat(type));
  const filled = values.slice();
  for (let row = 0; row < filled.length; row++) if (!getBit(validity, row)) filled[row] = filler;
  return filled;
}

function storedValues(array: ArrowArray): TypedArray {
  if (storageTypeOf(array.type).id !== "bool") return numbersOf(array);
  const bits = bitsOf(array);
  return allocate(Uint8Array, array.length).map((_, row) => Number(getBit(bits, row)));
}

function elementLike(values: TypedArray, value: number | bigint, mayRound: boolean): number | bigint {
  const cell = allocate(values.constructor as TypedArrayClass, 1);
  if (mayRound || Number.isInteger(Number(value))) {
    cell[0] = typeof cell[0] === "bigint" ? BigInt(value) : Number(value);
    if (mayRound || BigInt(cell[0]) === BigInt(value)) return cell[0];
  }
  throw new SheafError("INVALID", `The nullValue ${value} does not fit in ${values[Symbol.toStringTag]}.`);
}
