/**
 * Values as strings of 64-bit digits whose order is the values' order. A digit is two signed 32-bit words, the high one
 * first. `depth` says which of a value's digits is meant, and starts at 0.
 */
import type { ArrowArray } from "../../data/array.ts";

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

/** The classes of rows, in their order when nulls come last. */
export const VALUE = 0;
export const NAN = 1;
export const NULL = 2;

/** Rows as numbers below `count`, in the order wanted, nulls included. Equal rows have equal ranks. */
export interface Ranking {
  readonly ranks: Int32Array;
  readonly count: number;
  /** For a column of strings, the one that has each rank. */
  readonly strings?: ArrowArray;
}

export interface SortKey {
  /** They mean something only for rows of the class `VALUE`. */
  readonly digits: Digits;
  /** The class of each row, or null if all are values. */
  readonly classes: Uint8Array | null;
  readonly nullsFirst: boolean;
  /** Where the digits are ranks. */
  readonly ranking?: Ranking;
}
