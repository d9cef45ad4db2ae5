import { int8, int64 } from "../../../types/flat-types.ts";
import { isSigned } from "../../../types/predicates.ts";
import { scalarFunction } from "../../exec/declare.ts";
import type { ScalarKernel } from "../../exec/kernel.ts";
import { decimal, either, type Input, integer, ofId, type TypeMatcher } from "../../exec/matchers.ts";
import { ABS, NEGATE, SIGN } from "./opcodes.ts";
import {
  fillIntegers,
  fillKernel,
  firstType,
  floatKernel,
  type FloatOperation,
  type IntegerOperation,
  nullKernel,
} from "./operation.ts";

const NEGATION: IntegerOperation & FloatOperation = { opcode: NEGATE, exact: (a) => -a, compute: (a) => -a };
const MAGNITUDE: IntegerOperation & FloatOperation = {
  opcode: ABS,
  exact: (a) => (a < 0n ? -a : a),
  compute: Math.abs,
};

const signOf = (value: bigint): bigint => (value < 0n ? -1n : value > 0n ? 1n : 0n);
const signedInteger: TypeMatcher = { name: "signed integer", matches: isSigned };
const duration = /* @__PURE__ */ ofId("duration");

function sameTypeKernels(
  operation: IntegerOperation & FloatOperation,
  checked: boolean,
  integers: Input,
): ScalarKernel[] {
  return [
    fillKernel([either(integers, decimal, duration)], firstType, fillIntegers(operation, checked)),
    floatKernel(1, operation),
    nullKernel(1),
  ];
}

export const negate = scalarFunction({
  name: "negate",
  summary: "Each number with its sign reversed; integers wrap on overflow.",
  parameters: ["x"],
  kernels: sameTypeKernels(NEGATION, false, integer),
});

export const negateChecked = scalarFunction({
  name: "negate_checked",
  summary: "Each number with its sign reversed; overflow is an error.",
  parameters: ["x"],
  kernels: sameTypeKernels(NEGATION, true, signedInteger),
});

export const abs = scalarFunction({
  name: "abs",
  summary: "The absolute value of each number; the lowest integer of a type wraps to itself.",
  parameters: ["x"],
  kernels: sameTypeKernels(MAGNITUDE, false, integer),
});

export const absChecked = scalarFunction({
  name: "abs_checked",
  summary: "The absolute value of each number; overflow is an error.",
  parameters: ["x"],
  kernels: sameTypeKernels(MAGNITUDE, true, integer),
});

export const sign = scalarFunction({
  name: "sign",
  summary: "-1, 0 or 1 as each number is negative, zero or positive, and NaN for NaN.",
  parameters: ["x"],
  kernels: [
    fillKernel([either(integer, duration)], int8(), fillIntegers({ opcode: SIGN, exact: signOf })),
    floatKernel(1, { compute: (x) => (x === 0 ? 0 : Math.sign(x)) }),
    fillKernel([decimal], int64(), fillIntegers({ exact: signOf })),
    nullKernel(1),
  ],
});
