import { endOf, kindOf, setCell, startOf } from "../scan/cells.ts";
import {
  ARRAY,
  BACKSLASH,
  BARE,
  CASE_BIT,
  CLOSE_BRACE,
  CLOSE_BRACKET,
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
  OPEN_BRACKET,
  PLUS,
  POINT,
  QUOTE,
  QUOTED,
  RETURN,
  SPACE,
  TAB,
  ZERO,
} from "../scan/codes.ts";
import { isDigit } from "../scan/digits.ts";
import type { TextWindow } from "../scan/text-window.ts";
import { quoted } from "../read-context.ts";
import { hexAt, SHORT_ESCAPES } from "./unescape.ts";

/** What a scanning function returns, in place of the address after what it read, when the window ends too soon. */
export const CUT_OFF = -1;

/** With what Python writes for floats that are not finite. */
const WORDS = ["null", "true", "false", "NaN", "Infinity", "-Infinity"];

const HINTS: Readonly<Record<string, string>> = {
  "/": " JSON has no comments.",
  "'": " JSON strings take double quotes.",
  "}": " Is there a comma too many before it?",
  "]": " Is there a comma too many before it?",
};

export function skipSpace(bytes: Uint8Array, at: number): number {
  let byte = bytes[at];
  while (byte <= SPACE && (byte === SPACE || byte === LINE_FEED || byte === RETURN || byte === TAB)) byte = bytes[++at];
  return at;
}

/** Checks a value against the grammar, and writes its cell unless `cell` is 0. `depth` counts the brackets around it. */
export function scanValue(window: TextWindow, start: number, cell: number, depth: number): number {
  const { bytes, words } = window.space;
  const first = bytes[start];
  if (first === QUOTE) return scanString(window, start, cell);
  let kind = BARE;
  let end: number;
  if (first === OPEN_BRACE || first === OPEN_BRACKET) {
    kind = first === OPEN_BRACE ? OBJECT : ARRAY;
    end = scanNested(window, start, depth + 1);
  } else if (isDigit(first) || (first === MINUS && isDigit(bytes[start + 1]))) {
    end = scanNumber(window, start);
  } else {
    const word = WORDS.find((word) => hasWord(bytes, start, word));
    if (word === undefined) {
      const rest = window.space.text(start, Math.min(start + 10, window.end));
      return unexpected(window, WORDS.some((word) => word.startsWith(rest)) ? window.end : start, "a value");
    }
    if (word === "null") kind = MISSING;
    end = start + word.length;
  }
  if (cell !== 0) setCell(words, cell, start, end, kind);
  return end;
}

/** A key, its colon and the space after that. */
export function scanKey(window: TextWindow, start: number, cell: number): number {
  const { bytes } = window.space;
  if (bytes[start] !== QUOTE) return unexpected(window, start, "a key in double quotes");
  const end = scanString(window, start, cell);
  if (end === CUT_OFF) return end;
  const colon = skipSpace(bytes, end);
  return bytes[colon] === COLON ? skipSpace(bytes, colon + 1) : unexpected(window, colon, `":" after the key`);
}

/** From the end of an entry to the start of the next, or to the bracket `closer`. */
export function skipComma(window: TextWindow, end: number, closer: number): number {
  const { bytes } = window.space;
  const at = skipSpace(bytes, end);
  if (bytes[at] === closer) return at;
  if (bytes[at] !== COMMA) return unexpected(window, at, `"," or "${String.fromCharCode(closer)}"`);
  const next = skipSpace(bytes, at + 1);
  return next >= window.end || bytes[next] === closer
    ? unexpected(window, next, "another entry after the comma")
    : next;
}

/** An array's item or an object's member, up to the next one or to the bracket `closer`. */
export function scanEntry(
  window: TextWindow,
  at: number,
  closer: number,
  key: number,
  value: number,
  depth: number,
): number {
  if (closer === CLOSE_BRACE) at = scanKey(window, at, key);
  if (at !== CUT_OFF) at = scanValue(window, at, value, depth);
  return at === CUT_OFF ? at : skipComma(window, at, closer);
}

