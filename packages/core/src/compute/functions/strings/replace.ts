import { isString } from "../../../types/predicates.ts";
import { scalarFunction, type ScalarFunction } from "../../exec/declare.ts";
import type { Context, Run } from "../../exec/kernel.ts";
import type { ParsedOptions } from "../../exec/options.ts";
import type { ByteWriter } from "./byte-writer.ts";
import { nextCharacter } from "./characters.ts";
import { type Finder, LiteralFinder } from "./finder.ts";
import { sameType, textOrBytes, type Unary } from "./inputs.ts";
import { type BytesOption, bytesOption, limitOf, limitOption, type OptionalInteger, optionError } from "./options.ts";
import { literalOf, RegexFinder } from "./regex.ts";
import { mapRows, type RowWriter } from "./rows.ts";

type ReplaceOptions = Readonly<
  Record<"pattern" | "replacement", BytesOption> & Record<"maxReplacements", OptionalInteger>
>;
type ReplaceContext = Context<ParsedOptions<ReplaceOptions>>;

interface Replacer {
  readonly finder: Finder;
  /** Writes what stands for the finder's last match. An empty match may be replaced several `times` over. */
  readonly write: (out: ByteWriter, data: Uint8Array, times: number) => void;
}

/* @__NO_SIDE_EFFECTS__ */
function replaceFunction(
  name: string,
  summary: string,
  replacementSummary: string,
  prepare: (context: ReplaceContext) => Run<unknown>,
): ScalarFunction<Unary, ReplaceOptions> {
  return scalarFunction({
    name,
    summary,
    parameters: ["strings"],
    options: {
      pattern: bytesOption("What to look for."),
      replacement: bytesOption(replacementSummary),
      maxReplacements: limitOption("replacements"),
    },
    kernels: [{ inputs: [textOrBytes], output: sameType, nulls: "propagate", prepare }],
  });
}

/** An empty match counts, unless it touches the match before it. */
function replaceAll({ finder, write }: Replacer, isUtf8: boolean): RowWriter {
  return (out, data, start, end) => {
    finder.load(data, start, end);
    let copied = start;
    let lastEnd = -1;
    for (let at = start; at <= end && finder.find(at, false);) {
      if (finder.end === lastEnd) at = nextCharacter(data, at, end, isUtf8);
      else {
        out.copy(data, copied, finder.start);
        write(out, data, 1);
        at = copied = lastEnd = finder.end;
      }
    }
    out.copy(data, copied, end);
  };
}

/** As in Arrow, each search sees only the rest of the value, so an empty match at its start uses up the limit. */
function replaceSome({ finder, write }: Replacer, limit: number): RowWriter {
  return (out, data, start, end) => {
    finder.load(data, start, end);
    let at = start;
    for (let left = limit; left > 0 && at < end && finder.find(at, true); at = finder.end) {
      const times = finder.end === at ? left : 1;
      out.copy(data, at, finder.start);
      write(out, data, times);
      left -= times;
    }
    out.copy(data, at, end);
  };
}

function runReplacer({ types, options }: ReplaceContext, replacer: Replacer, isRegex: boolean): Run<unknown> {
  const limit = limitOf(options.maxReplacements);
  const all = replaceAll(replacer, isString(types[0]));
  const some = replaceSome(replacer, limit);
  // Arrow tries a regular expression on an empty value whatever the limit.
  const write: RowWriter =
    limit === Infinity
      ? all
      : (out, data, start, end, row) => (isRegex && start === end ? all : some)(out, data, start, end, row);
  const size = options.replacement.length;
  const growth = { perByte: 1 + (isRegex ? 2 : 1) * size, perRow: size * (limit === Infinity ? 1 : limit + 1) };
  return (batch) => mapRows(batch, false, write, growth);
}

function literalReplacer(pattern: Uint8Array, replacement: Uint8Array): Replacer {
  return {
    finder: new LiteralFinder(pattern),
    write: (out, _data, times) => out.repeat(replacement, 0, replacement.length, times),
  };
}

const BACKSLASH = 0x5c;
const ZERO = 0x30;

/** The literal parts of a replacement, and the groups that stand between them. */
function parseReplacement(
  { name, options }: ReplaceContext,
  groupCount: number,
): { parts: Uint8Array[]; groups: number[] } {
  const { replacement } = options;
  const parts: number[][] = [[]];
  const groups: number[] = [];
  for (let at = 0; at < replacement.length; at++) {
    if (replacement[at] !== BACKSLASH || replacement[++at] === BACKSLASH) {
      parts[groups.length].push(replacement[at]);
      continue;
    }
    const group = replacement[at] - ZERO;
    if (!(group >= 0 && group <= 9))
      throw optionError(name, "replacement", "has a backslash that is followed by neither a digit nor a backslash.");
    if (group > groupCount)
      throw optionError(name, "replacement", `refers to group ${group}, but the pattern has ${groupCount}.`);
    groups.push(group);
    parts.push([]);
  }
  return { parts: parts.map((part) => Uint8Array.from(part)), groups };
}

function regexReplacer(context: ReplaceContext): Replacer {
  const finder = new RegexFinder(context);
  const { parts, groups } = parseReplacement(context, finder.groupNames.length);
  const literal = literalOf(context.options.pattern);
  if (literal !== undefined && groups.length === 0) return literalReplacer(literal, parts[0]);
  const withEmptyGroups = Uint8Array.from(parts.flatMap((part) => [...part]));
  const write: Replacer["write"] = (out, data, times) => {
    if (finder.start === finder.end) return out.repeat(withEmptyGroups, 0, withEmptyGroups.length, times);
    for (let i = 0; i < groups.length; i++) {
      out.append(parts[i]);
      out.copy(data, finder.groupStart(groups[i]), finder.groupEnd(groups[i]));
    }
    out.append(parts[groups.length]);
  };
  return { finder, write };
}

export const replaceSubstring = replaceFunction(
  "replace_substring",
  "Each string with the occurrences of a pattern replaced, from the left.",
  "What to put in its place.",
  (context) => runReplacer(context, literalReplacer(context.options.pattern, context.options.replacement), false),
);

export const replaceSubstringRegex = replaceFunction(
  "replace_substring_regex",
  "Each string with the matches of a regular expression replaced, from the left.",
  "What to put in its place: \\0 is the match, \\1 to \\9 are its groups and \\\\ is a backslash.",
  (context) => runReplacer(context, regexReplacer(context), true),
);
