/** The shape of functions that are defined on floats. Integers and decimals are cast to float64. */
import { implicitCasts } from "../../cast/implicit.ts";
import type { ScalarDeclaration } from "../../exec/kernel.ts";
import type { NoOptions } from "../../exec/options.ts";
import { floatKernel, type FloatOperation, nullKernel } from "../arithmetic/operation.ts";
import { toCommonFloat } from "../arithmetic/promotion.ts";

type FloatFunction<Parameters extends readonly string[]> = Omit<
  ScalarDeclaration<NoOptions, Parameters>,
  "name" | "summary"
>;

export function ofFloats<const Parameters extends readonly string[]>(
  parameters: Parameters,
  operation: FloatOperation,
  checked = false,
): FloatFunction<Parameters> {
  const arity = parameters.length;
  return {
    parameters,
    coerce: implicitCasts(toCommonFloat),
    kernels: [floatKernel(arity, operation, checked), nullKernel(arity)],
  };
}

export function ofFloat(operation: FloatOperation, checked = false): FloatFunction<readonly ["x"]> {
  return ofFloats(["x"], operation, checked);
}
