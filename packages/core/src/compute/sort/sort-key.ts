/** Prepares columns of any sortable type for sorting. */
import { formatCount, SheafError } from "../../base/error.ts";
import { bitsOf, indicesOf, MAX_OFFSET, numbersOf, valuesOf } from "../../data/access.ts";
import { alignChunks } from "../../data/align-chunks.ts";
import type { ArrowArray } from "../../data/array.ts";
import { bytesOf } from "../../data/byte-strings.ts";
import { ChunkedArray } from "../../data/chunked-array.ts";
import { logicalValidityOf } from "../../data/logical-validity.ts";
import { allocate, reinterpret } from "../../memory/allocate.ts";
import type { DataType } from "../../types/data-type.ts";
import { formatType } from "../../types/format-type.ts";
import { byteWidthOf } from "../../types/layout.ts";
import { isDecimal, isFloat, isNumeric, isStringOrBinary, isTemporal, isUnsigned } from "../../types/predicates.ts";
import { plainTypeOf, toPlain } from "../exec/decode.ts";
import { createGrouper } from "../group/grouper.ts";
import { ChunkLocator } from "../select/chunk-locator.ts";
import { fieldOf } from "../select/field-of.ts";
import type { Digits } from "./digits.ts";
import { NAN, NULL, Sorter, type SortKey, VALUE } from "./sorter.ts";
import { StringDigits } from "./string-digits.ts";
import { WordDigits, type WordFormat } from "./word-digits.ts";

export interface SortColumn {
  readonly column: ChunkedArray;
  readonly descending: boolean;
  /** Nulls come first or last whatever the direction, and NaN comes between them and the other values. */
  readonly nullsFirst: boolean;
}

export function isSortable(given: DataType): boolean {
  const type = plainTypeOf(given);
  if (type.id === "struct") return type.fields.every((field) => isSortable(field.type));
  return (
    ["null", "bool"].includes(type.id) || [isNumeric, isDecimal, isTemporal, isStringOrBinary].some((is) => is(type))
  );
}

/** One key, or for a struct one per field. A full sort repays more preparation than comparing a few rows does. */
export function sortKeysOf(sortColumn: SortColumn, forFullSort: boolean): SortKey[] {
  const { column, descending, nullsFirst } = sortColumn;
  if (!isSortable(column.type)) {
    const sortable = "numbers, decimals, times, strings, binary values, bools and structs of those";
    throw new SheafError(
      "TYPE",
      `Cannot sort by a column of type ${formatType(column.type)}. Only ${sortable} have an order.`,
    );
  }
  if (column.length > MAX_OFFSET) {
    throw new SheafError(
      "LIMIT",
      `Cannot sort ${formatCount(column.length)} rows: the limit is ${formatCount(MAX_OFFSET)}.`,
    );
  }
  const type = plainTypeOf(column.type);
  if (column.type.id === "dictionary" && type.id !== "struct") return [dictionaryKey(sortColumn)];
  const chunks = column.chunks.map(toPlain);
  const repeating =
    forFullSort && isStringOrBinary(type) && repeatingKey({ ...sortColumn, column: new ChunkedArray(type, chunks) });
  if (repeating) return [repeating];
  if (type.id !== "struct") {
    return [{ digits: digitsOf(type, chunks, descending), classes: classesOf(chunks, column.length), nullsFirst }];
  }
  return type.fields.flatMap((field, f) => {
    const fields = chunks.map((chunk) => fieldOf(chunk, f));
    return sortKeysOf({ ...sortColumn, column: new ChunkedArray(field.type, fields) }, forFullSort);
  });
}

const INT32: WordFormat = { stride: 1, used: 1, kind: "signed" };

function digitsOf(type: DataType, chunks: readonly ArrowArray[], descending: boolean): Digits {
  const locator = new ChunkLocator(chunks);
  if (isStringOrBinary(type)) return new StringDigits(chunks.map(bytesOf), locator, descending);
  const stride = byteWidthOf(type) / 4;
  if (stride < 1 || type.id === "float32") return new WordDigits(chunks.map(toInt32), locator, INT32, descending);
  const words = chunks.map((chunk) => valuesOf(chunk, Int32Array));
  const used = stride > 2 && words.every((one) => fitsInt64(one, stride)) ? 2 : stride;
  const kind = isFloat(type) ? "float" : isUnsigned(type) ? "unsigned" : "signed";
  return new WordDigits(words, locator, { stride, used, kind }, descending);
}

/** Integers in the order of a narrow type's values. */
function toInt32(array: ArrowArray): Int32Array {
  const out = allocate(Int32Array, array.length);
  if (array.type.id === "bool") {
    const bits = bitsOf(array);
    for (let i = 0; i < out.length; i++) out[i] = (bits[i >>> 3] >>> (i & 7)) & 1;
  } else if (isFloat(array.type)) {
    const words = reinterpret(numbersOf(array), Int32Array);
    for (let i = 0; i < out.length; i++) out[i] = ((words[i] & 0x7fffffff) ^ (words[i] >> 31)) - (words[i] >> 31);
  } else if (array.type.id !== "null") out.set(numbersOf(array));
  return out;
}

