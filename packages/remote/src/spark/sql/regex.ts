/**
 * RE2's syntax in Java's, which Spark runs. The two give `$`, `.`, `\b`, `\s` and case folding different meanings, so
 * nothing is passed on as it stands: every class is spelled out, and what is not known here is refused.
 */
import { refuse } from "./text.ts";

type Range = readonly [first: number, last: number];

const PERL_CLASSES: Readonly<Partial<Record<string, string>>> = { d: "09", s: "\t\n\f\r  ", w: "09AZ__az" };
const CONTROLS: Readonly<Partial<Record<string, number>>> = { a: 7, f: 12, n: 10, r: 13, t: 9, v: 11 };
const LAST_CHARACTER = 0x10ffff;
/** No character after this one has a case. */
const LAST_CASED = 0x1e943;

const ANY = "[\\s\\S]";
const WORD = "[0-9A-Za-z_]";
const BOUNDARY = `(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD})`;
const ASSERTIONS = /* @__PURE__ */ new Map([
  ["\\A", "(?:\\A)"],
  ["\\z", "(?:\\z)"],
  ["\\b", `(?:${BOUNDARY})`],
  ["\\B", `(?:(?!${BOUNDARY}))`],
]);

const ESCAPE = String.raw`\\(?:x\{\w+\}|x\w\w|[pP]\{[^}]*\}|[pP]\w|[^])`;
const TOKEN = String.raw`${ESCAPE}|\[\^?\]?(?:\\[^]|[^\]\\])*\]|\(\?(?:P?<\w+>|[imsU-]*[:)])|\{(?:0|[1-9]\d*)(?:,(?:0|[1-9]\d*)?)?\}|[^]`;

let casedCharacters: string | undefined;

/** Matches exactly this text. */
export function literalPattern(text: string): string {
  return Array.from(text, (character) => spell(character.codePointAt(0)!)).join("");
}

export function textPattern(text: string, ignoreCase: boolean): string {
  return Array.from(text, (character) => classPattern([single(character)], false, ignoreCase)).join("");
}

/** For SQL's LIKE. A backslash at the very end is dropped, as in Arrow. */
export function likePattern(like: string, ignoreCase: boolean): string {
  const parts = (like.match(/\\[^]?|%+|[^]/gu) ?? []).map((token) => {
    if (token.startsWith("%")) return `${ANY}*`;
    return token === "_" ? ANY : textPattern(token.replace(/^\\/, ""), ignoreCase);
  });
  return `\\A${parts.join("")}\\z`;
}

