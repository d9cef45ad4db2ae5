/** Each function returns the address after what it read, or 0 for what is malformed, unusual or cut off. A zero byte ends the text. */
import {
  ARRAY,
  BACKSLASH,
  BARE,
  CASE_BIT,
  CLOSE_BRACE,
  COLON,
  COMMA,
  ESCAPED,
  LINE_FEED,
  LOWER_E,
  LOWER_U,
  MINUS,
  MISSING,
  OBJECT,
  OPEN_BRACE,
  PLUS,
  POINT,
  QUOTE,
  QUOTED,
  RETURN,
  SPACE,
  TAB,
  ZERO,
} from "../../src/formats/scan/codes";
import { byteAt, cellAt, digitAt, equalTo, lengthOf, setCell, startOf } from "./text-cells";

// Four letters as a little-endian word.
const NULL: u32 = 0x6c6c756e;
const TRUE: u32 = 0x65757274;
const FALS: u32 = 0x736c6166;

function skipLongSpace(at: usize): usize {
  while (true) {
    const bytes = v128.load(at);
    const lineEnds = v128.or(equalTo(bytes, LINE_FEED), equalTo(bytes, RETURN));
    const blanks = v128.or(equalTo(bytes, SPACE), equalTo(bytes, TAB));
    const count = <usize>ctz(~i8x16.bitmask(v128.or(lineEnds, blanks)));
    at += count;
    if (count < 16) return at;
  }
}

export function skipSpace(at: usize): usize {
  if (byteAt(at) > <u32>SPACE) return at;
  return byteAt(at) === SPACE && byteAt(at + 1) > <u32>SPACE ? at + 1 : skipLongSpace(at);
}

function skipEscape(at: usize): usize {
  const letter = byteAt(at + 1);
  if (letter !== LOWER_U) {
    // One bit for each of b, f, n, r and t, counted from a.
    const named = letter - 0x61 < 26 && ((0xa2022 >> (letter - 0x61)) & 1) !== 0;
    return named || letter === QUOTE || letter === BACKSLASH || letter === 0x2f ? at + 2 : 0;
  }
  for (let k: usize = 2; k < 6; k++) if (digitAt(at + k) > 9 && (byteAt(at + k) | CASE_BIT) - 0x61 > 5) return 0;
  return at + 6;
}

function scanString(start: usize, cell: usize): usize {
  let kind: u32 = QUOTED;
  for (let at = start + 1; at !== 0;) {
    const bytes = v128.load(at);
    const controls = i8x16.lt_u(bytes, i8x16.splat(<i8>SPACE));
    const found = i8x16.bitmask(v128.or(v128.or(equalTo(bytes, QUOTE), equalTo(bytes, BACKSLASH)), controls));
    at += <usize>ctz(found | 0x10000);
    if (found === 0) continue;
    if (byteAt(at) === QUOTE) {
      setCell(cell, start + 1, at, kind);
      return at + 1;
    }
    kind = ESCAPED;
    at = byteAt(at) === BACKSLASH ? skipEscape(at) : 0;
  }
  return 0;
}

/** Needs one digit at least. */
function skipDigits(start: usize): usize {
  let at = start;
  for (let count: usize = 16; count === 16; at += count) {
    const digits = i8x16.lt_u(i8x16.sub(v128.load(at), i8x16.splat(<i8>ZERO)), i8x16.splat(10));
    count = <usize>ctz(~i8x16.bitmask(digits));
  }
  return at === start ? 0 : at;
}

function skipNumber(at: usize): usize {
  at += <usize>(byteAt(at) === MINUS);
  if (byteAt(at) === ZERO && digitAt(at + 1) <= 9) return 0;
  at = inline.always(skipDigits(at));
  if (at !== 0 && byteAt(at) === POINT) at = inline.always(skipDigits(at + 1));
  if (at === 0 || (byteAt(at) | CASE_BIT) !== LOWER_E) return at;
  return skipDigits(at + (byteAt(at + 1) === PLUS || byteAt(at + 1) === MINUS ? 2 : 1));
}

