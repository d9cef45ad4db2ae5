import { ChunkedArray } from "../../data/chunked-array.ts";
import { Scalar } from "../../data/scalar.ts";
import type { DataType } from "../../types/data-type.ts";
import { checkArity, dispatch } from "./dispatch.ts";
import type { VectorDeclaration } from "./kernel.ts";
import { type Column, type Datum, refuseTables, toChunked, toContiguous } from "./operand.ts";
import { parseOptions } from "./options.ts";

/** A function of whole columns with its kernel chosen. A scalar argument reaches the kernel as one row. */
export interface BoundVector {
  readonly type: DataType;
  readonly run: (args: readonly (Scalar | Column)[]) => Column;
}

export function bindVector(
  declaration: VectorDeclaration,
  types: readonly DataType[],
  options?: object | null,
): BoundVector {
  const { kernel, context, convert } = dispatch(declaration, types, options);
  const run: BoundVector["run"] = (args) => {
    const columns = args.map(
      (arg, i) =>
        new ChunkedArray(
          context.types[i],
          toChunked(arg).chunks.map((chunk) => convert(chunk, i)),
        ),
    );
    const call = { ...context, isScalar: args.map((arg) => arg.kind === "scalar") };
    const result = "run" in kernel ? kernel.run(columns.map(toContiguous), call) : kernel.runChunked(columns, call);
    const staysChunked = !declaration.contiguous && args.some((arg) => arg.kind === "chunked");
    return staysChunked ? toChunked(result) : toContiguous(result);
  };
  return { type: context.type, run };
}

export function executeVector(declaration: VectorDeclaration, args: readonly Datum[], options?: object | null): Datum {
  const { name, runTable } = declaration;
  if (runTable !== undefined && (args[0]?.kind === "table" || args[0]?.kind === "batch")) {
    checkArity(declaration, args.length);
    return runTable(args, parseOptions(name, declaration.options ?? {}, options));
  }
  const columns = refuseTables(name, args);
  const result = bindVector(
    declaration,
    columns.map((column) => column.type),
    options,
  ).run(columns);
  return declaration.keepsScalar && args[0].kind === "scalar" ? new Scalar(toContiguous(result)) : result;
}
