/** RE2's syntax: https://github.com/google/re2/wiki/Syntax */
import { characterSet, type Members, rangeSource } from "./character-set.ts";
import { type Refuse, Scanner } from "./scanner.ts";
import {
  type Assertion,
  atBoundary,
  atLineEnd,
  atLineStart,
  atTextEnd,
  atTextStart,
  DOT_ALL,
  IGNORE_CASE,
  join,
  LAZY,
  MULTILINE,
  type Node,
  node,
  offBoundary,
  repeat,
} from "./syntax.ts";

/** RE2's limit on a count, and on the product of nested counts. */
const MAX_COPIES = 1000;
const MAX_DEPTH = 1000;

const FLAG_LETTERS = "imsU";
const ASSERTIONS: Readonly<Record<string, Assertion>> = {
  "^": atLineStart,
  $: atLineEnd,
  "\\A": atTextStart,
  "\\z": atTextEnd,
  "\\b": atBoundary,
  "\\B": offBoundary,
};

/** Braces that hold anything else are literal. */
const REPEAT = /(?:([*+?])|\{(0|[1-9]\d{0,8})(,(0|[1-9]\d{0,8})?)?\})(\??)/y;

export class Parser {
  /** The name of each group from the first on, or undefined for one without a name. */
  readonly groupNames: (string | undefined)[] = [];
  readonly #scanner: Scanner;
  /** In Latin-1, RE2 folds only ASCII. */
  readonly #foldBelow: number;
  /** Equal sets are shared, so that a character is tested against each only once. */
  readonly #sets = new Map<string, Node>();
  #flags: number;

  constructor(pattern: string, isUtf8: boolean, ignoreCase: boolean, refuse: Refuse) {
    this.#scanner = new Scanner(pattern, isUtf8, refuse);
    this.#foldBelow = isUtf8 ? Infinity : 0x80;
    this.#flags = ignoreCase ? IGNORE_CASE : 0;
  }

  parse(): Node {
    const scanner = this.#scanner;
    const tree = this.#choice(0);
    return scanner.take(/\)/y) ? scanner.fail("unexpected )", scanner.at - 1) : tree;
  }

  #choice(depth: number): Node {
    const scanner = this.#scanner;
    const choices: Node[] = [];
    do {
      const items: Node[] = [];
      while (!scanner.take(/(?=[|)]|$)/y)) {
        const start = scanner.at;
        if (scanner.take(/\(/y)) this.#group(items, start, depth + 1);
        else if (scanner.take(/\\Q/y))
          for (const quoted of scanner.take(/([^]*?)(?:\\E|$)/y)![1]) items.push(this.#literal(quoted.codePointAt(0)!));
        else items.push(this.#repeat(items) ?? this.#atom());
      }
      choices.push(join("sequence", items));
    } while (scanner.take(/\|/y));
    return join("choice", choices);
  }

  /** Adds a group to `items`, or only sets flags, which then last to the end of the group around. */
  #group(items: Node[], start: number, depth: number): void {
    const scanner = this.#scanner;
    if (depth > MAX_DEPTH) scanner.fail("groups nested more than 1,000 deep", start);
    const outerFlags = this.#flags;
    const flags = scanner.take(/\?([imsU]*)(?:-([imsU]+))?([:)])/y);
    let index = 0;
    if (flags) {
      for (const letter of flags[1]) this.#flags |= 1 << FLAG_LETTERS.indexOf(letter);
      for (const letter of flags[2] ?? "") this.#flags &= ~(1 << FLAG_LETTERS.indexOf(letter));
      if (flags[3] === ")") return;
    } else {
      if (scanner.take(/\?<?[=!]/y)) scanner.fail("unsupported lookahead or lookbehind", start);
      const name = scanner.take(/\?P?<([\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}]+)>/uy)?.[1];
      if (!name && scanner.take(/\?[^:)>]*.?/y)) scanner.fail("invalid flags or group name", start);
      index = this.groupNames.push(name);
    }
    const body = this.#choice(depth);
    if (!scanner.take(/\)/y)) scanner.fail("missing closing )", start);
    this.#flags = outerFlags;
    items.push(flags ? body : node({ kind: "group", index }, [body]));
  }

  /** If a repeat comes next, takes the last of `items` for it. */
  #repeat(items: Node[]): Node | undefined {
    const scanner = this.#scanner;
    const start = scanner.at;
    const found = scanner.take(REPEAT);
    if (!found) return undefined;
    const [, sign, least, comma, most, lazy] = found;
    const min = Number(least ?? sign === "+");
    const max = sign === "?" ? 1 : sign || comma ? Number(most ?? Infinity) : min;
    const body = items.pop() ?? scanner.fail("nothing to repeat", start);
    if (scanner.take(REPEAT)) scanner.fail("repeat of a repeat", start);
    if (max < min) scanner.fail("backward repeat counts", start);
    const repeated = repeat(body, min, max, this.#flags ^ (lazy ? LAZY : 0));
    return repeated.copies > MAX_COPIES ? scanner.fail("more than 1,000 repeats in all", start) : repeated;
  }

  #atom(): Node {
    const scanner = this.#scanner;
    const start = scanner.at;
    const token = scanner.take(/[.^$]|\\[AzbBC]|\[\^?/y)?.[0];
    if (token === undefined) {
      const members = scanner.namedClass();
      return members ? this.#set([members], false) : this.#literal(scanner.character());
    }
    if (token === "\\C") return node({ kind: "byte" });
    if (token === ".") return this.#set(this.#flags & DOT_ALL ? [] : [{ source: "\n", isNegated: false }], true);
    if (token.startsWith("[")) return this.#set(scanner.bracketed(start), token === "[^");
    const anchor = this.#flags & MULTILINE ? token : token === "^" ? "\\A" : token === "$" ? "\\z" : token;
    return node({ kind: "assertion", holds: ASSERTIONS[anchor] });
  }

  #literal(character: number): Node {
    return this.#set([{ source: rangeSource(character, character), isNegated: false }], false);
  }

  #set(members: readonly Members[], isNegated: boolean): Node {
    const foldBelow = this.#flags & IGNORE_CASE ? this.#foldBelow : 0;
    const key = JSON.stringify([members, isNegated, foldBelow]);
    const set = this.#sets.get(key) ?? node({ kind: "character", set: characterSet(members, isNegated, foldBelow) });
    this.#sets.set(key, set);
    return set;
  }
}
