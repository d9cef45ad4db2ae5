/** `gather` from several arrays of one type at once. */
import { checkOffset, elementsOf } from "../../data/access.ts";
import { ArrowArray } from "../../data/array.ts";
import { fixedArray } from "../../data/assemble.ts";
import { bytesArray, bytesOf, copyBytes } from "../../data/byte-strings.ts";
import { concatArrays } from "../../data/concat.ts";
import { gather, gatherer, nulls } from "../../data/gather.ts";
import { copyExactly, dataViewOf } from "../../data/gather-buffers.ts";
import { allocate, reinterpret } from "../../memory/allocate.ts";
import { newBitmap } from "../../memory/bitmap.ts";
import { layoutOf } from "../../types/layout.ts";
import { prefetchFixed, prefetchStrings } from "../../data/prefetch.ts";

/** For each `j` below `count`, row `rows[j]` of array `sources[j]` becomes row `first + targets[j]` of the result. */
export interface Moves {
  readonly count: number;
  readonly first: number;
  readonly sources: Int32Array;
  readonly rows: Int32Array;
  readonly targets: Int32Array;
}

/** How to make a result of `length` rows. A row that no move fills is null. */
export interface Plan {
  readonly length: number;
  readonly leavesGaps: boolean;
  /** Whether to prefetch the rows of each block, which then has at most `PREFETCH_ROWS`. */
  readonly prefetch?: boolean;
  /** Called once per pass. Each block is valid until the next is asked for. */
  readonly blocks: () => Iterable<Moves>;
}

export type Interleaver = (plan: Plan) => ArrowArray;

/** Row `i` of the result is row `rows[i]` of array `sources[i]`, or null where `rows[i]` is -1. Overwrites both. */
export function planOf(sources: Int32Array, rows: Int32Array): Plan {
  const targets = allocate(Int32Array, rows.length);
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    if (rows[i] < 0) continue;
    sources[count] = sources[i];
    rows[count] = rows[i];
    targets[count++] = i;
  }
  return {
    length: rows.length,
    leavesGaps: count < rows.length,
    blocks: () => [{ count, first: 0, sources, rows, targets }],
  };
}

/** There must be at least one array. They are never joined, so together they may pass the size limit of a chunk. */
export function interleaver(arrays: readonly ArrowArray[]): Interleaver {
  const [{ type, dictionary }] = arrays;
  const layout = layoutOf(type);
  const bitOffsets = Int32Array.from(arrays, (array) => array.offset);
  const validities = arrays.map((array) => (array.nullCount > 0 ? array.validity : null));
  const hasNulls = validities.some((validity) => validity !== null);
  /** Makes one pass with `move`, and returns the validity. */
  const run = (plan: Plan, move: (moves: Moves) => void): Uint8Array | null => {
    const validity = hasNulls || plan.leavesGaps ? newBitmap(plan.length) : null;
    for (const moves of plan.blocks()) {
      move(moves);
      if (validity !== null) moveBits(validities, bitOffsets, moves, validity);
    }
    return validity;
  };

  if (layout.kind === "bits") {
    const bitmaps = arrays.map((array) => array.buffers[0]);
    return (plan) => {
      const out = newBitmap(plan.length);
      return fixedArray(
        type,
        plan.length,
        out,
        run(plan, (moves) => moveBits(bitmaps, bitOffsets, moves, out)),
      );
    };
  }
  if (layout.kind === "variable") {
    const strings = arrays.map(bytesOf).map(({ offsets, data }) => ({ offsets, data, view: dataViewOf(data) }));
    return (plan) => {
      const offsets = allocate(Int32Array, plan.length + 1);
      const validity = run(plan, (moves) => {
        if (plan.prefetch)
          eachRun(moves, (s, start, end) => prefetchFixed(strings[s].offsets, 4, moves.rows, start, end, 0));
        moveSizes(strings, moves, offsets);
      });
      const data = allocate(Uint8Array, accumulate(offsets));
      for (const moves of plan.blocks()) {
        if (plan.prefetch) eachRun(moves, (s, start, end) => prefetchStrings(strings[s], 0, moves.rows, start, end, 0));
        moveStrings(strings, moves, offsets, data);
      }
      return bytesArray(type, { offsets, data }, validity);
    };
  }
  if ("byteWidth" in layout && arrays.every((array) => array.dictionary === dictionary)) {
    const width = layout.byteWidth;
    const bytes = arrays.map((array) => elementsOf(array, 0, width, Uint8Array));
    const words = width % 4 === 0 ? bytes.map((one) => reinterpret(one, Int32Array)) : null;
    return (plan) => {
      const out = allocate(Uint8Array, plan.length * width);
      const validity = run(plan, (moves) => {
        if (plan.prefetch) eachRun(moves, (s, start, end) => prefetchFixed(bytes[s], width, moves.rows, start, end, 0));
        if (words === null) moveBytes(bytes, width, moves, out);
        else moveWords(words, width / 4, moves, reinterpret(out, Int32Array));
      });
      return new ArrowArray({ type, length: plan.length, validity, buffers: [out], dictionary });
    };
  }
  return generalInterleaver(arrays);
}

