/** Dates and times as people and spreadsheets write them, respelled in ISO 8601. */
import { encodeUtf8 } from "../../memory/utf8.ts";
import { spells } from "../../text/parse-bool.ts";
import type { DateOrder } from "../read-options.ts";
import { CASE_BIT, COLON, COMMA, MINUS, PLUS, POINT, SPACE, ZERO } from "../scan/codes.ts";
import { isDigit } from "../scan/digits.ts";

const SLASH = 0x2f;
const UPPER_T = 0x54;
const UPPER_Z = 0x5a;
const MAX_BYTES = 64;
/** As in POSIX, a year of two digits lies from 1969 to 2068. */
const FIRST_SHORT_YEAR = 69;

const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split(" ");
const ORDINALS = ["st", "nd", "rd", "th"];

/** Where the year, the month and the day are among a date's three parts. */
const PLACES = { ymd: [0, 1, 2], dmy: [2, 1, 0], mdy: [2, 0, 1] };

/** Where `respell` writes. */
export const isoSpelling = /* @__PURE__ */ new Uint8Array(MAX_BYTES + 16);

// The text being read, and the three parts of its date. A part that is a month's name has the length 0.
let bytes: Uint8Array;
let at = 0;
let end = 0;
const values = [0, 0, 0];
const lengths = [0, 0, 0];

/**
 * Writes the ISO spelling, whose fields are still to be checked for range, and returns its length, or 0. `order` settles
 * dates of digits alone whose year is not first; other spellings are read under any order. A year of two digits is
 * read only with `shortYears`, since nothing in a file tells its century or its place.
 */
export function respell(text: Uint8Array, start: number, stop: number, order: DateOrder, shortYears: boolean): number {
  if (stop - start > MAX_BYTES) return 0;
  bytes = text;
  at = start;
  end = stop;
  if (!isDigit(text[start]) && takeName(WEEKDAYS) > 0) takeMark();
  const firstMark = takePart(0) ? takeMark() : 0;
  const secondMark = firstMark !== 0 && takePart(1) ? takeMark() : 0;
  if (secondMark === 0 || !takePart(2)) return 0;
  const named = lengths[0] === 0 ? "mdy" : lengths[1] === 0 ? "dmy" : undefined;
  if (named === undefined && (firstMark !== secondMark || firstMark === SPACE || firstMark === COMMA)) return 0;
  const places = PLACES[lengths[0] === 4 ? "ymd" : (named ?? order)];
  let year = values[places[0]];
  if (lengths[places[0]] === 2 && shortYears) year += year < FIRST_SHORT_YEAR ? 2000 : 1900;
  else if (lengths[places[0]] !== 4 || year < 1000) return 0;
  if (lengths[places[1]] > 2 || lengths[places[2]] > 2 || lengths[places[2]] === 0) return 0;
  putPair(0, Math.floor(year / 100));
  putPair(2, year % 100);
  isoSpelling[4] = isoSpelling[7] = MINUS;
  putPair(5, values[places[1]]);
  putPair(8, values[places[2]]);
  return at === end ? 10 : respellTime();
}

/** Whether a text has the form of a date, in some order. */
export function looksLikeDate(text: string): boolean {
  if (text.length > MAX_BYTES) return false;
  const encoded = encodeUtf8(text);
  return respell(encoded, 0, encoded.length, "dmy", true) > 0;
}

/** The first number of a date of digits whose year comes last. */
export function leadingNumber(text: string): number | undefined {
  return looksLikeDate(text) && lengths[0] > 0 && lengths[0] < 4 && lengths[1] > 0 ? values[0] : undefined;
}

function respellTime(): number {
  take(COMMA);
  if (!take(UPPER_T) && !takeSpaces()) return 0;
  const hourStart = at;
  let hour = takeNumber();
  if (at === hourStart || at - hourStart > 2 || bytes[at] !== COLON) return 0;
  let length = 13;
  for (; at < end && (isDigit(bytes[at]) || bytes[at] === COLON || bytes[at] === POINT || bytes[at] === COMMA); at++) {
    isoSpelling[length++] = bytes[at] === COMMA ? POINT : bytes[at];
  }
  takeSpaces();
  const afternoon = takeWord("pm");
  if (afternoon || takeWord("am")) {
    if (hour > 12) return 0;
    hour = (hour % 12) + (afternoon ? 12 : 0);
    takeSpaces();
  }
  isoSpelling[10] = UPPER_T;
  putPair(11, hour);
  const isUtc = takeWord("z") || takeWord("utc") || takeWord("gmt");
  if (at === end && isUtc) isoSpelling[length++] = UPPER_Z;
  if (bytes[at] === PLUS || bytes[at] === MINUS) while (at < end) isoSpelling[length++] = bytes[at++];
  return at === end ? length : 0;
}

function takePart(index: number): boolean {
  const start = at;
  values[index] = takeNumber();
  lengths[index] = at - start;
  if (at === start) return (values[index] = takeName(MONTHS)) > 0;
  if (at < end && bytes[at] > UPPER_Z) ORDINALS.some(takeWord);
  return true;
}

/** The character between two parts, with any spaces after it, or 0. */
function takeMark(): number {
  const mark = at < end ? bytes[at] : 0;
  if (mark !== MINUS && mark !== SLASH && mark !== POINT && mark !== COMMA && mark !== SPACE) return 0;
  at++;
  takeSpaces();
  return mark;
}

/** The place, from 1, of the name that the next three letters or more start. Takes nothing where it gives 0. */
function takeName(names: readonly string[]): number {
  let length = 0;
  while (at + length < end && (bytes[at + length] | CASE_BIT) >= 0x61 && (bytes[at + length] | CASE_BIT) <= 0x7a)
    length++;
  for (let place = 0; length >= 3 && place < names.length; place++) {
    let same = 0;
    while (same < length && (bytes[at + same] | CASE_BIT) === names[place].charCodeAt(same)) same++;
    if (same < length) continue;
    at += length;
    return place + 1;
  }
  return 0;
}

function takeNumber(): number {
  let value = 0;
  while (at < end && isDigit(bytes[at])) value = value * 10 + bytes[at++] - ZERO;
  return value;
}

function takeWord(word: string): boolean {
  const found = at + word.length <= end && spells(bytes, at, at + word.length, word);
  if (found) at += word.length;
  return found;
}

/** With the narrow no-break space that `Intl` puts before AM and PM. */
function takeSpaces(): boolean {
  const start = at;
  while (take(SPACE));
  if (at + 3 <= end && bytes[at] === 0xe2 && bytes[at + 1] === 0x80 && bytes[at + 2] === 0xaf) at += 3;
  return at > start;
}

function take(byte: number): boolean {
  const found = at < end && bytes[at] === byte;
  if (found) at++;
  return found;
}

function putPair(place: number, value: number): void {
  isoSpelling[place] = ZERO + Math.floor(value / 10);
  isoSpelling[place + 1] = ZERO + (value % 10);
}
