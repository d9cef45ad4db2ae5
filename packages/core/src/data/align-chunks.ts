import type { ArrowArray } from "./array.ts";
import type { ChunkedArray } from "./chunked-array.ts";

export interface AlignedChunks {
  readonly firstRow: number;
  readonly length: number;
  readonly arrays: readonly ArrowArray[];
}

/** Cuts columns of `numRows` rows wherever any of them starts a chunk, and at `maxRows`. Copies nothing. */
export function* alignChunks(
  columns: readonly ChunkedArray[],
  numRows: number,
  maxRows = Infinity,
): Generator<AlignedChunks> {
  const cursors = columns.map(({ chunks }) => ({ chunks, index: 0, used: 0 }));
  for (let firstRow = 0; firstRow < numRows;) {
    let length = Math.min(maxRows, numRows - firstRow);
    for (const cursor of cursors) {
      while (cursor.used === cursor.chunks[cursor.index].length) [cursor.index, cursor.used] = [cursor.index + 1, 0];
      length = Math.min(length, cursor.chunks[cursor.index].length - cursor.used);
    }
    yield { firstRow, length, arrays: cursors.map(({ chunks, index, used }) => chunks[index].slice(used, length)) };
    for (const cursor of cursors) cursor.used += length;
    firstRow += length;
  }
}
