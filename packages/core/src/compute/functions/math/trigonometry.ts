import { scalarFunction } from "../../exec/declare.ts";
import type { FloatOperation, Refusal } from "../arithmetic/operation.ts";
import { ofFloat, ofFloats } from "./float-function.ts";

function needsFinite(x: number): Refusal | undefined {
  return Math.abs(x) === Infinity ? "An angle must be finite." : undefined;
}

function needsUnit(x: number): Refusal | undefined {
  return Math.abs(x) > 1 ? "It must be from -1 to 1." : undefined;
}

const SIN: FloatOperation = { compute: Math.sin, refuse: needsFinite };
const COS: FloatOperation = { compute: Math.cos, refuse: needsFinite };
const TAN: FloatOperation = { compute: Math.tan, refuse: needsFinite };
const ASIN: FloatOperation = { compute: Math.asin, refuse: needsUnit };
const ACOS: FloatOperation = { compute: Math.acos, refuse: needsUnit };

export const sin = scalarFunction({
  name: "sin",
  summary: "The sine of each angle in radians; infinity gives NaN.",
  ...ofFloat(SIN),
});

export const sinChecked = scalarFunction({
  name: "sin_checked",
  summary: "The sine of each angle in radians; infinity is an error.",
  ...ofFloat(SIN, true),
});

export const cos = scalarFunction({
  name: "cos",
  summary: "The cosine of each angle in radians; infinity gives NaN.",
  ...ofFloat(COS),
});

export const cosChecked = scalarFunction({
  name: "cos_checked",
  summary: "The cosine of each angle in radians; infinity is an error.",
  ...ofFloat(COS, true),
});

export const tan = scalarFunction({
  name: "tan",
  summary: "The tangent of each angle in radians; infinity gives NaN.",
  ...ofFloat(TAN),
});

export const tanChecked = scalarFunction({
  name: "tan_checked",
  summary: "The tangent of each angle in radians; infinity is an error.",
  ...ofFloat(TAN, true),
});

export const asin = scalarFunction({
  name: "asin",
  summary: "The inverse sine, in radians; a number outside -1 to 1 gives NaN.",
  ...ofFloat(ASIN),
});

export const asinChecked = scalarFunction({
  name: "asin_checked",
  summary: "The inverse sine, in radians; a number outside -1 to 1 is an error.",
  ...ofFloat(ASIN, true),
});

export const acos = scalarFunction({
  name: "acos",
  summary: "The inverse cosine, in radians; a number outside -1 to 1 gives NaN.",
  ...ofFloat(ACOS),
});

export const acosChecked = scalarFunction({
  name: "acos_checked",
  summary: "The inverse cosine, in radians; a number outside -1 to 1 is an error.",
  ...ofFloat(ACOS, true),
});

export const atan = scalarFunction({
  name: "atan",
  summary: "The inverse tangent, in radians from -π/2 to π/2.",
  ...ofFloat({ compute: Math.atan }),
});

export const atan2 = scalarFunction({
  name: "atan2",
  summary: "The angle of the point (x, y), in radians from -π to π.",
  ...ofFloats(["y", "x"], { compute: Math.atan2 }),
});

export const hypot = scalarFunction({
  name: "hypot",
  summary: "The distance of the point (x, y) from the origin, without overflow on the way.",
  ...ofFloats(["x", "y"], { compute: Math.hypot }),
});
