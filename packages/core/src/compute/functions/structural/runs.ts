import { runsOf } from "../../../data/access.ts";
import { ArrowArray } from "../../../data/array.ts";
import { ChunkedArray } from "../../../data/chunked-array.ts";
import { IDENTICAL, rowComparator } from "../../../data/equals.ts";
import { gather, runEndsArray } from "../../../data/gather.ts";
import { allocate } from "../../../memory/allocate.ts";
import type { DataType, SignedType } from "../../../types/data-type.ts";
import { int32 } from "../../../types/flat-types.ts";
import { childFieldsOf } from "../../../types/layout.ts";
import { runEndEncoded } from "../../../types/nested-types.ts";
import { vectorFunction } from "../../exec/declare.ts";
import { ofId } from "../../exec/matchers.ts";
import { typeOption, withDefault } from "../../exec/options.ts";

export const runEndEncode = vectorFunction({
  name: "run_end_encode",
  summary: "Stores each run of equal values once, with the row where it ends.",
  parameters: ["values"],
  options: { runEndType: withDefault(typeOption("The type of the run ends: int16, int32 or int64."), int32()) },
  aligned: true,
  kernels: [
    {
      inputs: [{ name: "any", matches: ({ id }) => id !== "run_end_encoded" && id !== "dictionary" }],
      output: ([type], { runEndType }) => runEndEncoded(runEndType as SignedType, type),
      runChunked: ([values], { type }) =>
        new ChunkedArray(
          type,
          values.chunks.map((chunk) => encode(chunk, type)),
        ),
    },
  ],
});

export const runEndDecode = vectorFunction({
  name: "run_end_decode",
  summary: "Repeats the value of each run for all its rows.",
  parameters: ["values"],
  aligned: true,
  kernels: [
    {
      inputs: [ofId("run_end_encoded")],
      output: ([type]) => childFieldsOf(type)[1].type,
      runChunked: ([values], { type }) =>
        new ChunkedArray(
          type,
          values.chunks.map((chunk) => gather(chunk.children[1], runsOf(chunk))),
        ),
    },
  ],
});

function encode(values: ArrowArray, type: DataType): ArrowArray {
  const { length } = values;
  const equal = rowComparator(values, values, IDENTICAL);
  const bounds = allocate(Int32Array, length + 1);
  let runs = 0;
  for (let row = 1; row <= length; row++) if (row === length || !equal(row - 1, row)) bounds[++runs] = row;
  const ends = runEndsArray(childFieldsOf(type)[0].type, bounds.subarray(1, runs + 1));
  return new ArrowArray({ type, length, children: [ends, gather(values, bounds.subarray(0, runs))] });
}
