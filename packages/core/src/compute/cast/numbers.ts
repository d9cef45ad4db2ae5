/** The casts among bools, integers, floats and decimals. */
import { SheafError } from "../../base/error.ts";
import { bitsOf, numbersOf, validityOf, valuesOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { boolArray, fixedArray } from "../../data/assemble.ts";
import { allocate } from "../../memory/allocate.ts";
import { newBitmap } from "../../memory/bitmap.ts";
import type { DataType, DecimalType, IntegerType } from "../../types/data-type.ts";
import { formatType } from "../../types/format-type.ts";
import { byteWidthOf } from "../../types/layout.ts";
import { isDecimal, isFloat, isInteger, isNumeric } from "../../types/predicates.ts";
import { powerOfTen } from "../../types/values/decimal-math.ts";
import type { Cast } from "./conversion.ts";
import { floatToDecimal, floatToFloat, floatToInteger, integerToFloat } from "./floats.ts";
import { rangeOf, rescaleIntegers } from "./integers.ts";

export function planNumberCast(from: DataType, to: DataType): Cast | undefined {
  if (from.id === "bool" && isNumeric(to)) {
    const widen = to.id === "uint8" ? undefined : planNumberCast({ id: "uint8" }, to);
    return (array, conversion) => widen?.(boolToBytes(array), conversion) ?? boolToBytes(array);
  }
  if (!isNumeric(from) && !isDecimal(from)) return undefined;
  if (to.id === "bool") return isNonZero;
  if (isFloat(to))
    return (array, conversion) => (isFloat(from) ? floatToFloat(array, to) : integerToFloat(array, to, conversion));
  if (isFloat(from) && isInteger(to)) return (array, conversion) => floatToInteger(array, to, conversion);
  if (isFloat(from) && isDecimal(to)) return (array, conversion) => floatToDecimal(array, to, conversion);
  if (!isInteger(to) && !isDecimal(to)) return undefined;

  const shift = (isDecimal(to) ? to.scale : 0) - (isDecimal(from) ? from.scale : 0);
  const rescaling = {
    factor: powerOfTen(Math.max(shift, 0)),
    divisor: powerOfTen(Math.max(-shift, 0)),
    truncation: "allowDecimalTruncate",
    overflow: isDecimal(to) ? "allowDecimalTruncate" : "allowIntOverflow",
  } as const;
  return (array, conversion) => {
    if (isInteger(from) && isDecimal(to)) checkRoom(from, to);
    return rescaleIntegers(array, to, rescaling, conversion);
  };
}

/** The digits that a decimal needs to hold every value of an integer type. */
export function decimalDigitsOf(type: IntegerType): number {
  return String(rangeOf(type)[1]).length;
}

/** Arrow judges this cast by the types, whatever the values. */
function checkRoom(from: IntegerType, to: DecimalType): void {
  const needed = decimalDigitsOf(from) + to.scale;
  if (to.scale >= 0 && to.precision >= needed) return;
  const remedy = to.scale < 0 ? "a scale from 0 up" : `a precision of at least ${needed}`;
  throw new SheafError("INVALID", `${formatType(to)} cannot hold every ${from.id}. Cast to a decimal with ${remedy}.`);
}

function boolToBytes(array: ArrowArray): ArrowArray {
  const bits = bitsOf(array);
  const words = allocate(Int32Array, 2 * bits.length);
  // The product spreads the four bits of a nibble over four bytes.
  for (let i = 0; i < words.length; i++) words[i] = (((bits[i >> 1] >> (4 * (i & 1))) & 15) * 0x204081) & 0x01010101;
  return fixedArray({ id: "uint8" }, array.length, words, validityOf(array));
}

function isNonZero(array: ArrowArray): ArrowArray {
  const { length, type } = array;
  const bits = newBitmap(length);
  if (isFloat(type) || byteWidthOf(type) < 4) {
    const values = numbersOf(array);
    for (let i = 0; i < length; i++) bits[i >>> 3] |= Number(values[i] !== 0) << (i & 7);
  } else {
    const words = valuesOf(array, Int32Array);
    const count = byteWidthOf(type) / 4;
    for (let i = 0; i < length; i++) {
      let any = 0;
      for (let k = 0; k < count; k++) any |= words[i * count + k];
      bits[i >>> 3] |= Number(any !== 0) << (i & 7);
    }
  }
  return boolArray(length, bits, validityOf(array));
}
