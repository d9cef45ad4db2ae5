import type { ChunkedArray } from "../../data/chunked-array.ts";
import { concatArrays } from "../../data/concat.ts";
import { emptyArray, gatherer, type Gatherer } from "../../data/gather.ts";
import { grow } from "../../memory/allocate.ts";
import { ChunkLocator } from "./chunk-locator.ts";
import { interleaver } from "./interleave.ts";

/** Takes batch after batch of rows from one column. A row of -1 gives null; all others must be in bounds. */
export function rowTaker(column: ChunkedArray): Gatherer {
  const chunks = column.chunks.filter((chunk) => chunk.length > 0);
  if (chunks.length <= 1) return gatherer(chunks[0] ?? column.chunks[0] ?? emptyArray(column.type));
  // Dictionaries that differ are unified once, so that all batches share one.
  if (chunks.some((chunk) => chunk.dictionary !== chunks[0].dictionary)) return gatherer(concatArrays(chunks));

  const locator = new ChunkLocator(chunks);
  const interleave = interleaver(chunks);
  let sources = new Int32Array(0);
  let places = new Int32Array(0);
  return (rows) => {
    sources = grow(sources, rows.length);
    places = grow(places, rows.length);
    locate(locator, rows, sources, places);
    return interleave(sources.subarray(0, rows.length), places.subarray(0, rows.length));
  };
}

function locate(locator: ChunkLocator, rows: Int32Array, sources: Int32Array, places: Int32Array): void {
  const { starts } = locator;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    const chunk = row < 0 ? 0 : locator.chunkOf(row);
    sources[i] = chunk;
    places[i] = row - starts[chunk];
  }
}
