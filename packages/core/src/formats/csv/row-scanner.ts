import { formatCount } from "../../base/error.ts";
import { BACKSLASH, BARE, ESCAPED, LINE_FEED, MISSING, QUOTED, RETURN, SPACE, TAB } from "../scan/codes.ts";
import type { TextWindow, Unescape } from "../scan/text-window.ts";

export interface Dialect {
  readonly separator: string;
  readonly quote: string;
  readonly escape: "double" | "backslash";
  readonly trim: boolean;
}

/** What `scan` returns in place of an address. */
export const CUT_OFF = -1;
export const OPEN_QUOTE = -2;

/** Splits any row into fields. The kernel does the regular ones. */
export class RowScanner {
  readonly separator: number;
  /** -1 for none. */
  readonly quote: number;
  /** The start, end and kind of each field of the last row. */
  readonly fields: number[] = [];
  count = 0;
  /** The address of the last quote that opened a field. */
  quoteAt = 0;
  /** Quoted fields that had more text after their closing quote. */
  strays = 0;
  readonly #window: TextWindow;
  readonly #backslash: number;
  readonly #trim: boolean;

  constructor(window: TextWindow, { separator, quote, escape, trim }: Dialect) {
    this.#window = window;
    this.separator = separator.charCodeAt(0);
    this.quote = quote === "" ? -1 : quote.charCodeAt(0);
    this.#backslash = escape === "backslash" ? BACKSLASH : -1;
    this.#trim = trim;
  }

  /** The address of the row after the one at `at`. */
  scan(at: number): number {
    const { end, done, space, context } = this.#window;
    const { bytes } = space;
    for (this.count = 0; ; at++) {
      // Spaces before a quote are padding in any file.
      const first = this.#skipPadding(at);
      const slot = 3 * this.count++;
      if (this.count > context.limits.maxColumns) {
        this.#window.fail(
          at,
          `The row has more than ${formatCount(context.limits.maxColumns)} columns (limits.maxColumns).`,
          "LIMIT",
        );
      }
      at =
        bytes[first] === this.quote && first < end
          ? this.#quoted(first, slot)
          : this.#bare(this.#trim ? first : at, at, slot);
      if (at < 0) return at;
      if (at + 1 >= end && !done) return CUT_OFF;
      if (at === end) return end;
      if (bytes[at] !== this.separator) return at + (bytes[at] === RETURN && bytes[at + 1] === LINE_FEED ? 2 : 1);
    }
  }

  /** Whether the last row has nothing but separators and spaces, or the mark with which DOS ends a file. */
  isBlank(): boolean {
    const { bytes } = this.#window.space;
    for (let i = 0; i < 3 * this.count; i += 3) {
      if (this.fields[i + 2] >= QUOTED) return false;
      for (let at = this.fields[i]; at < this.fields[i + 1]; at++) if (bytes[at] > SPACE) return false;
    }
    return true;
  }

  areMissingFrom(first: number): boolean {
    for (let i = first; i < this.count; i++) if (this.fields[3 * i + 2] !== MISSING) return false;
    return true;
  }

  /** A field of the last row, without spaces around it unless they are in quotes. */
  text(index: number): string {
    const { space } = this.#window;
    const [start, end, kind] = this.fields.slice(3 * index, 3 * index + 3);
    if (kind !== ESCAPED) return kind === BARE ? space.text(start, end).trim() : space.text(start, end);
    const out = space.reserve(end - start);
    space.top = out;
    return space.text(out, this.unescape(start, end, out));
  }

  readonly unescape: Unescape = (at, end, out) => {
    const { bytes } = this.#window.space;
    for (; at < end; at++) {
      if (bytes[at] === this.quote || this.#isEscape(bytes, at)) at++;
      bytes[out++] = bytes[at];
    }
    return out;
  };

  #isEscape(bytes: Uint8Array, at: number): boolean {
    return bytes[at] === this.#backslash && (bytes[at + 1] === this.quote || bytes[at + 1] === BACKSLASH);
  }

  /** A field that starts at `start`, and has no separator before `from`. */
  #bare(start: number, from: number, slot: number): number {
    const { end, space } = this.#window;
    const { bytes } = space;
    const { separator } = this;
    let at = Math.max(start, from);
    while (at < end && bytes[at] !== separator && bytes[at] !== LINE_FEED && bytes[at] !== RETURN) at++;
    let last = at;
    while (this.#trim && last > start && (bytes[last - 1] === SPACE || bytes[last - 1] === TAB)) last--;
    this.#keep(slot, start, last, last === start ? MISSING : BARE);
    return at;
  }

  #quoted(start: number, slot: number): number {
    const { end, done, space } = this.#window;
    const { bytes } = space;
    const { quote } = this;
    let kind = QUOTED;
    let close = start + 1;
    for (; close < end; close++) {
      if (bytes[close] === quote ? bytes[close + 1] !== quote : !this.#isEscape(bytes, close)) {
        if (bytes[close] === quote) break;
        continue;
      }
      kind = ESCAPED;
      close++;
    }
    this.quoteAt = start;
    if (close >= end) return done ? OPEN_QUOTE : CUT_OFF;
    const after = this.#skipPadding(close + 1);
    if (after >= end || bytes[after] === this.separator || bytes[after] === LINE_FEED || bytes[after] === RETURN) {
      this.#keep(slot, start + 1, close, kind);
      return after;
    }
    // As in `"Big" Joe`, the quotes are part of the text. Across lines, a stray quote has more likely swallowed rows.
    this.strays++;
    const spansLines = bytes.subarray(start, close).some((byte) => byte === LINE_FEED || byte === RETURN);
    return spansLines ? OPEN_QUOTE : this.#bare(start, after, slot);
  }

  #skipPadding(at: number): number {
    const { bytes } = this.#window.space;
    while (bytes[at] === SPACE && this.separator !== SPACE) at++;
    return at;
  }

  #keep(slot: number, start: number, end: number, kind: number): void {
    this.fields[slot] = start;
    this.fields[slot + 1] = end;
    this.fields[slot + 2] = kind;
  }
}

/** The address after the line at `at`, whatever quotes it has. */
export function skipLine({ end, done, space: { bytes } }: TextWindow, at: number): number {
  while (at < end && bytes[at] !== LINE_FEED && bytes[at] !== RETURN) at++;
  if (at + 1 >= end && !done) return CUT_OFF;
  return Math.min(end, at + (bytes[at] === RETURN && bytes[at + 1] === LINE_FEED ? 2 : 1));
}
