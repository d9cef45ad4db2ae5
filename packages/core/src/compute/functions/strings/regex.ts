/** Regular expressions in RE2's syntax. Strings are matched as UTF-8, and binary values as Latin-1. */
import { type Matcher, RE2JS } from "re2js";
import { decodeUtf8, encodeUtf8, findInvalidUtf8 } from "../../../memory/utf8.ts";
import { isString } from "../../../types/predicates.ts";
import type { Context } from "../../exec/kernel.ts";
import { type Finder, LiteralFinder } from "./finder.ts";
import { optionError } from "./options.ts";

export type PatternContext = Context<{ readonly pattern: Uint8Array; readonly ignoreCase?: boolean }>;

/** In Latin-1, RE2 folds only ASCII. Other bytes are moved here, to a private-use block, where nothing has case. */
const CASELESS_BLOCK = 0xe000;

export class RegexFinder implements Finder {
  start = 0;
  end = 0;
  readonly #regex: RE2JS;
  readonly #matcher: Matcher;
  readonly #isUtf8: boolean;
  readonly #highBlock: number;
  #value: Uint8Array | string = "";
  #valueStart = 0;
  /** The position in the data at which the matcher's input starts, or -1 while it has an earlier value. */
  #origin = -1;

  /** Throws `INVALID` for a bad pattern. */
  constructor({ name, types, options: { pattern, ignoreCase = false } }: PatternContext) {
    this.#isUtf8 = isString(types[0]);
    if (this.#isUtf8 && findInvalidUtf8(pattern) >= 0) throw optionError(name, "pattern", "must be UTF-8 for strings.");
    const given = decodeUtf8(pattern);
    const folds = ignoreCase || /\(\?[a-zA-Z]*i/.test(given);
    // Moved bytes lose their Unicode classes, which matter more to a pattern that names one.
    this.#highBlock = !this.#isUtf8 && folds && !/\\p/i.test(given) ? CASELESS_BLOCK : 0;
    const source = this.#isUtf8 ? given : latin1Source(pattern, this.#highBlock);
    try {
      this.#regex = RE2JS.compile(source, ignoreCase ? RE2JS.CASE_INSENSITIVE : 0);
    } catch (error) {
      const reason = (error as Error).message.replace("error parsing regexp: ", "").slice(0, 200);
      throw optionError(name, "pattern", `is not a regular expression in RE2's syntax: ${reason}.`);
    }
    this.#matcher = this.#regex.matcher("");
  }

  /** The name of each group from the first on, or undefined for one without a name. */
  get groupNames(): (string | undefined)[] {
    const names = Array.from<string | undefined>({ length: this.#regex.groupCount() });
    for (const [name, group] of Object.entries(this.#regex.namedGroups())) names[group - 1] = name;
    return names;
  }

  /** Faster than `find`, as it need not place the match. */
  test(data: Uint8Array, start: number, end: number): boolean {
    this.load(data, start, end);
    return this.#regex.test(this.#value);
  }

  load(data: Uint8Array, start: number, end: number): void {
    this.#value = this.#isUtf8 ? data.subarray(start, end) : latin1(data, start, end, this.#highBlock);
    this.#valueStart = start;
    this.#origin = -1;
  }

  find(from: number, asStart: boolean): boolean {
    const origin = asStart ? from : this.#valueStart;
    const matcher = this.#matcher;
    if (origin !== this.#origin) {
      const value = this.#value;
      const cut = origin - this.#valueStart;
      matcher.resetMatcherInput(cut === 0 ? value : typeof value === "string" ? value.slice(cut) : value.subarray(cut));
      this.#origin = origin;
    }
    if (!matcher.find(from - origin)) return false;
    this.start = origin + matcher.start();
    this.end = origin + matcher.end();
    return true;
  }

  /** Where a group of the last match starts, or -1 if it took no part. */
  groupStart(group: number): number {
    const start = this.#matcher.start(group);
    return start >= 0 ? this.#origin + start : -1;
  }

  groupEnd(group: number): number {
    const end = this.#matcher.end(group);
    return end >= 0 ? this.#origin + end : -1;
  }
}

function latin1(data: Uint8Array, start: number, end: number, highBlock: number): string {
  let text = "";
  for (let at = start; at < end; at++) text += String.fromCharCode(data[at] < 0x80 ? data[at] : data[at] + highBlock);
  return text;
}

function latin1Source(pattern: Uint8Array, highBlock: number): string {
  const escapes = /\\(?:x([89a-f][\da-f])|x\{0*([89a-f][\da-f])\}|[^])/gi;
  return latin1(pattern, 0, pattern.length, highBlock).replace(escapes, (escape, bare?: string, braced?: string) => {
    const hex = bare ?? braced;
    return hex === undefined ? escape : `\\x{${(parseInt(hex, 16) + highBlock).toString(16)}}`;
  });
}

const SPECIAL = /* @__PURE__ */ encodeUtf8("\\.+*?()|[]{}^$");
const BACKSLASH = 0x5c;

/** A regular expression that matches just these bytes. */
export function quote(literal: Uint8Array): Uint8Array {
  return Uint8Array.from([...literal].flatMap((byte) => (SPECIAL.includes(byte) ? [BACKSLASH, byte] : [byte])));
}

/** The bytes that a regular expression matches, if it has no operator. */
export function literalOf(pattern: Uint8Array): Uint8Array | undefined {
  const literal: number[] = [];
  for (let at = 0; at < pattern.length; at++) {
    const isEscaped = pattern[at] === BACKSLASH;
    if (isEscaped) at++;
    if (SPECIAL.includes(pattern[at]) !== isEscaped) return undefined;
    literal.push(pattern[at]);
  }
  return Uint8Array.from(literal);
}

/** A byte search where the regular expression allows one. */
export function regexFinder(context: PatternContext): Finder {
  const regex = new RegexFinder(context);
  const literal = context.options.ignoreCase ? undefined : literalOf(context.options.pattern);
  return literal === undefined ? regex : new LiteralFinder(literal);
}
