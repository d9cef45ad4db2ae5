/**
 * A table that numbers keys of a fixed number of 64-bit words, in order of first appearance.
 *
 * The keys lie end to end, by id, and an index after them finds a key's id. Integers of a small range are indexed
 * directly. Other keys are hashed to a bucket of four slots, each of which holds `id + 1` in its low bits and the hash's
 * high bits above. Either index can be rebuilt from the keys alone, so a growing table overwrites its old one.
 */
import { claim, heapTop, isTop } from "./claim";

export const BLOCK_ROWS: u32 = 4096;
/** In the last byte of a string's key: the key holds a hash, a length and an address, and not the bytes. */
export const LONG_STRING: u32 = 0xff;

/** A direct index may span this many values, or `DIRECT_SPREAD` per key if that is more. */
const DIRECT_SPAN: u64 = 1 << 18;
const DIRECT_SPREAD: u64 = 8;
/** From this many slots, the index and the keys no longer stay in the L2 cache. */
const UNCACHED_SLOTS: u32 = 1 << 16;
/** Rows whose buckets and keys are fetched together: few enough to stay in the L1 cache, and their pages in the TLB. */
const WARM_ROWS: u32 = 256;
const MIX: u64 = 0x9e3779b97f4a7c15;

export const IDS = memory.data(4 * BLOCK_ROWS, 16);
const HASHES = memory.data(4 * BLOCK_ROWS, 16);

@unmanaged
export class KeyTable {
  words: u32;
  hasStrings: bool;
  /** All but the low two bits, unless a test wants collisions. */
  hashMask: u32;
  count: u32;
  capacity: u32;
  /** Null has an id and a place among the keys, but is not in the index. */
  nullId: i32;
  /** One spare key lies before these, for the id -1 to read. */
  keys: usize;
  index: usize;
  end: usize;
  slotMask: u32;
  /** The direct index covers `span` values from `base`. With a span of 0, keys are hashed. */
  span: u32;
  base: i64;
  /** Where the next long string is kept, and how much room is there. */
  textAt: usize;
  textRoom: usize;
  /** Takes the result of loads that only warm the cache, so that they are not optimised away. */
  sink: u32;
}

/** The rows of the block at hand. `validity` is 0 when none is null. */
let validity: usize = 0;
let firstBit: u32 = 0;

export function setValidity(bits: usize, first: u32): void {
  validity = bits;
  firstBit = first;
}

export function isNull(row: u32): bool {
  const bit = firstBit + row;
  return validity != 0 && ((load<u8>(validity + (bit >> 3)) >> (<u8>(bit & 7))) & 1) == 0;
}

export function mix(state: u64, word: u64): u64 {
  const product = (state ^ word) * MIX;
  return product ^ (product >> 32);
}

/**
 * Writes the id of each of a block's keys to `IDS`: a new one if `insert` is set and it has none, else -1. `hashed`
 * says that `storeHash` has been called for each.
 */
export function probeBlock(table: KeyTable, keys: usize, rows: u32, insert: bool, hashed: bool): void {
  if (table.capacity == 0 || (insert && table.count + rows > table.capacity)) {
    rebuild(table, keys, rows);
    hashed = false;
  }
  while (table.span != 0) {
    if (probeDirect(table, keys, rows, insert)) return;
    rebuild(table, keys, rows);
  }
  if (!hashed) hashKeys(table, keys, rows);
  shapeHashes(table, rows);
  const step = table.slotMask < UNCACHED_SLOTS ? BLOCK_ROWS : WARM_ROWS;
  for (let from: u32 = 0; from < rows; from += step) probeHashed(table, keys, from, min(from + step, rows), insert);
}

function probeHashed(table: KeyTable, keys: usize, from: u32, to: u32, insert: bool): void {
  warmBuckets(table, from, to);
  guessIds(table, from, to);
  warmKeys(table, from, to);
  let missing: i32;
  if (table.words == 1) missing = inline.always(checkIds(table, keys, from, to, 1));
  else if (table.words == 2) missing = inline.always(checkIds(table, keys, from, to, 2));
  else missing = checkIds(table, keys, from, to, table.words);
  if ((missing | markNulls(table, from, to)) >= 0) return;

  for (let row = from; row < to; row++) {
    if (load<i32>(IDS + 4 * row) >= 0) continue;
    const key = keys + 8 * table.words * row;
    const id = inline.always(isNull(row))
      ? idOfNull(table, insert)
      : inline.always(search(table, key, load<u32>(HASHES + 4 * row), insert));
    store<i32>(IDS + 4 * row, id);
  }
}

