/** What exact and approximate quantiles share: several results per group. */
import { evenOffsets } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { listArray } from "../../../data/assemble.ts";
import type { ChunkedArray } from "../../../data/chunked-array.ts";
import type { DataType } from "../../../types/data-type.ts";
import type { Accumulator } from "../../exec/kernel.ts";
import { customOption, listOption, numberOption, type Option, withDefault } from "../../exec/options.ts";

/* @__NO_SIDE_EFFECTS__ */
export function fractionsOption(): Option<number | readonly number[], readonly number[], false> {
  const numbers = listOption(numberOption("The quantiles to find, each from 0 to 1."));
  const fractions = customOption<number | readonly number[], readonly number[]>(
    "list",
    numbers.summary,
    "one or more numbers from 0 to 1",
    (value) => {
      const given = numbers.parse(value);
      return given?.length && given.every((q) => q >= 0 && q <= 1) ? given : undefined;
    },
  );
  return withDefault(fractions, [0.5]);
}

/** Results that lie end to end, as a fixed-size list per group if that is the type. */
export function perGroup(type: DataType, results: ArrowArray, groupCount: number): ArrowArray {
  return type.id === "fixed_size_list" ? listArray(type, evenOffsets(0, groupCount, type.listSize), results) : results;
}

/** Runs an accumulator over a whole column, as one group. */
export function accumulateColumn(accumulator: Accumulator, column: ChunkedArray): ArrowArray {
  for (const chunk of column.chunks) accumulator.update([chunk], { ids: null, length: chunk.length, count: 1 });
  return accumulator.finish(1);
}
