import { allocate } from "../memory/allocate.ts";
import type { DataType } from "../types/data-type.ts";
import { checkInteger } from "../types/flat-types.ts";
import type { ArrowArray } from "./array.ts";
import { gather } from "./gather.ts";
import type { Scalar } from "./scalar.ts";

/** An array that holds one value `length` times. */
export function repeat<T extends DataType>(value: Scalar<T>, length: number): ArrowArray<T> {
  return gather(value.array, allocate(Int32Array, checkInteger("The length", length)));
}
