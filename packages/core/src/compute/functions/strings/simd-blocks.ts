/** The SIMD paths for search and length. Each returns null where the general path must run. */
import type { ByteStrings } from "../../../data/byte-strings.ts";
import { allocate, asBytes } from "../../../memory/allocate.ts";
import { bitmapBytes, newBitmap } from "../../../memory/bitmap.ts";
import { type StringsKernels, stringsModule } from "../../../simd/generated/strings.ts";
import { BLOCK_ROWS, scratchInstance } from "../../../simd/instance.ts";

/** The instance's scratch slots. */
export const SLOTS = { data: 0, offsets: 1, pattern: 2, marks: 3, out: 4, shifts: 5 } as const;

/** A block of long rows has fewer of them, down to 8, to stay near this size. */
const BLOCK_BYTES = 1 << 18;
/** The instance never gives memory back, so it takes no block above this size. */
const MAX_BLOCK_BYTES = 1 << 22;
/** A search costs up to the pattern's length per vector, and reads that far past the data, into its padding. */
const MAX_PATTERN_BYTES = 48;

/** Addresses in the instance's memory, and counts. */
interface Block {
  readonly data: number;
  readonly byteLength: number;
  readonly offsets: number;
  readonly rows: number;
  readonly pattern: number;
  readonly marks: number;
  readonly out: number;
}

/** How many rows the block from row `first` has, or 0 if they are too long for any. */
export function blockRows(offsets: Int32Array, first: number): number {
  const left = offsets.length - 1 - first;
  const bytesOf = (rows: number): number => offsets[first + Math.min(rows, left)] - offsets[first];
  let rows = BLOCK_ROWS;
  while (rows > 8 && bytesOf(rows) > BLOCK_BYTES) rows /= 2;
  return bytesOf(rows) > MAX_BLOCK_BYTES ? 0 : Math.min(rows, left);
}

/** `result` is a bitmap, or has an integer per row. */
function runBlocks<Result extends Uint8Array | Int32Array>(
  { offsets, data }: ByteStrings,
  pattern: Uint8Array,
  newResult: (length: number) => Result,
  run: (kernels: StringsKernels, block: Block) => void,
): Result | null {
  const simd = scratchInstance(stringsModule);
  if (simd === null) return null;
  const length = offsets.length - 1;
  const result = newResult(length);
  const bytesFor = result.BYTES_PER_ELEMENT === 1 ? bitmapBytes : (rows: number): number => 4 * rows;
  const offsetBytes = asBytes(offsets);
  const staged = simd.stage(SLOTS.pattern, pattern);
  const out = simd.region(SLOTS.out, 4 * BLOCK_ROWS);
  for (let first = 0; first < length;) {
    const rows = blockRows(offsets, first);
    if (rows === 0) return null;
    const byteLength = offsets[first + rows] - offsets[first];
    run(simd.kernels, {
      data: simd.stage(SLOTS.data, data, offsets[first], offsets[first + rows]),
      byteLength,
      offsets: simd.stage(SLOTS.offsets, offsetBytes, 4 * first, 4 * (first + rows + 1)),
      rows,
      pattern: staged,
      marks: simd.region(SLOTS.marks, bitmapBytes(byteLength)),
      out,
    });
    simd.copyOut(out, bytesFor(rows), result, bytesFor(first));
    first += rows;
  }
  return result;
}

function newIntegers(length: number): Int32Array {
  return allocate(Int32Array, length);
}

function search<Result extends Uint8Array | Int32Array>(
  strings: ByteStrings,
  pattern: Uint8Array,
  newResult: (length: number) => Result,
  reader: "rowsWithMark" | "firstMarks",
): Result | null {
  if (pattern.length === 0 || pattern.length > MAX_PATTERN_BYTES) return null;
  return runBlocks(strings, pattern, newResult, (kernels, block) => {
    kernels.markPattern(block.data, block.byteLength, block.pattern, pattern.length, block.marks);
    kernels[reader](block.marks, block.offsets, block.rows, pattern.length, block.out);
  });
}

export function containsSimd(strings: ByteStrings, pattern: Uint8Array): Uint8Array | null {
  return search(strings, pattern, newBitmap, "rowsWithMark");
}

export function findSimd(strings: ByteStrings, pattern: Uint8Array): Int32Array | null {
  return search(strings, pattern, newIntegers, "firstMarks");
}

export function lengthsSimd(strings: ByteStrings): Int32Array | null {
  return runBlocks(strings, new Uint8Array(0), newIntegers, (kernels, { data, offsets, rows, marks, out }) =>
    kernels.countCharacters(data, offsets, rows, marks, out),
  );
}
