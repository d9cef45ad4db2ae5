import { validityOf } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { boolArray, fixedArray, withValidity } from "../../../data/assemble.ts";
import { repeat } from "../../../data/repeat.ts";
import { allocate } from "../../../memory/allocate.ts";
import { andBits, newBitmap } from "../../../memory/bitmap.ts";
import type { DataType } from "../../../types/data-type.ts";
import { byteWidthOf } from "../../../types/layout.ts";
import { isFloat, isStringOrBinary } from "../../../types/predicates.ts";
import { typeEquals } from "../../../types/type-equals.ts";
import { commonType, implicitCasts } from "../../cast/implicit.ts";
import { scalarFunction } from "../../exec/declare.ts";
import type { Batch, ScalarDeclaration } from "../../exec/kernel.ts";
import { binaryLike, decimal, either, numeric, temporal } from "../../exec/matchers.ts";
import { booleanOption, withDefault } from "../../exec/options.ts";
import { applyInBlocks } from "../arithmetic/blocks.ts";
import { EQUAL, LESS, MAX, MIN } from "../arithmetic/opcodes.ts";
import { firstType, nullKernel } from "../arithmetic/operation.ts";
import { ifElse } from "../conditional/branches.ts";
import { compareValues, type Test } from "./compare-values.ts";

type Extreme = "min" | "max";

const options = {
  skipNulls: withDefault(booleanOption("Pass over nulls. Otherwise a row with any null gives null."), true),
};

function bitsWhere(test: Test, left: ArrowArray, right: ArrowArray): Uint8Array {
  const bits = newBitmap(left.length);
  compareValues(test, { array: left, isScalar: false }, { array: right, isScalar: false }, left.length, bits);
  return bits;
}

/** A number beats NaN, and NaN beats null. A tie goes to `best`. */
function better(extreme: Extreme, best: ArrowArray, next: ArrowArray): ArrowArray {
  const wins = extreme === "min" ? bitsWhere({ opcode: LESS }, next, best) : bitsWhere({ opcode: LESS }, best, next);
  const isNumber = isFloat(best.type) ? bitsWhere({ opcode: EQUAL }, best, best) : null;
  const counts = andBits(validityOf(best), isNumber, best.length);
  if (counts !== null) for (let i = 0; i < wins.length; i++) wins[i] |= ~counts[i];
  return ifElse(boolArray(best.length, andBits(wins, validityOf(next), best.length)!), next, best);
}

function fold(extreme: Extreme, { args, isScalar, length }: Batch, skipNulls: boolean): ArrowArray {
  const columns = args.map((arg, i) => (isScalar[i] ? repeat(arg.scalar(0), length) : arg));
  const result = columns.reduce((best, next) => better(extreme, best, next));
  return skipNulls
    ? result
    : withValidity(
        result,
        columns.map(validityOf).reduce((a, b) => andBits(a, b, length)),
      );
}

/** The usual case, such as a column held above zero: two arguments of fixed width, without nulls. */
function foldInBlocks(extreme: Extreme, batch: Batch): ArrowArray | undefined {
  const { args, type, length } = batch;
  if (args.length !== 2 || isStringOrBinary(type) || args.some((arg) => arg.nullCount > 0)) return undefined;
  const out = allocate(Uint8Array, length * byteWidthOf(type));
  const done = applyInBlocks(extreme === "min" ? MIN : MAX, false, batch, out);
  return done === length ? fixedArray(type, length, out) : undefined;
}

function toOneType(types: readonly DataType[]): DataType[] | undefined {
  const common = commonType(types);
  return common && types.map(() => common);
}

function elementWise(
  extreme: Extreme,
): Omit<ScalarDeclaration<typeof options, readonly ["first", "...others"]>, "name" | "summary"> {
  return {
    parameters: ["first", "...others"],
    options,
    coerce: implicitCasts(toOneType),
    kernels: [
      {
        inputs: [either(numeric, decimal, temporal, binaryLike)],
        when: (types) => types.every((type) => typeEquals(type, types[0])),
        output: firstType,
        nulls: "computed",
        scalars: "keep",
        run: (batch) => foldInBlocks(extreme, batch) ?? fold(extreme, batch, batch.options.skipNulls),
      },
      nullKernel(1),
    ],
  };
}

export const minElementWise = scalarFunction({
  name: "min_element_wise",
  summary: "The least of the arguments in each row, where any number is preferred to NaN.",
  ...elementWise("min"),
});

export const maxElementWise = scalarFunction({
  name: "max_element_wise",
  summary: "The greatest of the arguments in each row, where any number is preferred to NaN.",
  ...elementWise("max"),
});
