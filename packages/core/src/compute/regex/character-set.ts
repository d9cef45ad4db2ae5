/**
 * Sets of characters. Categories, scripts and case folding are the JavaScript engine's: each set becomes a `RegExp`
 * class, written here from numbers and checked names, which is only ever asked about one character.
 */

export type CharacterSet = (character: number) => boolean;

/** The inside of a `RegExp` class. Case is folded before it is negated, as in RE2. */
export interface Members {
  readonly source: string;
  readonly isNegated: boolean;
}

export function rangeSource(low: number, high: number): string {
  return `\\u{${low.toString(16)}}-\\u{${high.toString(16)}}`;
}

export const PERL_CLASSES: Readonly<Record<string, string>> = { d: "0-9", s: "\t\n\f\r ", w: "0-9A-Za-z_" };

export const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: "0-9A-Za-z",
  alpha: "A-Za-z",
  ascii: "\0-\x7f",
  blank: "\t ",
  cntrl: "\0-\x1f\x7f",
  digit: "0-9",
  graph: "!-~",
  lower: "a-z",
  print: " -~",
  punct: "!-/:-@[-`{-~",
  space: "\t-\r ",
  upper: "A-Z",
  word: "0-9A-Za-z_",
  xdigit: "0-9A-Fa-f",
};

/** The members of a general category or a script, if RE2 has the name. */
export function unicodeSource(name: string): string | undefined {
  if (name === "Any") return rangeSource(0, 0x10ffff);
  // RE2 has no class for unassigned characters, and none of the four-letter codes for scripts.
  if (name === "C") return "\\p{Cc}\\p{Cf}\\p{Co}\\p{Cs}";
  if (!/^(?!Cn$|LC$|Unknown$)\w+$/.test(name)) return undefined;
  if (name.length === 4 && !/Ahom|Cham|Kawi|Lisu|Miao|Modi|Newa|Thai|Toto/.test(name)) return undefined;
  try {
    return new RegExp(`\\p{${name.length > 2 || name === "Yi" ? "sc" : "gc"}=${name}}`, "u").source;
  } catch {
    return undefined;
  }
}

/** The union of `members`, or all else. Characters below `foldBelow` are in it if one of their cases is. */
export function characterSet(members: readonly Members[], isNegated: boolean, foldBelow: number): CharacterSet {
  // Folding a large class takes a millisecond, so each is made only once it is needed.
  const classes: Partial<Record<string, RegExp[]>> = {};
  return (character) => {
    const flags = character < foldBelow ? "iu" : "u";
    const tests = (classes[flags] ??= members.map(({ source }) => new RegExp(`[${source}]`, flags)));
    return tests.some((test, i) => test.test(String.fromCodePoint(character)) !== members[i].isNegated) !== isNegated;
  };
}
