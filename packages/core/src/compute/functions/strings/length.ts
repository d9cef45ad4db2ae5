import { type ByteStrings, bytesOf } from "../../../data/byte-strings.ts";
import { allocate } from "../../../memory/allocate.ts";
import { scalarFunction } from "../../exec/declare.ts";
import type { TypeMatcher } from "../../exec/matchers.ts";
import { countCharacters } from "./characters.ts";
import { anyStrings, type PlainFunction, positionArray, positionType, text } from "./inputs.ts";
import { measureRows } from "./rows.ts";
import { lengthsSimd } from "./simd-blocks.ts";

/* @__NO_SIDE_EFFECTS__ */
function lengthFunction(
  name: string,
  summary: string,
  input: TypeMatcher,
  measure: (strings: ByteStrings) => Int32Array,
): PlainFunction {
  return scalarFunction({
    name,
    summary,
    parameters: ["strings"],
    kernels: [
      {
        inputs: [input],
        output: positionType,
        nulls: "propagate",
        run: ({ type, args }) => positionArray(type, measure(bytesOf(args[0]))),
      },
    ],
  });
}

export const binaryLength = lengthFunction(
  "binary_length",
  "The number of bytes in each value.",
  anyStrings,
  ({ offsets }) => {
    const lengths = allocate(Int32Array, offsets.length - 1);
    for (let row = 0, start = offsets[0], count = lengths.length; row < count; row++) {
      const end = offsets[row + 1];
      lengths[row] = end - start;
      start = end;
    }
    return lengths;
  },
);

export const utf8Length = lengthFunction(
  "utf8_length",
  "The number of characters (code points) in each string.",
  text,
  (strings) =>
    lengthsSimd(strings) ?? measureRows(strings, null, (data, start, end) => countCharacters(data, start, end, true)),
);
