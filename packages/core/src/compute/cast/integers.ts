/** Casts between types that are stored as integers: integers, decimals, dates, times and durations. */
import { elementClassOf, validityOf, valuesOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { fixedArray, withType } from "../../data/assemble.ts";
import { readWideInteger } from "../../data/value-reader.ts";
import { allocate, type NumberArray, reinterpret } from "../../memory/allocate.ts";
import { getBit } from "../../memory/bitmap.ts";
import { storeBigInt } from "../../memory/wide-integer.ts";
import type { DataType } from "../../types/data-type.ts";
import { byteWidthOf } from "../../types/layout.ts";
import { isDecimal, isUnsigned } from "../../types/predicates.ts";
import { powerOfTen } from "../../types/values/decimal-math.ts";
import { type Allowances, type Conversion, lossMessage, showRow } from "./conversion.ts";
import { convertBlocks, integerSteps } from "./simd-blocks.ts";

export type Range = readonly [min: bigint, max: bigint];

/** Values are multiplied by `factor`, or divided by `divisor` towards zero. At least one of the two is 1. */
export interface Rescaling {
  readonly factor: bigint;
  readonly divisor: bigint;
  /** The options that let a remainder be dropped, and a result out of range wrap around. */
  readonly truncation?: keyof Allowances;
  readonly overflow?: keyof Allowances;
}

/** The stored integers that are values of a type. */
export function rangeOf(type: DataType): Range {
  if (isDecimal(type)) return [1n - powerOfTen(type.precision), powerOfTen(type.precision) - 1n];
  const size = 1n << BigInt(8 * byteWidthOf(type));
  return isUnsigned(type) ? [0n, size - 1n] : [-size / 2n, size / 2n - 1n];
}

export function ratio(from: bigint, to: bigint): Pick<Rescaling, "factor" | "divisor"> {
  return from >= to ? { factor: from / to, divisor: 1n } : { factor: 1n, divisor: to / from };
}

export function rescaleIntegers(
  array: ArrowArray,
  type: DataType,
  rescaling: Rescaling,
  conversion: Conversion,
): ArrowArray {
  const { factor, divisor, truncation, overflow } = rescaling;
  const exact = !(truncation && conversion[truncation]);
  const [min, max] = rangeOf(type);
  const [least, most] = rangeOf(array.type);
  const checked = !(overflow && conversion[overflow]) && (least * factor < min || most * factor > max);
  // Values that keep their bits are only checked, and the result shares their memory.
  const keepsBits = factor === divisor && byteWidthOf(type) === byteWidthOf(array.type);
  if (keepsBits && !checked) return withType(array, type);

  const out = keepsBits ? null : allocate(Uint8Array, array.length * byteWidthOf(type));
  const validity = validityOf(array);
  const read = integerReader(array);
  const write = out && integerWriter(type, out);
  const steps = integerSteps(array.type, keepsBits ? null : type, rescaling, exact, checked ? [min, max] : undefined);
  convertBlocks(array, out, steps, (start, end) => {
    for (let row = start; row < end; row++) {
      if (validity !== null && !getBit(validity, row)) continue;
      const scaled = read(row) * factor;
      const value = scaled / divisor;
      if (exact && value * divisor !== scaled) {
        conversion.fail(row, lossMessage(showRow(array, row), "would lose digits as", type, truncation));
      }
      if (checked && (value < min || value > max)) {
        conversion.fail(row, lossMessage(showRow(array, row), "is out of range for", type, overflow));
      }
      write?.(row, value);
    }
  });
  return out === null ? withType(array, type) : fixedArray(type, array.length, out, validity);
}

export function integerReader(array: ArrowArray): (row: number) => bigint {
  const limbCount = byteWidthOf(array.type) / 8;
  const values = valuesOf(array, elementClassOf(array.type));
  return limbCount > 1
    ? (row) => readWideInteger(values as BigInt64Array, row, limbCount)
    : (row) => BigInt(values[row]);
}

/** Keeps the low bits of a value that does not fit. */
export function integerWriter(type: DataType, out: Uint8Array): (row: number, value: bigint) => void {
  const width = byteWidthOf(type);
  if (width > 8) {
    const words = reinterpret(out, Int32Array);
    return (row, value) => storeBigInt(value, words, (row * width) / 4, width / 4);
  }
  const values = reinterpret(out, elementClassOf(type));
  if (width === 8) return (row, value) => void (values[row] = value);
  return (row, value) => void ((values as NumberArray)[row] = Number(BigInt.asIntN(32, value)));
}
