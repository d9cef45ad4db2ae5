import type { Steps } from "../../base/steps.ts";
import { validityOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { bytesArray, bytesOf, copyBytes } from "../../data/byte-strings.ts";
import { ChunkedArray } from "../../data/chunked-array.ts";
import { allocate } from "../../memory/allocate.ts";
import { getBit, newBitmap, setBits } from "../../memory/bitmap.ts";

/** A chunk ends after this many rows, or once it has this many bytes. */
const CHUNK_ROWS = 262_144;
const CHUNK_BYTES = 2 ** 24;

/** Runs of equal strings: run `r` repeats row `r` of `strings`, and ends at row `ends[r]`. */
export function* repeatStrings(strings: ArrowArray, ends: Int32Array): Steps<ChunkedArray> {
  const { offsets: starts, data: source } = bytesOf(strings);
  const valid = validityOf(strings);
  const length = ends.at(-1) ?? 0;
  const chunks: ArrowArray[] = [];
  for (let first = 0, firstRun = 0; first < length;) {
    let end = first;
    let byteLength = 0;
    for (let run = firstRun; end < Math.min(length, first + CHUNK_ROWS) && byteLength < CHUNK_BYTES; run++) {
      const size = starts[run + 1] - starts[run];
      const room = Math.min(first + CHUNK_ROWS - end, Math.ceil((CHUNK_BYTES - byteLength) / size));
      const count = Math.min(ends[run] - end, room);
      end += count;
      byteLength += count * size;
    }
    const offsets = allocate(Int32Array, end - first + 1);
    const data = allocate(Uint8Array, byteLength);
    const validity = valid && newBitmap(end - first);
    for (let row = 0; first + row < end;) {
      const count = Math.min(ends[firstRun], end) - first - row;
      writeRun(source, starts[firstRun], starts[firstRun + 1] - starts[firstRun], offsets, data, row, count);
      if (validity !== null && getBit(valid!, firstRun)) setBits(validity, row, count);
      row += count;
      if (first + row === ends[firstRun]) firstRun++;
    }
    chunks.push(bytesArray(strings.type, { offsets, data }, validity));
    first = end;
    yield;
  }
  return new ChunkedArray(strings.type, chunks);
}

/** Writes the string once, and then doubles what is written. */
function writeRun(
  source: Uint8Array,
  from: number,
  size: number,
  offsets: Int32Array,
  data: Uint8Array,
  row: number,
  count: number,
): void {
  const start = offsets[row];
  const total = count * size;
  for (let i = row + 1, end = start; i <= row + count; i++) offsets[i] = end = (end + size) | 0;
  if (total > 0) copyBytes(source, from, data, start, size);
  for (let done = size; done < total; done *= 2) {
    data.copyWithin(start + done, start, start + Math.min(done, total - done));
  }
}
