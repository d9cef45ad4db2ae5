/** The types that string kernels take and give. Views are left out, so that the dispatcher decodes them. */
import type { ArrowArray } from "../../../data/array.ts";
import { fixedArray } from "../../../data/assemble.ts";
import { allocate } from "../../../memory/allocate.ts";
import type { DataType } from "../../../types/data-type.ts";
import { int32, int64 } from "../../../types/flat-types.ts";
import { scalarFunction, type ScalarFunction } from "../../exec/declare.ts";
import type { Run } from "../../exec/kernel.ts";
import { ofId, type TypeMatcher } from "../../exec/matchers.ts";
import type { NoOptions } from "../../exec/options.ts";

export const text: TypeMatcher = /* @__PURE__ */ ofId("string", "large_string");
export const bytes: TypeMatcher = /* @__PURE__ */ ofId("binary", "large_binary");
export const bytesOrFixed: TypeMatcher = /* @__PURE__ */ ofId("binary", "large_binary", "fixed_size_binary");
export const textOrBytes: TypeMatcher = /* @__PURE__ */ ofId("string", "large_string", "binary", "large_binary");
export const anyStrings: TypeMatcher = /* @__PURE__ */ ofId(
  "string",
  "large_string",
  "binary",
  "large_binary",
  "fixed_size_binary",
);

/** The parameters of a function of one column of strings. */
export type Unary = readonly ["strings"];

export function sameType([type]: readonly DataType[]): DataType {
  return type;
}

/** Lengths and positions are as wide as the input's offsets. */
export function positionType([type]: readonly DataType[]): DataType {
  return type.id.startsWith("large") ? int64() : int32();
}

export function positionArray(type: DataType, positions: Int32Array): ArrowArray {
  if (type.id === "int32") return fixedArray(type, positions.length, positions);
  const words = allocate(Int32Array, 2 * positions.length);
  for (let i = 0; i < positions.length; i++) {
    words[2 * i] = positions[i];
    words[2 * i + 1] = positions[i] >> 31;
  }
  return fixedArray(type, positions.length, words);
}

/** A function of one column of strings, without options. */
export type PlainFunction = ScalarFunction<Unary, NoOptions>;

/** A function without options that gives the type it takes. */
/* @__NO_SIDE_EFFECTS__ */
export function textTransform(name: string, summary: string, run: Run<unknown>, input = text): PlainFunction {
  return scalarFunction({
    name,
    summary,
    parameters: ["strings"],
    kernels: [{ inputs: [input], output: sameType, nulls: "propagate", run }],
  });
}
