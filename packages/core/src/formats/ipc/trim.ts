/** IPC has no offsets into arrays, so a slice is written as the parts of its buffers that it uses. */
import {
  bitsOf,
  childOf,
  elementClassOf,
  elementsOf,
  runFinder,
  spansOf,
  unionRowsOf,
  validityOf,
  valuesOf,
} from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { offsetBuffer } from "../../data/assemble.ts";
import { runEndsArray } from "../../data/gather.ts";
import { copyBytes, INLINE_BYTES } from "../../data/byte-strings.ts";
import { dataViewOf, getInt64, totalLength } from "../../io/bytes.ts";
import { allocate, asBytes, reinterpret } from "../../memory/allocate.ts";
import { getBit } from "../../memory/bitmap.ts";
import { layoutOf } from "../../types/layout.ts";

export interface Trimmed {
  readonly validity: Uint8Array | null;
  readonly buffers: readonly Uint8Array[];
  /** Cut to the rows in use, but not yet trimmed themselves. */
  readonly children: readonly ArrowArray[];
}

/** An array's own buffers from row 0. Values are not copied; offsets and bitmaps are where they must move. */
export function trim(array: ArrowArray): Trimmed {
  const validity = validityOf(array);
  const { buffers = [], children = [] } = trimValues(array, validity);
  return { validity: validity && withoutTail(validity, array.length), buffers, children };
}

function trimValues(array: ArrowArray, validity: Uint8Array | null): Partial<Trimmed> {
  const layout = layoutOf(array.type);
  switch (layout.kind) {
    case "null":
      return {};
    case "bits":
      return { buffers: [withoutTail(bitsOf(array), array.length)] };
    case "fixed":
    case "dictionary":
      return { buffers: [valuesOf(array, Uint8Array)] };
    case "variable": {
      const { offsets, start, end } = rebasedOffsets(array, layout.offsetWidth);
      return { buffers: [offsets, array.buffers[1].subarray(start, end)] };
    }
    case "view":
      return { buffers: trimViews(array, validity) };
    case "list": {
      const { offsets, start, end } = rebasedOffsets(array, layout.offsetWidth);
      return { buffers: [offsets], children: [array.children[0].slice(start, end - start)] };
    }
    case "list_view":
      return trimListViews(array, validity, layout.offsetWidth);
    case "fixed_list":
      return { children: [array.children[0].slice(array.offset * layout.listSize, array.length * layout.listSize)] };
    case "struct":
      return { children: array.children.map((_, i) => childOf(array, i)) };
    case "union": {
      const codes = elementsOf(array, 0, 1, Uint8Array);
      if (layout.dense) return trimDenseUnion(array, codes);
      return { buffers: [codes], children: array.children.map((_, i) => childOf(array, i)) };
    }
    case "run_end":
      return { children: trimRuns(array) };
  }
}

/** Clears the bits past the end, which belong to rows outside the slice. */
function withoutTail(bits: Uint8Array, length: number): Uint8Array {
  const used = length % 8;
  if (used === 0 || bits[bits.length - 1] >>> used === 0) return bits;
  const cleared = new Uint8Array(bits);
  cleared[cleared.length - 1] &= (1 << used) - 1;
  return cleared;
}

function rebasedOffsets(array: ArrowArray, width: 4 | 8): { offsets: Uint8Array; start: number; end: number } {
  if (array.length === 0) return { offsets: new Uint8Array(width), start: 0, end: 0 };
  const bytes = elementsOf(array, 0, width, Uint8Array, 1);
  const view = dataViewOf(bytes);
  const [start, end] = [0, array.length * width].map((at) =>
    width === 4 ? view.getInt32(at, true) : getInt64(view, at),
  );
  if (start === 0) return { offsets: bytes, start, end };
  const words = reinterpret(bytes, Uint32Array);
  const rebased = allocate(Uint32Array, words.length);
  if (width === 4) for (let i = 0; i < words.length; i++) rebased[i] = words[i] - start;
  else {
    for (let i = 0; i < words.length; i += 2) {
      const offset = words[i + 1] * 2 ** 32 + words[i] - start;
      rebased[i] = offset;
      rebased[i + 1] = offset / 2 ** 32;
    }
  }
  return { offsets: asBytes(rebased), start, end };
}

