/** The first few rows of a sort, in one pass that passes over the rows beyond the worst one kept so far. */
import type { Steps } from "../../base/steps.ts";
import { type SortKey, VALUE } from "./digits.ts";
import { Sorter } from "./sorter.ts";

const BLOCK = 2048;

/** `limit` must be from 1 to `length`, and there must be a key. */
export function* topRows(keys: readonly SortKey[], length: number, limit: number): Steps<Int32Array> {
  const sortAt = Math.max(2 * limit, BLOCK);
  const sorter = new Sorter(keys, sortAt + BLOCK);
  const kept = sorter.rows;
  const screen = new Screen(keys);
  let count = 0;
  let worst = -1;
  for (let first = 0; first < length; first += BLOCK) {
    const end = Math.min(first + BLOCK, length);
    if (worst < 0) for (let row = first; row < end; row++) kept[count++] = row;
    else count = screen.admit(worst, first, end, kept, count);
    if (first % (64 * BLOCK) === 0) yield;
    if (count < sortAt) continue;
    yield* sorter.sortRanges([count]);
    worst = kept[limit - 1];
    count = limit;
  }
  yield* sorter.sortRanges([count]);
  return kept.slice(0, limit);
}

/** Compares a block of rows with an earlier one, on the first key alone. */
class Screen {
  readonly #key: SortKey;
  readonly #isOnlyKey: boolean;
  readonly #rows = new Int32Array(BLOCK + 1);
  readonly #digits = new Int32Array(2 * (BLOCK + 1));

  constructor(keys: readonly SortKey[]) {
    this.#key = keys[0];
    this.#isOnlyKey = keys.length === 1;
  }

  /** Adds to `kept` the rows from `first` to `end` that may sort before `worst`, and returns the new count. */
  admit(worst: number, first: number, end: number, kept: Int32Array, count: number): number {
    const { digits: source, classes, nullsFirst } = this.#key;
    const rows = this.#rows;
    const digits = this.#digits;
    rows[0] = worst;
    let size = 1;
    // A shortlist goes by what lies under nulls too, so it serves only where none of them can be wanted.
    if (classes === null || (classes[worst] === VALUE && !nullsFirst))
      size = source.shortlist(worst, first, end, rows, size);
    else for (let row = first; row < end; row++) rows[size++] = row;
    if (classes !== null) {
      const listed = size;
      size = 1;
      for (let i = 1; i < listed; i++) {
        const row = rows[i];
        const order = (classes[row] - classes[worst]) * (nullsFirst ? -1 : 1);
        if (order === 0 && classes[row] === VALUE) rows[size++] = row;
        else if (order < 0 || (order === 0 && !this.#isOnlyKey)) kept[count++] = row;
      }
    }
    if (size === 1) return count;
    const depth = source.skipShared(rows, 0, size, 0);
    source.load(rows, 0, size, depth, digits);
    const high = digits[0];
    const low = digits[1];
    const tieMayWin = !this.#isOnlyKey || source.deeper(depth, low) >= 0;
    for (let i = 1; i < size; i++) {
      if (digits[2 * i] > high) continue;
      if (digits[2 * i] < high || digits[2 * i + 1] < low || (tieMayWin && digits[2 * i + 1] === low))
        kept[count++] = rows[i];
    }
    return count;
  }
}
