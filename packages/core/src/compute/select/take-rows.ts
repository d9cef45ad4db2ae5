import type { ChunkedArray } from "../../data/chunked-array.ts";
import { concatArrays } from "../../data/concat.ts";
import { emptyArray, gatherer, type Gatherer } from "../../data/gather.ts";
import { grow } from "../../memory/allocate.ts";
import { ChunkLocator } from "./chunk-locator.ts";
import { CLUSTER_ROWS, RowClusters } from "./cluster.ts";
import { interleaver, type Moves } from "./interleave.ts";
import { MIN_PREFETCHED_LENGTH, PREFETCH_ROWS } from "../../data/prefetch.ts";

/** Takes batch after batch of rows from one column. A row of -1 gives null; all others must be in bounds. */
export function rowTaker(column: ChunkedArray): Gatherer {
  let chunks = column.chunks.filter((chunk) => chunk.length > 0);
  // Dictionaries that differ are unified once, so that all batches share one.
  if (chunks.some((chunk) => chunk.dictionary !== chunks[0].dictionary)) chunks = [concatArrays(chunks)];
  return chunks.length > 1 ? chunkTaker(chunks) : gatherer(chunks[0] ?? column.chunks[0] ?? emptyArray(column.type));
}

function chunkTaker(chunks: ChunkedArray["chunks"]): Gatherer {
  const locator = new ChunkLocator(chunks);
  const interleave = interleaver(chunks);
  const clusters = new RowClusters();
  let sources: Int32Array = new Int32Array(0);

  function movesAt(rows: Int32Array, first: number): Moves[] {
    const total = clusters.fill(rows.subarray(first, first + CLUSTER_ROWS), locator.length);
    sources = grow(sources, total);
    locate(locator, clusters.rows, total, sources);
    return Array.from({ length: Math.ceil(total / PREFETCH_ROWS) }, (_, block) => {
      const start = block * PREFETCH_ROWS;
      const count = Math.min(PREFETCH_ROWS, total - start);
      return {
        count,
        first,
        sources: sources.subarray(start),
        rows: clusters.rows.subarray(start),
        targets: clusters.positions.subarray(start),
      };
    });
  }

  return (rows) => {
    const only = rows.length <= CLUSTER_ROWS ? movesAt(rows, 0) : undefined;
    function* blocks(): Generator<Moves> {
      for (let first = 0; first < rows.length; first += CLUSTER_ROWS) yield* only ?? movesAt(rows, first);
    }
    return interleave({
      length: rows.length,
      leavesGaps: rows.includes(-1),
      prefetch: locator.length >= MIN_PREFETCHED_LENGTH,
      blocks,
    });
  };
}

/** Writes each row's chunk to `sources`, and makes the row relative to it. */
function locate(locator: ChunkLocator, rows: Int32Array, count: number, sources: Int32Array): void {
  const { starts } = locator;
  for (let j = 0, chunk = 0, start = 0, end = 0; j < count; j++) {
    const row = rows[j];
    if (row < start || row >= end) {
      chunk = locator.chunkOf(row);
      start = starts[chunk];
      end = starts[chunk + 1];
    }
    sources[j] = chunk;
    rows[j] = row - start;
  }
}
