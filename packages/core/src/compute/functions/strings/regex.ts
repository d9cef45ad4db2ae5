/** Regular expressions in RE2's syntax. Strings are matched as UTF-8, and binary values as Latin-1. */
import { decodeUtf8, encodeUtf8, findInvalidUtf8 } from "../../../memory/utf8.ts";
import { isString } from "../../../types/predicates.ts";
import type { Context } from "../../exec/kernel.ts";
import { compile } from "../../regex/program.ts";
import { Searcher } from "../../regex/searcher.ts";
import { type Finder, LiteralFinder } from "./finder.ts";
import { optionError } from "./options.ts";

export type PatternContext = Context<{ readonly pattern: Uint8Array; readonly ignoreCase?: boolean }>;

export class RegexFinder implements Finder {
  start = 0;
  end = 0;
  /** The name of each group from the first on, or undefined for one without a name. */
  readonly groupNames: readonly (string | undefined)[];
  readonly #searcher: Searcher;
  #data: Uint8Array = new Uint8Array(0);
  #valueStart = 0;
  #valueEnd = 0;

  /** Throws `INVALID` for a bad pattern. */
  constructor({ name, types, options: { pattern, ignoreCase = false } }: PatternContext) {
    const refuse = (problem: string): never => {
      throw optionError(name, "pattern", problem);
    };
    const isUtf8 = isString(types[0]);
    if (isUtf8 && findInvalidUtf8(pattern) >= 0) refuse("must be UTF-8 for strings.");
    const source = isUtf8 ? decodeUtf8(pattern) : Array.from(pattern, (byte) => String.fromCharCode(byte)).join("");
    const program = compile(source, isUtf8, ignoreCase, refuse);
    this.groupNames = program.groupNames;
    this.#searcher = new Searcher(program);
  }

  /** Faster than `find`, as it need not place the match. */
  test(data: Uint8Array, start: number, end: number): boolean {
    return this.#searcher.test(data, start, end);
  }

  load(data: Uint8Array, start: number, end: number): void {
    this.#data = data;
    this.#valueStart = start;
    this.#valueEnd = end;
  }

  find(from: number, asStart: boolean): boolean {
    if (!this.#searcher.find(this.#data, asStart ? from : this.#valueStart, this.#valueEnd, from)) return false;
    this.start = this.groupStart(0);
    this.end = this.groupEnd(0);
    return true;
  }

  /** Where a group of the last match starts, or -1 if it took no part. */
  groupStart(group: number): number {
    return this.#searcher.places[2 * group];
  }

  groupEnd(group: number): number {
    return this.#searcher.places[2 * group + 1];
  }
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
