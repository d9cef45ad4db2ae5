/** Sorts rows by the first digit of the first key, then each run of ties by the next digit or the next key. */
import { allocate, grow } from "../../memory/allocate.ts";
import type { Digits } from "./digits.ts";
import { loadInParts } from "./partition.ts";
import { RadixSort } from "./radix.ts";

/** The classes of rows, in their order when nulls come last. */
export const VALUE = 0;
export const NAN = 1;
export const NULL = 2;

export interface SortKey {
  /** They mean something only for rows of the class `VALUE`. */
  readonly digits: Digits;
  /** The class of each row, or null if all are values. */
  readonly classes: Uint8Array | null;
  readonly nullsFirst: boolean;
}

/** A range of more rows than this is first cut into parts that fit the cache. */
const MAX_CACHED_ROWS = 131_072;

/** Every step is stable, so the rows of a range that is still to be sorted ascend, which `Digits` relies on. */
export class Sorter {
  readonly rows: Int32Array;
  readonly #keys: readonly SortKey[];
  readonly #digits: Int32Array;
  readonly #radix: RadixSort;
  readonly #tied: Uint8Array | null;
  #spare = new Int32Array(0);

  /** Where `tied` is given, a 1 is written at each position whose row equals the one before it on all keys. */
  constructor(keys: readonly SortKey[], capacity: number, tied: Uint8Array | null = null) {
    this.rows = allocate(Int32Array, capacity);
    this.#keys = keys;
    this.#digits = allocate(Int32Array, 2 * capacity);
    this.#radix = new RadixSort(this.rows, this.#digits);
    this.#tied = tied;
  }

  /** Sorts as many rows as there is room for, from row 0. */
  sortAll(): Int32Array {
    const { rows } = this;
    for (let i = 0; i < rows.length; i++) rows[i] = i;
    this.sort(rows.length);
    return rows;
  }

  /** Sorts the first `count` of `rows`, which must ascend. */
  sort(count: number): void {
    this.#sortByKey(0, count, 0);
  }

  #sortByKey(start: number, end: number, k: number): void {
    if (end - start < 2) return;
    if (k === this.#keys.length) return void this.#tied?.fill(1, start + 1, end);
    const { classes, nullsFirst } = this.#keys[k];
    if (classes === null) return this.#sortValues(start, end, k, 0);

    const { rows } = this;
    let nans = 0;
    let nulls = 0;
    for (let i = start; i < end; i++) {
      nans += classes[rows[i]] & NAN;
      nulls += classes[rows[i]] >>> 1;
    }
    const values = end - start - nans - nulls;
    if (nans + nulls > 0) this.#separate(start, end, classes, nans, nulls, nullsFirst);
    const valuesAt = nullsFirst ? end - values : start;
    const nansAt = start + (nullsFirst ? nulls : values);
    const nullsAt = nullsFirst ? start : end - nulls;
    if (values > 1) this.#sortValues(valuesAt, valuesAt + values, k, 0);
    this.#sortByKey(nansAt, nansAt + nans, k + 1);
    this.#sortByKey(nullsAt, nullsAt + nulls, k + 1);
  }

  /** Moves NaN and null rows to their end of the range. */
  #separate(start: number, end: number, classes: Uint8Array, nans: number, nulls: number, nullsFirst: boolean): void {
    const { rows } = this;
    const spare = (this.#spare = grow(this.#spare, nans + nulls));
    let nextValue = start;
    let nextNaN = nullsFirst ? nulls : 0;
    let nextNull = nullsFirst ? 0 : nans;
    for (let i = start; i < end; i++) {
      const row = rows[i];
      if (classes[row] === VALUE) rows[nextValue++] = row;
      else spare[classes[row] === NAN ? nextNaN++ : nextNull++] = row;
    }
    if (nullsFirst) rows.copyWithin(start + nans + nulls, start, nextValue);
    for (let i = 0, to = nullsFirst ? start : nextValue; i < nans + nulls; i++) rows[to + i] = spare[i];
  }

  #sortValues(start: number, end: number, k: number, depth: number): void {
    const source = this.#keys[k].digits;
    const digits = this.#digits;
    const tiesMatter = k + 1 < this.#keys.length || this.#tied !== null;
    // A run of most of the rows is taken up by this loop and not by recursion, whose depth is thus logarithmic.
    for (let hasMajority = true; hasMajority;) {
      const level = source.skipShared(this.rows, start, end, depth);
      this.#sortDigits(start, end, source, level);
      if (source.single && !tiesMatter) return;
      hasMajority = false;
      const half = (end - start) >>> 1;
      for (let from = start, to = start, last = end; from < last; from = to) {
        const high = digits[2 * from];
        const low = digits[2 * from + 1];
        for (to = from + 1; to < last && digits[2 * to + 1] === low && digits[2 * to] === high;) to++;
        if (to - from === 1) continue;
        const deeper = source.deeper(level, low);
        if (deeper < 0) this.#sortByKey(from, to, k + 1);
        else if (to - from <= half) this.#sortValues(from, to, k, deeper);
        else [hasMajority, start, end, depth] = [true, from, to, deeper];
      }
    }
  }

  #sortDigits(start: number, end: number, source: Digits, depth: number): void {
    if (end - start <= MAX_CACHED_ROWS) {
      source.load(this.rows, start, end, depth, this.#digits);
      return this.#radix.sort(start, end);
    }
    let from = start;
    for (const to of loadInParts(source, depth, this.rows, start, end, this.#digits)) {
      this.#radix.sort(from, to);
      from = to;
    }
  }
}
