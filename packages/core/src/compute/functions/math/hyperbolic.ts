import { scalarFunction } from "../../exec/declare.ts";
import type { FloatOperation } from "../arithmetic/operation.ts";
import { ofFloat } from "./float-function.ts";

const ACOSH: FloatOperation = { compute: Math.acosh, refuse: (x) => (x < 1 ? "It must be at least 1." : undefined) };
const ATANH: FloatOperation = {
  compute: Math.atanh,
  refuse: (x) => (Math.abs(x) >= 1 ? "It must be above -1 and below 1." : undefined),
};

export const sinh = scalarFunction({
  name: "sinh",
  summary: "The hyperbolic sine of each number.",
  ...ofFloat({ compute: Math.sinh }),
});

export const cosh = scalarFunction({
  name: "cosh",
  summary: "The hyperbolic cosine of each number.",
  ...ofFloat({ compute: Math.cosh }),
});

export const tanh = scalarFunction({
  name: "tanh",
  summary: "The hyperbolic tangent of each number.",
  ...ofFloat({ compute: Math.tanh }),
});

export const asinh = scalarFunction({
  name: "asinh",
  summary: "The inverse hyperbolic sine of each number.",
  ...ofFloat({ compute: Math.asinh }),
});

export const acosh = scalarFunction({
  name: "acosh",
  summary: "The inverse hyperbolic cosine of each number; a number below 1 gives NaN.",
  ...ofFloat(ACOSH),
});

export const acoshChecked = scalarFunction({
  name: "acosh_checked",
  summary: "The inverse hyperbolic cosine of each number; a number below 1 is an error.",
  ...ofFloat(ACOSH, true),
});

export const atanh = scalarFunction({
  name: "atanh",
  summary: "The inverse hyperbolic tangent of each number; a number outside -1 to 1 gives NaN.",
  ...ofFloat(ATANH),
});

export const atanhChecked = scalarFunction({
  name: "atanh_checked",
  summary: "The inverse hyperbolic tangent of each number; a number that is not strictly between -1 and 1 is an error.",
  ...ofFloat(ATANH, true),
});
