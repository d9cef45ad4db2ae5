/** Prepares columns of any sortable type for sorting. */
import { formatCount, SheafError } from "../../base/error.ts";
import { bitsOf, indicesOf, MAX_OFFSET, numbersOf, valuesOf } from "../../data/access.ts";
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
import { ChunkLocator } from "../select/chunk-locator.ts";
import { fieldOf } from "../select/field-of.ts";
import { type Digits, StringDigits, WordDigits, type WordFormat } from "./digits.ts";
import { NAN, NULL, Sorter, type SortKey, VALUE } from "./sorter.ts";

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

/** One key, or for a struct one per field. */
export function sortKeysOf(sortColumn: SortColumn): SortKey[] {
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
  if (type.id !== "struct") {
    return [{ digits: digitsOf(type, chunks, descending), classes: classesOf(chunks, column.length), nullsFirst }];
  }
  return type.fields.flatMap((field, f) => {
    const fields = chunks.map((chunk) => fieldOf(chunk, f));
    return sortKeysOf({ ...sortColumn, column: new ChunkedArray(field.type, fields) });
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

/** Sorts the entries of the column's dictionaries, and orders rows by the rank of their entry. */
function dictionaryKey({ column, descending, nullsFirst }: SortColumn): SortKey {
  const firstEntry = new Map<ArrowArray, number>();
  let entryCount = 0;
  for (const { dictionary } of column.chunks) {
    if (firstEntry.has(dictionary!)) continue;
    firstEntry.set(dictionary!, entryCount);
    entryCount += dictionary!.length;
  }
  const dictionaries = [...firstEntry.keys()];
  const entries = new ChunkedArray(dictionaries[0]?.type ?? plainTypeOf(column.type), dictionaries);
  const [entryKey] = sortKeysOf({ column: entries, descending: false, nullsFirst: false });
  const tied = allocate(Uint8Array, entryCount);
  const order = new Sorter([entryKey], entryCount, tied).sortAll();
  const entryRanks = allocate(Int32Array, entryCount);
  for (let i = 0, rank = 0; i < entryCount; i++) entryRanks[order[i]] = rank += 1 - tied[i];

  const ranks = allocate(Int32Array, column.length);
  const classes = column.nullCount > 0 || entryKey.classes !== null ? allocate(Uint8Array, column.length) : null;
  let row = 0;
  for (const chunk of column.chunks) {
    const indices = indicesOf(chunk);
    const base = firstEntry.get(chunk.dictionary!)!;
    for (let i = 0; i < indices.length; i++, row++) {
      if (indices[i] >= 0) ranks[row] = entryRanks[base + indices[i]];
      if (classes !== null) classes[row] = indices[i] < 0 ? NULL : (entryKey.classes?.[base + indices[i]] ?? VALUE);
    }
  }
  return { digits: new WordDigits([ranks], new ChunkLocator([ranks]), INT32, descending), classes, nullsFirst };
}