/** False if a key must be inserted outside the span. */
function probeDirect(table: KeyTable, keys: usize, rows: u32, insert: bool): bool {
  const index = table.index;
  const base = table.base;
  const span = <u64>table.span;
  let missing = 0;
  for (let at = IDS, key = keys; at < IDS + 4 * rows; at += 4, key += 8) {
    const place = <u64>(load<i64>(key) - base);
    // The entry past the span stays empty.
    const id = load<i32>(index + 4 * <usize>select(place, span, place < span)) - 1;
    store<i32>(at, id);
    missing |= id;
  }
  if ((missing | markNulls(table, 0, rows)) >= 0 || !insert) return true;

  for (let row: u32 = 0; row < rows; row++) {
    if (load<i32>(IDS + 4 * row) >= 0) continue;
    if (inline.always(isNull(row))) {
      store<i32>(IDS + 4 * row, idOfNull(table, true));
      continue;
    }
    const key = load<i64>(keys + 8 * row);
    if (<u64>(key - base) >= span) return false;
    const entry = index + 4 * <usize>(key - base);
    if (load<i32>(entry) == 0) {
      store<i64>(table.keys + 8 * table.count, key);
      store<i32>(entry, ++table.count);
    }
    store<i32>(IDS + 4 * row, load<i32>(entry) - 1);
  }
  return true;
}

/** Negative if a null row is left without an id. */
function markNulls(table: KeyTable, from: u32, to: u32): i32 {
  if (validity == 0) return 0;
  const nullId = table.nullId;
  for (let row = from; row < to; row += 4) {
    const bit = firstBit + row;
    const bits = i32x4.splat((<u32>load<u16>(validity + (bit >> 3))) >> (bit & 7));
    const nulls = i32x4.eq(v128.and(bits, i32x4(1, 2, 4, 8)), i32x4.splat(0));
    v128.store(IDS + 4 * row, v128.bitselect(i32x4.splat(nullId), v128.load(IDS + 4 * row), nulls));
  }
  return nullId;
}

function idOfNull(table: KeyTable, insert: bool): i32 {
  if (insert && table.nullId < 0) {
    memory.fill(table.keys + 8 * table.words * table.count, 0, 8 * table.words);
    table.nullId = table.count++;
  }
  return table.nullId;
}

function hashKeys(table: KeyTable, keys: usize, rows: u32): void {
  const words = table.words;
  if (words == 1) {
    for (let row: u32 = 0; row < rows; row++) inline.always(storeHash(row, load<u64>(keys + 8 * row), 0));
    return;
  }
  for (let row: u32 = 0; row < rows; row++) {
    const key = keys + 8 * words * row;
    let rest = table.hasStrings && load<u8>(key, 15) == LONG_STRING ? 0 : load<u64>(key, 8);
    for (let word: u32 = 2; word < words; word++) rest = mix(0, rest) ^ load<u64>(key + 8 * word);
    storeHash(row, load<u64>(key), rest);
  }
}

export function storeHash(row: u32, first: u64, rest: u64): void {
  const product = (first ^ rotl<u64>(rest * MIX, 29)) * MIX;
  store<u32>(HASHES + 4 * row, <u32>(((product ^ (product >> 32)) * MIX) >> 32));
}

/** The top bit keeps a tag from matching an empty slot. The low two are cleared, so that a hash names a bucket. */
function shapeHashes(table: KeyTable, rows: u32): void {
  const mask = i32x4.splat(table.hashMask);
  const top = i32x4.splat(i32.MIN_VALUE);
  for (let at = HASHES; at < HASHES + 4 * rows; at += 16) v128.store(at, v128.or(v128.and(v128.load(at), mask), top));
}

/** WebAssembly has no prefetch, but a loop this tight keeps many cache misses in flight. */
function warmBuckets(table: KeyTable, from: u32, to: u32): void {
  const index = table.index;
  const slotMask = table.slotMask;
  if (slotMask < UNCACHED_SLOTS) return;
  let sink: u32 = 0;
  for (let row = from; row < to; row++) sink ^= load<u32>(index + 4 * (load<u32>(HASHES + 4 * row) & slotMask));
  table.sink = sink;
}

function warmKeys(table: KeyTable, from: u32, to: u32): void {
  if (table.slotMask < UNCACHED_SLOTS) return;
  const known = table.keys;
  const keyBytes = 8 * table.words;
  let sink: u32 = 0;
  for (let row = from; row < to; row++) sink ^= load<u32>(known + keyBytes * load<i32>(IDS + 4 * row));
  table.sink = sink;
}

