import { fixedArray } from "../../../data/assemble.ts";
import { allocate } from "../../../memory/allocate.ts";
import { float64, uint64 } from "../../../types/flat-types.ts";
import { vectorFunction } from "../../exec/declare.ts";
import type { VectorKernel } from "../../exec/kernel.ts";
import { choiceOption, withDefault } from "../../exec/options.ts";
import { indexArray } from "../../select/row-numbers.ts";
import { type SortedRows, sortRowsWithTies } from "../../sort/sort-rows.ts";
import { normalQuantile } from "./normal-quantile.ts";
import { nullPlacementOption, orderOrKeysOption, sortable, sortColumnOf, type SortOptions } from "./sort-options.ts";

const TIEBREAKERS = ["min", "max", "first", "dense"] as const;

export const rank = vectorFunction({
  name: "rank",
  summary: "The place of each value in sorted order, from 1. Nulls are ranked too.",
  parameters: ["values"],
  options: {
    sortKeys: orderOrKeysOption(),
    nullPlacement: nullPlacementOption(),
    tiebreaker: withDefault(
      choiceOption(
        "What equal values get: their lowest place, their highest, their own, or the next unused rank.",
        TIEBREAKERS,
      ),
      "first",
    ),
  },
  aligned: true,
  contiguous: true,
  kernels: [
    {
      inputs: [sortable],
      output: uint64(),
      runChunked: ([values], { type, options }) =>
        indexArray(type, ranksOf(sortRowsWithTies([sortColumnOf(values, options)]), options.tiebreaker)),
    },
  ],
});

export const rankQuantile = vectorFunction({
  name: "rank_quantile",
  summary: "The share of values that sort before each one, counting equal values half.",
  parameters: ["values"],
  options: { sortKeys: orderOrKeysOption(), nullPlacement: nullPlacementOption() },
  aligned: true,
  contiguous: true,
  kernels: [quantileKernel((quantile) => quantile)],
});

export const rankNormal = vectorFunction({
  name: "rank_normal",
  summary: "The quantile rank of each value, as a score on the standard normal distribution.",
  parameters: ["values"],
  options: { sortKeys: orderOrKeysOption(), nullPlacement: nullPlacementOption() },
  aligned: true,
  contiguous: true,
  kernels: [quantileKernel(normalQuantile)],
});

function ranksOf({ rows, tied }: SortedRows, tiebreaker: (typeof TIEBREAKERS)[number]): Int32Array {
  const ranks = allocate(Int32Array, rows.length);
  for (let start = 0, dense = 1; start < rows.length; dense++) {
    const end = tiebreaker === "first" ? start + 1 : endOfTie(tied, start);
    const shared = tiebreaker === "dense" ? dense : tiebreaker === "max" ? end : start + 1;
    for (; start < end; start++) ranks[rows[start]] = shared;
  }
  return ranks;
}

function quantileKernel(score: (quantile: number) => number): VectorKernel<SortOptions> {
  return {
    inputs: [sortable],
    output: float64(),
    runChunked: ([values], { type, options }) => {
      const { rows, tied } = sortRowsWithTies([sortColumnOf(values, options)]);
      const scores = allocate(Float64Array, rows.length);
      for (let start = 0; start < rows.length;) {
        const end = endOfTie(tied, start);
        const shared = score((start + end) / 2 / rows.length);
        for (; start < end; start++) scores[rows[start]] = shared;
      }
      return fixedArray(type, rows.length, scores);
    },
  };
}

function endOfTie(tied: Uint8Array, start: number): number {
  let end = start + 1;
  while (end < tied.length && tied[end] === 1) end++;
  return end;
}
