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
  for (let at = data; at < data + byteLength; at += 16, marks += 2) {
    const edges = v128.and(i8x16.eq(v128.load(at), firstByte), i8x16.eq(v128.load(at + size - 1), lastByte));
    let found = v128.and(edges, i8x16.eq(v128.load(at + middle), middleByte));
    if (size > 3 && v128.any_true(found)) {
      for (let k: usize = 1; k < size - 1; k++) found = v128.and(found, inline.always(equalAt(at, pattern, k)));
    }
    store<u16>(marks, <u16>i8x16.bitmask(found));
  }
}

/** Sets the bit of each row that holds a marked match of `size` bytes. */
export function rowsWithMark(marks: usize, offsets: usize, rows: i32, size: i32, out: usize): void {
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

/** Sets the bit of each row of `size` to `maxSize` bytes that starts, or ends, with a pattern of up to 16 bytes. */
export function rowsWithEdge(
  data: usize,
  offsets: usize,
  rows: i32,
  pattern: usize,
  size: i32,
  maxSize: i32,
  atEnd: bool,
  out: usize,
): void {
  const wanted = v128.load(pattern);
  const ignored = ~((1 << size) - 1);
  let start = offsetAt(offsets, 0);
  data -= <usize>start;
  for (let row = 0; row < rows; out += 8) {
    let bits: u64 = 0;
    for (const last = min(row + 64, rows); row < last; row++) {
      const end = offsetAt(offsets, row + 1);
      const at = select<i32>(max(start, end - size), start, atEnd);
      const same = i8x16.bitmask(i8x16.eq(v128.load(data + <usize>at), wanted)) | ignored;
      const fits = <u32>(end - start - size) <= <u32>(maxSize - size);
      bits |= (<u64>((<i32>(same === -1)) & (<i32>fits))) << (<u64>row);
      start = end;
    }
    store<u64>(out, bits);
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
 * Flips the case of each byte that, with the bits of `merged` set, is among the 26 from `firstLetter`. Lists the places
 * of the bytes that are not ASCII, some perhaps past the end, and returns their number.
 */
export function flipLetters(data: usize, byteLength: usize, firstLetter: i32, merged: i32, places: usize): i32 {
  const first = i8x16.splat(<i8>firstLetter);
  const extra = i8x16.splat(<i8>merged);
  let count = 0;
  for (let at: usize = 0; at < byteLength; at += 16) {
    const bytes = v128.load(data + at);
    const letters = i8x16.lt_u(i8x16.sub(v128.or(bytes, extra), first), i8x16.splat(26));
    v128.store(data + at, v128.xor(bytes, v128.and(letters, i8x16.splat(0x20))));
    if (places === 0) continue;
    for (let high = i8x16.bitmask(bytes); high !== 0; high &= high - 1, count++) {
      store<i32>(places + <usize>count * 4, <i32>at + ctz(high));
    }
  }
  return count;
}
