/** Sorts rows by the first digit of the first key, then each run of ties by the next digit or the next key. */
import { inSteps, type Steps } from "../../base/steps.ts";
import { allocate, grow } from "../../memory/allocate.ts";
import { CLUSTER_ROWS, RowClusters } from "../select/cluster.ts";
import { rowNumbersAt } from "../select/scatter.ts";
import { fillRange } from "../select/selection.ts";
import { type Digits, NAN, NULL, type SortKey, VALUE } from "./digits.ts";
import { loadInParts } from "./partition.ts";
import { placeByRank } from "./place-rows.ts";
import { MAX_CACHED_ROWS, RadixSort } from "./radix.ts";

/** Runs of up to this many rows wait for others, so that their scattered digits can be loaded in one sweep. */
const MAX_BATCHED_ROWS = 16_384;

/** Ranges of positions that are still to be sorted, from the digit at `depth` of key `k`. */
interface Batch {
  readonly k: number;
  readonly depth: number;
  /** The start and the end of each. */
  readonly bounds: number[];
}

/** A range with too many rows to wait for others. */
interface Range {
  readonly start: number;
  readonly end: number;
  readonly k: number;
  /** Undefined while its nulls and NaNs are still among the values. */
  readonly depth?: number;
}

/** Every step is stable. Ranges wait in lists and not on the call stack, so long shared prefixes cannot overflow it. */
export class Sorter {
  readonly rows: Int32Array;
  readonly #keys: readonly SortKey[];
  readonly #digits: Int32Array;
  readonly #radix: RadixSort;
  readonly #tied: Uint8Array | null;
  readonly #largeRanges: Range[] = [];
  readonly #batches = new Map<number, Batch>();
  #batchedRows = 0;
  readonly #clusters = new RowClusters();
  #spare: Int32Array = new Int32Array(0);
  #spareDigits: Int32Array = new Int32Array(0);
  /** How many nulls and NaNs wait in `#spare`. */
  #setAside = 0;

  /** Where `tied` is given, a 1 is written at each position whose row equals the one before it on all keys. */
  constructor(keys: readonly SortKey[], capacity: number, tied: Uint8Array | null = null) {
    this.rows = allocate(Int32Array, capacity);
    this.#keys = keys;
    this.#digits = allocate(Int32Array, 2 * capacity);
    this.#radix = new RadixSort(this.rows, this.#digits);
    this.#tied = tied;
  }

  /** Sorts as many rows as there is room for, from row 0. This uses up the ranks of the first key. */
  *sortAll(): Steps<Int32Array> {
    const { rows } = this;
    const ranking = this.#keys[0]?.ranking;
    if (ranking === undefined) {
      yield* inSteps(0, rows.length, (start, end) => fillRange(rows.subarray(start, end), start));
      yield* this.sortRanges([rows.length]);
    } else {
      const { places, ends } = yield* placeByRank(ranking);
      yield* rowNumbersAt(places, rows);
      yield* this.sortRanges(ends, 1);
    }
    return rows;
  }

