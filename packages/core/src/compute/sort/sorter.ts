/** Sorts rows by the first digit of the first key, then each run of ties by the next digit or the next key. */
import { allocate, grow } from "../../memory/allocate.ts";
import { CLUSTER_ROWS, RowClusters } from "../select/cluster.ts";
import type { Digits } from "./digits.ts";
import { loadInParts } from "./partition.ts";
import { MAX_CACHED_ROWS, RadixSort } from "./radix.ts";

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

/** Runs of up to this many rows wait for others, so that their scattered digits can be loaded in one sweep. */
const MAX_BATCHED_ROWS = 16_384;

/** Ranges of positions that are still to be sorted, from the digit at `depth` of key `k`. */
interface Batch {
  readonly k: number;
  readonly depth: number;
  /** The start and the end of each. */
  readonly bounds: number[];
}

/** Every step is stable. Ranges wait in lists and not on the call stack, so long shared prefixes cannot overflow it. */
export class Sorter {
  readonly rows: Int32Array;
  readonly #keys: readonly SortKey[];
  readonly #digits: Int32Array;
  readonly #radix: RadixSort;
  readonly #tied: Uint8Array | null;
  readonly #largeRanges: Batch[] = [];
  readonly #batches = new Map<number, Batch>();
  #batchedRows = 0;
  #isFlushing = false;
  readonly #clusters = new RowClusters();
  #spare: Int32Array = new Int32Array(0);
  #spareDigits: Int32Array = new Int32Array(0);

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

  /** Sorts the first `count` of `rows`. */
  sort(count: number): void {
    this.#sortByKey(0, count, 0);
    for (let range; (range = this.#largeRanges.pop());)
      this.#sortAlone(range.bounds[0], range.bounds[1], range.k, range.depth);
    this.#flush();
  }

  #sortByKey(start: number, end: number, k: number): void {
    if (end - start < 2) return;
    if (k === this.#keys.length) return void this.#tied?.fill(1, start + 1, end);
    const { classes, nullsFirst } = this.#keys[k];
    if (classes === null) return this.#enqueue(start, end, k, 0);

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
    if (values > 1) this.#enqueue(valuesAt, valuesAt + values, k, 0);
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

  #enqueue(start: number, end: number, k: number, depth: number): void {
    if (end - start > MAX_BATCHED_ROWS) return void this.#largeRanges.push({ k, depth, bounds: [start, end] });
    const id = depth * this.#keys.length + k;
    let batch = this.#batches.get(id);
    if (batch === undefined) this.#batches.set(id, (batch = { k, depth, bounds: [] }));
    batch.bounds.push(start, end);
    this.#batchedRows += end - start;
    if (this.#batchedRows >= CLUSTER_ROWS && !this.#isFlushing) this.#flush();
  }

  /** Sorts the waiting runs, and then those that they give rise to. */
  #flush(): void {
    this.#isFlushing = true;
    for (const [id, batch] of this.#batches) {
      this.#batches.delete(id);
      this.#sortBatch(batch);
    }
    this.#batchedRows = 0;
    this.#isFlushing = false;
  }

  #sortBatch({ k, depth, bounds }: Batch): void {
    if (bounds.length === 2) return this.#sortAlone(bounds[0], bounds[1], k, depth);
    const source = this.#keys[k].digits;
    const digits = this.#digits;
    this.#loadBatch(source, depth, bounds);
    for (let b = 0; b < bounds.length; b += 2) {
      const start = bounds[b];
      const end = bounds[b + 1];
      this.#radix.sort(start, end);
      const allEqual = digits[2 * start] === digits[2 * end - 2] && digits[2 * start + 1] === digits[2 * end - 1];
      const deeper = allEqual ? source.deeper(depth, digits[2 * start + 1]) : -1;
      // A digit that told no rows apart hints at a long shared prefix, which is skipped at once.
      if (deeper >= 0) this.#sortAlone(start, end, k, deeper);
      else this.#splitTies(start, end, k, depth);
    }
  }

  #loadBatch(source: Digits, depth: number, bounds: readonly number[]): void {
    const { rows } = this;
    const digits = this.#digits;
    let count = 0;
    for (let b = 0; b < bounds.length; b += 2) count += bounds[b + 1] - bounds[b];
    const spare = (this.#spare = grow(this.#spare, 2 * count));
    const loaded = (this.#spareDigits = grow(this.#spareDigits, 2 * count));
    // The first half of `spare` holds the rows, and the second their positions.
    for (let b = 0, j = 0; b < bounds.length; b += 2) {
      for (let i = bounds[b]; i < bounds[b + 1]; i++, j++) {
        spare[j] = rows[i];
        spare[count + j] = i;
      }
    }
    this.#clusters.fill(spare.subarray(0, count), source.length);
    source.load(this.#clusters.rows, 0, count, depth, loaded);
    const { positions } = this.#clusters;
    for (let j = 0; j < count; j++) {
      const i = spare[count + positions[j]];
      digits[2 * i] = loaded[2 * j];
      digits[2 * i + 1] = loaded[2 * j + 1];
    }
  }

  #sortAlone(start: number, end: number, k: number, depth: number): void {
    const source = this.#keys[k].digits;
    const firstDifference = source.skipShared(this.rows, start, end, depth);
    this.#sortDigits(start, end, source, firstDifference);
    this.#splitTies(start, end, k, firstDifference);
  }

  /** Passes each run of equal digits on to the next digit or the next key. */
  #splitTies(start: number, end: number, k: number, depth: number): void {
    const source = this.#keys[k].digits;
    if (source.single && k + 1 === this.#keys.length && this.#tied === null) return;
    const digits = this.#digits;
    for (let from = start, to: number; from < end; from = to) {
      const high = digits[2 * from];
      const low = digits[2 * from + 1];
      for (to = from + 1; to < end && digits[2 * to + 1] === low && digits[2 * to] === high;) to++;
      if (to - from === 1) continue;
      const deeper = source.deeper(depth, low);
      if (deeper < 0) this.#sortByKey(from, to, k + 1);
      else this.#enqueue(from, to, k, deeper);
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
