/** The loops behind the cumulative functions. */
import { numbersOf, validityOf, valuesOf } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { fixedArray } from "../../../data/assemble.ts";
import { allocate } from "../../../memory/allocate.ts";
import { getBit, newBitmap, setBits } from "../../../memory/bitmap.ts";
import { float64 } from "../../../types/flat-types.ts";
import { byteWidthOf } from "../../../types/layout.ts";
import { isFloat } from "../../../types/predicates.ts";
import { integerReader, integerWriter } from "../../cast/integers.ts";
import { rowError } from "../../exec/row-error.ts";
import { accumulateInBlocks } from "../arithmetic/blocks.ts";
import { storageRangeOf } from "../arithmetic/exact-integers.ts";
import { nearestFloats } from "../arithmetic/nearest-floats.ts";
import { floatsIn, type FloatOperation, type IntegerOperation, overflowOf } from "../arithmetic/operation.ts";

export interface Accumulation {
  readonly name: string;
  readonly operation: IntegerOperation & FloatOperation;
  readonly checked: boolean;
  /** One row of the values' type. */
  readonly start: ArrowArray;
}

/** The rows that count and get a result: those that are not null, or without `skipNulls` those before the first null. */
export function countedRows(values: ArrowArray, skipNulls: boolean): Uint8Array | null {
  const validity = validityOf(values);
  if (validity === null || skipNulls) return validity;
  let firstNull = 0;
  while (getBit(validity, firstNull)) firstNull++;
  const counted = newBitmap(values.length);
  setBits(counted, 0, firstNull);
  return counted;
}

export function accumulate(how: Accumulation, values: ArrowArray, counted: Uint8Array | null): ArrowArray {
  const { type, length } = values;
  const out = allocate(Uint8Array, length * byteWidthOf(type));
  if (!accumulateInBlocks(how.operation.opcode!, how.checked, values, counted, valuesOf(how.start, Uint8Array), out)) {
    (isFloat(type) ? accumulateFloats : accumulateIntegers)(how, values, counted, out);
  }
  return fixedArray(type, length, out, counted);
}

export function runningMean(values: ArrowArray, counted: Uint8Array | null): ArrowArray {
  const numbers = valuesOf(nearestFloats(values), Float64Array);
  const means = allocate(Float64Array, values.length);
  for (let row = 0, sum = 0, count = 0; row < means.length; row++) {
    if (counted === null || getBit(counted, row)) means[row] = (sum += numbers[row]) / ++count;
  }
  return fixedArray(float64(), values.length, means, counted);
}

function accumulateFloats(
  { operation, start }: Accumulation,
  values: ArrowArray,
  counted: Uint8Array | null,
  out: Uint8Array,
): void {
  const numbers = numbersOf(values);
  const results = floatsIn(values.type, out, values.length);
  for (let row = 0, total = numbersOf(start)[0]; row < values.length; row++) {
    if (counted !== null && !getBit(counted, row)) continue;
    results[row] = operation.compute(total, numbers[row]);
    // Read back, so that a float32 is rounded at every step.
    total = results[row];
  }
}

function accumulateIntegers(how: Accumulation, values: ArrowArray, counted: Uint8Array | null, out: Uint8Array): void {
  const { name, operation, checked, start } = how;
  const read = integerReader(values);
  const write = integerWriter(values.type, out);
  const range = storageRangeOf(values.type);
  for (let row = 0, total = integerReader(start)(0); row < values.length; row++) {
    if (counted !== null && !getBit(counted, row)) continue;
    const exact = operation.exact(total, read(row), range, checked) as bigint;
    if (checked && range.wrap(exact) !== exact) {
      throw rowError(
        name,
        row,
        `cannot take ${read(row)} after a running result of ${total}. ${overflowOf(values.type)}`,
      );
    }
    write(row, (total = range.wrap(exact)));
  }
}
