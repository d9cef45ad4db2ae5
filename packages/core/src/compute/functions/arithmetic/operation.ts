/** Kernels for operations on one or two numbers. Each runs in WebAssembly where it can, else row by row. */
import { numbersOf } from "../../../data/access.ts";
import { nulls } from "../../../data/gather.ts";
import { allocate, reinterpret } from "../../../memory/allocate.ts";
import { getBit } from "../../../memory/bitmap.ts";
import { numberToHalf } from "../../../memory/float16.ts";
import type { DataType } from "../../../types/data-type.ts";
import { nullType } from "../../../types/flat-types.ts";
import { formatType } from "../../../types/format-type.ts";
import { showRow } from "../../cast/conversion.ts";
import { integerWriter } from "../../cast/integers.ts";
import type { Batch, ScalarKernel, Signature } from "../../exec/kernel.ts";
import { floating, type Input } from "../../exec/matchers.ts";
import { applyInBlocks } from "./blocks.ts";
import { type IntegerRange, operandReader, storageRangeOf } from "./exact-integers.ts";

/** Why a row cannot be computed, as a sentence. */
export type Refusal = string;

/** An operation of one argument ignores `b`. */
export interface IntegerOperation {
  readonly opcode?: number;
  /** The exact result. One outside the range wraps, or fails if the function is checked. */
  readonly exact: (a: bigint, b: bigint, range: IntegerRange, checked: boolean) => bigint | Refusal;
}

export interface FloatOperation {
  readonly opcode?: number;
  readonly compute: (a: number, b: number) => number;
  /** Consulted only if the function is checked. */
  readonly refuse?: (a: number, b: number) => Refusal | undefined;
}

export type Fill<O = unknown> = (batch: Batch<O>, out: Uint8Array) => void;

export const firstType = (types: readonly DataType[]): DataType => types[0];

export function fillKernel<O>(
  inputs: readonly Input[],
  output: Signature<O>["output"],
  fill: Fill<O>,
): ScalarKernel<O> {
  return { inputs, output, nulls: "propagate", scalars: "keep", fill };
}

/** For arguments that are all of the null type. */
export function nullKernel(arity: number): ScalarKernel {
  const inputs = Array.from({ length: arity }, nullType);
  return {
    inputs,
    output: nullType(),
    nulls: "computed",
    scalars: "keep",
    run: ({ length, type }) => nulls(length, type),
  };
}

/** For arguments of one float type, which is also the result's. */
export function floatKernel(arity: number, operation: FloatOperation, checked = false): ScalarKernel {
  return fillKernel(new Array<Input>(arity).fill(floating), firstType, fillFloats(operation, checked));
}

export function refuseRow({ args, isScalar, fail }: Batch, row: number, reason: Refusal): never {
  const values = args.map((arg, i) => showRow(arg, isScalar[i] ? 0 : row));
  return fail(row, `cannot take ${values.join(" and ")}. ${reason}`);
}

export function overflowOf(type: DataType): Refusal {
  return `The result overflows ${formatType(type)}. Cast to a type with a wider range first.`;
}

/** For integers, and for the decimal and temporal types that are stored as integers. */
export function fillIntegers({ opcode, exact }: IntegerOperation, checked = false): Fill {
  return (batch, out) => {
    const { args, isScalar, type, length, validity } = batch;
    const done = applyInBlocks(opcode, checked, batch, out);
    if (done === length) return;
    const [left, right = () => 0n] = args.map((arg, i) => operandReader(arg, isScalar[i]));
    const write = integerWriter(type, out);
    const range = storageRangeOf(type);
    for (let row = done; row < length; row++) {
      if (validity !== null && !getBit(validity, row)) continue;
      const result = exact(left(row), right(row), range, checked);
      if (typeof result === "string") return refuseRow(batch, row, result);
      if (checked && (result < range.min || result > range.max)) refuseRow(batch, row, overflowOf(type));
      write(row, result);
    }
  };
}

export function fillFloats({ opcode, compute, refuse }: FloatOperation, checked = false): Fill {
  const check = checked ? refuse : undefined;
  return (batch, out) => {
    const { args, isScalar, type, length, validity } = batch;
    const done = applyInBlocks(opcode, checked, batch, out);
    if (done === length) return;
    const [left, right = left] = args.map(numbersOf);
    const [leftStep, rightStep = 0] = isScalar.map((scalar) => Number(!scalar));
    const results = floatsIn(type, out, length);
    for (let row = done; row < length; row++) {
      const a = left[row * leftStep];
      const b = right[row * rightStep];
      const reason = check?.(a, b);
      if (reason !== undefined && (validity === null || getBit(validity, row))) refuseRow(batch, row, reason);
      results[row] = compute(a, b);
    }
    if (type.id === "float16") reinterpret(out, Uint16Array).set(results.map(numberToHalf));
  };
}

/** A view of `out` for float32 and float64, and scratch space for float16. */
export function floatsIn(type: DataType, out: Uint8Array, length: number): Float32Array | Float64Array {
  if (type.id === "float16") return allocate(Float32Array, length);
  return type.id === "float32" ? reinterpret(out, Float32Array) : reinterpret(out, Float64Array);
}
