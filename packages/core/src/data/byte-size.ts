import { bitmapBytes } from "../memory/bitmap.ts";
import { layoutOf } from "../types/layout.ts";
import { childOf, memberReader, runFinder, spanReader, bytesReader } from "./access.ts";
import type { ArrowArray } from "./array.ts";
import type { Column } from "./chunked-array.ts";
import type { RecordBatch } from "./record-batch.ts";
import type { Table } from "./table.ts";

type Data = Column | RecordBatch | Table;

/**
 * The bytes that the rows use, so a slice counts only its part. Memory that two arrays share counts for each, and
 * dictionaries and the data buffers of views count whole.
 */
export function nbytes(data: Data): number {
  return sum(arraysIn(data).map(usedBytes));
}

/** The bytes of all the buffers, whole, so a slice counts as much as its source. Shared memory counts once. */
export function totalBufferSize(data: Data): number {
  const views = new Map<ArrayBufferLike, Uint8Array[]>();
  const arrays = new Set(arraysIn(data));
  for (const { validity, buffers, children, dictionary } of arrays) {
    for (const view of validity ? [validity, ...buffers] : buffers) {
      if (!views.get(view.buffer)?.push(view)) views.set(view.buffer, [view]);
    }
    for (const inner of dictionary ? [dictionary] : children) arrays.add(inner);
  }
  return sum(Array.from(views.values(), coveredBytes));
}

function arraysIn(data: Data): readonly ArrowArray[] {
  return data.kind === "array" ? [data] : data.kind === "chunked" ? data.chunks : data.columns.flatMap(arraysIn);
}

function sum(sizes: readonly number[]): number {
  return sizes.reduce((total, size) => total + size, 0);
}

/** The views are of one ArrayBuffer, and may overlap. */
function coveredBytes(views: Uint8Array[]): number {
  let [total, reached] = [0, 0];
  for (const { byteOffset, length } of views.sort((a, b) => a.byteOffset - b.byteOffset)) {
    total += Math.max(0, byteOffset + length - Math.max(reached, byteOffset));
    reached = Math.max(reached, byteOffset + length);
  }
  return total;
}

function usedBytes(array: ArrowArray): number {
  if (array.length === 0) return array.dictionary ? usedBytes(array.dictionary) : 0;
  return (array.validity === null ? 0 : bitmapSize(array)) + valueBytes(array);
}

function bitmapSize({ offset, length }: ArrowArray): number {
  return bitmapBytes((offset % 8) + length);
}

function valueBytes(array: ArrowArray): number {
  const layout = layoutOf(array.type);
  const { length, children } = array;
  switch (layout.kind) {
    case "bits":
      return bitmapSize(array);
    case "fixed":
    case "dictionary":
      return length * layout.byteWidth + (array.dictionary ? usedBytes(array.dictionary) : 0);
    case "variable": {
      const [first, last] = [0, length - 1].map(bytesReader(array, (_, start, end) => ({ start, end })));
      return length * layout.offsetWidth + last.end - first.start;
    }
    case "view":
      return length * 16 + sum(array.buffers.slice(1).map((data) => data.length));
    case "list":
    case "list_view":
    case "fixed_list": {
      const [start, size] = spanReader(array);
      const index = "offsetWidth" in layout ? length * layout.offsetWidth * array.buffers.length : 0;
      return index + spannedBytes(children[0], length, start, size);
    }
    case "union":
      return layout.dense ? 5 * length + denseBytes(array) : length + fieldBytes(array);
    case "null":
    case "struct":
      return fieldBytes(array);
    case "run_end": {
      const [first, last] = [0, length - 1].map(runFinder(array));
      return sum(children.map((child) => usedBytes(child.slice(first, last - first + 1))));
    }
  }
}

function fieldBytes(array: ArrowArray): number {
  return sum(array.children.map((_, c) => usedBytes(childOf(array, c))));
}

function denseBytes(array: ArrowArray): number {
  const [childAt, rowAt] = memberReader(array);
  return sum(
    array.children.map((child, c) => spannedBytes(child, array.length, rowAt, (row) => Number(childAt(row) === c))),
  );
}

/** The bytes of a child from the first item that any of `rows` rows uses to the last. */
function spannedBytes(
  child: ArrowArray,
  rows: number,
  start: (row: number) => number,
  size: (row: number) => number,
): number {
  let [first, end] = [child.length, 0];
  for (let row = 0; row < rows; row++) {
    if (size(row) === 0) continue;
    first = Math.min(first, start(row));
    end = Math.max(end, start(row) + size(row));
  }
  return usedBytes(child.slice(first, Math.max(0, end - first)));
}
