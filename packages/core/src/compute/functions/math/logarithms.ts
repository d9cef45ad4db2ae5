/** Roots, exponentials and logarithms. */
import { scalarFunction } from "../../exec/declare.ts";
import { SQRT } from "../arithmetic/opcodes.ts";
import type { FloatOperation, Refusal } from "../arithmetic/operation.ts";
import { ofFloat, ofFloats } from "./float-function.ts";

function needsPositive(x: number): Refusal | undefined {
  return x <= 0 ? "Only a positive number has a logarithm." : undefined;
}

const ROOT: FloatOperation = {
  opcode: SQRT,
  compute: Math.sqrt,
  refuse: (x) => (x < 0 ? "A negative number has no square root." : undefined),
};
const LN: FloatOperation = { compute: Math.log, refuse: needsPositive };
const LOG2: FloatOperation = { compute: Math.log2, refuse: needsPositive };
const LOG10: FloatOperation = { compute: Math.log10, refuse: needsPositive };
const LOG1P: FloatOperation = { compute: Math.log1p, refuse: (x) => (x <= -1 ? "It must be above -1." : undefined) };
const LOGB: FloatOperation = {
  // Arrow's logarithm of 0 is -Infinity in every positive base, those below 1 included.
  compute: (x, base) => (x === 0 ? (base <= 0 ? NaN : -Infinity) : Math.log(x) / Math.log(base)),
  refuse: (x, base) => needsPositive(x) ?? needsPositive(base),
};

export const sqrt = scalarFunction({
  name: "sqrt",
  summary: "The square root of each number; a negative number gives NaN.",
  ...ofFloat(ROOT),
});

export const sqrtChecked = scalarFunction({
  name: "sqrt_checked",
  summary: "The square root of each number; a negative number is an error.",
  ...ofFloat(ROOT, true),
});

export const exp = scalarFunction({
  name: "exp",
  summary: "e to the power of each number.",
  ...ofFloat({ compute: Math.exp }),
});

export const expm1 = scalarFunction({
  name: "expm1",
  summary: "e to the power of each number, less 1, without loss of precision near 0.",
  ...ofFloat({ compute: Math.expm1 }),
});

export const ln = scalarFunction({
  name: "ln",
  summary: "The natural logarithm of each number; 0 gives -Infinity, and a negative number NaN.",
  ...ofFloat(LN),
});

export const lnChecked = scalarFunction({
  name: "ln_checked",
  summary: "The natural logarithm of each number; a number that is not positive is an error.",
  ...ofFloat(LN, true),
});

export const log2 = scalarFunction({
  name: "log2",
  summary: "The base 2 logarithm of each number; 0 gives -Infinity, and a negative number NaN.",
  ...ofFloat(LOG2),
});

export const log2Checked = scalarFunction({
  name: "log2_checked",
  summary: "The base 2 logarithm of each number; a number that is not positive is an error.",
  ...ofFloat(LOG2, true),
});

export const log10 = scalarFunction({
  name: "log10",
  summary: "The base 10 logarithm of each number; 0 gives -Infinity, and a negative number NaN.",
  ...ofFloat(LOG10),
});

export const log10Checked = scalarFunction({
  name: "log10_checked",
  summary: "The base 10 logarithm of each number; a number that is not positive is an error.",
  ...ofFloat(LOG10, true),
});

export const log1p = scalarFunction({
  name: "log1p",
  summary: "The natural logarithm of 1 plus each number; -1 gives -Infinity, and a lower number NaN.",
  ...ofFloat(LOG1P),
});

export const log1pChecked = scalarFunction({
  name: "log1p_checked",
  summary: "The natural logarithm of 1 plus each number; -1 or a lower number is an error.",
  ...ofFloat(LOG1P, true),
});

export const logb = scalarFunction({
  name: "logb",
  summary: "The logarithm of x in a given base; 0 gives -Infinity, and a negative number NaN.",
  ...ofFloats(["x", "base"], LOGB),
});

export const logbChecked = scalarFunction({
  name: "logb_checked",
  summary: "The logarithm of x in a given base; a number that is not positive is an error.",
  ...ofFloats(["x", "base"], LOGB, true),
});
