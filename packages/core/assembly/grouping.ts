/** Turns blocks of column values into keys of whole words, and numbers them in key tables. */
import { KeyTable, LONG_STRING } from "./lib/key-state";
import { IDS, isNull, probeBlock, setValidity } from "./lib/key-table";

export function createTable(words: u32, hasStrings: bool, colliding: bool): usize {
  const table = changetype<KeyTable>(heap.alloc(offsetof<KeyTable>()));
  table.words = words;
  table.hasStrings = hasStrings;
  table.hashMask = colliding ? 0x1c : ~3;
  table.factor = 0x9e3779b1;
  table.nullId = -1;
  return changetype<usize>(table);
}

export function countOf(table: usize): u32 {
  return changetype<KeyTable>(table).count;
}

export function nullIdOf(table: usize): i32 {
  return changetype<KeyTable>(table).nullId;
}

export function keysOf(table: usize): usize {
  return changetype<KeyTable>(table).keys;
}

/** Sets the nulls of the block that the next calls are about. An address of 0 means none. */
export function useValidity(bits: usize, firstBit: u32): void {
  setValidity(bits, firstBit);
}

/** Returns the address of the rows' ids. */
export function probe(table: usize, keys: usize, rows: u32, insert: bool): usize {
  probeBlock(changetype<KeyTable>(table), keys, rows, insert);
  return IDS;
}

/** Sign-extends values of 1, 2 or 4 bytes to a word each. */
export function widen(values: usize, width: u32, rows: u32, keys: usize): void {
  if (width === 4) {
    for (let row: u32 = 0; row < rows; row += 2) v128.store(keys + 8 * row, v128.load32x2_s(values + 4 * row));
  } else if (width === 2) {
    for (let row: u32 = 0; row < rows; row++) store<i64>(keys + 8 * row, load<i16>(values + 2 * row));
  } else for (let row: u32 = 0; row < rows; row++) store<i64>(keys + 8 * row, load<i8>(values + row));
}

export function widenBits(bits: usize, firstBit: u32, rows: u32, keys: usize): void {
  for (let row: u32 = 0; row < rows; row++) {
    const bit = firstBit + row;
    store<u64>(keys + 8 * row, ((<u32>load<u8>(bits + (bit >> 3))) >> (bit & 7)) & 1);
  }
}

/** Gives every NaN among widened floats of `width` bytes the same bits. */
export function unifyNaNs(keys: usize, width: u32, rows: u32): void {
  const magnitude = (<u64>-1) >> (65 - 8 * width);
  const infinity: u64 = width === 8 ? 0x7ff0000000000000 : width === 4 ? 0x7f800000 : 0x7c00;
  const quiet = infinity | (infinity >> 1);
  for (let at = keys; at < keys + 8 * rows; at += 8) if ((load<u64>(at) & magnitude) > infinity) store<u64>(at, quiet);
}

/** Read from byte `16 - n`, this keeps the first `n` bytes. */
const MASKS = memory.data<i64>([-1, -1, 0, 0]);

/** Up to 15 bytes, padded with zeros, then their number. */
function storeShort(key: usize, start: usize, length: u32): void {
  v128.store(key, v128.and(v128.load(start), v128.load(MASKS + 16 - length)));
  store<u8>(key, length, 15);
}

function mix(state: u64, word: u64): u64 {
  const product = (state ^ word) * 0x9e3779b97f4a7c15;
  return product ^ (product >> 32);
}

/** A hash, the length, the address and a mark. */
function storeLong(key: usize, start: usize, length: u32): void {
  const last = start + length - 16;
  let even = mix(0, load<u64>(last));
  let odd = mix(length, load<u64>(last, 8));
  for (let at = start; at < last; at += 16) {
    even = mix(even, load<u64>(at));
    odd = mix(odd, load<u64>(at, 8));
  }
  store<u64>(key, (<u64>(<u32>mix(mix(0, even), odd))) | ((<u64>length) << 32));
  store<u64>(key, (<u64>start) | ((<u64>LONG_STRING) << 56), 8);
}

/** `data` holds the bytes from the first offset on. */
export function stringKeys(offsets: usize, data: usize, rows: u32, keys: usize): void {
  const origin = data - load<u32>(offsets);
  let allLengths: u32 = 0;
  for (const end = offsets + 4 * rows; offsets < end; offsets += 4, keys += 16) {
    const start = load<u32>(offsets);
    const length = load<u32>(offsets, 4) - start;
    inline.always(storeShort(keys, origin + start, length & 15));
    allLengths |= length;
  }
  if (allLengths < 16) return;
  // Long strings have a loop of their own, which leaves the first one tight.
  for (let row: u32 = 1; row <= rows; row++) {
    const start = load<u32>(offsets - 4 * row);
    const length = load<u32>(offsets - 4 * row, 4) - start;
    if (length >= 16) inline.always(storeLong(keys - 16 * row, origin + start, length));
  }
}

/** False if a view points outside itself. */
export function inlineViewKeys(views: usize, rows: u32, keys: usize): bool {
  for (let row: u32 = 0; row < rows; row++) {
    const length = load<u32>(views + 16 * row);
    if (length > 12 && !isNull(row)) return false;
    inline.always(storeShort(keys + 16 * row, views + 16 * row + 4, min<u32>(length, 12)));
  }
  return true;
}

/** Adds `id + 1` of each row to one word of its key, at a shift. An absent id leaves 0 there, which no key has. */
export function packIds(ids: usize, rows: u32, word: usize, words: u32, shift: u32): void {
  if (words === 1) {
    for (let row: u32 = 0; row < rows; row += 2) {
      const field = i64x2.shl(i64x2.add(v128.load32x2_s(ids + 4 * row), i64x2.splat(1)), shift);
      v128.store(word + 8 * row, shift === 0 ? field : v128.or(field, v128.load(word + 8 * row)));
    }
    return;
  }
  for (let row: u32 = 0; row < rows; row++) {
    const at = word + 8 * words * row;
    const field = (<u64>(load<u32>(ids + 4 * row) + 1)) << shift;
    store<u64>(at, shift === 0 ? field : field | load<u64>(at));
  }
}

/** The reverse of `packIds`. Returns the address of the ids. */
export function unpackIds(word: usize, words: u32, rows: u32, shift: u32, bits: u32): usize {
  const mask = ((<u64>1) << bits) - 1;
  for (let row: u32 = 0; row < rows; row++) {
    store<u32>(IDS + 4 * row, <u32>((load<u64>(word + 8 * words * row) >> shift) & mask) - 1);
  }
  return IDS;
}
