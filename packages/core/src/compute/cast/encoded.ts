/** Casts from and to null, extension, dictionary and run-end encoded types. */
import { isSheafError, SheafError } from "../../base/error.ts";
import { indicesOf, runsOf, validityOf } from "../../data/access.ts";
import { ArrowArray, partsOf } from "../../data/array.ts";
import { fixedArray, withType } from "../../data/assemble.ts";
import { gather, nulls } from "../../data/gather.ts";
import type { DataType, DictionaryType } from "../../types/data-type.ts";
import type { Cast, Conversion, Planner } from "./conversion.ts";
import { rescaleIntegers } from "./integers.ts";

/** Whether `planEncodedCast` is the one to ask. */
export function isEncodedCast(from: DataType, to: DataType): boolean {
  return (
    from.id === "null" ||
    [from, to].some(({ id }) => id === "extension" || id === "dictionary" || id === "run_end_encoded")
  );
}

export function planEncodedCast(from: DataType, to: DataType, plan: Planner): Cast | undefined {
  if (from.id === "null") return (array) => nulls(array.length, to);
  if (from.id === "extension") {
    // One extension's values mean nothing as another's. Cast to the storage type in between to say that they do.
    const cast = to.id === "extension" ? undefined : plan(from.storageType, to);
    return cast && ((array, conversion) => cast(withType(array, from.storageType), conversion));
  }
  if (to.id === "extension") {
    const cast = plan(from, to.storageType);
    return cast && ((array, conversion) => withType(cast(array, conversion), to));
  }
  if (from.id === "dictionary") {
    const cast = plan(from.valueType, to.id === "dictionary" ? to.valueType : to);
    if (cast && to.id === "dictionary") return (array, conversion) => recastDictionary(array, to, cast, conversion);
    return cast && ((array, conversion) => decode(array.dictionary!, indicesOf(array), cast, conversion));
  }
  if (from.id === "run_end_encoded") {
    const cast = plan(from.valueField.type, to);
    return cast && ((array, conversion) => decode(array.children[1], runsOf(array), cast, conversion));
  }
  return undefined;
}

/** Casts each entry once where that is less work. */
function decode(entries: ArrowArray, rows: Int32Array, cast: Cast, conversion: Conversion): ArrowArray {
  try {
    if (entries.length < rows.length) return gather(cast(entries, conversion), rows);
  } catch (error) {
    // No row may use the entry that failed. Casting the rows finds out, and names the row.
    if (!isSheafError(error)) throw error;
  }
  return cast(gather(entries, rows), conversion);
}

function recastDictionary(array: ArrowArray, type: DictionaryType, cast: Cast, conversion: Conversion): ArrowArray {
  const indices = indicesOf(array);
  const fail = (entry: number, message: string): never => {
    if (indices.includes(entry)) conversion.fail(indices.indexOf(entry), message);
    throw new SheafError("INVALID", `cast, dictionary entry ${entry}: ${message}`);
  };
  return dictionaryOf(type, indices, validityOf(array), cast(array.dictionary!, { ...conversion, fail }), conversion);
}

function dictionaryOf(
  type: DictionaryType,
  indices: Int32Array,
  validity: Uint8Array | null,
  dictionary: ArrowArray,
  conversion: Conversion,
): ArrowArray {
  const fail = (row: number, message: string): never => conversion.fail(row, `The dictionary index ${message}`);
  const wide = fixedArray({ id: "int32" }, indices.length, indices, validity);
  const narrow = rescaleIntegers(wide, type.indexType, { factor: 1n, divisor: 1n }, { ...conversion, fail });
  return new ArrowArray({ ...partsOf(narrow), type, dictionary });
}
