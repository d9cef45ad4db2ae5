/**
 * Cases and classes of characters, as Arrow defines them. The data is the JavaScript engine's, so a character newer
 * than the engine's version of Unicode has no case and no class.
 */
import { encodeUtf8 } from "../../../memory/utf8.ts";
import { characterSet } from "./characters.ts";

/** A number for each character, worked out when the character is first met. */
export class CharacterTable {
  readonly #compute: (character: number) => number;
  /** One more than each answer. Pages that are never touched take no memory. */
  #known = new Int32Array(0);

  constructor(compute: (character: number) => number) {
    this.#compute = compute;
  }

  get(character: number): number {
    const known = character < this.#known.length ? this.#known[character] : 0;
    return known === 0 ? this.#learn(character) : known - 1;
  }

  #learn(character: number): number {
    if (character >= this.#known.length) this.#known = new Int32Array(character < 0x10000 ? 0x10000 : 0x110000);
    const answer = this.#compute(character);
    this.#known[character] = answer + 1;
    return answer;
  }
}

export const LOWER = 1;
export const UPPER = 2;
export const CASED = 4;
export const ALPHA = 8;
export const DECIMAL = 16;
export const DIGIT = 32;
export const NUMERIC = 64;
export const SPACE = 128;
export const PRINTABLE = 256;
export const ASCII = 512;

const ASCII_SPACES = "\t\n\v\f\r ";
const OTHER_SPACES =
  "\x1c\x1d\x1e\x1f\x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000";

function spacesOf(isUtf8: boolean): string {
  return isUtf8 ? ASCII_SPACES + OTHER_SPACES : ASCII_SPACES;
}

export function whitespaceSet(isUtf8: boolean): Uint8Array {
  return characterSet(encodeUtf8(spacesOf(isUtf8)), isUtf8);
}

/** JavaScript may map a character to several, where Arrow always maps it to one. */
function single(mapped: string, otherwise: number): number {
  return Array.from(mapped).length === 1 ? mapped.codePointAt(0)! : otherwise;
}

function toUpper(character: number): number {
  if (character === 0xdf) return 0x1e9e; // ß
  // Greek letters with a subscript iota go to their title case.
  if (character >= 0x1f80 && character <= 0x1faf) return character | 8;
  if (character === 0x1fb3 || character === 0x1fc3 || character === 0x1ff3) return character + 9;
  return single(String.fromCodePoint(character).toUpperCase(), character);
}

function toLower(character: number): number {
  // Only İ maps to several, of which the first is its simple mapping.
  return String.fromCodePoint(character).toLowerCase().codePointAt(0)!;
}

function swapCase(character: number): number {
  const classes = classesOf(character, true);
  return classes & LOWER ? toUpper(character) : classes & UPPER ? toLower(character) : character;
}

/** One character for all that a regular expression takes as equal when it ignores case. */
function foldCase(character: number): number {
  switch (character) {
    case 0x130: // Turkish İ and ı are equal to nothing else.
    case 0x131:
      return character;
    case 0x1fd3: // These three have no upper case of one character to meet their twins in.
      return 0x390;
    case 0x1fe3:
      return 0x3b0;
    case 0xfb05:
      return 0xfb06;
    default:
      return toLower(toUpper(character));
  }
}

function classesOf(character: number, isUtf8: boolean): number {
  if (character >= 0x80 && !isUtf8) return 0;
  const text = String.fromCodePoint(character);
  const hasUpper = toUpper(character) !== character;
  const hasLower = toLower(character) !== character;
  const isTitle = /\p{Lt}/u.test(text);
  const isLower = !isTitle && (/\p{Ll}/u.test(text) || (hasUpper && !hasLower));
  const isUpper = !isTitle && (/\p{Lu}/u.test(text) || (hasLower && !hasUpper));
  return (
    (isLower ? LOWER : 0) |
    (isUpper ? UPPER : 0) |
    (isLower || isUpper || isTitle ? CASED : 0) |
    (/\p{L}/u.test(text) ? ALPHA : 0) |
    (/\p{Nd}/u.test(text) ? DECIMAL : 0) |
    (/[\p{Nd}\p{No}]/u.test(text) ? DIGIT : 0) |
    (/\p{N}/u.test(text) ? NUMERIC : 0) |
    (spacesOf(isUtf8).includes(text) ? SPACE : 0) |
    (/[^\p{C}\p{Z}]| /u.test(text) ? PRINTABLE : 0) |
    (character < 0x80 ? ASCII : 0)
  );
}

export type CaseChange = "lower" | "upper" | "swap" | "fold";

const tables = /* @__PURE__ */ new Map<string, CharacterTable>();

function cachedTable(key: string, compute: (character: number) => number): CharacterTable {
  if (!tables.has(key)) tables.set(key, new CharacterTable(compute));
  return tables.get(key)!;
}

/** Without `isUtf8`, only ASCII letters change. */
export function caseTable(change: CaseChange, isUtf8: boolean): CharacterTable {
  const map = { lower: toLower, upper: toUpper, swap: swapCase, fold: foldCase }[change];
  return cachedTable(`${change} ${isUtf8}`, (character) => (isUtf8 || character < 0x80 ? map(character) : character));
}

/** The class bits of each character. Without `isUtf8`, only ASCII has any. */
export function classTable(isUtf8: boolean): CharacterTable {
  return cachedTable(`classes ${isUtf8}`, (character) => classesOf(character, isUtf8));
}
