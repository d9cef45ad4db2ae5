/**
 * Brings scattered rows into the cache ahead of the loop that uses them. A processor overlaps the misses that lie within
 * a few hundred instructions, so a loop that does nothing but read waits a fraction as long: about 15 ns a row, against 100.
 */
import type { ByteStrings } from "./byte-strings.ts";

/** The most rows to fetch at a time. They have to stay in the cache until they are used. */
export const PREFETCH_ROWS = 2048;
/** A column of fewer rows is read quickly in any order. */
export const MIN_PREFETCHED_LENGTH = 262_144;

/** The addresses to read, and a last slot that takes what was read, so that the reads cannot be optimised away. */
const addresses = /* @__PURE__ */ new Int32Array(PREFETCH_ROWS + 1);

/** Fetches the values of `rows` from `start` to `end`. The values are `width` bytes each, and begin at row `first`. */
export function prefetchFixed(
  values: ArrayBufferView,
  width: number,
  rows: Int32Array,
  start: number,
  end: number,
  first: number,
): void {
  if (!isScattered(rows, start, end)) return;
  for (let i = start; i < end; i++) addresses[i - start] = Math.imul(Math.max(rows[i] - first, 0), width);
  read(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), end - start);
}

/** Fetches the offsets of the strings, and then their bytes from `depth` on. */
export function prefetchStrings(
  { offsets, data }: ByteStrings,
  depth: number,
  rows: Int32Array,
  start: number,
  end: number,
  first: number,
): void {
  if (!isScattered(rows, start, end)) return;
  prefetchFixed(offsets, 4, rows, start, end, first);
  const last = data.length - 1;
  for (let i = start; i < end; i++)
    addresses[i - start] = Math.min(offsets[Math.max(rows[i] - first, 0)] + depth, last);
  read(data, end - start);
}

/** Visits `count` rows in ranges short enough to prefetch, or in one range where a column of `length` rows needs none. */
export function inPrefetchedRanges(
  count: number,
  length: number,
  prefetch: (start: number, end: number) => void,
  visit: (start: number, end: number) => void,
): void {
  if (length < MIN_PREFETCHED_LENGTH) return visit(0, count);
  for (let start = 0; start < count; start += PREFETCH_ROWS) {
    const end = Math.min(start + PREFETCH_ROWS, count);
    prefetch(start, end);
    visit(start, end);
  }
}

function isScattered(rows: Int32Array, start: number, end: number): boolean {
  if (end - start < 8) return false;
  const middle = rows[(start + end) >>> 1];
  return Math.abs(middle - rows[start]) + Math.abs(rows[end - 1] - middle) > 4 * (end - start);
}

function read(bytes: Uint8Array, count: number): void {
  if (bytes.length === 0 || bytes.length >= 2 ** 31) return;
  const at = addresses;
  let seen = 0;
  for (let i = 0; i + 8 <= count; i += 8) {
    seen ^= bytes[at[i]] ^ bytes[at[i + 1]] ^ bytes[at[i + 2]] ^ bytes[at[i + 3]];
    seen ^= bytes[at[i + 4]] ^ bytes[at[i + 5]] ^ bytes[at[i + 6]] ^ bytes[at[i + 7]];
  }
  at[PREFETCH_ROWS] = seen;
}
