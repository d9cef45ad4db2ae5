/** The extension types that the Arrow specification defines and Sheaf builds in. */
import { SheafError } from "../base/error.ts";
import type { DataType, ExtensionType, Field, FixedSizeListType, StringType } from "./data-type.ts";
import { defineExtension, type Extension } from "./extension.ts";
import { checkInteger, fixedSizeBinary, int8, string } from "./flat-types.ts";
import { fixedSizeList } from "./nested-types.ts";
import { isString } from "./predicates.ts";
import type { Value } from "./value.ts";

export interface TensorOptions {
  /** A name for each dimension of `shape`. */
  readonly dimNames?: readonly string[];
  /** Dimension `i` of the tensor that a reader sees is dimension `permutation[i]` of `shape`. */
  readonly permutation?: readonly number[];
}

export interface TensorParameters extends TensorOptions {
  readonly valueField: DataType | Field;
  /** The dimensions as they are stored, in row-major order. */
  readonly shape: readonly number[];
}

/** Sixteen bytes. Takes the usual text form as well, and decodes to it. */
export const uuid = (): ExtensionType => uuidExtension.type();
/** JSON text. Takes the text, and decodes to the parsed value. */
export const json = (storageType: StringType = string()): ExtensionType => jsonExtension.type(storageType);
/** A boolean in a byte. Takes booleans as well as integers, and decodes to booleans. */
export const bool8 = (): ExtensionType => bool8Extension.type();

/** A tensor of one shape in each row. Takes nested arrays as well as a flat one, and decodes to nested arrays. */
export function fixedShapeTensor(
  valueType: DataType,
  shape: readonly number[],
  options: TensorOptions = {},
): ExtensionType {
  return tensorExtension.type({ ...options, valueField: valueType, shape });
}

const UUID_TEXT = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export const uuidExtension: Extension<void, string> = /* @__PURE__ */ defineExtension({
  name: "arrow.uuid",
  storageType: () => fixedSizeBinary(16),
  encode(value) {
    if (typeof value !== "string") return value;
    if (!UUID_TEXT.test(value)) throw new SheafError("INVALID", `${JSON.stringify(value.slice(0, 80))} is not a UUID.`);
    return Uint8Array.from(value.match(/\w\w/g)!, (pair) => parseInt(pair, 16));
  },
  decode(value) {
    const hex = Array.from(value as Uint8Array, (byte) => byte.toString(16).padStart(2, "0")).join("");
    return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  },
});

export const jsonExtension: Extension<DataType, unknown> = /* @__PURE__ */ defineExtension<DataType, unknown>({
  name: "arrow.json",
  storageType(storage) {
    if (isString(storage)) return storage;
    throw new SheafError("TYPE", `JSON is stored as string, large_string or string_view, not ${storage.id}.`);
  },
  serialize: () => "",
  deserialize: (_, storage) => storage,
  decode(value) {
    try {
      return JSON.parse(value as string) as unknown;
    } catch (cause) {
      throw new SheafError("INVALID", "The text is not JSON.", { cause });
    }
  },
});

export const bool8Extension: Extension<void, boolean> = /* @__PURE__ */ defineExtension({
  name: "arrow.bool8",
  storageType: int8,
  encode: (value) => (typeof value === "boolean" ? Number(value) : value),
  decode: (value) => value !== 0,
});

export const tensorExtension: Extension<TensorParameters, Value> = /* @__PURE__ */ defineExtension<TensorParameters>({
  name: "arrow.fixed_shape_tensor",
  storageType(parameters) {
    checkTensor(parameters);
    return fixedSizeList(parameters.valueField, product(parameters.shape));
  },
  serialize: ({ shape, permutation, dimNames }) => JSON.stringify({ shape, permutation, dim_names: dimNames }),
  deserialize(serialized, storage) {
    const written = JSON.parse(serialized) as { shape: number[]; permutation?: number[]; dim_names?: string[] };
    const { valueField } = storage as FixedSizeListType;
    return {
      valueField,
      shape: written.shape,
      permutation: written.permutation ?? undefined,
      dimNames: written.dim_names ?? undefined,
    };
  },
  encode: flattenTensor,
  decode(value, parameters) {
    const axes = axesOf(parameters);
    const nest = (axis: number, start: number): Value => {
      if (axis === axes.length) return (value as Value[])[start];
      return Array.from({ length: axes[axis].size }, (_, i) => nest(axis + 1, start + i * axes[axis].stride));
    };
    return nest(0, 0);
  },
});

function product(sizes: readonly number[]): number {
  return sizes.reduce((a, b) => a * b, 1);
}

/** The dimensions that a reader sees, each with its step through the stored values. */
function axesOf({ shape, permutation = [...shape.keys()] }: TensorParameters): { size: number; stride: number }[] {
  return permutation.map((stored) => ({ size: shape[stored], stride: product(shape.slice(stored + 1)) }));
}

function checkTensor({ shape, dimNames, permutation }: TensorParameters): void {
  if (typeof shape?.reduce !== "function") throw new SheafError("INVALID", "A tensor's shape is a list of sizes.");
  for (const size of shape) checkInteger("A tensor's dimension", size);
  if (dimNames && dimNames.length !== shape.length) {
    throw new SheafError("INVALID", `A tensor of ${shape.length} dimensions needs as many dimNames.`);
  }
  if (permutation && permutation.toSorted((a, b) => a - b).join() !== [...shape.keys()].join()) {
    throw new SheafError("INVALID", `A tensor's permutation must hold each of 0 to ${shape.length - 1} once.`);
  }
}

function flattenTensor(value: unknown, parameters: TensorParameters): unknown {
  const isList = (item: unknown): item is unknown[] => Array.isArray(item) || ArrayBuffer.isView(item);
  if (!isList(value) || !isList(value[0])) return value;
  const axes = axesOf(parameters);
  const flat: unknown[] = [];
  const place = (item: unknown, axis: number, start: number): void => {
    if (axis === axes.length) flat[start] = item;
    else if (isList(item) && item.length === axes[axis].size) {
      item.forEach((inner, i) => place(inner, axis + 1, start + i * axes[axis].stride));
    } else
      throw new SheafError(
        "INVALID",
        `The tensor does not have the shape ${axes.map(({ size }) => size).join(" x ")}.`,
      );
  };
  place(value, 0, 0);
  return flat;
}
