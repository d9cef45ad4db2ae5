import type { DataType, DecimalType } from "../../../types/data-type.ts";
import { bool, date64, MAX_PRECISION } from "../../../types/flat-types.ts";
import { isDate, isDecimal, isSigned, isTemporal } from "../../../types/predicates.ts";
import { implicitCasts } from "../../cast/implicit.ts";
import { scalarFunction } from "../../exec/declare.ts";
import { binaryLike, decimal, numeric, temporal } from "../../exec/matchers.ts";
import type { BinaryFunction } from "../arithmetic/add-subtract.ts";
import { asDecimals, atOneScale, checkPrecision } from "../arithmetic/decimal-types.ts";
import { EQUAL, LESS, LESS_EQUAL } from "../arithmetic/opcodes.ts";
import { type Fill, fillKernel } from "../arithmetic/operation.ts";
import { areDecimals, toCommonNumber, withoutNullType } from "../arithmetic/promotion.ts";
import { checkZones, inOneUnit } from "../arithmetic/temporal-types.ts";
import { compareValues, type Test } from "./compare-values.ts";

/** Casts only what changes the stored numbers: precisions, zones and kinds of string may stay as they are. */
function toComparable(given: readonly DataType[]): readonly DataType[] {
  const types = withoutNullType(given);
  const [a, b] = types;
  if (isDate(a) && isDate(b)) return a.id === b.id ? types : types.map(date64);
  if (isTemporal(a) && isTemporal(b)) {
    checkZones(types);
    return inOneUnit(types);
  }
  if (isDecimal(a) && isDecimal(b) && a.id === b.id && a.scale === b.scale) return types;
  // No integer type holds both a uint64 and a negative number.
  const needsDecimals = areDecimals(types) || (types.some(isSigned) && types.some(({ id }) => id === "uint64"));
  return needsDecimals ? wideEnough(atOneScale(asDecimals(types))) : (toCommonNumber(types) ?? types);
}

function wideEnough(types: readonly DecimalType[]): readonly DecimalType[] {
  if (types.every(({ precision }) => precision <= MAX_PRECISION.decimal128)) return types;
  return types.map((type) => checkPrecision({ ...type, id: "decimal256" }));
}

function comparison(test: Test, { swapped = false } = {}): BinaryFunction {
  const fill: Fill = ({ args, isScalar, length }, out) => {
    const [x, y] = args.map((array, i) => ({ array, isScalar: isScalar[i] }));
    compareValues(test, swapped ? y : x, swapped ? x : y, length, out);
  };
  const kernels = [
    ...[numeric, decimal, bool(), binaryLike].map((input) => fillKernel([input, input], bool(), fill)),
    { ...fillKernel([temporal, temporal], bool(), fill), when: ([a, b]: readonly DataType[]) => a.id === b.id },
  ];
  return { parameters: ["x", "y"], coerce: implicitCasts(toComparable), kernels };
}

export const equal = scalarFunction({
  name: "equal",
  summary: "Whether x equals y; NaN equals nothing.",
  ...comparison({ opcode: EQUAL }),
});

export const notEqual = scalarFunction({
  name: "not_equal",
  summary: "Whether x differs from y; NaN differs from everything.",
  ...comparison({ opcode: EQUAL, inverted: true }),
});

export const less = scalarFunction({
  name: "less",
  summary: "Whether x is less than y, with strings in the order of their UTF-8 bytes.",
  ...comparison({ opcode: LESS }),
});

export const lessEqual = scalarFunction({
  name: "less_equal",
  summary: "Whether x is at most y, with strings in the order of their UTF-8 bytes.",
  ...comparison({ opcode: LESS_EQUAL }),
});

export const greater = scalarFunction({
  name: "greater",
  summary: "Whether x is greater than y, with strings in the order of their UTF-8 bytes.",
  ...comparison({ opcode: LESS }, { swapped: true }),
});

export const greaterEqual = scalarFunction({
  name: "greater_equal",
  summary: "Whether x is at least y, with strings in the order of their UTF-8 bytes.",
  ...comparison({ opcode: LESS_EQUAL }, { swapped: true }),
});
