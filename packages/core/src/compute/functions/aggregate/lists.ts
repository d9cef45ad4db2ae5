/** Each group's values, or its distinct values, and how many of those there are. */
import { valuesOf } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { fixedArray, listArray } from "../../../data/assemble.ts";
import { gather } from "../../../data/gather.ts";
import { getBit } from "../../../memory/bitmap.ts";
import type { DataType } from "../../../types/data-type.ts";
import { int32, int64 } from "../../../types/flat-types.ts";
import { list } from "../../../types/nested-types.ts";
import { aggregateFunction, groupedFunction } from "../../exec/declare.ts";
import type { Accumulator, AggregateKernel, Groups } from "../../exec/kernel.ts";
import { anyType } from "../../exec/matchers.ts";
import { createGrouper, type Grouper } from "../../group/grouper.ts";
import { BATCH_ROWS } from "../../group/number-rows.ts";
import { Collector } from "./collector.ts";
import { Counter, rowsCounted } from "./counter.ts";
import { type GroupedValues, KeptRows, regroup, sortByGroup } from "./kept-rows.ts";
import { anyDecoded, type CountMode, countOptions } from "./options.ts";
import { KEEP_ALL } from "./running.ts";

/** Keeps the distinct pairs of group and value, in order of first appearance. */
class DistinctPairs implements Accumulator<GroupedValues> {
  readonly #type: DataType;
  readonly #conclude: (pairs: GroupedValues, groupCount: number) => ArrowArray;
  /** Until a row comes with a group, the value alone is the key. */
  #grouper: Grouper;
  #grouped = false;

  constructor(type: DataType, conclude: (pairs: GroupedValues, groupCount: number) => ArrowArray) {
    this.#type = type;
    this.#conclude = conclude;
    this.#grouper = createGrouper([type]);
  }

  update([values]: readonly ArrowArray[], { ids }: Groups): void {
    this.#add({ values, ids });
  }

  save(): GroupedValues {
    const [values, ids] = this.#grouper.uniques();
    return { values, ids: this.#grouped ? valuesOf(ids, Int32Array) : null };
  }

  merge(pairs: GroupedValues, groups: Groups): void {
    this.#add(regroup(pairs, groups));
  }

  finish(groupCount: number): ArrowArray {
    return this.#conclude(this.save(), groupCount);
  }

  #add({ values, ids }: GroupedValues): void {
    if (ids !== null && !this.#grouped) {
      const earlier = this.save();
      this.#grouper = createGrouper([this.#type, int32()]);
      this.#grouped = true;
      this.#add(earlier);
    }
    for (let start = 0; start < values.length; start += BATCH_ROWS) {
      const keys = [values.slice(start, BATCH_ROWS)];
      const [{ length }] = keys;
      if (this.#grouped)
        keys.push(fixedArray(int32(), length, ids?.slice(start, start + length) ?? new Int32Array(length)));
      this.#grouper.add(keys);
    }
  }
}

/** Lists the rows that count under `mode`. */
function listsOf(type: DataType, kept: KeptRows, groupCount: number, mode: CountMode): ArrowArray {
  const { values, ids } = kept.joined();
  const chosen = rowsCounted([values], mode);
  // The rows that are left out go to one more group, which is then cut off.
  if (chosen !== null) for (let row = 0; row < ids.length; row++) if (!getBit(chosen, row)) ids[row] = groupCount;
  const { offsets, rows } = sortByGroup({ values, ids }, groupCount + 1);
  return listArray(type, offsets.subarray(0, -1), gather(values, rows.subarray(0, offsets[groupCount])));
}

const listKernel: AggregateKernel = {
  inputs: [anyDecoded],
  output: ([type]) => list(type),
  create: ({ types: [input], type }) =>
    new Collector(input, KEEP_ALL, (kept, groupCount) => listsOf(type, kept, groupCount, "all")),
};

const distinctKernel: AggregateKernel<{ readonly mode: CountMode }> = {
  inputs: [anyDecoded],
  output: ([type]) => list(type),
  create: ({ types: [input], type, options }) =>
    new DistinctPairs(input, ({ values, ids }, groupCount) => {
      const kept = new KeptRows(input);
      kept.append(values, ids);
      return listsOf(type, kept, groupCount, options.mode);
    }),
};

const countDistinctKernel: AggregateKernel<{ readonly mode: CountMode }> = {
  inputs: [anyType],
  output: int64,
  create: ({ types: [input], options }) =>
    new DistinctPairs(input, ({ values, ids }, count) => {
      const counter = new Counter(options.mode);
      counter.update([values], { ids, length: values.length, count });
      return counter.finish(count);
    }),
};

export const hashList = groupedFunction({
  name: "hash_list",
  summary: "Each group's values as a list, in row order, nulls included.",
  parameters: ["values"],
  kernels: [listKernel],
});

export const hashDistinct = groupedFunction({
  name: "hash_distinct",
  summary: "Each group's distinct values as a list, in order of first appearance.",
  parameters: ["values"],
  options: countOptions,
  kernels: [distinctKernel],
});

export const countDistinct = aggregateFunction({
  name: "count_distinct",
  summary: "How many distinct values there are.",
  parameters: ["values"],
  options: countOptions,
  kernels: [countDistinctKernel],
});

export const hashCountDistinct = groupedFunction({
  name: "hash_count_distinct",
  summary: "How many distinct values each group has.",
  parameters: ["values"],
  options: countOptions,
  kernels: [countDistinctKernel],
});
