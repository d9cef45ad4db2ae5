/** Steps through bytes by character. With `isUtf8` a character is a code point, and without it a byte. */

/** Malformed UTF-8 gives some code point, never a larger number. */
export function characterAt(data: Uint8Array, at: number, isUtf8: boolean): number {
  const lead = data[at];
  if (lead < 0xc0 || !isUtf8) return lead;
  const second = data[at + 1] & 0x3f;
  if (lead < 0xe0) return ((lead & 0x1f) << 6) | second;
  const third = data[at + 2] & 0x3f;
  if (lead < 0xf0) return ((lead & 0x0f) << 12) | (second << 6) | third;
  return Math.min(((lead & 0x07) << 18) | (second << 12) | (third << 6) | (data[at + 3] & 0x3f), 0x10ffff);
}

export function nextCharacter(data: Uint8Array, at: number, end: number, isUtf8: boolean): number {
  at++;
  if (isUtf8) while (at < end && (data[at] & 0xc0) === 0x80) at++;
  return at;
}

export function previousCharacter(data: Uint8Array, at: number, start: number, isUtf8: boolean): number {
  at--;
  if (isUtf8) while (at > start && (data[at] & 0xc0) === 0x80) at--;
  return at;
}

export function countCharacters(data: Uint8Array, start: number, end: number, isUtf8: boolean): number {
  let count = end - start;
  if (isUtf8) for (let at = start; at < end; at++) count -= +((data[at] & 0xc0) === 0x80);
  return count;
}

/** Where character `index` starts, counted from the end if it is negative, and clamped to the value. */
export function seekCharacter(data: Uint8Array, start: number, end: number, index: number, isUtf8: boolean): number {
  if (!isUtf8) return index < 0 ? Math.max(start, end + index) : Math.min(end, start + index);
  if (index >= end - start) return end;
  let at = index < 0 ? end : start;
  for (; index > 0 && at < end; index--) at = nextCharacter(data, at, end, true);
  for (; index < 0 && at > start; index++) at = previousCharacter(data, at, start, true);
  return at;
}

/** For long runs: it makes a view of the data. */
export function isAscii(data: Uint8Array, start: number, end: number): boolean {
  const words = new DataView(data.buffer, data.byteOffset, data.length);
  let at = start;
  while (at + 8 <= end && ((words.getInt32(at, true) | words.getInt32(at + 4, true)) & 0x80808080) === 0) at += 8;
  while (at < end && data[at] < 0x80) at++;
  return at === end;
}

export function utf8Size(codePoint: number): number {
  return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}

/** Returns the position after the character. */
export function putCodePoint(target: Uint8Array, at: number, codePoint: number): number {
  const size = utf8Size(codePoint);
  for (let k = size - 1; k > 0; k--, codePoint >>= 6) target[at + k] = 0x80 | (codePoint & 0x3f);
  target[at] = size === 1 ? codePoint : (0xf00 >> size) | codePoint;
  return at + size;
}

/** 1 at each character of `members`. It ends at the greatest of them. */
export function characterSet(members: Uint8Array, isUtf8: boolean): Uint8Array {
  const characters: number[] = [];
  for (let at = 0; at < members.length; at = nextCharacter(members, at, members.length, isUtf8))
    characters.push(characterAt(members, at, isUtf8));
  const set = new Uint8Array(characters.reduce((a, b) => Math.max(a, b), 0xff) + 1);
  for (const character of characters) set[character] = 1;
  return set;
}

/** The first position from `at` on whose character's entry in the set is not `member`, or `end`. */
export function skipForward(
  set: Uint8Array,
  member: boolean,
  data: Uint8Array,
  at: number,
  end: number,
  isUtf8: boolean,
): number {
  while (at < end && has(set, characterAt(data, at, isUtf8)) === member) at = nextCharacter(data, at, end, isUtf8);
  return at;
}

/** As `skipForward`, over the characters before `at`. */
export function skipBackward(
  set: Uint8Array,
  member: boolean,
  data: Uint8Array,
  at: number,
  start: number,
  isUtf8: boolean,
): number {
  while (at > start) {
    const previous = previousCharacter(data, at, start, isUtf8);
    if (has(set, characterAt(data, previous, isUtf8)) !== member) break;
    at = previous;
  }
  return at;
}

function has(set: Uint8Array, character: number): boolean {
  return character < set.length && set[character] === 1;
}
