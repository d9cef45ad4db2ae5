/** A stable, most-significant-first radix sort of rows by one 64-bit digit each. */
import { allocate, asBytes, grow } from "../../memory/allocate.ts";
import { sortModule } from "../../simd/generated/sort.ts";
import { scratchInstance } from "../../simd/instance.ts";

/** Up to this many rows are sorted by insertion. */
const FEW_ROWS = 24;
/** A range of more rows than this does not fit the cache. */
export const MAX_CACHED_ROWS = 131_072;
/** Below this many rows, copying them to WebAssembly costs more than it saves. */
const MIN_SIMD_ROWS = 96;
/** The counters of one pass stay in the L2 cache. */
const MAX_BUCKETS = 16_384;

/** Maps digits, in order, onto bucket numbers. It spreads the range that they span, whichever bits that is. */
export class BucketScale {
  #high = 0;
  #low = 0;
  #factor = 0;

  /** Spreads the digits from `start` to `end` over all but the outer two of `buckets`. False if they are all equal. */
  fit(digits: Int32Array, start: number, end: number, buckets: number): boolean {
    let minHigh = digits[2 * start];
    let minLow = digits[2 * start + 1];
    let maxHigh = minHigh;
    let maxLow = minLow;
    for (let i = start + 1; i < end; i++) {
      const high = digits[2 * i];
      const low = digits[2 * i + 1];
      if (high < minHigh || (high === minHigh && low < minLow)) {
        minHigh = high;
        minLow = low;
      } else if (high > maxHigh || (high === maxHigh && low > maxLow)) {
        maxHigh = high;
        maxLow = low;
      }
    }
    const span = (maxHigh - minHigh) * 2 ** 32 + (maxLow - minLow);
    this.#high = minHigh;
    this.#low = minLow;
    this.#factor = (buckets - 2.5) / Math.max(span, 1);
    return span > 0;
  }

  /** Writes the bucket of each digit to `out`, from 0. Digits outside the fitted range go to the first or the last. */
  assign(digits: Int32Array, start: number, end: number, buckets: number, out: Uint16Array): void {
    const high = this.#high;
    const low = this.#low;
    const factor = this.#factor;
    for (let i = start; i < end; i++) {
      // Rounding may merge neighbours into one bucket, but never reorders them.
      const place = 1 + ((digits[2 * i] - high) * 2 ** 32 + (digits[2 * i + 1] - low)) * factor;
      out[i - start] = place < 0 ? 0 : place >= buckets ? buckets - 1 : place | 0;
    }
  }
}

export class RadixSort {
  readonly #rows: Int32Array;
  readonly #digits: Int32Array;
  readonly #scale = new BucketScale();
  readonly #simd = scratchInstance(sortModule);
  /** One array of counters per level of recursion. */
  readonly #counters: Int32Array[] = [];
  #buckets: Uint16Array = new Uint16Array(0);
  #spareRows: Int32Array = new Int32Array(0);
  #spareDigits: Int32Array = new Int32Array(0);

  /** `digits` has two words for each of `rows`, and moves with it. */
  constructor(rows: Int32Array, digits: Int32Array) {
    this.#rows = rows;
    this.#digits = digits;
  }

  sort(start: number, end: number, level = 0): void {
    const count = end - start;
    if (count <= FEW_ROWS) return insertionSort(this.#rows, this.#digits, start, end);
    if (count >= MIN_SIMD_ROWS && count <= MAX_CACHED_ROWS && this.#sortStaged(start, count)) return;
    const bucketCount = Math.min(2 * count, MAX_BUCKETS);
    if (!this.#scale.fit(this.#digits, start, end, bucketCount)) return;

    const ends = (this.#counters[level] = grow(this.#counters[level] ?? allocate(Int32Array, 0), bucketCount));
    const largest = this.#distribute(start, end, bucketCount, ends);
    // Runs of small buckets are finished together: no row has far to move.
    let unsorted = start;
    for (let b = 0, from = start; largest > FEW_ROWS && b < bucketCount; from = start + ends[b++]) {
      const to = start + ends[b];
      if (to - from <= FEW_ROWS) continue;
      insertionSort(this.#rows, this.#digits, unsorted, from);
      this.sort(from, to, level + 1);
      unsorted = to;
    }
    insertionSort(this.#rows, this.#digits, unsorted, end);
  }

  /** False where the general path must run. */
  #sortStaged(start: number, count: number): boolean {
    const simd = this.#simd;
    if (simd === null) return false;
    const digits = asBytes(this.#digits.subarray(2 * start, 2 * (start + count)));
    const rows = asBytes(this.#rows.subarray(start, start + count));
    const digitsAt = simd.stage(0, digits);
    const rowsAt = simd.stage(1, rows);
    simd.kernels.sortDigits(digitsAt, rowsAt, count, simd.region(2, 12 * count));
    simd.copyOut(digitsAt, digits.length, digits);
    simd.copyOut(rowsAt, rows.length, rows);
    return true;
  }

  /** Orders the range by bucket, leaves the end of each in `next`, and returns the size of the largest. */
  #distribute(start: number, end: number, bucketCount: number, next: Int32Array): number {
    const count = end - start;
    if (this.#buckets.length < count) {
      const size = Math.min(2 * count, this.#rows.length);
      this.#buckets = allocate(Uint16Array, size);
      this.#spareRows = allocate(Int32Array, size);
      this.#spareDigits = allocate(Int32Array, 2 * size);
    }
    const rows = this.#rows;
    const digits = this.#digits;
    const buckets = this.#buckets;
    const spareRows = this.#spareRows;
    const spareDigits = this.#spareDigits;
    this.#scale.assign(digits, start, end, bucketCount, buckets);
    next.fill(0, 0, bucketCount);
    for (let i = 0; i < count; i++) next[buckets[i]]++;
    let largest = 0;
    for (let b = 0, total = 0; b < bucketCount; b++) {
      const size = next[b];
      if (size > largest) largest = size;
      next[b] = total;
      total += size;
    }
    for (let i = start; i < end; i++) {
      const to = next[buckets[i - start]]++;
      spareRows[to] = rows[i];
      spareDigits[2 * to] = digits[2 * i];
      spareDigits[2 * to + 1] = digits[2 * i + 1];
    }
    rows.set(spareRows.subarray(0, count), start);
    digits.set(spareDigits.subarray(0, 2 * count), 2 * start);
    return largest;
  }
}

function insertionSort(rows: Int32Array, digits: Int32Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const high = digits[2 * i];
    const low = digits[2 * i + 1];
    const row = rows[i];
    let at = i;
    for (; at > start; at--) {
      const otherHigh = digits[2 * at - 2];
      const otherLow = digits[2 * at - 1];
      // One branch, where `||` and `&&` would make up to three that cannot be predicted.
      if ((+(otherHigh > high) | (+(otherHigh === high) & +(otherLow > low))) === 0) break;
      digits[2 * at] = otherHigh;
      digits[2 * at + 1] = otherLow;
      rows[at] = rows[at - 1];
    }
    digits[2 * at] = high;
    digits[2 * at + 1] = low;
    rows[at] = row;
  }
}
