import { isSheafError } from "../../base/error.ts";
import { plainTypeOf } from "../../compute/exec/decode.ts";
import { dispatch } from "../../compute/exec/dispatch.ts";
import type { Declaration, Signature } from "../../compute/exec/kernel.ts";
import { accepts } from "../../compute/exec/matchers.ts";
import { findFunction, listFunctions } from "../../compute/registry.ts";
import type { DataType } from "../../types/data-type.ts";
import type { FunctionOffer } from "./protocol.ts";

export function offerFunctions(type: DataType | undefined): FunctionOffer[] {
  return listFunctions().map((info) => ({ ...info, fits: type === undefined || fits(findFunction(info.name), type) }));
}

function fits(declaration: Declaration, type: DataType): boolean {
  const { parameters } = declaration;
  const kernels: readonly Signature<never>[] = declaration.kernels;
  if (parameters.length === 0) return false;
  if (kernels.some(({ inputs: [first] }) => accepts(first, type) || accepts(first, plainTypeOf(type)))) return true;
  // It may still fit after an implicit cast.
  try {
    dispatch(
      declaration as Parameters<typeof dispatch>[0],
      parameters.map(() => type),
    );
    return true;
  } catch (error) {
    if (isSheafError(error)) return false;
    throw error;
  }
}
