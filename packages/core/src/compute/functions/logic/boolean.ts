import { bitsOf, validityOf } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { boolArray } from "../../../data/assemble.ts";
import { nulls } from "../../../data/gather.ts";
import { asBytes } from "../../../memory/allocate.ts";
import { bool } from "../../../types/flat-types.ts";
import { scalarFunction } from "../../exec/declare.ts";
import type { Batch, Coercion, Run } from "../../exec/kernel.ts";
import type { BinaryFunction } from "../arithmetic/add-subtract.ts";
import { invertBits, newWords, wordsOf } from "./words.ts";

/** An `and` in which x, y and the result are each inverted (-1) or not (0). By De Morgan's laws, that covers `or`. */
type Gate = readonly [x: number, y: number, result: number];

const AND: Gate = [0, 0, 0];
const AND_NOT: Gate = [0, -1, 0];
const OR: Gate = [-1, -1, -1];

const nullAsBool: Coercion = {
  types: (types) => types.map((type) => (type.id === "null" ? bool() : type)),
  cast: (array, type) => nulls(array.length, type),
};

function wordsOfArguments(
  { args, isScalar, length }: Batch,
  read: (array: ArrowArray) => Uint8Array | null,
): Int32Array[] {
  return args.map((arg, i) => wordsOf(read(arg), length, isScalar[i]));
}

function conjoin([flipX, flipY, flipResult]: Gate, x: Int32Array, y: Int32Array, length: number): Uint8Array {
  const out = newWords(length);
  for (let i = 0; i < out.length; i++) out[i] = ((x[i] ^ flipX) & (y[i] ^ flipY)) ^ flipResult;
  return asBytes(out);
}

/** A row is known if both sides are, or if one side alone settles it. */
function knownRows([flipX, flipY]: Gate, x: Int32Array, y: Int32Array, batch: Batch): Uint8Array | null {
  if (batch.args.every((arg) => arg.nullCount === 0)) return null;
  const [hasX, hasY] = wordsOfArguments(batch, validityOf);
  const known = newWords(batch.length);
  for (let i = 0; i < known.length; i++) {
    known[i] = (hasX[i] & hasY[i]) | (hasX[i] & ~(x[i] ^ flipX)) | (hasY[i] & ~(y[i] ^ flipY));
  }
  return asBytes(known);
}

function connective(policy: "propagate" | "computed", run: Run<unknown>): BinaryFunction {
  return {
    parameters: ["x", "y"],
    coerce: nullAsBool,
    kernels: [{ inputs: [bool(), bool()], output: bool(), nulls: policy, scalars: "keep", run }],
  };
}

function gated(gate: Gate, { kleene = false } = {}): BinaryFunction {
  return connective(kleene ? "computed" : "propagate", (batch) => {
    const [x, y] = wordsOfArguments(batch, bitsOf);
    return boolArray(batch.length, conjoin(gate, x, y, batch.length), kleene ? knownRows(gate, x, y, batch) : null);
  });
}

export const and = scalarFunction({
  name: "and",
  summary: "Whether x and y are both true, or null if either is null.",
  ...gated(AND),
});

export const andKleene = scalarFunction({
  name: "and_kleene",
  summary: "Whether x and y are both true, with null as unknown: false and null is false.",
  ...gated(AND, { kleene: true }),
});

export const andNot = scalarFunction({
  name: "and_not",
  summary: "Whether x is true and y is false, or null if either is null.",
  ...gated(AND_NOT),
});

export const andNotKleene = scalarFunction({
  name: "and_not_kleene",
  summary: "Whether x is true and y is false, with null as unknown: a false x or a true y gives false.",
  ...gated(AND_NOT, { kleene: true }),
});

export const or = scalarFunction({
  name: "or",
  summary: "Whether x or y is true, or null if either is null.",
  ...gated(OR),
});

export const orKleene = scalarFunction({
  name: "or_kleene",
  summary: "Whether x or y is true, with null as unknown: true or null is true.",
  ...gated(OR, { kleene: true }),
});

export const xor = scalarFunction({
  name: "xor",
  summary: "Whether exactly one of x and y is true, or null if either is null.",
  ...connective("propagate", (batch) => {
    const [x, y] = wordsOfArguments(batch, bitsOf);
    const out = newWords(batch.length);
    for (let i = 0; i < out.length; i++) out[i] = x[i] ^ y[i];
    return boolArray(batch.length, asBytes(out));
  }),
});

export const invert = scalarFunction({
  name: "invert",
  summary: "The opposite of each boolean.",
  parameters: ["values"],
  coerce: nullAsBool,
  kernels: [
    {
      inputs: [bool()],
      output: bool(),
      nulls: "propagate",
      run: ({ args, length }) => boolArray(length, invertBits(bitsOf(args[0]), length)),
    },
  ],
});
