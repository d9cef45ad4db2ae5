import type { ArrowArray } from "../../../data/array.ts";
import { structArray } from "../../../data/assemble.ts";
import { gather } from "../../../data/gather.ts";
import { logicalValidityOf } from "../../../data/logical-validity.ts";
import { allocate, grow } from "../../../memory/allocate.ts";
import { getBit } from "../../../memory/bitmap.ts";
import type { DataType } from "../../../types/data-type.ts";
import type { Accumulator, Groups } from "../../exec/kernel.ts";
import { Counter } from "./counter.ts";
import { type GroupedValues, KeptRows, regroup } from "./kept-rows.ts";
import type { NullPolicy } from "./options.ts";
import type { RunningState } from "./running.ts";

/** Which of a group's rows to keep: by place, or by a test of whether a later `row` beats the `best` so far. */
export type Preference = "first" | "last" | ((values: ArrowArray) => (row: number, best: number) => boolean);

export interface PickRule {
  readonly preference: Preference;
  /** Whether a null row may be picked. */
  readonly picksNulls: boolean;
  readonly policy: NullPolicy;
}

interface PickState {
  readonly picked: GroupedValues;
  readonly counts: RunningState;
}

/** Candidates may pile up to twice the groups, and this many more, before they play each other. */
const SPARE_CANDIDATES = 1024;

/** Keeps one row per group, of any type. Each batch sends its winners to a pool, which is thinned by the same rule. */
export class Picker implements Accumulator<PickState> {
  readonly #type: DataType;
  readonly #rule: PickRule;
  readonly #counts: Counter;
  #candidates: KeptRows;
  /** Each group's best row plus one. All zeros between calls. */
  #best: Int32Array = new Int32Array(0);

  constructor(type: DataType, rule: PickRule) {
    this.#type = type;
    this.#rule = rule;
    this.#counts = new Counter("only_valid", rule.policy);
    this.#candidates = new KeptRows(type);
  }

  update(args: readonly ArrowArray[], groups: Groups): void {
    const { skipNulls, minCount } = this.#rule.policy;
    if (!skipNulls || minCount > 0) this.#counts.update(args, groups);
    this.#enter(this.#winners({ values: args[0], ids: groups.ids }, groups.count), groups.count);
  }

  save(groupCount: number): PickState {
    return { picked: this.#winners(this.#candidates.joined(), groupCount), counts: this.#counts.save(groupCount) };
  }

  merge({ picked, counts }: PickState, groups: Groups): void {
    this.#counts.merge(counts, groups);
    this.#enter(regroup(picked, groups), groups.count);
  }

  finish(groupCount: number): ArrowArray {
    const candidates = this.#candidates.joined();
    const validity = this.#counts.validity(groupCount);
    const rows = allocate(Int32Array, groupCount).fill(-1);
    for (const group of this.#play(candidates, groupCount)) {
      if (validity === null || getBit(validity, group)) rows[group] = this.#best[group] - 1;
      this.#best[group] = 0;
    }
    return gather(candidates.values, rows);
  }

  #enter({ values, ids }: GroupedValues, groupCount: number): void {
    this.#candidates.append(values, ids);
    if (this.#candidates.length <= 2 * groupCount + SPARE_CANDIDATES) return;
    const winners = this.#winners(this.#candidates.joined(), groupCount);
    this.#candidates = new KeptRows(this.#type);
    this.#candidates.append(winners.values, winners.ids);
  }

  #winners(batch: GroupedValues, groupCount: number): GroupedValues {
    const ids = this.#play(batch, groupCount);
    const rows = allocate(Int32Array, ids.length);
    for (let i = 0; i < ids.length; i++) {
      rows[i] = this.#best[ids[i]] - 1;
      this.#best[ids[i]] = 0;
    }
    return { values: gather(batch.values, rows), ids };
  }

  /** Fills in `#best`, and returns the groups that have a row there. */
  #play({ values, ids }: GroupedValues, groupCount: number): Int32Array {
    const { preference, picksNulls } = this.#rule;
    const { length } = values;
    const validity = picksNulls ? null : logicalValidityOf(values);
    const beats = typeof preference === "function" ? preference(values) : null;
    const best = (this.#best = grow(this.#best, groupCount));
    const groups = allocate(Int32Array, Math.min(length, ids === null ? 1 : groupCount));
    const backwards = preference === "last";
    let found = 0;
    for (let i = 0; i < length; i++) {
      const row = backwards ? length - 1 - i : i;
      if (validity !== null && !getBit(validity, row)) continue;
      const group = ids === null ? 0 : ids[row];
      if (best[group] === 0) {
        best[group] = row + 1;
        groups[found++] = group;
        if (beats === null && found === groups.length) break;
      } else if (beats !== null && beats(row, best[group] - 1)) best[group] = row + 1;
    }
    return groups.subarray(0, found);
  }
}

/** Runs several accumulators on the same rows, and gives their results as the fields of a struct. */
export function structOf(type: DataType, parts: readonly Accumulator[]): Accumulator<readonly unknown[]> {
  return {
    update: (args, groups) => parts.forEach((part) => part.update(args, groups)),
    save: (groupCount) => parts.map((part) => part.save(groupCount)),
    merge: (states, groups) => parts.forEach((part, i) => part.merge(states[i], groups)),
    finish: (groupCount) =>
      structArray(
        type,
        groupCount,
        parts.map((part) => part.finish(groupCount)),
      ),
  };
}
