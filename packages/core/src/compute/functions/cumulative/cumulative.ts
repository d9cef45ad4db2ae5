import { SheafError, withPlace } from "../../../base/error.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { scalar } from "../../../data/from-values.ts";
import type { Scalar } from "../../../data/scalar.ts";
import type { DataType } from "../../../types/data-type.ts";
import { float64 } from "../../../types/flat-types.ts";
import { isFloat } from "../../../types/predicates.ts";
import { castArray } from "../../cast/cast-array.ts";
import { vectorFunction } from "../../exec/declare.ts";
import type { VectorDeclaration } from "../../exec/kernel.ts";
import { either, integer, numeric, ofId } from "../../exec/matchers.ts";
import { scalarOption } from "../../exec/operand.ts";
import { booleanOption, withDefault } from "../../exec/options.ts";
import { SUM } from "../arithmetic/add-subtract.ts";
import { storageRangeOf } from "../arithmetic/exact-integers.ts";
import { PRODUCT } from "../arithmetic/multiply-divide.ts";
import { MAX, MIN } from "../arithmetic/opcodes.ts";
import { firstType } from "../arithmetic/operation.ts";
import { accumulate, type Accumulation, countedRows, runningMean } from "./running.ts";

type Operation = Accumulation["operation"];
/** The start that changes no result. */
type Identity = (type: DataType) => number | bigint;

const LEAST: Operation = {
  opcode: MIN,
  exact: (a, b) => (b < a ? b : a),
  compute: (a, b) => (b < a || Number.isNaN(a) ? b : a),
};
const GREATEST: Operation = {
  opcode: MAX,
  exact: (a, b) => (b > a ? b : a),
  compute: (a, b) => (b > a || Number.isNaN(a) ? b : a),
};

const options = {
  start: withDefault(scalarOption("A value to count before the first row."), null),
  skipNulls: withDefault(
    booleanOption("Carry on after a null. Otherwise every row from the first null on is null."),
    false,
  ),
};

function startOf(name: string, type: DataType, start: Scalar): ArrowArray {
  return withPlace(`${name}: the option start`, () => {
    if (!start.isValid) throw new SheafError("INVALID", "It must not be null.");
    return castArray(start.array, type);
  });
}

function running(
  operation: Operation,
  identity: Identity,
  checked = false,
): Omit<VectorDeclaration<typeof options, readonly ["values"]>, "name" | "summary" | "contiguous"> {
  return {
    parameters: ["values"],
    options,
    aligned: true,
    kernels: [
      {
        inputs: [either(integer, ofId("float32", "float64"))],
        output: firstType,
        run: ([values], { name, type, options: given }) => {
          const start = startOf(name, type, given.start ?? scalar(identity(type), type));
          return accumulate({ name, operation, checked, start }, values, countedRows(values, given.skipNulls));
        },
      },
    ],
  };
}

export const cumulativeSum = vectorFunction({
  name: "cumulative_sum",
  summary: "The running sum; integers wrap on overflow.",
  ...running(SUM, () => 0),
});

export const cumulativeSumChecked = vectorFunction({
  name: "cumulative_sum_checked",
  summary: "The running sum; integer overflow is an error.",
  ...running(SUM, () => 0, true),
});

export const cumulativeProd = vectorFunction({
  name: "cumulative_prod",
  summary: "The running product; integers wrap on overflow.",
  ...running(PRODUCT, () => 1),
});

export const cumulativeProdChecked = vectorFunction({
  name: "cumulative_prod_checked",
  summary: "The running product; integer overflow is an error.",
  ...running(PRODUCT, () => 1, true),
});

export const cumulativeMin = vectorFunction({
  name: "cumulative_min",
  summary: "The least value so far, passing over NaN.",
  ...running(LEAST, (type) => (isFloat(type) ? NaN : storageRangeOf(type).max)),
});

export const cumulativeMax = vectorFunction({
  name: "cumulative_max",
  summary: "The greatest value so far, passing over NaN.",
  ...running(GREATEST, (type) => (isFloat(type) ? NaN : storageRangeOf(type).min)),
});

export const cumulativeMean = vectorFunction({
  name: "cumulative_mean",
  summary: "The mean of the values so far, as a float64.",
  parameters: ["values"],
  options: { ...options, start: withDefault(scalarOption("Has no effect on a mean."), null) },
  aligned: true,
  kernels: [
    {
      inputs: [numeric],
      output: float64(),
      run: ([values], context) => runningMean(values, countedRows(values, context.options.skipNulls)),
    },
  ],
});