/** Matches the same strings as a valid RE2 pattern does. It captures nothing. */
export function javaPattern(pattern: string, ignoreCase: boolean): string {
  const scopes = [ignoreCase ? "i" : ""];
  const translate = (token: string): string => {
    const flags = scopes.at(-1)!;
    if (token.startsWith("(")) {
      const [, on = "", off = ""] = /^\(\?([imsU]*)-?([imsU]*)[:)]/.exec(token) ?? [];
      if (token.endsWith(")")) scopes.pop();
      scopes.push([...flags, ...on].filter((flag) => !off.includes(flag)).join(""));
      return token.endsWith(")") ? "" : "(?:";
    }
    if (token === ")") scopes.pop();
    if (/^([)|*+?]|\{.+)$/.test(token)) return token;
    if (token === ".") return flags.includes("s") ? ANY : "[^\\n]";
    if (token === "^") return flags.includes("m") ? "(?:\\A|(?<=\\n))" : "(?:\\A)";
    if (token === "$") return flags.includes("m") ? "(?:\\z|(?=\\n))" : "(?:\\z)";
    if (/^\\[pP]([LMNPSZ]|\{[LMNPSZ][a-z]?\})$/.test(token) && !flags.includes("i")) return token;
    if (token.startsWith("[")) return bracketPattern(token, flags.includes("i"));
    const isNegated = /^\\[DSW]$/.test(token);
    return (
      ASSERTIONS.get(token) ??
      classPattern(rangesOf(isNegated ? token.toLowerCase() : token), isNegated, flags.includes("i"))
    );
  };
  // A repetition after a change of flags would apply to another item in Java.
  if (/\(\?[imsU-]*\)[*+?{]/.test(pattern)) refuse("A repeated flag group in a regular expression");
  return (pattern.match(new RegExp(TOKEN, "gu")) ?? []).map(translate).join("");
}

function bracketPattern(token: string, ignoreCase: boolean): string {
  if (token.includes("[:", 1)) refuse("A class such as [:alpha:] in a regular expression", "Spell it out as ranges.");
  const isNegated = token.startsWith("[^");
  const items = token.slice(isNegated ? 2 : 1, -1).match(new RegExp(`${ESCAPE}|[^]`, "gu")) ?? [];
  const ranges: Range[] = [];
  for (let i = 0; i < items.length; i++) {
    if (/^\\[DSW]$/.test(items[i]) && !ignoreCase) ranges.push(...complementOf(rangesOf(items[i].toLowerCase())));
    else if (items[i + 1] === "-" && i + 2 < items.length && !/^\\[dsw]$/.test(items[i])) {
      ranges.push([rangesOf(items[i])[0][0], rangesOf(items[(i += 2)])[0][0]]);
    } else ranges.push(...rangesOf(items[i]));
  }
  return classPattern(ranges, isNegated, ignoreCase);
}

/** The characters that one character or escape stands for. */
function rangesOf(token: string): Range[] {
  if (!token.startsWith("\\")) return [single(token)];
  const name = token.slice(1);
  const pairs = PERL_CLASSES[name]?.match(/[^]{2}/g);
  if (pairs) return pairs.map((pair) => [pair.charCodeAt(0), pair.charCodeAt(1)]);
  const code = name.startsWith("x") ? parseInt(name.replace(/[x{}]/g, ""), 16) : CONTROLS[name];
  if (code !== undefined) return [[code, code]];
  return /^[^\dA-Za-z]$/.test(name) ? [single(name)] : refuse(`${token} in this regular expression`);
}

function single(character: string): Range {
  return [character.codePointAt(0)!, character.codePointAt(0)!];
}

function complementOf(sorted: readonly Range[]): Range[] {
  const ends = [...sorted.map(([first]) => first - 1), LAST_CHARACTER];
  return ends.map((last, i) => [i === 0 ? 0 : sorted[i - 1][1] + 1, last]);
}

function classPattern(given: readonly Range[], isNegated: boolean, ignoreCase: boolean): string {
  const ranges = ignoreCase ? [...given, ...otherCasesOf(given)] : given;
  const items = ranges.map(([first, last]) => (first === last ? spell(first) : `${spell(first)}-${spell(last)}`));
  const isOneCharacter = !isNegated && ranges.length === 1 && ranges[0][0] === ranges[0][1];
  return isOneCharacter ? items[0] : `[${isNegated ? "^" : ""}${items.join("")}]`;
}

/** JavaScript folds case as RE2 does, which Java does not. */
function otherCasesOf(ranges: readonly Range[]): Range[] {
  casedCharacters ??= Array.from({ length: LAST_CASED + 1 }, (_, code) => String.fromCodePoint(code))
    .filter((character) => /[\p{Cased}\p{Changes_When_Casemapped}]/u.test(character))
    .join("");
  const source = ranges.map((range) => range.map((code) => `\\u{${code.toString(16)}}`).join("-")).join("");
  const found = (casedCharacters.match(new RegExp(`[${source}]`, "giu")) ?? []).map(single);
  return found.filter(([code]) => !ranges.some(([first, last]) => code >= first && code <= last));
}

function spell(code: number): string {
  const character = String.fromCodePoint(code);
  return /[\dA-Za-z]/.test(character) ? character : `\\x{${code.toString(16)}}`;
}