/** A slice of views keeps all the data buffers of its parent, so it is packed anew unless it uses as many bytes. */
function trimViews(array: ArrowArray, validity: Uint8Array | null): readonly Uint8Array[] {
  const words = elementsOf(array, 0, 16, Int32Array);
  const data = array.buffers.slice(1);
  let used = 0;
  for (let i = 0; i < array.length; i++) {
    if (words[4 * i] > INLINE_BYTES && (validity === null || getBit(validity, i))) used += words[4 * i];
  }
  if (used >= totalLength(data)) return [asBytes(words), ...data];
  return packViews(words, data, validity, used);
}

/** A view addresses its buffer with 31 bits. */
const MAX_VIEW_BUFFER = 0x7fffffff;

function packViews(
  words: Int32Array,
  data: readonly Uint8Array[],
  validity: Uint8Array | null,
  used: number,
): Uint8Array[] {
  const views = new Int32Array(words);
  const packed: Uint8Array[] = [];
  let target: Uint8Array = new Uint8Array(0);
  let at = 0;
  for (let i = 0, left = used; i < views.length; i += 4) {
    if (validity !== null && !getBit(validity, i / 4)) views.fill(0, i, i + 4);
    const size = views[i];
    if (size <= INLINE_BYTES) continue;
    if (at + size > target.length) {
      target = allocate(Uint8Array, Math.min(left, MAX_VIEW_BUFFER));
      packed.push(target);
      at = 0;
    }
    copyBytes(data[views[i + 2]], views[i + 3], target, at, size);
    views[i + 2] = packed.length - 1;
    views[i + 3] = at;
    at += size;
    left -= size;
  }
  return [asBytes(views), ...packed];
}

function trimListViews(array: ArrowArray, validity: Uint8Array | null, width: 4 | 8): Partial<Trimmed> {
  const { starts, ends, values } = spansOf(array);
  const sizes = ends.map((end, i) => (validity === null || getBit(validity, i) ? end - starts[i] : 0));
  const first = starts.reduce((low, start, i) => (sizes[i] > 0 ? Math.min(low, start) : low), values.length);
  const last = ends.reduce((high, end, i) => (sizes[i] > 0 ? Math.max(high, end) : high), first);
  const offsets = starts.map((start, i) => (sizes[i] > 0 ? start - first : 0));
  return {
    buffers: [offsetBuffer(offsets, width), offsetBuffer(sizes, width)],
    children: [values.slice(first, last - first)],
  };
}

function trimDenseUnion(array: ArrowArray, codes: Uint8Array): Partial<Trimmed> {
  const { children: members, rows } = unionRowsOf(array);
  const firsts = array.children.map((child) => child.length);
  const ends = array.children.map(() => 0);
  rows.forEach((row, i) => {
    firsts[members[i]] = Math.min(firsts[members[i]], row);
    ends[members[i]] = Math.max(ends[members[i]], row + 1);
  });
  return {
    buffers: [codes, asBytes(rows.map((row, i) => row - firsts[members[i]]))],
    children: array.children.map((child, c) => child.slice(firsts[c], Math.max(0, ends[c] - firsts[c]))),
  };
}

function trimRuns(array: ArrowArray): ArrowArray[] {
  const [runEnds, values] = array.children;
  const runAt = runFinder(array);
  const first = runAt(0);
  const count = array.length === 0 ? 0 : runAt(array.length - 1) + 1 - first;
  const stored = valuesOf(runEnds, elementClassOf(runEnds.type));
  const ends = Array.from({ length: count }, (_, i) =>
    Math.min(Number(stored[first + i]) - array.offset, array.length),
  );
  return [runEndsArray(runEnds.type, ends), values.slice(first, count)];
}
