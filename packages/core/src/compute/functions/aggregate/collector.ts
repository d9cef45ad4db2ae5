import type { ArrowArray } from "../../../data/array.ts";
import type { DataType } from "../../../types/data-type.ts";
import type { Accumulator, Groups } from "../../exec/kernel.ts";
import { Counter } from "./counter.ts";
import { type GroupedValues, KeptRows } from "./kept-rows.ts";
import type { NullPolicy } from "./options.ts";
import type { RunningState } from "./running.ts";

/** `validity` has the groups that the null policy allows a result. */
export type Conclude = (kept: KeptRows, groupCount: number, validity: Uint8Array | null) => ArrowArray;

interface CollectorState {
  readonly batches: readonly GroupedValues[];
  readonly counts: RunningState;
}

/** An aggregate that keeps every row, nulls too, and does its work at the end. */
export class Collector implements Accumulator<CollectorState> {
  readonly #kept: KeptRows;
  readonly #counts: Counter;
  readonly #needsCounts: boolean;
  readonly #conclude: Conclude;

  constructor(input: DataType, policy: NullPolicy, conclude: Conclude) {
    this.#kept = new KeptRows(input);
    this.#counts = new Counter("only_valid", policy);
    this.#needsCounts = !policy.skipNulls || policy.minCount > 0;
    this.#conclude = conclude;
  }

  update(args: readonly ArrowArray[], groups: Groups): void {
    if (this.#needsCounts) this.#counts.update(args, groups);
    this.#kept.append(args[0], groups.ids);
  }

  save(groupCount: number): CollectorState {
    return { batches: this.#kept.batches, counts: this.#counts.save(groupCount) };
  }

  merge({ batches, counts }: CollectorState, groups: Groups): void {
    this.#counts.merge(counts, groups);
    this.#kept.merge(batches, groups);
  }

  finish(groupCount: number): ArrowArray {
    return this.#conclude(this.#kept, groupCount, this.#counts.validity(groupCount));
  }
}
