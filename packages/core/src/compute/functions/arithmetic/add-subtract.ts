import type { DataType } from "../../../types/data-type.ts";
import { implicitCasts } from "../../cast/implicit.ts";
import { scalarFunction } from "../../exec/declare.ts";
import type { ScalarDeclaration, ScalarKernel } from "../../exec/kernel.ts";
import { decimal, integer, ofId } from "../../exec/matchers.ts";
import type { NoOptions } from "../../exec/options.ts";
import { sumType } from "./decimal-types.ts";
import { ADD, SUBTRACT } from "./opcodes.ts";
import {
  type Fill,
  fillIntegers,
  fillKernel,
  firstType,
  floatKernel,
  type FloatOperation,
  type IntegerOperation,
  nullKernel,
} from "./operation.ts";
import { toTerms } from "./promotion.ts";
import { elapsedType, unitsPerDay } from "./temporal-types.ts";

/** Everything about a function of two arguments but its name and summary. */
export type BinaryFunction = Omit<ScalarDeclaration<NoOptions, readonly ["x", "y"]>, "name" | "summary">;

export const SUM: IntegerOperation & FloatOperation = { opcode: ADD, exact: (a, b) => a + b, compute: (a, b) => a + b };
const DIFFERENCE: IntegerOperation & FloatOperation = {
  opcode: SUBTRACT,
  exact: (a, b) => a - b,
  compute: (a, b) => a - b,
};

const timestamp = /* @__PURE__ */ ofId("timestamp");
const duration = /* @__PURE__ */ ofId("duration");
const time = /* @__PURE__ */ ofId("time32", "time64");
const secondType = (types: readonly DataType[]): DataType => types[1];

/** A time of day does not wrap round midnight, whether the function is checked or not. */
function fillTimes({ exact }: IntegerOperation): Fill {
  return (batch, out) => {
    const day = unitsPerDay(batch.type);
    const withinDay: IntegerOperation["exact"] = (...operands) => {
      const result = exact(...operands) as bigint;
      return result >= 0n && result < day
        ? result
        : "The result is not a time of day. Use timestamps to pass midnight.";
    };
    fillIntegers({ exact: withinDay })(batch, out);
  };
}

function termsFunction(
  operation: IntegerOperation & FloatOperation,
  checked: boolean,
  ownKernels: (fill: Fill) => ScalarKernel[],
): BinaryFunction {
  const fill = fillIntegers(operation, checked);
  const kernels = [
    fillKernel([integer, integer], firstType, fill),
    floatKernel(2, operation),
    fillKernel([decimal, decimal], sumType, fill),
    fillKernel([duration, duration], firstType, fill),
    fillKernel([timestamp, duration], firstType, fill),
    fillKernel([time, duration], firstType, fillTimes(operation)),
    ...ownKernels(fill),
    nullKernel(2),
  ];
  return { parameters: ["x", "y"], coerce: implicitCasts(toTerms), kernels };
}

function addition(checked: boolean): BinaryFunction {
  return termsFunction(SUM, checked, (fill) => [
    fillKernel([duration, timestamp], secondType, fill),
    fillKernel([duration, time], secondType, fillTimes(SUM)),
  ]);
}

function subtraction(checked: boolean): BinaryFunction {
  return termsFunction(DIFFERENCE, checked, (fill) => [
    fillKernel([timestamp, timestamp], elapsedType, fill),
    fillKernel([time, time], elapsedType, fillIntegers({ exact: DIFFERENCE.exact })),
  ]);
}

export const add = scalarFunction({
  name: "add",
  summary: "The sum of two numbers, or a time plus a duration; integers wrap on overflow.",
  ...addition(false),
});

export const addChecked = scalarFunction({
  name: "add_checked",
  summary: "The sum of two numbers, or a time plus a duration; overflow is an error.",
  ...addition(true),
});

export const subtract = scalarFunction({
  name: "subtract",
  summary: "The difference of two numbers or times, or a time less a duration; integers wrap on overflow.",
  ...subtraction(false),
});

export const subtractChecked = scalarFunction({
  name: "subtract_checked",
  summary: "The difference of two numbers or times, or a time less a duration; overflow is an error.",
  ...subtraction(true),
});
