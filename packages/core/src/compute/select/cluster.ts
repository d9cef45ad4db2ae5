import { grow } from "../../memory/allocate.ts";
import { MIN_PREFETCHED_LENGTH } from "../../data/prefetch.ts";

/** Rows clustered at a time. Their results, written out of order, still fit the cache. */
export const CLUSTER_ROWS = 262_144;
const REGION_BITS = 8;

/**
 * Groups row numbers by the region of the column that they lie in. Scattered rows then come in runs that share a chunk,
 * which can be prefetched, and that share pages of memory.
 */
export class RowClusters {
  /** The rows, region by region. */
  rows: Int32Array = new Int32Array(0);
  /** The position that each had. */
  positions: Int32Array = new Int32Array(0);
  readonly #next = new Int32Array(2 ** REGION_BITS + 1);

  /** Clusters `given`, which index a column of `length` rows. Leaves out any -1, and returns how many rows remain. */
  fill(given: Int32Array, length: number): number {
    const rows = (this.rows = grow(this.rows, given.length));
    const positions = (this.positions = grow(this.positions, given.length));
    let count = 0;
    if (length < MIN_PREFETCHED_LENGTH || given.length < 2 ** (REGION_BITS + 2) || isLocal(given)) {
      for (let i = 0; i < given.length; i++) {
        if (given[i] < 0) continue;
        rows[count] = given[i];
        positions[count++] = i;
      }
      return count;
    }
    const shift = 32 - Math.clz32(length) - REGION_BITS;
    const next = this.#next.fill(0);
    for (let i = 0; i < given.length; i++) if (given[i] >= 0) next[(given[i] >>> shift) + 1]++;
    for (let region = 1; region < next.length; region++) count = next[region] += count;
    for (let i = 0; i < given.length; i++) {
      const row = given[i];
      if (row < 0) continue;
      const to = next[row >>> shift]++;
      rows[to] = row;
      positions[to] = i;
    }
    return count;
  }
}

/** Whether, by a sample, most rows lie near the one before. */
function isLocal(rows: Int32Array): boolean {
  const step = 1 + 2 * (rows.length >>> 7);
  let balance = 0;
  for (let i = 1; i < rows.length; i += step) balance += Math.abs(rows[i] - rows[i - 1]) < 256 ? 1 : -3;
  return balance >= 0;
}
