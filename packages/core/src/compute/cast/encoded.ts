/** Casts from and to null, extension, dictionary and run-end encoded types. */
import { isSheafError, SheafError } from "../../base/error.ts";
import { indicesOf, runsOf, validityOf } from "../../data/access.ts";
import { ArrowArray, partsOf } from "../../data/array.ts";
import { fixedArray, withType } from "../../data/assemble.ts";
import { distinctRows } from "../../data/distinct-rows.ts";
import { gather, nulls, runEndsArray } from "../../data/gather.ts";
import { logicalValidityOf } from "../../data/logical-validity.ts";
import { getBit } from "../../memory/bitmap.ts";
import type { DataType, DictionaryType, RunEndEncodedType } from "../../types/data-type.ts";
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
  if (from.id === "null" || (from.id === "dictionary" && to.id === "null")) return (array) => nulls(array.length, to);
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
  const cast = plan(from, to.id === "dictionary" ? to.valueType : (to as RunEndEncodedType).valueField.type);
  return cast && ((array, conversion) => encode(cast(array, conversion), to, conversion));
}

/** Nulls stay out of a dictionary, and neighbours that are equal share a run. */
function encode(values: ArrowArray, type: DataType, conversion: Conversion): ArrowArray {
  const { ids, firstRows } = distinctRows(values);
  if (type.id === "run_end_encoded") {
    const lastRows = ids.map((id, row) => (id === ids[row + 1] ? -1 : row)).filter((row) => row >= 0);
    const runEnds = runEndsArray(
      type.runEndField.type,
      lastRows.map((row) => row + 1),
    );
    return new ArrowArray({ type, length: values.length, children: [runEnds, gather(values, lastRows)] });
  }
  const validity = logicalValidityOf(values);
  const nullId = validity === null ? -1 : firstRows.findIndex((row) => !getBit(validity, row));
  const indices = nullId < 0 ? ids : ids.map((id) => (id > nullId ? id - 1 : id === nullId ? 0 : id));
  const entries = gather(values, Int32Array.from(firstRows.filter((_, id) => id !== nullId)));
  return dictionaryOf(type as DictionaryType, indices, validity, entries, conversion);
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
