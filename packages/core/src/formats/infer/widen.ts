import { valuesOf } from "../../data/access.ts";
import { ArrowArray, partsOf } from "../../data/array.ts";
import { fixedArray } from "../../data/assemble.ts";
import { nulls } from "../../data/gather.ts";
import { reinterpret } from "../../memory/allocate.ts";
import type { DataType } from "../../types/data-type.ts";
import { childFieldsOf } from "../../types/layout.ts";
import { typeEquals } from "../../types/type-equals.ts";

/**
 * An array read early in a file, under the type that its column ended with. Within one revision of a column, nulls can
 * take any type, integers become floats, and structs gain fields at their end. The array's memory is reused.
 */
export function widen(array: ArrowArray, type: DataType): ArrowArray {
  if (typeEquals(array.type, type)) return array;
  if (array.nullCount === array.length) return nulls(array.length, type);
  if (type.id === "float64") {
    const words = valuesOf(array, Int32Array);
    const floats = reinterpret(words, Float64Array);
    for (let i = 0; i < floats.length; i++) floats[i] = words[2 * i + 1] * 2 ** 32 + (words[2 * i] >>> 0);
    return fixedArray(type, array.length, floats, array.validity);
  }
  const children = childFieldsOf(type).map((field, i) =>
    i < array.children.length ? widen(array.children[i], field.type) : nulls(array.length, field.type),
  );
  return new ArrowArray({ ...partsOf(array), type, children });
}
