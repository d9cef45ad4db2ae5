/**
 * Values as strings of 64-bit digits whose order is the values' order. A digit is two signed 32-bit words, the high one
 * first. `depth` says which of a value's digits is meant, and starts at 0.
 */

export interface Digits {
  /** Whether the first digit is the whole value. */
  readonly single: boolean;
  /** The rows of the column. */
  readonly length: number;
  /** Writes the digit of `rows[i]` to `out[2 * i]` and `out[2 * i + 1]`. */
  load(rows: Int32Array, start: number, end: number, depth: number, out: Int32Array): void;
  /** The depth that may tell apart rows whose digit, with this low word, is equal. -1 if their values are equal. */
  deeper(depth: number, low: number): number;
  /** A depth from `depth` on, before which the rows do not differ. */
  skipShared(rows: Int32Array, start: number, end: number, depth: number): number;
  /**
   * A quick test of the rows from `start` to `end` against the row `bound`. Appends to the `count` rows in `out` all
   * that do not sort after it, and maybe others. Returns the new count.
   */
  shortlist(bound: number, start: number, end: number, out: Int32Array, count: number): number;
}

/** Flipping this bit turns unsigned order into signed order. */
export const SIGN = 1 << 31;
