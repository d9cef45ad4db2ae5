/** Casts to and from floats. */
import { elementClassOf, numbersOf, validityOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { fixedArray } from "../../data/assemble.ts";
import { allocate, asBytes, type NumberArray } from "../../memory/allocate.ts";
import { getBit } from "../../memory/bitmap.ts";
import { numberToHalf } from "../../memory/float16.ts";
import { productError } from "../../text/parse-float.ts";
import { EXACT_POWERS } from "../../text/scan-number.ts";
import type { DataType, DecimalType, FloatType, IntegerType } from "../../types/data-type.ts";
import { byteWidthOf } from "../../types/layout.ts";
import { isDecimal } from "../../types/predicates.ts";
import { divideRounded, magnitude, powerOfTen } from "../../types/values/decimal-math.ts";
import { type Conversion, lossMessage, showRow } from "./conversion.ts";
import { integerReader, integerWriter, rangeOf } from "./integers.ts";
import { convertBlocks, demoteSteps, fromFloatSteps, promoteSteps, type Steps, toFloatSteps } from "./simd-blocks.ts";

/** Every integer up to this size is a float of the type. */
const EXACT_LIMIT = { float32: 2n ** 24n, float64: 2n ** 53n };

export function floatToFloat(array: ArrowArray, type: FloatType): ArrowArray {
  const values = numbersOf(array);
  const out = allocate(elementClassOf(type), array.length) as NumberArray;
  if (type.id === "float16") for (let i = 0; i < out.length; i++) out[i] = numberToHalf(values[i]);
  else {
    const steps = array.type.id === "float16" ? undefined : type.id === "float64" ? promoteSteps : demoteSteps;
    convertBlocks(array, asBytes(out), steps, (start, end) => out.set(values.subarray(start, end), start));
  }
  return fixedArray(type, array.length, out, validityOf(array));
}

/** From an integer or a decimal. As in Arrow, only integers are checked, and against a wider float on the way to float16. */
export function integerToFloat(array: ArrowArray, type: FloatType, conversion: Conversion): ArrowArray {
  if (type.id === "float16") {
    return floatToFloat(
      integerToFloat(array, { id: byteWidthOf(array.type) > 4 ? "float64" : "float32" }, conversion),
      type,
    );
  }
  const scale = isDecimal(array.type) ? array.type.scale : 0;
  const checked = !isDecimal(array.type) && !conversion.allowFloatTruncate;
  const limit = EXACT_LIMIT[checked ? type.id : "float64"];
  // One conversion rounds rightly at any size. A second step needs an exact start.
  const simdLimit = !checked && scale === 0 && type.id === "float64" ? 2n ** 63n - 1n : limit;
  const steps = scale in EXACT_POWERS ? toFloatSteps(array.type, type, simdLimit, EXACT_POWERS[scale]) : undefined;

  const out = allocate(elementClassOf(type), array.length) as NumberArray;
  const validity = validityOf(array);
  const read = integerReader(array);
  convertBlocks(array, asBytes(out), steps, (start, end) => {
    for (let row = start; row < end; row++) {
      if (validity !== null && !getBit(validity, row)) continue;
      const value = read(row);
      const small = magnitude(value) <= limit;
      if (checked && !small) {
        conversion.fail(row, lossMessage(String(value), "is past the exact integers of", type, "allowFloatTruncate"));
      }
      if (small && scale in EXACT_POWERS) out[row] = Number(value) / EXACT_POWERS[scale];
      else if (scale !== 0) out[row] = Number(`${value}e${-scale}`);
      else out[row] = Number(type.id === "float32" ? withStickyBit(value) : value);
    }
  });
  return fixedArray(type, array.length, out, validity);
}

export function floatToInteger(array: ArrowArray, type: IntegerType, conversion: Conversion): ArrowArray {
  const range = rangeOf(type);
  const [min, past] = [Number(range[0]), Number(range[1] + 1n)];
  const mode = conversion.allowFloatTruncate ? "truncate" : "exact";
  return fromFloats(array, type, fromFloatSteps(array.type, type, range, mode), (value, row) => {
    if (Number.isInteger(value) && value >= min && value < past) return BigInt(value);
    if (conversion.allowFloatTruncate) return truncated(value, type);
    const problem = value >= min && value < past ? "would lose its fraction as" : "is out of range for";
    return conversion.fail(row, lossMessage(showRow(array, row), problem, type, "allowFloatTruncate"));
  });
}

/** Rounds to the scale, ties to even. Where truncation is allowed, a value that does not fit becomes 0, as in Arrow. */
export function floatToDecimal(array: ArrowArray, type: DecimalType, conversion: Conversion): ArrowArray {
  const range = rangeOf(type);
  const { scale } = type;
  const steps =
    scale in EXACT_POWERS ? fromFloatSteps(array.type, type, range, "round", EXACT_POWERS[scale]) : undefined;
  return fromFloats(array, type, steps, (value, row) => {
    const unscaled = Number.isFinite(value) ? roundToScale(value, scale) : undefined;
    if (unscaled !== undefined && magnitude(unscaled) <= range[1]) return unscaled;
    if (conversion.allowDecimalTruncate) return 0n;
    return conversion.fail(row, lossMessage(showRow(array, row), "is out of range for", type));
  });
}

function fromFloats(
  array: ArrowArray,
  type: DataType,
  steps: Steps | undefined,
  convert: (value: number, row: number) => bigint,
): ArrowArray {
  const values = numbersOf(array);
  const validity = validityOf(array);
  const out = allocate(Uint8Array, array.length * byteWidthOf(type));
  const write = integerWriter(type, out);
  convertBlocks(array, out, array.type.id === "float16" ? undefined : steps, (start, end) => {
    for (let row = start; row < end; row++) {
      if (validity === null || getBit(validity, row)) write(row, convert(values[row], row));
    }
  });
  return fixedArray(type, array.length, out, validity);
}

/** Arrow leaves a result out of range to the processor. These are the answers of pyarrow on x86-64. */
function truncated(value: number, type: IntegerType): bigint {
  const unsigned = type.id === "uint32" || type.id === "uint64";
  const half = byteWidthOf(type) === 8 ? 2 ** 63 : 2 ** 31;
  const past = unsigned ? 2 * half : half;
  if (value > -half && value < past) return BigInt(Math.trunc(value));
  return unsigned && value >= past ? 0n : BigInt(-half);
}

function roundToScale(value: number, scale: number): bigint {
  const scaled = value * EXACT_POWERS[scale];
  if (Math.abs(scaled) < 2 ** 51) {
    const up = Math.round(scaled);
    if (up - scaled !== 0.5) return BigInt(up);
    const error = productError(value, EXACT_POWERS[scale], scaled);
    return BigInt(error < 0 || (error === 0 && up % 2 !== 0) ? up - 1 : up);
  }
  let doublings = 0n;
  for (; !Number.isInteger(value); doublings++) value *= 2;
  const dividend = BigInt(value) * powerOfTen(Math.max(scale, 0));
  return divideRounded(dividend, powerOfTen(Math.max(-scale, 0)) << doublings, "half_to_even");
}

/** Folds the low bits of a large integer into one, so that passing through a float64 does not round it twice. */
function withStickyBit(value: bigint): bigint {
  return magnitude(value) <= EXACT_LIMIT.float64 || (value & 0x7ffn) === 0n ? value : (value & ~0x7ffn) | 0x800n;
}
