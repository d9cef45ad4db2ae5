import { valuesOf } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { fixedArray } from "../../../data/assemble.ts";
import { allocate } from "../../../memory/allocate.ts";
import { getBit } from "../../../memory/bitmap.ts";
import type { DataType, DecimalType } from "../../../types/data-type.ts";
import { float64 } from "../../../types/flat-types.ts";
import { isInteger } from "../../../types/predicates.ts";
import { aggregateFunction, groupedFunction } from "../../exec/declare.ts";
import type { AggregateKernel, Context } from "../../exec/kernel.ts";
import { decimal, floating, type TypeMatcher } from "../../exec/matchers.ts";
import { Collector } from "./collector.ts";
import { nullOptions, type NullPolicy } from "./options.ts";
import { type Piece, validRows, wordWidthOf } from "./piece.ts";
import { Running } from "./running.ts";
import { totalTypeOf } from "./sum.ts";
import { divideRounded, readWords, writeWords } from "./wide-integers.ts";

/** Cells: the count, and the product once there is one. */
class FloatProduct extends Running {
  protected add(piece: Piece): void {
    const [ids, values] = [piece.ids(), piece.doubles()];
    for (let row = 0; row < ids.length; row++) this.#multiply(2 * ids[row], values[row], 1);
  }

  protected override combine(at: number, other: Float64Array, from: number): void {
    this.#multiply(at, other[from + 1], other[from]);
  }

  finish(groupCount: number): ArrowArray {
    return this.floats(groupCount, 0, (cells, at) => (cells[at] === 0 ? 1 : cells[at + 1]));
  }

  #multiply(at: number, factor: number, count: number): void {
    const { cells } = this;
    cells[at + 1] = cells[at] === 0 ? factor : cells[at + 1] * factor;
    cells[at] += count;
  }
}

/** Cells: the count, and the two words of the product once there is one. It wraps, so signs need no care. */
class IntegerProduct extends Running {
  readonly #type: DataType;

  constructor({ type, options }: Context<NullPolicy>) {
    super(3, options);
    this.#type = type;
  }

  protected add(piece: Piece): void {
    const [ids, words] = [piece.ids(), piece.words()];
    const width = words.length / ids.length;
    const signBits = this.#type.id === "int64" ? -1 : 0;
    for (let row = 0; row < ids.length; row++) {
      const low = words[width * row];
      this.#multiply(3 * ids[row], low, width === 2 ? words[2 * row + 1] : (low >> 31) & signBits, 1);
    }
  }

  protected override combine(at: number, other: Float64Array, from: number): void {
    this.#multiply(at, other[from + 1], other[from + 2], other[from]);
  }

  finish(groupCount: number): ArrowArray {
    const validity = this.validity(groupCount);
    const words = allocate(Int32Array, 2 * groupCount);
    for (let group = 0; group < groupCount; group++) {
      words[2 * group] = this.cells[3 * group] === 0 ? 1 : this.cells[3 * group + 1];
      words[2 * group + 1] = this.cells[3 * group + 2];
    }
    return fixedArray(this.#type, groupCount, words, validity);
  }

  #multiply(at: number, low: number, high: number, count: number): void {
    const { cells } = this;
    const ownLow = cells[at] === 0 ? 1 : cells[at + 1];
    const productLow = Math.imul(ownLow, low);
    // The double is off by far less than a word, so rounding recovers the upper word exactly.
    const carry = Math.round(((ownLow >>> 0) * (low >>> 0) - (productLow >>> 0)) / 2 ** 32);
    cells[at + 2] = (carry + Math.imul(ownLow, high) + Math.imul(cells[at + 2], low)) | 0;
    cells[at + 1] = productLow;
    cells[at] += count;
  }
}

/** Each step rounds to the type's scale, so the rows are kept and multiplied in order, however they were split up. */
function decimalProduct({ type, options }: Context<NullPolicy>): Collector {
  const { scale } = type as DecimalType;
  const width = wordWidthOf(type);
  const power = 10n ** BigInt(Math.abs(scale));
  return new Collector(type, options, (kept, groupCount, validity) => {
    const products = new Array<bigint | undefined>(groupCount);
    for (const { values, ids } of kept.batches) {
      const [words, valid] = [valuesOf(values, Int32Array), validRows([values])];
      for (let row = 0; row < values.length; row++) {
        if (valid !== null && !getBit(valid, row)) continue;
        const group = ids?.[row] ?? 0;
        const [before, factor] = [products[group], readWords(words, row * width, width)];
        const product = BigInt.asIntN(32 * width, (before ?? 1n) * factor);
        products[group] = before === undefined ? factor : scale < 0 ? product * power : divideRounded(product, power);
      }
    }
    const words = allocate(Int32Array, groupCount * width);
    const one = scale < 0 ? 0n : power;
    for (let group = 0; group < groupCount; group++) writeWords(products[group] ?? one, words, group * width, width);
    return fixedArray(type, groupCount, words, validity);
  });
}

const integral: TypeMatcher = {
  name: "null | bool | integer",
  matches: (type) => isInteger(type) || type.id === "bool" || type.id === "null",
};

const productKernels: AggregateKernel<NullPolicy>[] = [
  { inputs: [integral], output: ([type]) => totalTypeOf(type), create: (context) => new IntegerProduct(context) },
  { inputs: [floating], output: float64, create: ({ options }) => new FloatProduct(2, options) },
  { inputs: [decimal], output: ([type]) => type, create: decimalProduct },
];

export const product = aggregateFunction({
  name: "product",
  summary: "The product of the values, wrapping on integer overflow.",
  parameters: ["values"],
  options: nullOptions,
  kernels: productKernels,
});

export const hashProduct = groupedFunction({
  name: "hash_product",
  summary: "The product of each group's values, wrapping on integer overflow.",
  parameters: ["values"],
  options: nullOptions,
  kernels: productKernels,
});
