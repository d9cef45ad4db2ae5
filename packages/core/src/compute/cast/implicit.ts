/** Arrow's implicit casts: the type in which arguments of different types meet. */
import type { DataType, DecimalType, IntegerType, TimeUnit } from "../../types/data-type.ts";
import { MAX_PRECISION, timestamp } from "../../types/flat-types.ts";
import { byteWidthOf } from "../../types/layout.ts";
import * as is from "../../types/predicates.ts";
import { TIME_UNITS } from "../../types/time/units.ts";
import { typeEquals } from "../../types/type-equals.ts";
import type { Coercion } from "../exec/kernel.ts";
import { conversionOf, findCast } from "./cast-array.ts";
import { unitOf } from "./clock.ts";
import { decimalDigitsOf } from "./numbers.ts";

type Types = readonly DataType[];

/** A function's implicit casts, from the types that it wants its arguments in. They are safe casts. */
/* @__NO_SIDE_EFFECTS__ */
export function implicitCasts<O = unknown>(types: (types: Types, options: O) => Types | undefined): Coercion<O> {
  return {
    types,
    cast: (array, type, fail) => {
      // The option that a failed cast suggests is not one of the calling function's.
      const conversion = conversionOf({}, (row, message) =>
        fail(row, message.replace("Pass {", "Cast it first with {")),
      );
      return findCast(array.type, type)(array, conversion);
    },
  };
}

/**
 * The widest float if there is one, else the narrowest integer that holds them all. uint64 meets a signed type in
 * int64. The null type goes with any other.
 */
export function commonNumeric(given: Types): DataType | undefined {
  const types = withoutNulls(given);
  if (types.length === 0 || !types.every(is.isNumeric)) return undefined;
  const floats = types.filter(is.isFloat);
  if (floats.length > 0) return { id: widest(floats) === 8 ? "float64" : "float32" };
  const [signed, unsigned] = [widest(types.filter(is.isSigned)), widest(types.filter(is.isUnsigned))];
  const id = signed === 0 ? `uint${8 * unsigned}` : `int${8 * Math.min(8, Math.max(signed, 2 * unsigned))}`;
  return { id } as IntegerType;
}

/** The one type that comparisons and conditionals cast all these to, or undefined if there is none. */
export function commonType(given: Types): DataType | undefined {
  const types = withoutNulls(given);
  if (types.length === 0) return given.at(0);
  if (types.every((type) => typeEquals(type, types[0]))) return types[0];
  return commonNumeric(types) ?? commonDecimal(types) ?? commonTemporal(types) ?? commonBinary(types);
}

export function finestUnit(types: Types): TimeUnit {
  const units = types.map(unitOf);
  return TIME_UNITS.findLast((unit) => units.includes(unit)) ?? "s";
}

function commonDecimal(types: Types): DataType | undefined {
  const decimals = types.filter(is.isDecimal);
  if (decimals.length === 0 || !types.every((type) => is.isDecimal(type) || is.isNumeric(type))) return undefined;
  if (types.some(is.isFloat)) return { id: "float64" };
  const scale = Math.max(0, ...decimals.map((type) => type.scale));
  const wholeDigits = types.map((type) =>
    is.isDecimal(type) ? type.precision - type.scale : decimalDigitsOf(type as IntegerType),
  );
  const precision = Math.max(...wholeDigits) + scale;
  if (precision > MAX_PRECISION.decimal256) return undefined;
  const id: DecimalType["id"] =
    widest(decimals) === 32 || precision > MAX_PRECISION.decimal128 ? "decimal256" : "decimal128";
  return { id, precision, scale };
}

/** Timestamps must agree in their zone. */
function commonTemporal(types: Types): DataType | undefined {
  const unit = finestUnit(types);
  if (types.every((type) => type.id === "duration")) return { id: "duration", unit };
  if (types.every(is.isTime)) return { id: unit === "s" || unit === "ms" ? "time32" : "time64", unit };
  if (types.every(is.isDate)) return { id: "date64" };
  if (!types.every((type) => type.id === "timestamp" || is.isDate(type))) return undefined;
  const zones = new Set(types.filter((type) => type.id === "timestamp").map((type) => type.tz));
  return zones.size === 1 ? timestamp(unit, [...zones][0]) : undefined;
}

function commonBinary(types: Types): DataType | undefined {
  if (!types.every(is.isStringOrBinary)) return undefined;
  const large = types.some((type) => type.id.startsWith("large"));
  return { id: `${large ? "large_" : ""}${types.every(is.isString) ? "string" : "binary"}` };
}

function withoutNulls(types: Types): Types {
  return types.filter((type) => type.id !== "null");
}

function widest(types: Types): number {
  return Math.max(0, ...types.map(byteWidthOf));
}
