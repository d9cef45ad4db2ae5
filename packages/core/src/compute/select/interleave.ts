/** `gather` from several arrays of one type at once. */
import { checkOffset, elementsOf } from "../../data/access.ts";
import { ArrowArray } from "../../data/array.ts";
import { fixedArray } from "../../data/assemble.ts";
import { bytesArray, bytesOf } from "../../data/byte-strings.ts";
import { concatArrays } from "../../data/concat.ts";
import { gather, gatherer, nulls } from "../../data/gather.ts";
import { appendBytes, dataViewOf, gatherBits, paddedView, withReadAhead } from "../../data/gather-buffers.ts";
import { allocate, asBytes, reinterpret } from "../../memory/allocate.ts";
import { newBitmap } from "../../memory/bitmap.ts";
import { layoutOf } from "../../types/layout.ts";

/** Row `i` of the result is row `rows[i]` of source `sources[i]`, or null where `rows[i]` is -1. */
export type Interleaver = (sources: Int32Array, rows: Int32Array) => ArrowArray;

/** There must be at least one array. They are never joined, so together they may pass the size limit of a chunk. */
export function interleaver(arrays: readonly ArrowArray[]): Interleaver {
  const [{ type, dictionary }] = arrays;
  const layout = layoutOf(type);
  const bitOffsets = Int32Array.from(arrays, (array) => array.offset);
  const validities = arrays.map((array) => (array.nullCount > 0 ? array.validity : null));
  const hasNulls = validities.some((validity) => validity !== null);
  const validityAt = (sources: Int32Array, rows: Int32Array): Uint8Array | null => {
    if (hasNulls) return interleaveBits(validities, bitOffsets, sources, rows);
    return rows.includes(-1) ? gatherBits(null, 0, rows) : null;
  };

  if (layout.kind === "bits") {
    const bitmaps = arrays.map((array) => array.buffers[0]);
    return (sources, rows) =>
      fixedArray(type, rows.length, interleaveBits(bitmaps, bitOffsets, sources, rows), validityAt(sources, rows));
  }
  if (layout.kind === "variable") {
    const strings = arrays.map((array) => withReadAhead(bytesOf(array)));
    const offsetsOf = strings.map(({ offsets }) => offsets);
    const views = strings.map(({ data }) => dataViewOf(data));
    const lengths = Float64Array.from(strings, ({ data }) => data.length);
    return (sources, rows) => {
      const [starts, offsets] = interleaveOffsets(offsetsOf, sources, rows);
      const data = interleaveStrings(views, lengths, sources, starts, offsets);
      return bytesArray(type, { offsets, data }, validityAt(sources, rows));
    };
  }
  if ("byteWidth" in layout && arrays.every((array) => array.dictionary === dictionary)) {
    const interleaveValues = fixedInterleaver(arrays, layout.byteWidth);
    return (sources, rows) => {
      const buffers = [interleaveValues(sources, rows)];
      return new ArrowArray({ type, length: rows.length, validity: validityAt(sources, rows), buffers, dictionary });
    };
  }
  return generalInterleaver(arrays);
}

/** Gathers from each array, joins the pieces, and puts their rows in order. */
function generalInterleaver(arrays: readonly ArrowArray[]): Interleaver {
  const gatherers = arrays.map(gatherer);
  return (sources, rows) => {
    const next = new Int32Array(arrays.length + 1);
    for (let i = 0; i < rows.length; i++) if (rows[i] >= 0) next[sources[i] + 1]++;
    for (let s = 0; s < arrays.length; s++) next[s + 1] += next[s];
    const starts = next.slice();
    const grouped = allocate(Int32Array, rows.length);
    const places = rows.map((row, i) => {
      if (row < 0) return -1;
      grouped[next[sources[i]]] = row;
      return next[sources[i]]++;
    });
    const pieces = gatherers.flatMap((one, s) =>
      next[s] > starts[s] ? one(grouped.subarray(starts[s], next[s])) : [],
    );
    return pieces.length === 0 ? nulls(rows.length, arrays[0].type) : gather(concatArrays(pieces), places);
  };
}

function interleaveBits(
  bitmaps: readonly (Uint8Array | null)[],
  bitOffsets: Int32Array,
  sources: Int32Array,
  rows: Int32Array,
): Uint8Array {
  const out = newBitmap(rows.length);
  for (let i = 0; i < rows.length; i++) {
    if (rows[i] < 0) continue;
    const bits = bitmaps[sources[i]];
    const at = bitOffsets[sources[i]] + rows[i];
    out[i >>> 3] |= (bits === null ? 1 : (bits[at >>> 3] >>> (at & 7)) & 1) << (i & 7);
  }
  return out;
}

function fixedInterleaver(
  arrays: readonly ArrowArray[],
  width: number,
): (sources: Int32Array, rows: Int32Array) => Uint8Array {
  const bytes = arrays.map((array) => elementsOf(array, 0, width, Uint8Array));
  const words = width % 4 === 0 ? bytes.map((one) => reinterpret(one, Int32Array)) : undefined;
  return (sources, rows) => {
    const out = allocate(Uint8Array, rows.length * width);
    if (words === undefined) interleaveBytes(bytes, width, sources, rows, out);
    else interleaveWords(words, width / 4, sources, rows, reinterpret(out, Int32Array));
    return out;
  };
}

function interleaveBytes(
  values: Uint8Array[],
  width: number,
  sources: Int32Array,
  rows: Int32Array,
  out: Uint8Array,
): void {
  for (let i = 0; i < rows.length; i++) {
    if (rows[i] >= 0) for (let k = 0; k < width; k++) out[i * width + k] = values[sources[i]][rows[i] * width + k];
  }
}

function interleaveWords(
  values: Int32Array[],
  width: number,
  sources: Int32Array,
  rows: Int32Array,
  out: Int32Array,
): void {
  for (let i = 0; i < rows.length; i++) {
    if (rows[i] < 0) continue;
    const words = values[sources[i]];
    const at = rows[i] * width;
    if (width === 1) out[i] = words[at];
    else if (width === 2) {
      out[2 * i] = words[at];
      out[2 * i + 1] = words[at + 1];
    } else for (let k = 0; k < width; k++) out[i * width + k] = words[at + k];
  }
}

/** Where each string starts in its source, and the offsets of the result. */
function interleaveOffsets(offsetsOf: Int32Array[], sources: Int32Array, rows: Int32Array): [Int32Array, Int32Array] {
  const starts = allocate(Int32Array, rows.length);
  const offsets = allocate(Int32Array, rows.length + 1);
  let total = 0;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (row >= 0) {
      const source = offsetsOf[sources[i]];
      starts[i] = source[row];
      total += source[row + 1] - source[row];
    }
    offsets[i + 1] = total;
  }
  checkOffset(total);
  return [starts, offsets];
}

function interleaveStrings(
  views: DataView[],
  lengths: Float64Array,
  sources: Int32Array,
  starts: Int32Array,
  offsets: Int32Array,
): Uint8Array {
  const target = paddedView(offsets[starts.length]);
  for (let i = 0; i < starts.length; i++) {
    const size = offsets[i + 1] - offsets[i];
    if (size > 0) appendBytes(views[sources[i]], lengths[sources[i]], starts[i], target, offsets[i], size);
  }
  return asBytes(target);
}
