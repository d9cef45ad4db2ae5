/** The inverse of a take: a column is read in order, and each row is written to its place. */
import { inSteps, type Steps } from "../../base/steps.ts";
import { bitsOf, elementsOf, MAX_OFFSET, validityOf } from "../../data/access.ts";
import { ArrowArray } from "../../data/array.ts";
import { fixedArray } from "../../data/assemble.ts";
import { bytesArray, bytesOf, type ByteStrings, copyBytes } from "../../data/byte-strings.ts";
import type { ChunkedArray } from "../../data/chunked-array.ts";
import { copyExactly, copyStrings, dataViewOf, gatherBits, gatherInto, STEP } from "../../data/gather-buffers.ts";
import { allocate, asBytes, grow, reinterpret } from "../../memory/allocate.ts";
import { copyBits, newBitmap } from "../../memory/bitmap.ts";
import { layoutOf } from "../../types/layout.ts";

/**
 * Reorders in place the rows from `start`, by a permutation that counts from there. The rows are first copied aside,
 * which brings them into the cache at the speed of a sequential read.
 */
type Reorder = (start: number, rows: Int32Array) => Steps;

export interface Scattered {
  readonly reorder: Reorder;
  /** May share its memory, so `reorder` must not be called once the array is given away. */
  readonly toArray: () => ArrowArray;
}

/** Whether the column is flat, and fits one array. */
export function canScatter({ type, chunks, length }: ChunkedArray): boolean {
  const layout = layoutOf(type);
  if (layout.kind === "variable") {
    return chunks.reduce((total, chunk) => total + chunk.buffers[1].length, 0) + STEP <= MAX_OFFSET || fitsOne(chunks);
  }
  if (!("byteWidth" in layout)) return layout.kind === "bits";
  const hasOneDictionary = chunks.length > 0 && chunks.every(({ dictionary }) => dictionary === chunks[0].dictionary);
  return hasOneDictionary && length * layout.byteWidth <= MAX_OFFSET;
}

/** Slices of one array share its buffer, so their own bytes may be far fewer. */
function fitsOne(chunks: readonly ArrowArray[]): boolean {
  return chunks.reduce((total, chunk) => total + byteLengthOf(bytesOf(chunk)), STEP) <= MAX_OFFSET;
}

function byteLengthOf({ offsets }: ByteStrings): number {
  return offsets[offsets.length - 1] - offsets[0];
}

/** Row `i` goes to `places[i]`, which must be a permutation. */
export function* scatter(column: ChunkedArray, places: Int32Array): Steps<Scattered> {
  const { type, length } = column;
  const layout = layoutOf(type);
  const validity = column.nullCount > 0 ? yield* scatterBits(column, places, validityOf) : null;
  const withValidity = (reorder: Reorder): Reorder =>
    function* (start, rows) {
      if (validity !== null) yield* reorderBits(validity, start, rows);
      yield* reorder(start, rows);
    };
  if (layout.kind === "bits") {
    const bits = yield* scatterBits(column, places, bitsOf);
    const reorder = withValidity((start, rows) => reorderBits(bits, start, rows));
    return { reorder, toArray: () => fixedArray(type, length, bits, validity) };
  }
  if (!("byteWidth" in layout)) {
    const strings = yield* scatterStrings(column, places);
    return { reorder: withValidity(stringReorderer(strings)), toArray: () => bytesArray(type, strings, validity) };
  }
  const width = layout.byteWidth;
  const values = allocate(Uint8Array, length * width);
  yield* eachPiece(column, places, (piece, to) => scatterFixed(elementsOf(piece, 0, width, Uint8Array), to, values));
  const { dictionary } = column.chunks[0];
  return {
    reorder: withValidity(fixedReorderer(values, width)),
    toArray: () => new ArrowArray({ type, length, validity, buffers: [values], dictionary }),
  };
}

/** The row that goes to each place. */
export function* rowNumbersAt(
  places: Int32Array,
  rows = allocate(Int32Array, places.length),
): Steps<{ rows: Int32Array; reorder: Reorder }> {
  yield* inSteps(0, places.length, (start, end) => {
    for (let i = start; i < end; i++) rows[places[i]] = i;
  });
  return { rows, reorder: fixedReorderer(asBytes(rows), 4) };
}

function* eachPiece(
  { chunks }: ChunkedArray,
  places: Int32Array,
  visit: (piece: ArrowArray, places: Int32Array) => void,
): Steps {
  let first = 0;
  for (const chunk of chunks) {
    const own = places.subarray(first, (first += chunk.length));
    yield* inSteps(0, chunk.length, (start, end) => visit(chunk.slice(start, end - start), own.subarray(start, end)));
  }
}

