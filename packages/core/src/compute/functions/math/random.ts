import type { ArrowArray } from "../../../data/array.ts";
import { fixedArray } from "../../../data/assemble.ts";
import { allocate } from "../../../memory/allocate.ts";
import { float64 } from "../../../types/flat-types.ts";
import { type ComputeFunction, scalarFunction } from "../../exec/declare.ts";
import type { Run } from "../../exec/kernel.ts";
import { customOption, type GivenOptions, integerOption, withDefault } from "../../exec/options.ts";

type Initializer = bigint | "system";

const options = {
  initializer: withDefault(
    customOption<number | Initializer, Initializer>(
      "integer",
      'A seed, which gives the same numbers every time, or "system" for new ones.',
      'an integer or "system"',
      (value) => {
        if (value === "system" || typeof value === "bigint") return value;
        return Number.isInteger(value) ? BigInt(value as number) : undefined;
      },
    ),
    "system",
  ),
  length: withDefault(
    integerOption("How many numbers a direct call gives. In an expression there is one for each row.", 0),
    1,
  ),
};

/** MurmurHash3's finalizer: a bijection in which each bit of the input affects each bit of the output. */
function mix(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

function keyOf(initializer: Initializer): Int32Array {
  if (initializer === "system") return crypto.getRandomValues(new Int32Array(2));
  const [low, high] = new Int32Array(BigInt64Array.of(initializer).buffer);
  const first = mix(low + 0x9e3779b9);
  return Int32Array.of(first, mix(first + high + 0x9e3779b9));
}

/** Each number is a hash of the key and of its row, so it does not depend on how the rows are cut into batches. */
function generator(initializer: Initializer): Run<unknown> {
  const [lowKey, highKey] = keyOf(initializer);
  let end = 0;
  let previousStart = -1;
  return ({ length, firstRow }) => {
    // A caller that gives every batch the same place still gets new numbers for each.
    const start = firstRow === previousStart ? end : firstRow;
    [previousStart, end] = [firstRow, start + length];
    const values = allocate(Float64Array, length);
    for (let i = 0; i < length; i++) {
      const row = start + i;
      const state = mix((row | 0) ^ lowKey);
      const high = mix((state + highKey) ^ ((row / 2 ** 32) | 0));
      const low = mix(high + (state ^ lowKey));
      values[i] = ((high >>> 0) * 2 ** 21 + (low >>> 11)) / 2 ** 53;
    }
    return fixedArray(float64(), length, values);
  };
}

export const random = scalarFunction({
  name: "random",
  summary: "Uniformly distributed numbers from 0 up to, but not including, 1; not fit for cryptography.",
  parameters: [],
  options,
  volatile: true,
  lengthOf: ({ length }) => length,
  kernels: [
    { inputs: [], output: float64(), nulls: "computed", prepare: ({ options }) => generator(options.initializer) },
  ],
}) as ComputeFunction as ComputeFunction & ((given?: GivenOptions<typeof options>) => ArrowArray);
