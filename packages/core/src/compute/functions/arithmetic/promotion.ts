/** The types that mixed arguments are cast to before arithmetic. Each rule gives undefined for types it does not know. */
import type { DataType } from "../../../types/data-type.ts";
import { float32, float64, int64 } from "../../../types/flat-types.ts";
import { isDecimal, isFloat, isInteger, isNumeric, isTemporal } from "../../../types/predicates.ts";
import { commonNumeric } from "../../cast/implicit.ts";
import { asDecimals, atOneScale } from "./decimal-types.ts";
import { inOneUnit } from "./temporal-types.ts";

type Types = readonly DataType[];

const isNumber = (type: DataType): boolean => isNumeric(type) || isDecimal(type);

/** An argument of the null type takes the type of another. */
export function withoutNullType(types: Types): Types {
  const known = types.find((type) => type.id !== "null");
  return types.map((type) => (type.id === "null" ? (known ?? type) : type));
}

/** One integer or float type. Decimals count as float64, and float16 as float32. */
export function toCommonNumber(given: Types): Types | undefined {
  const types = withoutNullType(given);
  if (!types.every(isNumber)) return undefined;
  const common = types.some(isDecimal) ? float64() : commonNumeric(types);
  return common && types.map(() => common);
}

/** One float type, which is float32 only if no argument is anything but a narrow float. */
export function toCommonFloat(given: Types): Types | undefined {
  const types = withoutNullType(given);
  if (!types.every(isNumber)) return undefined;
  const isNarrow = types.every(({ id }) => id === "float32" || id === "float16");
  return types.map(() => (isNarrow ? float32() : float64()));
}

/** Whether the types are decimals, or decimals and integers, which mix without loss. */
export function areDecimals(types: Types): boolean {
  return types.some(isDecimal) && types.every((type) => isNumber(type) && !isFloat(type));
}

/** For add and subtract. */
export function toTerms(given: Types): Types | undefined {
  const types = withoutNullType(given);
  if (types.every(isTemporal)) return inOneUnit(types);
  return areDecimals(types) ? atOneScale(asDecimals(types)) : toCommonNumber(types);
}

/** For multiply and divide. */
export function toFactors(given: Types): Types | undefined {
  const types = withoutNullType(given);
  if (types.every(isTemporal)) return inOneUnit(types);
  if (types.some(isTemporal)) return types.map((type) => (isInteger(type) ? int64() : type));
  return areDecimals(types) ? asDecimals(types) : toCommonNumber(types);
}
