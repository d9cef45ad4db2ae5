/** Where a pattern is in a string, and how often. */
import { type ByteStrings, bytesOf } from "../../../data/byte-strings.ts";
import { scalarFunction, type ScalarFunction } from "../../exec/declare.ts";
import { type Finder, LiteralFinder } from "./finder.ts";
import { anyStrings, positionArray, positionType, type Unary } from "./inputs.ts";
import { type SearchOptions, searchOptions } from "./options.ts";
import { literalOf, type PatternContext, quote, RegexFinder } from "./regex.ts";
import { measureRows } from "./rows.ts";
import { containsSimd, findSimd } from "./simd-blocks.ts";

/** `literal` is the bytes that the finder looks for, if that is all it does. */
type Measure = (
  strings: ByteStrings,
  validity: Uint8Array | null,
  finder: Finder,
  literal: Uint8Array | undefined,
) => Int32Array;

/* @__NO_SIDE_EFFECTS__ */
function findFunction(name: string, summary: string, measure: Measure): ScalarFunction<Unary, SearchOptions> {
  return scalarFunction({
    name,
    summary,
    parameters: ["strings"],
    options: searchOptions(),
    kernels: [
      {
        inputs: [anyStrings],
        output: positionType,
        nulls: "propagate",
        prepare: (context) => {
          const { finder, literal } = compile(context, name.endsWith("regex"));
          return ({ type, args, validity }) =>
            positionArray(type, measure(bytesOf(args[0]), validity, finder, literal));
        },
      },
    ],
  });
}

function compile(context: PatternContext, isRegex: boolean): { finder: Finder; literal?: Uint8Array } {
  const { pattern, ignoreCase } = context.options;
  const literal = ignoreCase ? undefined : isRegex ? literalOf(pattern) : pattern;
  if (literal !== undefined) return { finder: new LiteralFinder(literal), literal };
  return {
    finder: new RegexFinder({ ...context, options: { pattern: isRegex ? pattern : quote(pattern), ignoreCase } }),
  };
}

const firstMatch: Measure = (strings, validity, finder, literal) =>
  (literal && findSimd(strings, literal)) ??
  measureRows(strings, validity, (data, start, end) => {
    finder.load(data, start, end);
    return finder.find(start, true) ? finder.start - start : -1;
  });

/** As in Arrow, each search sees only the rest of the value, and an empty match at its start moves on by one byte. */
const countMatches: Measure = (strings, validity, finder, literal) =>
  measureRows(strings, (literal && containsSimd(strings, literal)) ?? validity, (data, start, end) => {
    finder.load(data, start, end);
    let count = 0;
    for (let at = start; at <= end && finder.find(at, true); at = Math.max(finder.end, at + 1)) count++;
    return count;
  });

export const findSubstring = findFunction(
  "find_substring",
  "The position in bytes at which a pattern first occurs in each string, or -1.",
  firstMatch,
);
export const findSubstringRegex = findFunction(
  "find_substring_regex",
  "The position in bytes at which a regular expression first matches in each string, or -1.",
  firstMatch,
);
export const countSubstring = findFunction(
  "count_substring",
  "How many times a pattern occurs in each string, without overlaps.",
  countMatches,
);
export const countSubstringRegex = findFunction(
  "count_substring_regex",
  "How many times a regular expression matches in each string, without overlaps.",
  countMatches,
);
