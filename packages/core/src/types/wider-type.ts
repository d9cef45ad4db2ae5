import type { DataType, DecimalType, IntegerType, TimeUnit } from "./data-type.ts";
import { decimalOf, MAX_PRECISION } from "./flat-types.ts";
import { byteWidthOf } from "./layout.ts";
import {
  isDate,
  isDecimal,
  isFloat,
  isInteger,
  isSigned,
  isString,
  isStringOrBinary,
  isTime,
  isUnsigned,
} from "./predicates.ts";
import { TIME_UNITS } from "./time/units.ts";

/** The flat type that two different ones are widened to when tables are joined end to end, if there is one. */
export function widerType(a: DataType, b: DataType): DataType | undefined {
  const both = (test: (type: DataType) => boolean): boolean => test(a) && test(b);
  const either = (test: (type: DataType) => boolean): boolean => test(a) || test(b);
  const bits = (measure: (type: DataType) => number): number => Math.min(64, 8 * Math.max(measure(a), measure(b)));
  if (both(isInteger)) {
    const signed = either(isSigned);
    const size = bits((type) => byteWidthOf(type) * (signed && isUnsigned(type) ? 2 : 1));
    return { id: `${signed ? "" : "u"}int${size}` } as DataType;
  }
  if (both((type) => isInteger(type) || isFloat(type) || isDecimal(type))) {
    if (!either(isFloat)) return widerDecimal(a as DecimalType | IntegerType, b as DecimalType | IntegerType);
    return { id: `float${bits((type) => byteWidthOf(type) * (isFloat(type) ? 1 : 2))}` } as DataType;
  }
  if (both(isStringOrBinary)) {
    const large = either(({ id }) => id.startsWith("large"));
    return { id: `${large ? "large_" : ""}${both(isString) ? "string" : "binary"}` };
  }
  if (both(isDate)) return { id: "date64" };
  if (!("unit" in a && "unit" in b)) return undefined;
  const unit: TimeUnit = TIME_UNITS.findLast((one) => one === a.unit || one === b.unit)!;
  if (both(isTime)) return { id: unit === "s" || unit === "ms" ? "time32" : "time64", unit };
  const zoneOf = (type: DataType): string | undefined => (type.id === "timestamp" ? type.tz : undefined);
  return a.id === b.id && zoneOf(a) === zoneOf(b) ? { ...a, unit } : undefined;
}

function widerDecimal(...types: (DecimalType | IntegerType)[]): DecimalType | undefined {
  const scale = Math.max(...types.map((type) => (isDecimal(type) ? type.scale : 0)));
  const precision = scale + Math.max(...types.map(wholeDigitsOf));
  const least = Math.max(precision, ...types.filter(isDecimal).map(({ id }) => MAX_PRECISION[id]));
  const id = (Object.keys(MAX_PRECISION) as DecimalType["id"][]).find((one) => MAX_PRECISION[one] >= least);
  return id && decimalOf(id, precision, scale);
}

function wholeDigitsOf(type: DecimalType | IntegerType): number {
  if (isDecimal(type)) return type.precision - type.scale;
  return String(2n ** BigInt(8 * byteWidthOf(type) - Number(isSigned(type)))).length;
}
