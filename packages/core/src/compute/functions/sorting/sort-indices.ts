import { formatCount, SheafError } from "../../../base/error.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { uint64 } from "../../../types/flat-types.ts";
import { vectorFunction } from "../../exec/declare.ts";
import { anyType } from "../../exec/matchers.ts";
import { choiceOption, integerOption, withDefault } from "../../exec/options.ts";
import { indexArray } from "../../select/row-numbers.ts";
import { type SortColumn, sortRows } from "../../sort/sort-rows.ts";
import { nullPlacementOption, ORDERS, sortable, sortColumnOf, sortColumnsOf, sortKeysOption } from "./sort-options.ts";

export const sortIndices = vectorFunction({
  name: "sort_indices",
  summary: "The indices that put a column or table in order. Equal rows keep their order.",
  parameters: ["input"],
  options: { sortKeys: withDefault(sortKeysOption(), []), nullPlacement: nullPlacementOption() },
  contiguous: true,
  kernels: [
    {
      inputs: [anyType],
      output: uint64(),
      runChunked: ([input], { name, options }) => sortedIndices(sortColumnsOf(name, input, options)),
    },
  ],
  runTable: ([table], options) => sortedIndices(sortColumnsOf("sort_indices", table, options)),
});

export const arraySortIndices = vectorFunction({
  name: "array_sort_indices",
  summary: "The indices that put a column in order. Equal values keep their order.",
  parameters: ["values"],
  options: {
    order: withDefault(choiceOption("The direction.", ORDERS), "ascending"),
    nullPlacement: nullPlacementOption(),
  },
  contiguous: true,
  kernels: [
    {
      inputs: [sortable],
      output: uint64(),
      runChunked: ([values], { options: { order, nullPlacement } }) =>
        sortedIndices([sortColumnOf(values, { sortKeys: [["", order]], nullPlacement })]),
    },
  ],
});

export const selectKUnstable = vectorFunction({
  name: "select_k_unstable",
  summary: "The indices of the first k rows of a column or table in sorted order.",
  parameters: ["input"],
  options: { k: integerOption("How many rows to select.", 0), sortKeys: sortKeysOption() },
  contiguous: true,
  kernels: [
    {
      inputs: [anyType],
      output: uint64(),
      runChunked: ([input], { name, options }) => sortedIndices(sortColumnsOf(name, input, options), options.k),
    },
  ],
  runTable: ([table], options) => sortedIndices(sortColumnsOf("select_k_unstable", table, options), options.k),
});

export const partitionNthIndices = vectorFunction({
  name: "partition_nth_indices",
  summary:
    "Indices that put the value of a given rank in its sorted place, with none greater before it and none less after.",
  parameters: ["values"],
  options: { pivot: integerOption("The position to partition at.", 0), nullPlacement: nullPlacementOption() },
  contiguous: true,
  kernels: [
    {
      inputs: [sortable],
      output: uint64(),
      runChunked: ([values], { name, options: { pivot, nullPlacement } }) => {
        // A full sort is such a partition, and a radix sort takes linear time too.
        if (pivot <= values.length) return sortedIndices([sortColumnOf(values, { sortKeys: [], nullPlacement })]);
        throw new SheafError(
          "INVALID",
          `${name}: the pivot ${pivot} is past the length, ${formatCount(values.length)}.`,
        );
      },
    },
  ],
});

function sortedIndices(columns: readonly SortColumn[], limit?: number): ArrowArray {
  return indexArray(uint64(), sortRows(columns, limit));
}
