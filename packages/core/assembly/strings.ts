/**
 * A block of strings is scanned as one run of bytes, into a bitmap with a bit per byte. Each row then reads its own
 * bits as one word, so that neither pass branches on where rows end. `offsets` need not start at 0.
 */

/** A word read at any bit of a bitmap holds at least this many bits. */
const WORD_BITS = 56;

function offsetAt(offsets: usize, row: i32): i32 {
  return load<i32>(offsets + <usize>row * 4);
}

/** The first `count` bits from bit `at`, up to `WORD_BITS` of them. */
function bitsAt(marks: usize, at: i32, count: i32): u64 {
  const word = load<u64>(marks + <usize>(at >> 3)) >> (<u64>(at & 7));
  return word & (((<u64>1) << (<u64>min(max(count, 0), WORD_BITS))) - 1);
}

function equalAt(bytes: usize, pattern: usize, k: usize): v128 {
  return i8x16.eq(v128.load(bytes + k), v128.load8_splat(pattern + k));
}

/** Marks each byte at which the pattern starts. Three of its bytes rule out most places without a branch. */
export function markPattern(data: usize, byteLength: usize, pattern: usize, size: usize, marks: usize): void {
  const middle = size >> 1;
  const firstByte = v128.load8_splat(pattern);
  const middleByte = v128.load8_splat(pattern + middle);
  const lastByte = v128.load8_splat(pattern + size - 1);
  for (let at = data, to = marks; at < data + byteLength; at += 16, to += 2) {
    const edges = v128.and(i8x16.eq(v128.load(at), firstByte), i8x16.eq(v128.load(at + size - 1), lastByte));
    const found = v128.and(edges, i8x16.eq(v128.load(at + middle), middleByte));
    store<u16>(to, <u16>i8x16.bitmask(found));
  }
  if (size > 3) confirmMarks(data, byteLength, pattern, size, marks);
}

function confirmMarks(data: usize, byteLength: usize, pattern: usize, size: usize, marks: usize): void {
  for (let at = data; at < data + byteLength; at += 16, marks += 2) {
    if (load<u16>(marks) === 0) continue;
    let found = inline.always(equalAt(at, pattern, 1));
    for (let k: usize = 2; k < size - 1; k++) found = v128.and(found, inline.always(equalAt(at, pattern, k)));
    store<u16>(marks, load<u16>(marks) & (<u16>i8x16.bitmask(found)));
  }
}

/** Whether the words that hold the first `count` marks have at most `most` set. */
function hasFewMarks(marks: usize, count: i32, most: i32): bool {
  for (let at = 0; at < count && most >= 0; at += 64) most -= <i32>popcnt(load<u64>(marks + <usize>(at >> 3)));
  return most >= 0;
}

/** `rowsWithMark`, by finding the row of each mark. Those at or past the last offset are stale. */
function rowsOfMarks(marks: usize, offsets: usize, rows: i32, size: i32, out: usize): void {
  const base = offsetAt(offsets, 0);
  const byteLength = offsetAt(offsets, rows) - base;
  memory.fill(out, 0, (rows + 7) >> 3);
  for (let at = 0, row = 0; at < byteLength; at += 64) {
    for (let bits = load<u64>(marks + <usize>(at >> 3)); bits !== 0; bits &= bits - 1) {
      const mark = at + <i32>ctz(bits);
      if (mark >= byteLength) return;
      while (row + 16 < rows && offsetAt(offsets, row + 16) - base <= mark) row += 16;
      while (offsetAt(offsets, row + 1) - base <= mark) row++;
      const fits = <i32>(mark + size <= offsetAt(offsets, row + 1) - base);
      store<u8>(out + <usize>(row >> 3), load<u8>(out + <usize>(row >> 3)) | (fits << (row & 7)));
    }
  }
}

/** Sets the bit of each row that holds a marked match of `size` bytes. */
export function rowsWithMark(marks: usize, offsets: usize, rows: i32, size: i32, out: usize): void {
  if (hasFewMarks(marks, offsetAt(offsets, rows) - offsetAt(offsets, 0), rows >> 4)) {
    return rowsOfMarks(marks, offsets, rows, size, out);
  }
  const base = offsetAt(offsets, 0);
  let start = 0;
  for (let row = 0; row < rows; out += 8) {
    let bits: u64 = 0;
    for (const last = min(row + 64, rows); row < last; row++) {
      const end = offsetAt(offsets, row + 1) - base;
      let places = end - start - size + 1;
      let found = inline.always(bitsAt(marks, start, places));
      while (places > WORD_BITS && found === 0) {
        start += WORD_BITS;
        places -= WORD_BITS;
        found = inline.always(bitsAt(marks, start, places));
      }
      bits |= (<u64>(found !== 0)) << (<u64>row);
      start = end;
    }
    store<u64>(out, bits);
  }
}

/** For each row, where its first marked match of `size` bytes starts, or -1. */
export function firstMarks(marks: usize, offsets: usize, rows: i32, size: i32, out: usize): void {
  const base = offsetAt(offsets, 0);
  for (let row = 0; row < rows; row++) {
    const start = offsetAt(offsets, row) - base;
    const places = offsetAt(offsets, row + 1) - base - start - size + 1;
    let done = 0;
    let found = inline.always(bitsAt(marks, start, places));
    while (places - done > WORD_BITS && found === 0) {
      done += WORD_BITS;
      found = inline.always(bitsAt(marks, start + done, places - done));
    }
    store<i32>(out + <usize>row * 4, select<i32>(done + <i32>ctz(found), -1, found !== 0));
  }
}

