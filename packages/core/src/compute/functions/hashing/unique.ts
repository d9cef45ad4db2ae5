import { structArray } from "../../../data/assemble.ts";
import { int64 } from "../../../types/flat-types.ts";
import { struct } from "../../../types/nested-types.ts";
import { vectorFunction } from "../../exec/declare.ts";
import { anyType } from "../../exec/matchers.ts";
import { int64Array } from "../../group/counts.ts";
import { countValues, numberRows } from "../../group/number-rows.ts";

export const unique = vectorFunction({
  name: "unique",
  summary: "The distinct values, null among them, in order of first appearance.",
  parameters: ["values"],
  contiguous: true,
  kernels: [{ inputs: [anyType], output: ([type]) => type, runChunked: ([column]) => numberRows(column) }],
});

export const valueCounts = vectorFunction({
  name: "value_counts",
  summary: "The distinct values and how often each occurs, as structs in order of first appearance.",
  parameters: ["values"],
  contiguous: true,
  kernels: [
    {
      inputs: [anyType],
      output: ([type]) => struct({ values: type, counts: int64() }),
      runChunked: ([column], { type }) => {
        const { values, counts } = countValues(column);
        return structArray(type, values.length, [values, int64Array(counts)]);
      },
    },
  ],
});
