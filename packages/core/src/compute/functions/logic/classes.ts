/** Tests of what kind of value a row holds: null, NaN, infinite or finite. */
import { numbersOf } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { boolArray } from "../../../data/assemble.ts";
import { logicalValidityOf } from "../../../data/logical-validity.ts";
import { andBits, newBitmap } from "../../../memory/bitmap.ts";
import { bool } from "../../../types/flat-types.ts";
import { isFloat } from "../../../types/predicates.ts";
import { plainTypeOf } from "../../exec/decode.ts";
import { scalarFunction } from "../../exec/declare.ts";
import type { ScalarKernel } from "../../exec/kernel.ts";
import { anyType, decimal, either, numeric, ofId } from "../../exec/matchers.ts";
import { booleanOption, withDefault } from "../../exec/options.ts";
import { invertBits } from "./words.ts";

type FloatClass = "nan" | "infinite" | "finite";

function rowsOfClass(array: ArrowArray, wanted: FloatClass): Uint8Array {
  if (!isFloat(array.type)) return newBitmap(array.length, wanted === "finite");
  const values = numbersOf(array);
  const bits = newBitmap(array.length, wanted === "finite");
  const [flipsNan, flipsInfinite] = [wanted !== "infinite", wanted !== "nan"];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value - value === 0) continue;
    if (Number.isNaN(value) ? flipsNan : flipsInfinite) bits[row >>> 3] ^= 1 << (row & 7);
  }
  return bits;
}

function classKernel(wanted: FloatClass): ScalarKernel {
  return {
    inputs: [either(numeric, decimal, ofId("duration", "null"))],
    output: bool(),
    nulls: "propagate",
    run: ({ args, length }) => boolArray(length, rowsOfClass(args[0], wanted)),
  };
}

export const isNan = scalarFunction({
  name: "is_nan",
  summary: "Whether each number is NaN.",
  parameters: ["values"],
  kernels: [classKernel("nan")],
});

export const isInf = scalarFunction({
  name: "is_inf",
  summary: "Whether each number is positive or negative infinity.",
  parameters: ["values"],
  kernels: [classKernel("infinite")],
});

export const isFinite = scalarFunction({
  name: "is_finite",
  summary: "Whether each number is neither infinite nor NaN.",
  parameters: ["values"],
  kernels: [classKernel("finite")],
});

export const isNull = scalarFunction({
  name: "is_null",
  summary: "Whether each value is null.",
  parameters: ["values"],
  options: { nanIsNull: withDefault(booleanOption("Count NaN as null."), false) },
  kernels: [
    {
      inputs: [anyType],
      // Only a search for NaN needs an encoded column decoded.
      when: ([type], { nanIsNull }) => !nanIsNull || isFloat(type) || !isFloat(plainTypeOf(type)),
      output: bool(),
      nulls: "computed",
      run: ({ args: [values], length, options }) => {
        const notNan = options.nanIsNull ? invertBits(rowsOfClass(values, "nan"), length) : null;
        const present = andBits(logicalValidityOf(values), notNan, length);
        return boolArray(length, present === null ? newBitmap(length) : invertBits(present, length));
      },
    },
  ],
});

export const isValid = scalarFunction({
  name: "is_valid",
  summary: "Whether each value is not null.",
  parameters: ["values"],
  kernels: [
    {
      inputs: [anyType],
      output: bool(),
      nulls: "computed",
      run: ({ args, length }) => boolArray(length, logicalValidityOf(args[0]) ?? newBitmap(length, true)),
    },
  ],
});

export const trueUnlessNull = scalarFunction({
  name: "true_unless_null",
  summary: "True for each value, and null for each null.",
  parameters: ["values"],
  kernels: [{ inputs: [anyType], output: bool(), nulls: "propagate", fill: (_, out) => void out.fill(0xff) }],
});