function fitsInt64(words: Int32Array, stride: number): boolean {
  for (let at = 0; at < words.length; at += stride) {
    for (let k = 2; k < stride; k++) if (words[at + k] !== words[at + 1] >> 31) return false;
  }
  return true;
}

function classesOf(chunks: readonly ArrowArray[], length: number): Uint8Array | null {
  let classes: Uint8Array | null = null;
  let first = 0;
  for (const chunk of chunks) {
    const validity = logicalValidityOf(chunk);
    const floats = isFloat(chunk.type) ? (numbersOf(chunk) as Float32Array | Float64Array) : null;
    const firstNaN = floats === null ? chunk.length : nextNaN(floats, 0);
    if (validity !== null || firstNaN < chunk.length) {
      const part = (classes ??= allocate(Uint8Array, length)).subarray(first, first + chunk.length);
      for (let i = firstNaN; i < part.length; i = nextNaN(floats!, i + 1)) part[i] = NAN;
      if (validity !== null) markNulls(validity, part);
    }
    first += chunk.length;
  }
  return classes;
}

function nextNaN(values: Float32Array | Float64Array, start: number): number {
  let i = start;
  while (i < values.length && !Number.isNaN(values[i])) i++;
  return i;
}

function markNulls(validity: Uint8Array, classes: Uint8Array): void {
  for (let byte = 0; 8 * byte < classes.length; byte++) {
    for (let bits = ~validity[byte] & 0xff; bits !== 0; bits &= bits - 1) {
      const row = 8 * byte + 31 - Math.clz32(bits & -bits);
      if (row < classes.length) classes[row] = NULL;
    }
  }
}

function dictionaryKey(sortColumn: SortColumn): SortKey {
  const { column } = sortColumn;
  const firstEntry = new Map<ArrowArray, number>();
  const ids = allocate(Int32Array, column.length);
  let entryCount = 0;
  let row = 0;
  for (const chunk of column.chunks) {
    const dictionary = chunk.dictionary!;
    if (!firstEntry.has(dictionary)) {
      firstEntry.set(dictionary, entryCount);
      entryCount += dictionary.length;
    }
    const base = firstEntry.get(dictionary)!;
    const indices = indicesOf(chunk);
    for (let i = 0; i < indices.length; i++) ids[row++] = indices[i] < 0 ? -1 : base + indices[i];
  }
  const dictionaries = [...firstEntry.keys()];
  return rankKey(sortColumn, new ChunkedArray(dictionaries[0]?.type ?? plainTypeOf(column.type), dictionaries), ids);
}

/** Strings are hashed where there are at least this many rows, as long as each value stands for `MIN_REPEATS` of them. */
const MIN_HASHED_ROWS = 32_768;
const MIN_REPEATS = 16;

/** Hashing reads strings once and in order, where sorting would return to each one to find that it equals others. */
function repeatingKey(sortColumn: SortColumn): SortKey | undefined {
  const { column } = sortColumn;
  if (column.length < MIN_HASHED_ROWS) return undefined;
  const grouper = createGrouper([column.type]);
  const ids = allocate(Int32Array, column.length);
  for (const { arrays, firstRow, length } of alignChunks([column], column.length, MIN_HASHED_ROWS / 4)) {
    ids.set(grouper.add(arrays).subarray(0, length), firstRow);
    if (grouper.count * MIN_REPEATS > column.length) return undefined;
  }
  return rankKey(sortColumn, new ChunkedArray(column.type, grouper.uniques()), ids);
}

/** Orders rows by the rank of their entry. `ids` holds each row's entry, or -1 for a null, and is overwritten. */
function rankKey({ column, descending, nullsFirst }: SortColumn, entries: ChunkedArray, ids: Int32Array): SortKey {
  const [entryKey] = sortKeysOf({ column: entries, descending: false, nullsFirst: false }, false);
  const tied = allocate(Uint8Array, entries.length);
  const order = new Sorter([entryKey], entries.length, tied).sortAll();
  const ranks = allocate(Int32Array, entries.length);
  for (let i = 0, rank = 0; i < order.length; i++) ranks[order[i]] = rank += 1 - tied[i];

  const classes = column.nullCount > 0 || entryKey.classes !== null ? allocate(Uint8Array, ids.length) : null;
  for (let row = 0; row < ids.length; row++) {
    const id = ids[row];
    if (classes !== null) classes[row] = id < 0 ? NULL : (entryKey.classes?.[id] ?? VALUE);
    if (id >= 0) ids[row] = ranks[id];
  }
  return { digits: new WordDigits([ids], new ChunkLocator([ids]), INT32, descending), classes, nullsFirst };
}