/** The kernels only match the brackets of a nested value. This checks one that is not going to be split. */
export function checkCell(window: TextWindow, cell: number, depth: number): void {
  const { words } = window.space;
  if (kindOf(words, cell) < OBJECT) return;
  if (scanValue(window, startOf(words, cell), 0, depth) !== endOf(words, cell))
    failUnclosed(window, startOf(words, cell));
}

export function failUnclosed(window: TextWindow, at: number): never {
  return window.fail(at, "The brackets of this JSON value do not match.");
}

export function checkDepth(window: TextWindow, at: number, depth: number): void {
  const { maxDepth } = window.context.limits;
  if (depth > maxDepth) window.fail(at, `The JSON is nested more than ${maxDepth} deep (limits.maxDepth).`, "LIMIT");
}

/** Throws, unless the text that is wanted may lie past the window. */
export function unexpected(window: TextWindow, at: number, wanted: string): number {
  const { space } = window;
  // The few bytes that are left may be the start of an escape or of a character.
  if (!window.done && at + 6 >= window.end) return CUT_OFF;
  if (at >= window.end) {
    let last = window.end;
    while (last > space.base && space.bytes[last - 1] <= SPACE) last--;
    return window.fail(last, `The JSON ends where ${wanted} should be. The file may be cut short.`);
  }
  const [found] = /^[\w.+-]+|^./su.exec(space.text(at, Math.min(at + 24, window.end)))!;
  return window.fail(
    at,
    `The JSON has ${quoted(found)} where ${wanted} should be.${found.length === 1 ? (HINTS[found] ?? "") : ""}`,
  );
}

function scanNested(window: TextWindow, start: number, depth: number): number {
  const { bytes } = window.space;
  checkDepth(window, start, depth);
  const closer = bytes[start] === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
  let at = skipSpace(bytes, start + 1);
  while (bytes[at] !== closer) {
    at = scanEntry(window, at, closer, 0, 0, depth);
    if (at === CUT_OFF) return at;
  }
  return at + 1;
}

function scanString(window: TextWindow, start: number, cell: number): number {
  const { bytes, words } = window.space;
  let kind = QUOTED;
  let at = start + 1;
  for (let byte = bytes[at]; byte !== QUOTE; byte = bytes[++at]) {
    if (byte < SPACE) return unexpected(window, at, "the closing quote of a string");
    if (byte !== BACKSLASH) continue;
    kind = ESCAPED;
    const letter = bytes[++at];
    if (letter === LOWER_U ? hexAt(bytes, at + 1) < 0 : !SHORT_ESCAPES.has(letter)) {
      return unexpected(window, at, "an escape such as \\\\, \\n or \\u00e9");
    }
  }
  if (cell !== 0) setCell(words, cell, start + 1, at, kind);
  return at + 1;
}

function scanNumber(window: TextWindow, start: number): number {
  const { bytes } = window.space;
  let at = bytes[start] === MINUS ? start + 1 : start;
  if (bytes[at] === ZERO && isDigit(bytes[at + 1])) return unexpected(window, start, "a number without leading zeros");
  at = skipDigits(bytes, at);
  if (bytes[at] === POINT) {
    if (!isDigit(bytes[++at])) return unexpected(window, at, "a digit");
    at = skipDigits(bytes, at);
  }
  if ((bytes[at] | CASE_BIT) === LOWER_E) {
    at += bytes[at + 1] === PLUS || bytes[at + 1] === MINUS ? 2 : 1;
    if (!isDigit(bytes[at])) return unexpected(window, at, "a digit");
    at = skipDigits(bytes, at);
  }
  return at === window.end && !window.done ? CUT_OFF : at;
}

function skipDigits(bytes: Uint8Array, at: number): number {
  while (isDigit(bytes[at])) at++;
  return at;
}

function hasWord(bytes: Uint8Array, at: number, word: string): boolean {
  for (let i = 0; i < word.length; i++) if (bytes[at + i] !== word.charCodeAt(i)) return false;
  return true;
}
