import { SheafError } from "../../../base/error.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { boolArray, fixedArray } from "../../../data/assemble.ts";
import { ChunkedArray } from "../../../data/chunked-array.ts";
import { allocate } from "../../../memory/allocate.ts";
import { newBitmap } from "../../../memory/bitmap.ts";
import type { DataType } from "../../../types/data-type.ts";
import { bool, int32 } from "../../../types/flat-types.ts";
import { formatType } from "../../../types/format-type.ts";
import { scalarFunction, vectorFunction } from "../../exec/declare.ts";
import type { ScalarKernel, VectorKernel } from "../../exec/kernel.ts";
import { anyType } from "../../exec/matchers.ts";
import { arrayOption, toContiguous } from "../../exec/operand.ts";
import { booleanOption, type ParsedOptions, withDefault } from "../../exec/options.ts";
import { isComparable } from "./matching.ts";
import { ValueSet } from "./value-set.ts";

const lookupOptions = {
  valueSet: /* @__PURE__ */ arrayOption("The values to look for."),
  skipNulls: /* @__PURE__ */ withDefault(
    /* @__PURE__ */ booleanOption("Whether a null matches nothing. If not, it matches a null in the set."),
    false,
  ),
};

/** Membership as bools, or positions in the set. */
type Answer = "is_in" | "index_in";

function answerTypeOf(answer: Answer, searched: DataType, set: DataType): DataType {
  if (isComparable(set, searched)) return answer === "is_in" ? bool() : int32();
  const types = `${formatType(searched)} values in a set of ${formatType(set)}`;
  throw new SheafError("TYPE", `${answer} cannot look for ${types}. Cast one to the type of the other.`);
}

function lookUp(answer: Answer, set: ValueSet, column: ArrowArray): ArrowArray {
  const { length } = column;
  const found = newBitmap(length);
  const indices = answer === "index_in" ? allocate(Int32Array, length) : null;
  set.search(column, (positions, firstRow) => {
    markFound(positions, found.subarray(firstRow / 8));
    indices?.set(positions, firstRow);
  });
  return indices === null ? boolArray(length, found) : fixedArray(int32(), length, indices, found);
}

function markFound(positions: Int32Array, bits: Uint8Array): void {
  for (let start = 0; start < positions.length; start += 8) {
    let byte = 0;
    for (let row = Math.min(start + 8, positions.length) - 1; row >= start; row--)
      byte = (byte << 1) | (~positions[row] >>> 31);
    bits[start >>> 3] = byte;
  }
}

/* @__NO_SIDE_EFFECTS__ */
function optionKernel(answer: Answer): ScalarKernel<ParsedOptions<typeof lookupOptions>> {
  return {
    inputs: [anyType],
    output: ([type], { valueSet }) => answerTypeOf(answer, type, valueSet.type),
    nulls: "computed",
    prepare: ({ types: [type], options }) => {
      const set = new ValueSet(options.valueSet, type, options.skipNulls);
      return ({ args }) => lookUp(answer, set, args[0]);
    },
  };
}

/* @__NO_SIDE_EFFECTS__ */
function argumentKernel(answer: Answer): VectorKernel {
  return {
    inputs: [anyType, anyType],
    output: ([searched, set]) => answerTypeOf(answer, searched, set),
    runChunked: ([column, values], { type }) => {
      const set = new ValueSet(toContiguous(values), column.type, false);
      return new ChunkedArray(
        type,
        column.chunks.map((chunk) => lookUp(answer, set, chunk)),
      );
    },
  };
}

export const isIn = scalarFunction({
  name: "is_in",
  summary: "Whether each value is among a set of values.",
  parameters: ["values"],
  options: lookupOptions,
  kernels: [optionKernel("is_in")],
});

export const indexIn = scalarFunction({
  name: "index_in",
  summary: "Where each value first occurs in a set of values, or null if it does not.",
  parameters: ["values"],
  options: lookupOptions,
  kernels: [optionKernel("index_in")],
});

export const isInMetaBinary = vectorFunction({
  name: "is_in_meta_binary",
  summary: "Whether each value is among the values of the second argument.",
  parameters: ["values", "valueSet"],
  aligned: true,
  keepsScalar: true,
  kernels: [argumentKernel("is_in")],
});

export const indexInMetaBinary = vectorFunction({
  name: "index_in_meta_binary",
  summary: "Where each value first occurs in the second argument, or null if it does not.",
  parameters: ["values", "valueSet"],
  aligned: true,
  keepsScalar: true,
  kernels: [argumentKernel("index_in")],
});