  /** Sorts `rows` within each of the ranges that have these ends, by the keys from `k` on. */
  *sortRanges(ends: Iterable<number>, k = 0): Steps {
    let start = 0;
    for (const end of ends) {
      this.#sortByKey(start, end, k);
      if (this.#batchedRows >= CLUSTER_ROWS) yield* this.#flush();
      start = end;
    }
    for (let range; (range = this.#largeRanges.pop());) {
      yield* this.#sortLarge(range);
      if (this.#batchedRows >= CLUSTER_ROWS) yield* this.#flush();
    }
    yield* this.#flush();
  }

  #sortByKey(start: number, end: number, k: number): void {
    if (end - start < 2) return;
    if (k === this.#keys.length) return void this.#tied?.fill(1, start + 1, end);
    const { classes } = this.#keys[k];
    if (classes === null) this.#enqueue(start, end, k, 0);
    else if (end - start > MAX_BATCHED_ROWS) this.#largeRanges.push({ start, end, k });
    else {
      this.#keepValues(classes, start, end);
      this.#placeClasses(start, end, k);
    }
  }

  /** Sets NaN and null rows aside, and closes the gaps. A range may be passed in pieces. */
  #keepValues(classes: Uint8Array, start: number, end: number): void {
    const { rows } = this;
    let aside = this.#setAside;
    const spare = (this.#spare = grow(this.#spare, aside + end - start));
    for (let i = start; i < end; i++) {
      const row = rows[i];
      if (classes[row] === VALUE) rows[i - aside] = row;
      else spare[aside++] = row;
    }
    this.#setAside = aside;
  }

  /** Puts the rows that were set aside at their end of the range, and passes each class on. */
  #placeClasses(start: number, end: number, k: number): void {
    const { rows } = this;
    const { nullsFirst } = this.#keys[k];
    const classes = this.#keys[k].classes!;
    const spare = this.#spare;
    const aside = this.#setAside;
    this.#setAside = 0;
    if (nullsFirst && aside > 0) rows.copyWithin(start + aside, start, end - aside);
    const first = nullsFirst ? start : end - aside;
    const outer = nullsFirst ? NULL : NAN;
    let to = first;
    for (let i = 0; i < aside; i++) if (classes[spare[i]] === outer) rows[to++] = spare[i];
    const middle = to;
    for (let i = 0; i < aside; i++) if (classes[spare[i]] !== outer) rows[to++] = spare[i];
    if (end - start - aside > 1) this.#enqueue(nullsFirst ? to : start, nullsFirst ? end : first, k, 0);
    this.#sortByKey(first, middle, k + 1);
    this.#sortByKey(middle, to, k + 1);
  }

  #enqueue(start: number, end: number, k: number, depth: number): void {
    if (end - start > MAX_BATCHED_ROWS) return void this.#largeRanges.push({ start, end, k, depth });
    const id = depth * this.#keys.length + k;
    let batch = this.#batches.get(id);
    if (batch === undefined) this.#batches.set(id, (batch = { k, depth, bounds: [] }));
    batch.bounds.push(start, end);
    this.#batchedRows += end - start;
  }

  /** Sorts the waiting runs, and then those that they give rise to. */
  *#flush(): Steps {
    for (const [id, batch] of this.#batches) {
      this.#batches.delete(id);
      this.#sortBatch(batch);
      yield;
    }
    this.#batchedRows = 0;
  }

  *#sortLarge({ start, end, k, depth }: Range): Steps {
    const { digits: source, classes } = this.#keys[k];
    if (depth === undefined) {
      yield* inSteps(start, end, (from, to) => this.#keepValues(classes!, from, to));
      return this.#placeClasses(start, end, k);
    }
    if (end - start <= MAX_CACHED_ROWS) {
      this.#sortAlone(start, end, k, depth);
      return yield;
    }
    // The pieces overlap by a row, so what each shares within itself, all share.
    let shared = Infinity;
    yield* inSteps(start + 1, end, (from, to) => {
      if (shared > depth) shared = Math.min(shared, source.skipShared(this.rows, from - 1, to, depth));
    });
    let from = start;
    for (const to of yield* loadInParts(source, shared, this.rows, start, end, this.#digits)) {
      if (to - from <= MAX_CACHED_ROWS) {
        this.#radix.sort(from, to);
        this.#splitTies(from, to, k, shared);
      } else if (this.#endOfTies(from, to) === to) this.#passOn(from, to, k, shared);
      else this.#enqueue(from, to, k, shared);
      if (this.#batchedRows >= CLUSTER_ROWS) yield* this.#flush();
      yield;
      from = to;
    }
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
    source.load(this.rows, start, end, firstDifference, this.#digits);
    this.#radix.sort(start, end);
    this.#splitTies(start, end, k, firstDifference);
  }

  /** Passes each run of equal digits on to the next digit or the next key. */
  #splitTies(start: number, end: number, k: number, depth: number): void {
    const source = this.#keys[k].digits;
    if (source.single && k + 1 === this.#keys.length && this.#tied === null) return;
    for (let from = start, to: number; from < end; from = to) {
      to = this.#endOfTies(from, end);
      if (to - from > 1) this.#passOn(from, to, k, depth);
    }
  }

  #endOfTies(start: number, end: number): number {
    const digits = this.#digits;
    const high = digits[2 * start];
    const low = digits[2 * start + 1];
    let to = start + 1;
    while (to < end && digits[2 * to + 1] === low && digits[2 * to] === high) to++;
    return to;
  }

  #passOn(start: number, end: number, k: number, depth: number): void {
    const deeper = this.#keys[k].digits.deeper(depth, this.#digits[2 * start + 1]);
    if (deeper < 0) this.#sortByKey(start, end, k + 1);
    else this.#enqueue(start, end, k, deeper);
  }
}