/** Finds one candidate id per key, or -1, four rows at a time and without a branch. */
function guessIds(table: KeyTable, from: u32, to: u32): void {
  const index = table.index;
  const slotMask = table.slotMask;
  const masks = i32x4.splat(slotMask);
  for (let at = 4 * from; at < 4 * to; at += 16) {
    const a = v128.load(index + 4 * (load<u32>(HASHES + at) & slotMask));
    const b = v128.load(index + 4 * (load<u32>(HASHES + at, 4) & slotMask));
    const c = v128.load(index + 4 * (load<u32>(HASHES + at, 8) & slotMask));
    const d = v128.load(index + 4 * (load<u32>(HASHES + at, 12) & slotMask));
    const lowAB = i32x4.shuffle(a, b, 0, 4, 1, 5);
    const lowCD = i32x4.shuffle(c, d, 0, 4, 1, 5);
    const highAB = i32x4.shuffle(a, b, 2, 6, 3, 7);
    const highCD = i32x4.shuffle(c, d, 2, 6, 3, 7);
    // A slot with the row's tag is left with only its id, which makes it the least of the four.
    const tags = v128.andnot(v128.load(HASHES + at), masks);
    const least = i32x4.min_u(
      i32x4.min_u(v128.xor(i64x2.shuffle(lowAB, lowCD, 0, 2), tags), v128.xor(i64x2.shuffle(lowAB, lowCD, 1, 3), tags)),
      i32x4.min_u(
        v128.xor(i64x2.shuffle(highAB, highCD, 0, 2), tags),
        v128.xor(i64x2.shuffle(highAB, highCD, 1, 3), tags),
      ),
    );
    const tagged = i32x4.eq(v128.and(least, masks), least);
    v128.store(IDS + at, i32x4.add(v128.and(least, tagged), i32x4.eq(masks, masks)));
  }
}

/** Sets a wrong guess to -1. Negative if any key is left so, to be searched for. */
function checkIds(table: KeyTable, keys: usize, from: u32, to: u32, words: u32): i32 {
  const known = table.keys;
  let missing = 0;
  for (let at = IDS + 4 * from, key = keys + 8 * words * from; at < IDS + 4 * to; at += 4, key += 8 * words) {
    const id = load<i32>(at);
    missing |= id;
    // Most absent keys have no guess, and so take no branch that is hard to predict.
    if (inline.always(sameWords(key, known + 8 * words * id, words)) | (id < 0)) continue;
    store<i32>(at, (missing = -1));
  }
  return missing;
}

function sameWords(a: usize, b: usize, words: u32): bool {
  let difference = load<u64>(a) ^ load<u64>(b);
  if (words > 1) difference |= load<u64>(a, 8) ^ load<u64>(b, 8);
  if (words > 2) for (let at: u32 = 16; at < 8 * words; at += 8) difference |= load<u64>(a + at) ^ load<u64>(b + at);
  return difference == 0;
}

function sameLongString(a: usize, b: usize): bool {
  if (load<u64>(a) != load<u64>(b) || load<u8>(b, 15) != LONG_STRING) return false;
  const left = load<usize>(a, 8);
  const right = load<usize>(b, 8);
  const last = load<u32>(a, 4) - 16;
  let difference = v128.xor(v128.load(left + last), v128.load(right + last));
  for (let at: u32 = 0; at < last; at += 16) {
    difference = v128.or(difference, v128.xor(v128.load(left + at), v128.load(right + at)));
  }
  return !v128.any_true(difference);
}

function search(table: KeyTable, key: usize, hash: u32, insert: bool): i32 {
  const words = table.words;
  const slotMask = table.slotMask;
  const tag = hash & ~slotMask;
  const isLong = table.hasStrings && load<u8>(key, 15) == LONG_STRING;
  let slot = hash & slotMask;
  let empty = 0;
  while (true) {
    const bucket = table.index + 4 * slot;
    const slots = v128.load(bucket);
    let tagged = i32x4.bitmask(i32x4.eq(v128.andnot(slots, i32x4.splat(slotMask)), i32x4.splat(tag)));
    for (; tagged != 0; tagged &= tagged - 1) {
      const id = (load<u32>(bucket + 4 * ctz(tagged)) & slotMask) - 1;
      const known = table.keys + 8 * words * id;
      if (isLong ? inline.always(sameLongString(key, known)) : inline.always(sameWords(key, known, words))) return id;
    }
    empty = i32x4.bitmask(slots) ^ 15;
    if (empty != 0) break;
    slot = (slot + 4) & slotMask;
  }
  if (!insert) return -1;

  const id = table.count++;
  const kept = table.keys + 8 * words * id;
  store<u32>(table.index + 4 * (slot + ctz(empty)), tag | (id + 1));
  for (let at: u32 = 0; at < 8 * words; at += 8) store<u64>(kept + at, load<u64>(key + at));
  if (isLong) keepText(table, kept);
  return id;
}

