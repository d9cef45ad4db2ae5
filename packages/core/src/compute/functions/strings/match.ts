/** Tests of whether a string holds a pattern. */
import { MAX_OFFSET } from "../../../data/access.ts";
import { boolArray } from "../../../data/assemble.ts";
import { type ByteStrings, bytesOf } from "../../../data/byte-strings.ts";
import { newBitmap, setBit } from "../../../memory/bitmap.ts";
import { bool } from "../../../types/flat-types.ts";
import { isString } from "../../../types/predicates.ts";
import { scalarFunction, type ScalarFunction } from "../../exec/declare.ts";
import { changeCase, changeCaseSimd } from "./change-case.ts";
import { LiteralFinder } from "./finder.ts";
import { textOrBytes, type Unary } from "./inputs.ts";
import { ANY_RUN, literalsOf, matchesLike, parseLike } from "./like.ts";
import { type SearchOptions, searchOptions } from "./options.ts";
import { literalOf, type PatternContext, RegexFinder } from "./regex.ts";
import { testRows } from "./rows.ts";
import { containsSimd } from "./simd-blocks.ts";

/** The bitmap of the rows that match. */
type Match = (strings: ByteStrings, validity: Uint8Array | null) => Uint8Array;

/* @__NO_SIDE_EFFECTS__ */
function matchFunction(
  name: string,
  summary: string,
  compile: (context: PatternContext) => Match,
): ScalarFunction<Unary, SearchOptions> {
  return scalarFunction({
    name,
    summary,
    parameters: ["strings"],
    options: searchOptions(),
    kernels: [
      {
        inputs: [textOrBytes],
        output: bool(),
        nulls: "propagate",
        prepare: (context) => {
          const match = compile(context);
          return ({ args, length, validity }) => boolArray(length, match(bytesOf(args[0]), validity));
        },
      },
    ],
  });
}

/** To ignore case, both the pattern and the strings are folded, and then their bytes are compared. */
function folding(
  { types, options }: PatternContext,
  pattern: Uint8Array,
  compile: (pattern: Uint8Array) => Match,
): Match {
  if (!options.ignoreCase) return compile(pattern);
  const isUtf8 = isString(types[0]);
  const fold = (strings: ByteStrings): ByteStrings =>
    changeCaseSimd(strings, "fold", isUtf8) ?? changeCase(strings, "fold", isUtf8);
  const { offsets, data } = fold({ offsets: Int32Array.of(0, pattern.length), data: pattern });
  const match = compile(data.subarray(0, offsets[1]));
  return (strings, validity) => match(fold(strings), validity);
}

function matchLiteral(literal: Uint8Array, atStart: boolean, atEnd: boolean): Match {
  if (atStart || atEnd) return (strings) => matchEdge(strings, literal, atStart, atEnd);
  const finder = new LiteralFinder(literal);
  return (strings, validity) =>
    containsSimd(strings, literal) ??
    testRows(strings, validity, (data, start, end) => {
      finder.load(data, start, end);
      return finder.find(start);
    });
}

/** One word settles most rows where they lie, which takes half the time of copying them to WebAssembly. */
function matchEdge({ offsets, data }: ByteStrings, literal: Uint8Array, atStart: boolean, atEnd: boolean): Uint8Array {
  const length = offsets.length - 1;
  const bits = newBitmap(length);
  const size = literal.length;
  const maxSize = atStart && atEnd ? size : MAX_OFFSET;
  const words = new DataView(data.buffer, data.byteOffset, data.length);
  const lastWord = data.length - 4;
  const mask = size >= 4 ? -1 : (1 << (8 * size)) - 1;
  const head = literal.subarray(0, 4).reduceRight((word, byte) => (word << 8) | byte, 0);
  for (let row = 0, start = offsets[0], end; row < length; row++, start = end) {
    end = offsets[row + 1];
    const from = atEnd ? end - size : start;
    if (from < 0 || (from <= lastWord && (words.getInt32(from, true) & mask) !== head)) continue;
    if (end - start < size || end - start > maxSize) continue;
    let same = 0;
    while (same < size && data[from + same] === literal[same]) same++;
    if (same === size) setBit(bits, row);
  }
  return bits;
}

function literalMatcher(context: PatternContext, atStart: boolean, atEnd: boolean): Match {
  return folding(context, context.options.pattern, (literal) => matchLiteral(literal, atStart, atEnd));
}

function compileLike(pattern: Uint8Array, isUtf8: boolean): Match {
  const tokens = parseLike(pattern);
  const atStart = tokens.at(0) !== ANY_RUN;
  const atEnd = tokens.at(-1) !== ANY_RUN;
  const inner = tokens.subarray(atStart ? 0 : 1, atEnd ? undefined : -1);
  if (inner.every((token) => token >= 0)) return matchLiteral(Uint8Array.from(inner), atStart, atEnd);

  // A search for the longest literal part spares most rows the full match.
  const longest = literalsOf(tokens).reduce((a, b) => (b.length > a.length ? b : a));
  return (strings, validity) =>
    testRows(strings, containsSimd(strings, longest) ?? validity, (data, start, end) =>
      matchesLike(tokens, data, start, end, isUtf8),
    );
}

function compileRegex(context: PatternContext): Match {
  const regex = new RegexFinder(context);
  const { pattern } = context.options;
  const atStart = pattern.at(0) === "^".charCodeAt(0);
  const atEnd = pattern.at(-1) === "$".charCodeAt(0);
  const literal = literalOf(pattern.subarray(atStart ? 1 : 0, atEnd ? -1 : undefined));
  if (literal !== undefined) return folding(context, literal, (folded) => matchLiteral(folded, atStart, atEnd));
  return (strings, validity) => testRows(strings, validity, (data, start, end) => regex.test(data, start, end));
}

export const matchSubstring = matchFunction("match_substring", "Whether each string contains a pattern.", (context) =>
  literalMatcher(context, false, false),
);

export const startsWith = matchFunction("starts_with", "Whether each string begins with a pattern.", (context) =>
  literalMatcher(context, true, false),
);

export const endsWith = matchFunction("ends_with", "Whether each string ends with a pattern.", (context) =>
  literalMatcher(context, false, true),
);

export const matchLike = matchFunction(
  "match_like",
  "Whether each string fits an SQL LIKE pattern, where % is any text, _ is any one character and a backslash escapes.",
  (context) => folding(context, context.options.pattern, (pattern) => compileLike(pattern, isString(context.types[0]))),
);

export const matchSubstringRegex = matchFunction(
  "match_substring_regex",
  "Whether a regular expression matches anywhere in each string.",
  compileRegex,
);
