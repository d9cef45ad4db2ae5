/** Plain JavaScript values take the type of the column that they meet, where they fit it exactly. */
import { isSheafError } from "../../base/error.ts";
import { castArray } from "../../compute/cast/cast-array.ts";
import { plainTypeOf } from "../../compute/exec/decode.ts";
import { callFunction } from "../../compute/registry.ts";
import type { ArrowArray } from "../../data/array.ts";
import { array, scalar } from "../../data/from-values.ts";
import { nulls } from "../../data/gather.ts";
import { Scalar } from "../../data/scalar.ts";
import type { DataType } from "../../types/data-type.ts";
import { float64, string } from "../../types/flat-types.ts";
import * as is from "../../types/predicates.ts";
import type { BoundExpr } from "./plan.ts";

/** A value that has met no column yet. */
export interface Untyped {
  readonly op: "untyped";
  readonly value: unknown;
}

export type Operand = BoundExpr | Untyped;

export function literal(value: Scalar): BoundExpr {
  return { op: "literal", type: value.type, value };
}

/** Gives an untyped value the type `wanted` if it fits, and otherwise its own. */
export function settle(operand: Operand, wanted?: DataType): BoundExpr {
  if (operand.op !== "untyped") return operand;
  let fitted = wanted && fit(operand.value, wanted);
  // A Date that is finer than the column still takes its zone, or its lack of one.
  if (wanted?.id === "timestamp") fitted ??= fit(operand.value, { ...wanted, unit: "ms" });
  return literal(fitted ? new Scalar(fitted) : scalar(operand.value));
}

/**
 * The value as one row of `wanted`'s plain type, or undefined if it is of another kind or would change.
 * Text without an offset is a time in the column's zone.
 */
export function fit(value: unknown, wanted: DataType): ArrowArray | undefined {
  const type = plainTypeOf(wanted);
  if (value === null) return nulls(1, type);
  try {
    // By its shortest spelling, so that 0.05 is five hundredths.
    if (is.isDecimal(type) && typeof value === "number") return castArray(array([String(value)], string()), type);
    const own = is.isFloat(type) && typeof value === "number" ? array([value], float64()) : scalar(value).array;
    if (is.isString(own.type)) {
      if (type.id === "timestamp" && type.tz && !/(Z|:\d\d.*[+-][\d:]+)$/.test(value as string)) {
        const wallClock = castArray(own, { id: "timestamp", unit: type.unit });
        return callFunction("assume_timezone", [wallClock], { timezone: type.tz }) as ArrowArray;
      }
      return is.isStringOrBinary(type) || is.isTemporal(type) || is.isDecimal(type) ? castArray(own, type) : undefined;
    }
    if (kindOf(own.type) !== kindOf(type)) return undefined;
    const cast = castArray(own, type);
    return Number.isNaN(value) || castArray(cast, own.type).equals(own) ? cast : undefined;
  } catch (error) {
    if (isSheafError(error)) return undefined;
    throw error;
  }
}

function kindOf(type: DataType): string {
  if (is.isNumeric(type) || is.isDecimal(type)) return "number";
  if (is.isDate(type) || type.id === "timestamp") return "instant";
  return is.isTime(type) ? "time" : is.isBinary(type) ? "binary" : is.isListLike(type) ? "list" : type.id;
}
