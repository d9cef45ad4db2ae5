import type { ArrowArray } from "../../../data/array.ts";
import { withType } from "../../../data/assemble.ts";
import { float64, int64 } from "../../../types/flat-types.ts";
import { castArray } from "../../cast/cast-array.ts";

/** Numbers, or the counts of a duration, as float64. Unlike an implicit cast, it rounds an integer past 2^53. */
export function nearestFloats(array: ArrowArray): ArrowArray {
  const numbers = array.type.id === "duration" ? withType(array, int64()) : array;
  return castArray(numbers, float64(), { allowFloatTruncate: true });
}
