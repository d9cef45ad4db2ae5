/** Checks that an array has the parts that its type calls for, without looking inside its buffers. */
import { withPlace } from "../base/error.ts";
import type { DataType } from "../types/data-type.ts";
import { formatType } from "../types/format-type.ts";
import { bufferCountOf, childFieldsOf, hasValidity, layoutOf, storageTypeOf } from "../types/layout.ts";
import { typeEquals } from "../types/type-equals.ts";
import type { ArrowArray } from "./array.ts";
import { fail, inField } from "./validate.ts";

export function validateShape(array: ArrowArray, expected: DataType): void {
  checkType(array.type, expected);
  const { type, length, offset, buffers, children, validity, dictionary } = array;
  const layout = layoutOf(type);
  if (![length, offset, length + offset].every((count) => Number.isSafeInteger(count) && count >= 0)) {
    fail(`The length and offset must be whole numbers from 0 up, not ${length} and ${offset}.`);
  }
  const [bufferCount, childCount] = [bufferCountOf(layout), childFieldsOf(type).length];
  const buffersFit = layout.kind === "view" ? buffers.length >= bufferCount : buffers.length === bufferCount;
  if (!buffersFit || children.length !== childCount) {
    fail(
      `A ${type.id} array has ${bufferCount} buffers and ${childCount} children, not ${buffers.length} and ${children.length}.`,
    );
  }
  if (validity !== null && length > 0 && !hasValidity(layout)) fail(`A ${type.id} array has no validity bitmap.`);
  childFieldsOf(type).forEach((field, i) => inField(field.name, () => validateShape(children[i], field.type)));
  const storage = storageTypeOf(type);
  if (storage.id === "map" && children[0].children.length !== 2) fail("A map's entries must have two fields.");
  if (storage.id !== "dictionary") return;
  const values = dictionary ?? fail("The dictionary is missing.");
  withPlace("Dictionary", () => validateShape(values, storage.valueType));
}

export function checkType(actual: DataType, expected: DataType): void {
  if (!typeEquals(actual, expected)) fail(`The type is ${formatType(actual)}, but should be ${formatType(expected)}.`);
}
