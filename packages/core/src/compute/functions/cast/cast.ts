import type { ArrowArray } from "../../../data/array.ts";
import type { ChunkedArray } from "../../../data/chunked-array.ts";
import type { Scalar } from "../../../data/scalar.ts";
import type { DataType } from "../../../types/data-type.ts";
import { type CastOptions, conversionOf, findCast } from "../../cast/cast-array.ts";
import { type ComputeFunction, execute, scalarFunction } from "../../exec/declare.ts";
import { anyType } from "../../exec/matchers.ts";
import type { Datum, Operand, PlainValues } from "../../exec/operand.ts";
import { booleanOption, type Option, typeOption, withDefault } from "../../exec/options.ts";

type CastResult<Values, T extends DataType> = Values extends ChunkedArray
  ? ChunkedArray<T>
  : Values extends ArrowArray | PlainValues
    ? ArrowArray<T>
    : Scalar<T>;

export interface CastFunction extends ComputeFunction {
  <Values extends Operand, T extends DataType>(values: Values, type: T, options?: CastOptions): CastResult<Values, T>;
  <Values extends Operand, T extends DataType>(
    values: Values,
    options: CastOptions & { readonly targetType: T },
  ): CastResult<Values, T>;
}

function allowance(loss: string): Option<boolean, boolean | null, false> {
  return withDefault(booleanOption(`Let ${loss}. By default, only when safe is false.`), null);
}

function declareCast(): CastFunction {
  const { declaration } = scalarFunction({
    name: "cast",
    summary: "Converts values to another type, and by default refuses any that would change.",
    parameters: ["values"],
    options: {
      targetType: typeOption("The type to convert to."),
      safe: withDefault(booleanOption("Refuse every loss that is not allowed by name."), true),
      allowIntOverflow: allowance("an integer out of range wrap around"),
      allowTimeTruncate: allowance("a time lose digits in a coarser unit"),
      allowTimeOverflow: allowance("a time out of range wrap around"),
      allowDecimalTruncate: allowance("a decimal lose digits or exceed its precision"),
      allowFloatTruncate: allowance("a float lose its fraction, or an integer round to a float"),
      allowInvalidUtf8: allowance("binary that is not UTF-8 become a string"),
    },
    kernels: [
      {
        inputs: [anyType],
        output: ([from], { targetType }) => {
          findCast(from, targetType);
          return targetType;
        },
        nulls: "computed",
        prepare: ({ types, type, options }) => {
          const convert = findCast(types[0], type);
          return ({ args, fail }) => convert(args[0], conversionOf(options, fail));
        },
      },
    ],
  });
  const call = (values: Operand, target: DataType | CastOptions, options?: CastOptions): Datum => {
    const isType = typeof target === "string" || (target as Partial<DataType> | undefined)?.id !== undefined;
    return execute(declaration, [values], isType ? { ...options, targetType: target } : target);
  };
  return Object.assign(call, { declaration }) as CastFunction;
}

/** Converts values to another type: `cast(column, int32())`, or `cast(column, int32(), { safe: false })`. */
export const cast = /* @__PURE__ */ declareCast();