function keepText(table: KeyTable, key: usize): void {
  const length = load<u32>(key, 4);
  if (table.textRoom < length) {
    table.textRoom = max<usize>(length, min<usize>(table.count, 1 << 20) * 16 + 4096);
    table.textAt = claim(table.textRoom);
  }
  memory.copy(table.textAt, load<usize>(key, 8), length);
  store<usize>(key, table.textAt, 8);
  table.textAt += length;
  table.textRoom -= length;
}

/** Makes room for a block of new keys, and chooses the index anew. */
function rebuild(table: KeyTable, keys: usize, rows: u32): void {
  let slots: u32 = 2 * BLOCK_ROWS;
  while ((slots / 8) * 5 < table.count + rows) slots *= 2;
  table.capacity = (slots / 8) * 5;
  table.slotMask = slots - 1;
  table.span = 0;
  if (table.words == 1 && table.hashMask == <u32>~3) chooseSpan(table, keys, rows);

  const keyBytes = 8 * table.words;
  const indexBytes = 4 * <u64>(table.span != 0 ? table.span + 1 : slots);
  makeRoom(table, <u64>keyBytes * table.capacity, indexBytes);
  memory.fill(table.index, 0, <usize>indexBytes);

  for (let first: u32 = 0; first < table.count; first += WARM_ROWS) {
    const end = min(first + WARM_ROWS, table.count);
    if (table.span == 0) {
      hashKeys(table, table.keys + keyBytes * first, end - first);
      shapeHashes(table, end - first);
      warmBuckets(table, 0, end - first);
    }
    for (let id = first; id < end; id++) {
      if (id == <u32>table.nullId) continue;
      if (table.span == 0) place(table, id, load<u32>(HASHES + 4 * (id - first)));
      else store<u32>(table.index + 4 * <usize>(load<i64>(table.keys + 8 * id) - table.base), id + 1);
    }
  }
}

function place(table: KeyTable, id: u32, hash: u32): void {
  const slotMask = table.slotMask;
  let slot = hash & slotMask;
  while (load<u32>(table.index + 4 * slot, 12) != 0) slot = (slot + 4) & slotMask;
  const taken = popcnt(i32x4.bitmask(v128.load(table.index + 4 * slot)));
  store<u32>(table.index + 4 * (slot + taken), (hash & ~slotMask) | (id + 1));
}

function chooseSpan(table: KeyTable, keys: usize, rows: u32): void {
  const limit = min<u64>(max(DIRECT_SPAN, DIRECT_SPREAD * table.count), 1 << 27);
  let low = i64.MAX_VALUE;
  let high = i64.MIN_VALUE;
  for (let i: u32 = 0; i < rows + table.count; i++) {
    if (i < rows ? inline.always(isNull(i)) : i - rows == <u32>table.nullId) continue;
    const key = load<i64>(i < rows ? keys + 8 * i : table.keys + 8 * (i - rows));
    low = min(low, key);
    high = max(high, key);
    if (<u64>(high - low) > limit) return;
  }
  // A margin on both sides keeps rebuilds rare when keys rise or fall.
  const range = low > high ? 0 : <u32>(high - low);
  const margin = range / 4 + 64;
  table.base = low - margin;
  table.span = range + 2 * margin;
}

/** A table at the top of the heap, as the largest soon is, grows where it lies. */
function makeRoom(table: KeyTable, keyBytes: u64, indexBytes: u64): void {
  const spare = 8 * table.words;
  // Buckets are aligned so that none straddles a cache line.
  const needed = keyBytes + indexBytes + 16;
  const room = <u64>(table.end - table.keys);
  if (needed > room) {
    if (isTop(table.end)) claim(needed - room);
    else {
      const keys = claim(spare + needed) + spare;
      memory.copy(keys, table.keys, spare * table.count);
      table.keys = keys;
    }
    table.end = heapTop();
  }
  table.index = (table.keys + <usize>keyBytes + 15) & ~15;
}
