/** The loops over a batch's rows that the general paths share. */
import { MAX_OFFSET } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { type ByteStrings, bytesArray, bytesOf } from "../../../data/byte-strings.ts";
import { allocate } from "../../../memory/allocate.ts";
import { getBit, newBitmap, setBit } from "../../../memory/bitmap.ts";
import { findInvalidUtf8 } from "../../../memory/utf8.ts";
import type { Batch } from "../../exec/kernel.ts";
import { ByteWriter } from "./byte-writer.ts";
import { isAscii } from "./characters.ts";

/** Gives something of the value that is `data` from `start` to `end`. */
export type RowReader<T> = (data: Uint8Array, start: number, end: number) => T;
export type RowWriter = (out: ByteWriter, data: Uint8Array, start: number, end: number, row: number) => void;

export function byteLengthOf({ offsets }: ByteStrings): number {
  return offsets[offsets.length - 1] - offsets[0];
}

/** The first argument's bytes. With `isUtf8`, a row that is not well-formed fails. */
export function checkedStrings({ args, length, validity, fail }: Batch, isUtf8: boolean): ByteStrings {
  const strings = bytesOf(args[0]);
  const { offsets, data } = strings;
  if (!isUtf8 || isAscii(data, offsets[0], offsets[length])) return strings;
  for (let row = 0; row < length; row++) {
    const at = findInvalidUtf8(data, offsets[row], offsets[row + 1]);
    if (at >= 0 && (validity === null || getBit(validity, row)))
      fail(row, `the value is not UTF-8 at byte ${at - offsets[row]} (0x${data[at].toString(16)}). Cast it to binary.`);
  }
  return strings;
}

/** The bitmap of the rows that pass a test. Only `candidates` are tested, or all rows if it is null. */
export function testRows(
  { offsets, data }: ByteStrings,
  candidates: Uint8Array | null,
  test: RowReader<boolean>,
): Uint8Array {
  const length = offsets.length - 1;
  const bits = newBitmap(length);
  for (let row = 0; row < length; row++)
    if ((candidates === null || getBit(candidates, row)) && test(data, offsets[row], offsets[row + 1]))
      setBit(bits, row);
  return bits;
}

export function measureRows(
  { offsets, data }: ByteStrings,
  validity: Uint8Array | null,
  measure: RowReader<number>,
): Int32Array {
  const out = allocate(Int32Array, offsets.length - 1);
  for (let row = 0; row < out.length; row++)
    if (validity === null || getBit(validity, row)) out[row] = measure(data, offsets[row], offsets[row + 1]);
  return out;
}

/**
 * Strings that are written row by row. Where `worstCase` bytes would be too many, a first pass only counts them, so that
 * a result past the limit is refused before memory is spent on it.
 */
export function writeRows(
  length: number,
  validity: Uint8Array | null,
  likely: number,
  worstCase: number,
  write: (out: ByteWriter, row: number) => void,
): ByteStrings {
  const offsets = allocate(Int32Array, length + 1);
  const pass = (out: ByteWriter): ByteWriter => {
    for (let row = 0; row < length; row++) {
      if (validity === null || getBit(validity, row)) write(out, row);
      offsets[row + 1] = out.length;
    }
    return out;
  };
  const capacity = worstCase > MAX_OFFSET ? pass(new ByteWriter(null)).length : likely;
  return { offsets, data: pass(new ByteWriter(capacity)).data };
}

/** How many bytes a row's result may have: this many per byte of input, and per row. */
export interface Growth {
  readonly perByte?: number;
  readonly perRow?: number;
}

/** Rewrites each row of the first argument. With `isUtf8`, a row that is not well-formed fails. */
export function mapRows(batch: Batch, isUtf8: boolean, write: RowWriter, growth: Growth = {}): ArrowArray {
  const { type, length } = batch;
  const strings = checkedStrings(batch, isUtf8);
  const { offsets, data } = strings;
  const size = byteLengthOf(strings);
  const worstCase = size * (growth.perByte ?? 1) + length * (growth.perRow ?? 0);
  // Null rows of a fixed size take their bytes too.
  const validity = type.id === "fixed_size_binary" ? null : batch.validity;
  return bytesArray(
    type,
    writeRows(length, validity, size, worstCase, (out, row) => write(out, data, offsets[row], offsets[row + 1], row)),
  );
}
