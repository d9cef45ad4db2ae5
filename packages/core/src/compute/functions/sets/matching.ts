/** Brings the values that are looked for to the type of the column that is searched. */
import { isSheafError } from "../../../base/error.ts";
import type { ArrowArray } from "../../../data/array.ts";
import type { DataType } from "../../../types/data-type.ts";
import { isStringOrBinary } from "../../../types/predicates.ts";
import { canCast, castArray } from "../../cast/cast-array.ts";
import { plainTypeOf, toPlain } from "../../exec/decode.ts";

/** As in Arrow, numbers are not turned into text to match it, and an instant never equals a wall-clock time. */
export function isComparable(wanted: DataType, searched: DataType): boolean {
  const [from, to] = [wanted, searched].map(plainTypeOf);
  if (from.id === "null" || to.id === "null") return true;
  if (isStringOrBinary(to) && !isStringOrBinary(from)) return false;
  if (from.id === "timestamp" && to.id === "timestamp") return !from.tz === !to.tz;
  return canCast(from, to) || canCast(to, from);
}

/** Null if the type cannot hold one of the values. */
export function castToMatch(wanted: ArrowArray, type: DataType): ArrowArray | null {
  const plain = toPlain(wanted);
  if (!canCast(plain.type, type)) return null;
  try {
    return castArray(plain, type);
  } catch (error) {
    if (isSheafError(error) && error.code === "INVALID") return null;
    throw error;
  }
}