/** Only the clear bits are moved, as nulls are few. `null` stands for all set. */
function* scatterBits(
  column: ChunkedArray,
  places: Int32Array,
  bitmapOf: (piece: ArrowArray) => Uint8Array | null,
): Steps<Uint8Array> {
  const out = newBitmap(column.length, true);
  yield* eachPiece(column, places, (piece, to) => {
    const bits = bitmapOf(piece);
    for (let byte = 0; bits !== null && 8 * byte < to.length; byte++) {
      for (let clear = ~bits[byte] & 0xff; clear !== 0; clear &= clear - 1) {
        const row = 8 * byte + 31 - Math.clz32(clear & -clear);
        if (row < to.length) out[to[row] >>> 3] &= ~(1 << (to[row] & 7));
      }
    }
  });
  return out;
}

function* reorderBits(bits: Uint8Array, start: number, rows: Int32Array): Steps {
  const ordered = newBitmap(rows.length);
  yield* inSteps(0, rows.length, (from, to) => ordered.set(gatherBits(bits, start, rows.subarray(from, to)), from / 8));
  copyBits(ordered, 0, bits, start, rows.length);
}

function scatterFixed(bytes: Uint8Array, places: Int32Array, out: Uint8Array): void {
  const width = bytes.length / places.length;
  if (width % 4 !== 0) {
    for (let i = 0; i < places.length; i++) copyBytes(bytes, i * width, out, places[i] * width, width);
    return;
  }
  const loop = width === 4 ? scatter32 : width === 8 ? scatter64 : scatterWide;
  loop(reinterpret(bytes, Int32Array), places, reinterpret(out, Int32Array), width / 4);
}

function scatter32(words: Int32Array, places: Int32Array, out: Int32Array): void {
  for (let i = 0; i < places.length; i++) out[places[i]] = words[i];
}

function scatter64(words: Int32Array, places: Int32Array, out: Int32Array): void {
  for (let i = 0; i < places.length; i++) {
    const to = 2 * places[i];
    out[to] = words[2 * i];
    out[to + 1] = words[2 * i + 1];
  }
}

function scatterWide(words: Int32Array, places: Int32Array, out: Int32Array, stride: number): void {
  for (let i = 0; i < places.length; i++) {
    for (let k = 0, to = stride * places[i]; k < stride; k++) out[to + k] = words[stride * i + k];
  }
}

function fixedReorderer(values: Uint8Array, width: number): Reorder {
  let spare: Uint8Array = new Uint8Array(0);
  return function* (start, rows) {
    const part = values.subarray(start * width, (start + rows.length) * width);
    (spare = grow(spare, part.length)).set(part);
    yield* inSteps(0, rows.length, (from, to) =>
      gatherInto(spare, width, rows.subarray(from, to), part.subarray(from * width, to * width)),
    );
  };
}

function* scatterStrings(column: ChunkedArray, places: Int32Array): Steps<ByteStrings> {
  const offsets = allocate(Int32Array, column.length + 1);
  yield* eachPiece(column, places, (piece, to) => scatterSizes(bytesOf(piece).offsets, to, offsets));
  yield* inSteps(0, column.length, (start, end) => {
    for (let i = start, total = offsets[start]; i < end; i++) offsets[i + 1] = total += offsets[i + 1];
  });
  const data = allocate(Uint8Array, offsets[column.length] + STEP);
  yield* eachPiece(column, places, (piece, to) => scatterBytes(bytesOf(piece), to, offsets, data));
  return { offsets, data };
}

function scatterSizes(offsets: Int32Array, places: Int32Array, sizes: Int32Array): void {
  for (let i = 0; i < places.length; i++) sizes[places[i] + 1] = offsets[i + 1] - offsets[i];
}

function scatterBytes({ offsets, data }: ByteStrings, places: Int32Array, starts: Int32Array, out: Uint8Array): void {
  const source = dataViewOf(data);
  const target = dataViewOf(out);
  for (let i = 0; i < places.length; i++) {
    copyExactly(data, source, offsets[i], out, target, starts[places[i]], offsets[i + 1] - offsets[i]);
  }
}

function stringReorderer({ offsets, data }: ByteStrings): Reorder {
  let starts: Int32Array = new Int32Array(0);
  let bytes: Uint8Array = new Uint8Array(0);
  return function* (start, rows) {
    const part = offsets.subarray(start, start + rows.length + 1);
    const [base, end] = [part[0], part[rows.length]];
    starts = grow(starts, part.length);
    for (let i = 0; i < part.length; i++) starts[i] = part[i] - base;
    // The copy takes in the bytes that follow, since `copyStrings` writes over them.
    (bytes = grow(bytes, end - base + STEP + 1)).set(data.subarray(base, end + STEP));
    yield* inSteps(0, rows.length, (from, to) => {
      addSizes(starts, rows, from, to, part);
      copyStrings({ offsets: starts, data: bytes }, rows, from, to, { offsets: part, data });
    });
    data.set(bytes.subarray(end - base, end - base + STEP), end);
  };
}

function addSizes(starts: Int32Array, rows: Int32Array, from: number, to: number, out: Int32Array): void {
  for (let i = from, total = out[from]; i < to; i++) out[i + 1] = total += starts[rows[i] + 1] - starts[rows[i]];
}
