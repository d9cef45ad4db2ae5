/** The window functions that depend only on where rows stand. Results are in the input's order. */
import type { ArrowArray } from "../../data/array.ts";
import { allocate } from "../../memory/allocate.ts";
import type { RowsByGroup } from "../operators/groups.ts";
import type { WindowOptionsOf } from "./functions.ts";
import { countArray } from "./partitions.ts";

export function rowNumbers({ starts, rows }: RowsByGroup): ArrowArray {
  return countArray(rows.length, (words) => {
    for (let g = 0; g + 1 < starts.length; g++) {
      for (let i = starts[g]; i < starts[g + 1]; i++) words[2 * rows[i]] = i - starts[g] + 1;
    }
  });
}

/** `compare` tells which neighbours are equal. */
export function ranks(
  { starts, rows }: RowsByGroup,
  ties: Exclude<WindowOptionsOf<"window_rank">["ties"], "first">,
  compare: (a: number, b: number) => number,
): ArrowArray {
  return countArray(rows.length, (words) => {
    for (let g = 0; g + 1 < starts.length; g++) {
      for (let first = starts[g], run = 1; first < starts[g + 1]; run++) {
        let end = first + 1;
        while (end < starts[g + 1] && compare(rows[first], rows[end]) === 0) end++;
        const rank = ties === "dense" ? run : ties === "max" ? end - starts[g] : first - starts[g] + 1;
        for (; first < end; first++) words[2 * rows[first]] = rank;
      }
    }
  });
}

/** For each row, the one `back` places before it in its partition, or -1. */
export function shiftedRows({ starts, rows }: RowsByGroup, back: number): Int32Array {
  const shifted = allocate(Int32Array, rows.length);
  for (let g = 0; g + 1 < starts.length; g++) {
    for (let i = starts[g]; i < starts[g + 1]; i++) {
      shifted[rows[i]] = i - back >= starts[g] && i - back < starts[g + 1] ? rows[i - back] : -1;
    }
  }
  return shifted;
}
