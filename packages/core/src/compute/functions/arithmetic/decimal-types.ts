/** Arrow's rules for the precision and scale of decimal arithmetic. */
import { SheafError } from "../../../base/error.ts";
import type { DataType, DecimalType, IntegerType } from "../../../types/data-type.ts";
import { MAX_PRECISION } from "../../../types/flat-types.ts";
import { isDecimal } from "../../../types/predicates.ts";
import { decimalDigitsOf } from "../../cast/numbers.ts";

/** The fewest decimal places that a quotient has. */
const MIN_QUOTIENT_SCALE = 4;

/** Decimals and integers as decimals of one width, which is at least 128 bits. */
export function asDecimals(types: readonly DataType[]): DecimalType[] {
  const id = types.some((type) => type.id === "decimal256") ? "decimal256" : "decimal128";
  return types.map((type) =>
    isDecimal(type) ? { ...type, id } : { id, precision: decimalDigitsOf(type as IntegerType), scale: 0 },
  );
}

/** Each with the largest of the scales, and with the digits that this takes, even more than its width holds. */
export function atOneScale(types: readonly DecimalType[]): DecimalType[] {
  const scale = Math.max(...types.map((type) => type.scale));
  return types.map(({ id, precision, scale: own }) => ({ id, precision: precision + scale - own, scale }));
}

/** For arguments of one scale. */
export function sumType(types: readonly DataType[]): DecimalType {
  const [a, b] = types as DecimalType[];
  return checkPrecision({ ...a, precision: Math.max(a.precision, b.precision) + 1 });
}

export function productType(types: readonly DataType[]): DecimalType {
  const [a, b] = types as DecimalType[];
  return checkPrecision({ id: a.id, precision: a.precision + b.precision + 1, scale: a.scale + b.scale });
}

export function quotientType(types: readonly DataType[]): DecimalType {
  const [a, b] = types as DecimalType[];
  const scale = Math.max(MIN_QUOTIENT_SCALE, a.scale + b.precision - b.scale + 1);
  return checkPrecision({ id: a.id, precision: a.precision - a.scale + b.scale + scale, scale });
}

export function checkPrecision(type: DecimalType): DecimalType {
  const limit = MAX_PRECISION[type.id];
  if (type.precision <= limit) return type;
  const remedy = type.id === "decimal256" ? "float64" : "decimal256";
  throw new SheafError(
    "INVALID",
    `The result needs ${type.precision} digits, and a ${type.id} holds ${limit}. Cast an argument to a lower precision, or to ${remedy}.`,
  );
}
