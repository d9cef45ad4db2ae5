import { SheafError } from "../../base/error.ts";
import { indicesOf, runsOf, validityOf, valuesOf } from "../../data/access.ts";
import { ArrowArray, partsOf } from "../../data/array.ts";
import { fixedArray, withType } from "../../data/assemble.ts";
import { array as fromValues } from "../../data/from-values.ts";
import { gather } from "../../data/gather.ts";
import { allocateShared } from "../../memory/allocate.ts";
import { getBit } from "../../memory/bitmap.ts";
import { storeNumber, WORD } from "../../memory/wide-integer.ts";
import type { DataType, TimestampType } from "../../types/data-type.ts";
import { childFieldsOf, storageTypeOf } from "../../types/layout.ts";
import { isNested } from "../../types/predicates.ts";
import { typeEquals } from "../../types/type-equals.ts";

/** The same values under a type's storable form, or under the type again. Copies only where the layout differs. */
export function retype(array: ArrowArray, type: DataType): ArrowArray {
  const [from, to] = [storageTypeOf(array.type), storageTypeOf(type)];
  if (from.id === "dictionary" && to.id !== "dictionary")
    return retype(gather(array.dictionary!, indicesOf(array)), type);
  if (from.id === "run_end_encoded") return retype(gather(array.children[1], runsOf(array)), type);
  if (from.id === "dictionary" && to.id === "dictionary" && from.indexType.id === to.indexType.id)
    return new ArrowArray({ ...partsOf(array), type, dictionary: retype(array.dictionary!, to.valueType) });
  if (from.id === to.id && isNested(to)) {
    const children = childFieldsOf(to).map((field, c) => retype(array.children[c], field.type));
    return new ArrowArray({ ...partsOf(array), type, children });
  }
  if (from.id === "timestamp" && to.id === "timestamp")
    return withType(from.unit === to.unit ? array : betweenSecondsAndMilliseconds(array, to), type);
  if (typeEquals(from, to) || (from.id === "int64" && to.id === "duration")) return withType(array, type);
  return withType(fromValues(array.toArray(), to), type);
}

function betweenSecondsAndMilliseconds(array: ArrowArray, to: TimestampType): ArrowArray {
  const validity = validityOf(array);
  const ticks = valuesOf(array, BigInt64Array);
  const words = valuesOf(array, Int32Array);
  const scaled = allocateShared(BigInt64Array, array.length);
  const scaledWords = new Int32Array(scaled.buffer);
  for (let row = 0; row < array.length; row++) {
    if (validity !== null && !getBit(validity, row)) continue;
    const value = words[2 * row + 1] * WORD + (words[2 * row] >>> 0);
    if (Math.abs(value) < 2 ** 43) {
      storeNumber(to.unit === "s" ? Math.floor(value / 1000) : value * 1000, scaledWords, 2 * row);
      continue;
    }
    const exact = to.unit === "s" ? ticks[row] / 1000n : ticks[row] * 1000n;
    scaled[row] = exact;
    if (scaled[row] !== exact)
      throw new SheafError(
        "INVALID",
        `${ticks[row]} seconds from 1970 is too far for Parquet, which counts milliseconds.`,
      );
  }
  return fixedArray(to, array.length, scaled, validity);
}
