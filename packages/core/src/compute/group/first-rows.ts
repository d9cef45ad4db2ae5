import type { ArrowArray } from "../../data/array.ts";
import { concatArrays } from "../../data/concat.ts";
import { emptyArray, gather } from "../../data/gather.ts";
import { allocate } from "../../memory/allocate.ts";
import type { DataType } from "../../types/data-type.ts";

/** Keeps the row at which each group first appeared, for groupers that cannot rebuild their keys. */
export class FirstRows {
  readonly #types: readonly DataType[];
  readonly #batches: ArrowArray[][] = [];
  #count = 0;

  constructor(types: readonly DataType[]) {
    this.#types = types;
  }

  /** `count` is the number of groups after this batch. */
  keep(keys: readonly ArrowArray[], ids: Int32Array, count: number): void {
    if (count === this.#count) return;
    const rows = allocate(Int32Array, count - this.#count);
    for (let row = 0, found = 0; found < rows.length; row++) if (ids[row] === this.#count + found) rows[found++] = row;
    this.#batches.push(keys.map((key) => gather(key, rows)));
    this.#count = count;
  }

  columns(): ArrowArray[] {
    return this.#types.map((type, i) => {
      const chunks = this.#batches.map((batch) => batch[i]);
      return chunks.length > 1 ? concatArrays(chunks) : (chunks.at(0) ?? emptyArray(type));
    });
  }
}
