/** Reads the parts of a pattern that stand for characters: literals, escapes and classes. */
import { type Members, PERL_CLASSES, POSIX_CLASSES, rangeSource, unicodeSource } from "./character-set.ts";

/** Throws for a bad pattern. The problem completes a sentence that starts with "the pattern". */
export type Refuse = (problem: string) => never;

const CONTROL_LETTERS = "afnrtv";
const CONTROLS = "\x07\f\n\r\t\v";

export class Scanner {
  readonly text: string;
  at = 0;
  readonly #maxCharacter: number;
  readonly #refuse: Refuse;

  constructor(text: string, isUtf8: boolean, refuse: Refuse) {
    this.text = text;
    this.#maxCharacter = isUtf8 ? 0x10ffff : 0xff;
    this.#refuse = refuse;
  }

  get isDone(): boolean {
    return this.at >= this.text.length;
  }

  /** Steps over a token if it comes next. It must have the sticky flag. */
  take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const found = token.exec(this.text);
    if (found !== null) this.at = token.lastIndex;
    return found;
  }

  /** Refuses what was read since `start`. */
  fail(problem: string, start: number): never {
    const place = Array.from(this.text.slice(0, start)).length + 1;
    const excerpt = this.text.slice(start, Math.min(this.at, start + 40));
    return this.#refuse(`is not a regular expression in RE2's syntax: ${problem} at character ${place}: ${excerpt}`);
  }

  /** A literal or an escaped character. */
  character(): number {
    const start = this.at;
    const plain = this.take(/[^\\]/uy) ?? this.take(/\\([^A-Za-z\d\x80-\uffff])/y);
    if (plain) return plain.at(-1)!.codePointAt(0)!;
    // A lone digit other than 0 would be a backreference.
    const [, octal, hex, braced, letter] = this.take(
      /\\(?:(0[0-7]{0,2}|[1-7][0-7]{1,2})|x([\da-fA-F]{2})|x\{([\da-fA-F]+)\}|([^]?))/uy,
    )!;
    const code = octal ? parseInt(octal, 8) : parseInt(hex ?? braced, 16);
    if (code <= this.#maxCharacter) return code;
    if (letter && CONTROL_LETTERS.includes(letter)) return CONTROLS.charCodeAt(CONTROL_LETTERS.indexOf(letter));
    return this.fail(/[1-9]/.test(letter) ? "unsupported backreference" : "invalid escape", start);
  }

  /** A Perl or Unicode class, if one comes next. */
  namedClass(): Members | undefined {
    const start = this.at;
    const perl = this.take(/\\([dswDSW])/y)?.[1];
    if (perl) return { source: PERL_CLASSES[perl.toLowerCase()], isNegated: perl < "a" };
    const unicode = this.take(/\\([pP])(?:\{(\^?)([^}]*)\}|([^]?))/uy);
    if (!unicode) return undefined;
    const [, letter, caret, name, initial] = unicode;
    const source = unicodeSource(name ?? initial) ?? this.fail("unknown Unicode class", start);
    return { source, isNegated: (letter === "P") !== (caret === "^") };
  }

  /** The members of a class whose opening, at `start`, has been read. */
  bracketed(start: number): Members[] {
    const named = new Map<string, Members>();
    let ranges = "";
    // A bracket that comes first is a member.
    do {
      if (this.isDone) this.fail("missing closing ]", start);
      const members = this.#posixClass() ?? this.namedClass();
      if (members) named.set(`${members.isNegated}${members.source}`, members);
      else ranges += this.#range();
    } while (!this.take(/]/y));
    return [{ source: ranges, isNegated: false }, ...named.values()];
  }

  #posixClass(): Members | undefined {
    const start = this.at;
    const found = this.take(/\[:(\^?)([^]{0,100}?):]/y);
    if (!found) return undefined;
    if (!Object.hasOwn(POSIX_CLASSES, found[2])) this.fail("unknown POSIX class", start);
    return { source: POSIX_CLASSES[found[2]], isNegated: found[1] === "^" };
  }

  #range(): string {
    const start = this.at;
    const low = this.character();
    const high = this.take(/-(?=[^\]])/y) ? this.character() : low;
    return high < low ? this.fail("backward range", start) : rangeSource(low, high);
  }
}