/** Gathers from each array, joins the pieces, and puts their rows in order. */
function generalInterleaver(arrays: readonly ArrowArray[]): Interleaver {
  const gatherers = arrays.map(gatherer);
  return ({ length, blocks }) => {
    const next = new Int32Array(arrays.length + 1);
    for (const { count, sources } of blocks()) for (let j = 0; j < count; j++) next[sources[j] + 1]++;
    for (let s = 0; s < arrays.length; s++) next[s + 1] += next[s];
    const starts = next.slice();
    const grouped = allocate(Int32Array, length);
    const places = allocate(Int32Array, length).fill(-1);
    for (const { count, first, sources, rows, targets } of blocks()) {
      for (let j = 0; j < count; j++) {
        grouped[next[sources[j]]] = rows[j];
        places[first + targets[j]] = next[sources[j]]++;
      }
    }
    const pieces = gatherers.flatMap((one, s) =>
      next[s] > starts[s] ? one(grouped.subarray(starts[s], next[s])) : [],
    );
    return pieces.length === 0 ? nulls(length, arrays[0].type) : gather(concatArrays(pieces), places);
  };
}

/** Visits each run of moves from one array. */
function eachRun({ count, sources }: Moves, visit: (source: number, start: number, end: number) => void): void {
  for (let start = 0, end = 0; start < count; start = end) {
    while (end < count && sources[end] === sources[start]) end++;
    visit(sources[start], start, end);
  }
}

/** `null` stands for a bitmap with every bit set. */
function moveBits(bitmaps: (Uint8Array | null)[], bitOffsets: Int32Array, moves: Moves, out: Uint8Array): void {
  const { count, first, sources, rows, targets } = moves;
  for (let j = 0; j < count; j++) {
    const bits = bitmaps[sources[j]];
    const from = bitOffsets[sources[j]] + rows[j];
    const to = first + targets[j];
    out[to >>> 3] |= (bits === null ? 1 : (bits[from >>> 3] >>> (from & 7)) & 1) << (to & 7);
  }
}

function moveBytes(
  values: Uint8Array[],
  width: number,
  { count, first, sources, rows, targets }: Moves,
  out: Uint8Array,
): void {
  for (let j = 0; j < count; j++)
    copyBytes(values[sources[j]], rows[j] * width, out, (first + targets[j]) * width, width);
}

function moveWords(
  values: Int32Array[],
  width: number,
  { count, first, sources, rows, targets }: Moves,
  out: Int32Array,
): void {
  for (let j = 0; j < count; j++) {
    const words = values[sources[j]];
    const from = rows[j] * width;
    const to = (first + targets[j]) * width;
    if (width === 1) out[to] = words[from];
    else if (width === 2) {
      out[to] = words[from];
      out[to + 1] = words[from + 1];
    } else for (let k = 0; k < width; k++) out[to + k] = words[from + k];
  }
}

interface Strings {
  readonly offsets: Int32Array;
  readonly data: Uint8Array;
  readonly view: DataView;
}

/** Writes the size of row `i` to `sizes[i + 1]`. */
function moveSizes(strings: Strings[], { count, first, sources, rows, targets }: Moves, sizes: Int32Array): void {
  for (let j = 0; j < count; j++) {
    const { offsets } = strings[sources[j]];
    sizes[first + targets[j] + 1] = offsets[rows[j] + 1] - offsets[rows[j]];
  }
}

/** Turns sizes into offsets, and returns the last. */
function accumulate(sizes: Int32Array): number {
  let total = 0;
  for (let i = 1; i < sizes.length; i++) sizes[i] = total += sizes[i];
  return checkOffset(total);
}

function moveStrings(
  strings: Strings[],
  { count, first, sources, rows, targets }: Moves,
  offsets: Int32Array,
  out: Uint8Array,
): void {
  const outView = dataViewOf(out);
  for (let j = 0; j < count; j++) {
    const source = strings[sources[j]];
    const from = source.offsets[rows[j]];
    const size = source.offsets[rows[j] + 1] - from;
    copyExactly(source.data, source.view, from, out, outView, offsets[first + targets[j]], size);
  }
}
