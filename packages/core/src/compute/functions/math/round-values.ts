/** The loops that round floats, integers and decimals. */
import { numbersOf, valuesOf } from "../../../data/access.ts";
import { scalar } from "../../../data/from-values.ts";
import { getBit } from "../../../memory/bitmap.ts";
import type { DataType } from "../../../types/data-type.ts";
import { formatType } from "../../../types/format-type.ts";
import { isDecimal, isInteger } from "../../../types/predicates.ts";
import { divideRounded, magnitude, powerOfTen, type RoundMode } from "../../../types/values/decimal-math.ts";
import type { Batch } from "../../exec/kernel.ts";
import { applyInBlocks } from "../arithmetic/blocks.ts";
import { storageRangeOf } from "../arithmetic/exact-integers.ts";
import { ROUND, TO_NEAREST } from "../arithmetic/opcodes.ts";
import { fillIntegers, floatsIn, overflowOf, type Refusal, refuseRow } from "../arithmetic/operation.ts";
import { roundFloat, ruleOf } from "./round-modes.ts";

/** The unit to round to is `size`, or one over it, which for a decimal place is exact where a tenth is not. */
export interface FloatUnit {
  readonly size: number;
  readonly isReciprocal: boolean;
}

/** Past this, every power of ten is infinite as a float. */
const MAX_FLOAT_DIGITS = 309;

const floatUnits = /* @__PURE__ */ new Map<number, FloatUnit>();

export function floatUnitOf(ndigits: number): FloatUnit {
  const digits = Math.max(-MAX_FLOAT_DIGITS, Math.min(ndigits, MAX_FLOAT_DIGITS));
  let unit = floatUnits.get(digits);
  // Parsing gives the nearest float, which `10 ** n` does not always.
  if (unit === undefined)
    floatUnits.set(digits, (unit = { size: Number(`1e${Math.abs(digits)}`), isReciprocal: digits > 0 }));
  return unit;
}

/** Rounds the first argument. */
export function roundFloats(
  batch: Batch,
  out: Uint8Array,
  mode: RoundMode,
  units: FloatUnit | ((row: number) => FloatUnit),
): void {
  const { args, isScalar, type, length, validity } = batch;
  const values = numbersOf(args[0]);
  const step = Number(!isScalar[0]);
  const results = floatsIn(type, out, length);
  const rule = ruleOf(mode);
  // Arrow scales a float32 in its own precision, where 0.35 is a tie, unless the places come from a second argument.
  const isSingle = type.id === "float32" && args.length === 1;
  for (let row = 0; row < length; row++) {
    const value = values[row * step];
    const unit = typeof units === "function" ? units(row) : units;
    const size = isSingle ? Math.fround(unit.size) : unit.size;
    const exact = unit.isReciprocal ? value * size : value / size;
    const scaled = isSingle ? Math.fround(exact) : exact;
    results[row] = value;
    if (scaled - Math.floor(scaled) === 0 || !Number.isFinite(value)) continue;
    const whole = roundFloat(scaled, rule);
    results[row] = unit.isReciprocal ? whole / size : whole * size;
    if (Number.isFinite(results[row]) || (validity !== null && !getBit(validity, row))) continue;
    refuseRow(batch, row, overflowOf(type));
  }
}

/** The step between the stored integers of an integer or decimal type that have `ndigits` places. */
export function multipleFor(type: DataType, ndigits: number): bigint | Refusal {
  const dropped = (isDecimal(type) ? type.scale : 0) - ndigits;
  if (dropped <= 0) return 1n;
  const digits = isDecimal(type) ? type.precision : String(storageRangeOf(type).max).length;
  return dropped < digits
    ? powerOfTen(dropped)
    : `Rounding to ${ndigits} digits is out of range for ${formatType(type)}.`;
}

/** Rounds integers or decimals. `multipleAt` gets the row's second argument, if there is one. */
export function roundExactly(
  batch: Batch,
  out: Uint8Array,
  mode: RoundMode,
  multipleAt: (second: bigint) => bigint | Refusal,
): void {
  const { type } = batch;
  const limit = isDecimal(type) ? powerOfTen(type.precision) : undefined;
  const exact = (value: bigint, second: bigint): bigint | Refusal => {
    const multiple = multipleAt(second);
    if (typeof multiple === "string") return multiple;
    const rounded = divideRounded(value, multiple, mode) * multiple;
    return limit !== undefined && magnitude(rounded) >= limit ? overflowOf(type) : rounded;
  };
  fillIntegers({ exact }, true)(batch, out);
}

/** As `roundExactly`, for one multiple. Integers go through WebAssembly. */
export function roundToOneMultiple(batch: Batch, out: Uint8Array, mode: RoundMode, multiple: bigint | Refusal): void {
  const { args, isScalar, type, length } = batch;
  if (multiple === 1n) return out.set(valuesOf(args[0], Uint8Array));
  if (typeof multiple === "bigint" && isInteger(type)) {
    const { toNearest, upWhen } = ruleOf(mode);
    const operands = { ...batch, args: [args[0], scalar(multiple, type).array], isScalar: [isScalar[0], true] };
    if (applyInBlocks(ROUND + upWhen + (toNearest ? TO_NEAREST : 0), true, operands, out) === length) return;
  }
  roundExactly(batch, out, mode, () => multiple);
}