/** Only counts brackets outside strings. What lies between them is checked when it is split in turn. */
function skipNested(at: usize, end: usize): usize {
  let depth = 0;
  let inString = 0;
  while (at < end) {
    const bytes = v128.load(at);
    // A vector is used up to its first backslash, and the next starts after the escaped character.
    const width = ctz(i8x16.bitmask(equalTo(bytes, BACKSLASH)) | 0x10000);
    const used = (1 << width) - 1;
    let quoted = i8x16.bitmask(equalTo(bytes, QUOTE)) & used;
    quoted ^= quoted << 1;
    quoted ^= quoted << 2;
    quoted ^= quoted << 4;
    quoted ^= quoted << 8;
    quoted ^= inString;
    inString = (quoted << 16) >> 31;
    const folded = v128.or(bytes, i8x16.splat(<i8>CASE_BIT));
    const opening = i8x16.bitmask(equalTo(folded, OPEN_BRACE));
    let brackets = (opening | i8x16.bitmask(equalTo(folded, CLOSE_BRACE))) & used & ~quoted;
    for (; brackets !== 0; brackets &= brackets - 1) {
      const bit = ctz(brackets);
      depth += ((opening >> bit) & 1) * 2 - 1;
      if (depth === 0) return at + <usize>bit < end ? at + <usize>bit + 1 : 0;
    }
    // A branch, so that the next load need not wait for `width`.
    if (width === 16) {
      at += 16;
      continue;
    }
    at += <usize>width + 2;
  }
  return 0;
}

function scanValue(start: usize, end: usize, cell: usize): usize {
  const first = byteAt(start);
  if (first === QUOTE) return inline.always(scanString(start, cell));
  let kind: u32 = BARE;
  let after: usize = 0;
  if (first <= <u32>ZERO + 9) {
    after = inline.always(skipNumber(start));
  } else if ((first | CASE_BIT) === OPEN_BRACE) {
    kind = first === OPEN_BRACE ? OBJECT : ARRAY;
    after = skipNested(start, end);
  } else {
    const word = load<u32>(start);
    if (word === NULL) kind = MISSING;
    if (word === NULL || word === TRUE) after = start + 4;
    else if (word === FALS && byteAt(start + 4) === LOWER_E) after = start + 5;
  }
  setCell(cell, start, after, kind);
  return after;
}

/** An array's item or, where `keys` is not 0, an object's member, and the space after it. */
export function scanEntry(at: usize, end: usize, keys: usize, values: usize, index: i32): usize {
  if (keys !== 0) {
    if (byteAt(at) !== QUOTE || (at = scanString(at, cellAt(keys, index))) === 0) return 0;
    if (byteAt((at = skipSpace(at))) !== COLON) return 0;
    at = skipSpace(at + 1);
  }
  at = scanValue(at, end, cellAt(values, index));
  return at === 0 ? 0 : skipSpace(at);
}

function startsWith(at: usize, name: usize): bool {
  let done: usize = 0;
  let same: usize;
  do {
    same = <usize>ctz(~i8x16.bitmask(i8x16.eq(v128.load(at + done), v128.load(startOf(name) + done))));
    done += same;
  } while (same === 16 && done < lengthOf(name));
  return done >= lengthOf(name);
}

/**
 * Splits an object whose keys are all among `names`, which hold each key with its quotes. Keys mostly come in the same
 * order in every object, so the search for each starts after the last one found.
 */
export function splitObject(start: usize, end: usize, names: usize, nameCount: i32, cells: usize, rows: i32): usize {
  let at = skipSpace(start + 1);
  if (byteAt(at) === CLOSE_BRACE) return at + 1;
  for (let slot = 0; at < end; slot++) {
    for (let tries = nameCount; ; slot++) {
      if (tries-- === 0) return 0;
      if (slot === nameCount) slot = 0;
      if (inline.always(startsWith(at, cellAt(names, slot)))) break;
    }
    at = inline.always(skipSpace(at + lengthOf(cellAt(names, slot))));
    const cell = cellAt(cells, slot * rows);
    if (byteAt(at) !== COLON || startOf(cell) !== 0) return 0;
    at = inline.always(skipSpace(at + 1));
    at = inline.always(scanValue(at, end, cell));
    if (at === 0) return 0;
    at = inline.always(skipSpace(at));
    if (byteAt(at) !== COMMA) return byteAt(at) === CLOSE_BRACE ? at + 1 : 0;
    at = inline.always(skipSpace(at + 1));
  }
  return 0;
}
