import { checkOffset } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { concatArrays } from "../../../data/concat.ts";
import { emptyArray } from "../../../data/gather.ts";
import { allocate } from "../../../memory/allocate.ts";
import type { DataType } from "../../../types/data-type.ts";
import type { Groups } from "../../exec/kernel.ts";

/** Values, and the group of each. Null ids put all in group 0. */
export interface GroupedValues {
  readonly values: ArrowArray;
  readonly ids: Int32Array | null;
}

/** Holds on to rows, in order, for aggregates that need them all at the end. Values are shared, and ids are copied. */
export class KeptRows {
  readonly batches: GroupedValues[] = [];
  length = 0;
  readonly #type: DataType;

  constructor(type: DataType) {
    this.#type = type;
  }

  append(values: ArrowArray, ids: Int32Array | null): void {
    this.#push({ values, ids: ids?.slice(0, values.length) ?? null });
  }

  merge(batches: readonly GroupedValues[], groups: Groups): void {
    for (const batch of batches) this.#push(regroup(batch, groups));
  }

  /** All rows in one array. */
  joined(): GroupedValues & { readonly ids: Int32Array } {
    const ids = allocate(Int32Array, this.length);
    let at = 0;
    for (const batch of this.batches) {
      if (batch.ids !== null) ids.set(batch.ids, at);
      at += batch.values.length;
    }
    const chunks = this.batches.map((batch) => batch.values);
    return { values: chunks.length === 0 ? emptyArray(this.#type) : concatArrays(chunks), ids };
  }

  #push(batch: GroupedValues): void {
    this.length = checkOffset(this.length + batch.values.length);
    this.batches.push(batch);
  }
}

/** Saved rows, under the ids that their groups have in the state that they are merged into. */
export function regroup({ values, ids }: GroupedValues, { ids: targets }: Groups): GroupedValues {
  if (targets === null) return { values, ids: null };
  const mapped = allocate(Int32Array, values.length);
  for (let row = 0; row < mapped.length; row++) mapped[row] = targets[ids === null ? 0 : ids[row]];
  return { values, ids: mapped };
}

/** Where each group would start if the rows were sorted by group, and where the last would end. */
export function groupOffsets(batches: readonly GroupedValues[], groupCount: number): Int32Array {
  const offsets = allocate(Int32Array, groupCount + 1);
  for (const { values, ids } of batches) {
    if (ids === null) offsets[1] += values.length;
    else for (let row = 0; row < ids.length; row++) offsets[ids[row] + 1]++;
  }
  for (let group = 0; group < groupCount; group++) offsets[group + 1] += offsets[group];
  return offsets;
}

/** A stable counting sort: group `g` has the `rows` from `offsets[g]` to `offsets[g + 1]`. */
export function sortByGroup(
  batch: GroupedValues & { readonly ids: Int32Array },
  groupCount: number,
): { readonly offsets: Int32Array; readonly rows: Int32Array } {
  const { ids } = batch;
  const offsets = groupOffsets([batch], groupCount);
  const next = offsets.slice();
  const rows = allocate(Int32Array, ids.length);
  for (let row = 0; row < ids.length; row++) rows[next[ids[row]]++] = row;
  return { offsets, rows };
}
