/** Numbers with a decimal comma, thousands separators or a typographic minus, respelled plainly. */
import { encodeUtf8 } from "../../memory/utf8.ts";
import type { DecimalMark } from "../read-options.ts";
import { CASE_BIT, COMMA, LOWER_E, MINUS, PLUS, POINT, SPACE, ZERO } from "../scan/codes.ts";
import { isDigit } from "../scan/digits.ts";

const MAX_BYTES = 120;

// Characters as their UTF-8 bytes in one number.
const MINUS_SIGN = 0xe28892;
/** The no-break space, the narrow one, and the two apostrophes of Switzerland. */
const GROUP_MARKS = [0xc2a0, 0xe280af, 0x27, 0xe28099];

/** Either a number with three decimals or one with a thousands separator. */
export const EITHER_MARK = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Where `unformat` writes. */
export const plainSpelling = /* @__PURE__ */ new Uint8Array(MAX_BYTES);

/**
 * Writes the plain spelling, and returns its length, or 0. Thousands are in threes, or in India's twos before the last
 * three. Ordinary spaces part them only with `spaces`, since telephone and account numbers have those too.
 */
export function unformat(bytes: Uint8Array, at: number, end: number, mark: number, spaces: boolean): number {
  if (end - at > MAX_BYTES) return 0;
  let length = 0;
  const sign = characterAt(bytes, at);
  if (sign === MINUS || sign === PLUS || sign === MINUS_SIGN) {
    plainSpelling[length++] = sign === PLUS ? PLUS : MINUS;
    at += sizeOf(sign);
  }
  const first = at;
  let groupMark = 0;
  let groupSize = 0;
  let run = 0;
  while (at < end && bytes[at] !== mark && (bytes[at] | CASE_BIT) !== LOWER_E) {
    if (isDigit(bytes[at])) {
      plainSpelling[length++] = bytes[at++];
      run++;
      continue;
    }
    const character = characterAt(bytes, at);
    if (groupMark === 0) {
      const known =
        character === COMMA || character === POINT || (character === SPACE ? spaces : GROUP_MARKS.includes(character));
      if (!known || run < 1 || run > 3 || bytes[first] === ZERO) return 0;
    } else {
      groupSize ||= run;
      if (character !== groupMark || run !== groupSize || (run !== 3 && (run !== 2 || groupMark !== COMMA))) return 0;
    }
    groupMark = character;
    at += sizeOf(character);
    run = 0;
  }
  if (run === 0 || (groupMark !== 0 && run !== 3)) return 0;
  if (at < end && bytes[at] === mark) {
    if (++at === end) return 0;
    plainSpelling[length++] = POINT;
  }
  // What is left is for the plain parser to judge.
  while (at < end) plainSpelling[length++] = bytes[at++];
  return length;
}

/** The decimal mark that a text must have, if it is a number at all. */
export function markShownBy(text: string): DecimalMark | undefined {
  if (text.length > MAX_BYTES || !/[.,]\d+(e[-+]?\d+)?$/i.test(text) || EITHER_MARK.test(text)) return undefined;
  const bytes = encodeUtf8(text);
  return ([".", ","] as const).find(
    (mark) =>
      text.split(mark).length === 2 &&
      /^\d+(e[-+]?\d+)?$/i.test(text.split(mark)[1]) &&
      unformat(bytes, 0, bytes.length, mark.charCodeAt(0), true) > 0,
  );
}

function characterAt(bytes: Uint8Array, at: number): number {
  if (bytes[at] < 0x80) return bytes[at];
  const pair = (bytes[at] << 8) | bytes[at + 1];
  return bytes[at] < 0xe0 ? pair : (pair << 8) | bytes[at + 2];
}

function sizeOf(character: number): number {
  return character < 0x80 ? 1 : character < 0x10000 ? 2 : 3;
}