/** For each row, how many of its bytes start a character. */
export function countCharacters(data: usize, offsets: usize, rows: i32, marks: usize, out: usize): void {
  const base = offsetAt(offsets, 0);
  const byteLength = <usize>(offsetAt(offsets, rows) - base);
  let any = 0;
  for (let at: usize = 0; at < byteLength; at += 16) {
    const continuing = i8x16.bitmask(i8x16.lt_s(v128.load(data + at), i8x16.splat(-64)));
    store<u16>(marks + (at >> 3), <u16>continuing);
    any |= continuing;
  }
  for (let at: usize = 0; at < <usize>rows * 4; at += 16) {
    v128.store(out + at, i32x4.sub(v128.load(offsets + at, 4), v128.load(offsets + at)));
  }
  if (any === 0) return;
  for (let row = 0; row < rows; row++, out += 4) {
    let at = offsetAt(offsets, row) - base;
    let count = load<i32>(out);
    const end = at + count;
    do {
      count -= <i32>popcnt(inline.always(bitsAt(marks, at, end - at)));
      at += WORD_BITS;
    } while (at < end);
    store<i32>(out, count);
  }
}

/**
 * Flips the case of each byte that, with the bits of `merged` set, is among the 26 from `firstLetter`. Marks the bytes
 * that are not ASCII, and tells whether there may be any.
 */
export function flipLetters(data: usize, byteLength: usize, firstLetter: i32, merged: i32, marks: usize): bool {
  const first = i8x16.splat(<i8>firstLetter);
  const extra = i8x16.splat(<i8>merged);
  let any = 0;
  v128.store(data + byteLength, i8x16.splat(0));
  for (let at: usize = 0; at < byteLength; at += 16, marks += 2) {
    const bytes = v128.load(data + at);
    const letters = i8x16.lt_u(i8x16.sub(v128.or(bytes, extra), first), i8x16.splat(26));
    v128.store(data + at, v128.xor(bytes, v128.and(letters, i8x16.splat(0x20))));
    store<u16>(marks, <u16>i8x16.bitmask(bytes));
    any |= i8x16.bitmask(bytes);
  }
  store<u64>(marks, 0);
  return any !== 0;
}

/** The code point whose `size` bytes start `word`, or 0 if they are malformed. The size is 2 to 4. */
function decode(word: u32, size: u32): u32 {
  const unused = 8 * (4 - size);
  const wrongTags = ((word & 0xc0c0c000) ^ 0x80808000) << unused;
  const bits =
    ((word & (0xff >> (size + 1))) << 18) | ((word & 0x3f00) << 4) | ((word >> 10) & 0xfc0) | ((word >> 24) & 0x3f);
  const codePoint = bits >> (6 * (4 - size));
  const isOverlong = <u32>(codePoint < (<u32>1) << ((0x100b0700 >> (8 * (size - 1))) & 0xff));
  const isNoScalar = (<u32>(codePoint - 0xd800 < 0x800)) | (<u32>(codePoint > 0x10ffff));
  return select<u32>(0, codePoint, (wrongTags | isOverlong | isNoScalar) !== 0);
}

/**
 * Copies `data` to `out` with each marked character replaced by its UTF-8 bytes in `table`, which has a word for each
 * code point below `tableSize`. `shifts` gets, for each that changes size, its place and the growth so far, and then
 * an end mark. Returns the new length, or -1 for malformed bytes, or minus a code point whose entry is still 0.
 */
export function mapMarked(
  data: usize,
  byteLength: usize,
  marks: usize,
  table: usize,
  tableSize: u32,
  shifts: usize,
  out: usize,
): i32 {
  let copied: usize = 0;
  let growth: usize = 0;
  for (let base: usize = 0; base < byteLength; base += 64) {
    let pending = load<u64>(marks + (base >> 3));
    if (copied > base) pending &= u64.MAX_VALUE << u64(copied - base);
    while (true) {
      const at = base + <usize>ctz(pending);
      do {
        v128.store(out + copied + growth, v128.load(data + copied));
        copied += 16;
      } while (copied < at);
      if (pending === 0) {
        copied = at;
        break;
      }
      const word = load<u32>(data + at);
      const size = clz(~(word << 24));
      if (size - 2 > 2) return -1;
      const codePoint = inline.always(decode(word, size));
      if (codePoint === 0) return -1;
      const mapped = codePoint < tableSize ? load<u32>(table + <usize>codePoint * 4) : word;
      if (mapped === 0) return -(<i32>codePoint);
      store<u32>(out + at + growth, mapped);
      const change = <usize>(max<u32>(clz(~(mapped << 24)), 1) - size);
      growth += change;
      store<u32>(shifts, <u32>at);
      store<u32>(shifts, <u32>growth, 4);
      shifts += select<usize>(8, 0, change !== 0);
      copied = at + <usize>size;
      if (copied >= base + 64) break;
      pending &= u64.MAX_VALUE << u64(copied - base);
    }
  }
  store<i32>(shifts, i32.MAX_VALUE);
  return <i32>(byteLength + growth);
}

/** Moves offsets to start at `first`, and each by the growth of the characters before it. They stay in order. */
export function shiftOffsets(offsets: usize, rows: i32, shifts: usize, first: i32): void {
  const base = offsetAt(offsets, 0);
  let growth = 0;
  let previous = first;
  for (let row = 0; row <= rows; row++) {
    const offset = offsetAt(offsets, row) - base;
    for (; load<i32>(shifts) < offset; shifts += 8) growth = load<i32>(shifts, 4);
    previous = max(previous, first + offset + growth);
    store<i32>(offsets + <usize>row * 4, previous);
  }
}
