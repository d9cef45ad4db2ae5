import { SheafError } from "../../../base/error.ts";
import { checkOffset } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { listArray } from "../../../data/assemble.ts";
import { bytesArray } from "../../../data/byte-strings.ts";
import { allocate, grow } from "../../../memory/allocate.ts";
import { getBit } from "../../../memory/bitmap.ts";
import type { DataType } from "../../../types/data-type.ts";
import { list } from "../../../types/nested-types.ts";
import { isString } from "../../../types/predicates.ts";
import { scalarFunction, type ScalarFunction } from "../../exec/declare.ts";
import type { Batch, Context } from "../../exec/kernel.ts";
import { booleanOption, type ParsedOptions, withDefault } from "../../exec/options.ts";
import { ByteWriter } from "./byte-writer.ts";
import { nextCharacter, skipBackward, skipForward } from "./characters.ts";
import { type Finder, LiteralFinder } from "./finder.ts";
import { text, textOrBytes, type Unary } from "./inputs.ts";
import {
  type BytesOption,
  bytesOption,
  type Flag,
  limitOf,
  limitOption,
  type OptionalInteger,
  optionError,
} from "./options.ts";
import { regexFinder } from "./regex.ts";
import { byteLengthOf, checkedStrings } from "./rows.ts";
import { whitespaceSet } from "./unicode.ts";

type SplitOptions = Readonly<Record<"maxSplits", OptionalInteger> & Record<"reverse", Flag>>;
type PatternOptions = SplitOptions & { readonly pattern: BytesOption };

function splitOptions(): SplitOptions {
  return {
    maxSplits: limitOption("splits"),
    reverse: withDefault(
      booleanOption("Whether to look for separators from the end. The parts keep their order."),
      false,
    ),
  };
}

/** The parts of all rows, end to end. */
class Parts {
  readonly out: ByteWriter;
  offsets: Int32Array;
  count = 0;

  constructor(rows: number, byteLength: number) {
    this.out = new ByteWriter(byteLength);
    this.offsets = allocate(Int32Array, rows + 1);
  }

  add(data: Uint8Array, start: number, end: number): void {
    this.out.copy(data, start, end);
    this.offsets = grow(this.offsets, this.count + 2);
    this.offsets[++this.count] = this.out.length;
  }

  addEmpty(count: number): void {
    this.offsets = grow(this.offsets, checkOffset(this.count + count) + 1);
    this.offsets.fill(this.out.length, this.count + 1, this.count + count + 1);
    this.count += count;
  }
}

type Split = (parts: Parts, data: Uint8Array, start: number, end: number) => void;

function splitRows(batch: Batch, isUtf8: boolean, split: Split): ArrowArray {
  const { type, types, length, validity } = batch;
  const strings = checkedStrings(batch, isUtf8);
  const parts = new Parts(length, byteLengthOf(strings));
  const lists = allocate(Int32Array, length + 1);
  for (let row = 0; row < length; row++) {
    if (validity === null || getBit(validity, row))
      split(parts, strings.data, strings.offsets[row], strings.offsets[row + 1]);
    lists[row + 1] = checkOffset(parts.count);
  }
  const offsets = parts.offsets.subarray(0, parts.count + 1);
  return listArray(type, lists, bytesArray(types[0], { offsets, data: parts.out.data }));
}

/**
 * As in Arrow, each search sees only the rest of the value, so an empty match at its start uses up the limit. Without a
 * limit, where Arrow would never finish, the search moves on by a character.
 */
function splitForward(finder: Finder, limit: number, isUtf8: boolean): Split {
  return (parts, data, start, end) => {
    finder.load(data, start, end);
    let at = start;
    for (let left = limit; left > 0 && finder.find(at, true); left--, at = finder.end) {
      if (finder.end === at) {
        if (limit !== Infinity) parts.addEmpty(left);
        if (limit !== Infinity || at === end) break;
        if (!finder.find(nextCharacter(data, at, end, isUtf8), false) || finder.start === end) break;
      }
      parts.add(data, at, finder.start);
    }
    parts.add(data, at, end);
  };
}

/** Finds the last separator of a value that ends at or before `from`. */
type BackwardFinder = Finder & { findMirrored(from: number): boolean };

function splitBackward(finder: BackwardFinder, limit: number): Split {
  const bounds: number[] = [];
  return (parts, data, start, end) => {
    finder.load(data, start, end);
    let at = end;
    for (let left = limit; left > 0 && finder.findMirrored(at); left--, at = finder.start) bounds.push(at, finder.end);
    parts.add(data, start, at);
    while (bounds.length > 0) parts.add(data, bounds.pop()!, bounds.pop()!);
  };
}

/** Finds runs of whitespace. */
class SpaceFinder implements BackwardFinder {
  start = 0;
  end = 0;
  readonly #isUtf8: boolean;
  readonly #spaces: Uint8Array;
  #data: Uint8Array = new Uint8Array(0);
  #first = 0;
  #last = 0;

  constructor(isUtf8: boolean) {
    this.#isUtf8 = isUtf8;
    this.#spaces = whitespaceSet(isUtf8);
  }

  load(data: Uint8Array, start: number, end: number): void {
    this.#data = data;
    this.#first = start;
    this.#last = end;
  }

  find(from: number): boolean {
    this.start = skipForward(this.#spaces, false, this.#data, from, this.#last, this.#isUtf8);
    this.end = skipForward(this.#spaces, true, this.#data, this.start, this.#last, this.#isUtf8);
    return this.start < this.end;
  }

  findMirrored(from: number): boolean {
    this.end = skipBackward(this.#spaces, false, this.#data, from, this.#first, this.#isUtf8);
    this.start = skipBackward(this.#spaces, true, this.#data, this.end, this.#first, this.#isUtf8);
    return this.start < this.end;
  }
}

function listOfSame([type]: readonly DataType[]): DataType {
  return list(type);
}

/* @__NO_SIDE_EFFECTS__ */
function whitespaceFunction(name: string, summary: string): ScalarFunction<Unary, SplitOptions> {
  const isUtf8 = name.startsWith("utf8");
  return scalarFunction({
    name,
    summary,
    parameters: ["strings"],
    options: splitOptions(),
    kernels: [
      {
        inputs: [text],
        output: listOfSame,
        nulls: "propagate",
        prepare: ({ options }) => {
          const [finder, limit] = [new SpaceFinder(isUtf8), limitOf(options.maxSplits)];
          const split = options.reverse ? splitBackward(finder, limit) : splitForward(finder, limit, isUtf8);
          return (batch) => splitRows(batch, isUtf8, split);
        },
      },
    ],
  });
}

/* @__NO_SIDE_EFFECTS__ */
function patternFunction(
  name: string,
  summary: string,
  compile: (context: Context<ParsedOptions<PatternOptions>>, limit: number) => Split,
): ScalarFunction<Unary, PatternOptions> {
  return scalarFunction({
    name,
    summary,
    parameters: ["strings"],
    options: { pattern: bytesOption("The separator."), ...splitOptions() },
    kernels: [
      {
        inputs: [textOrBytes],
        output: listOfSame,
        nulls: "propagate",
        prepare: (context) => {
          const split = compile(context, limitOf(context.options.maxSplits));
          return (batch) => splitRows(batch, false, split);
        },
      },
    ],
  });
}

export const asciiSplitWhitespace = whitespaceFunction(
  "ascii_split_whitespace",
  "The parts of each string between runs of ASCII whitespace.",
);
export const utf8SplitWhitespace = whitespaceFunction(
  "utf8_split_whitespace",
  "The parts of each string between runs of whitespace.",
);

export const splitPattern = patternFunction(
  "split_pattern",
  "The parts of each string between the occurrences of a separator.",
  ({ name, options: { pattern, reverse } }, limit) => {
    if (pattern.length === 0) throw optionError(name, "pattern", "must not be empty.");
    if (reverse) return splitBackward(new LiteralFinder(pattern.toReversed()), limit);
    return splitForward(new LiteralFinder(pattern), limit, false);
  },
);

export const splitPatternRegex = patternFunction(
  "split_pattern_regex",
  "The parts of each string between the matches of a regular expression.",
  (context, limit) => {
    if (context.options.reverse)
      throw new SheafError("UNSUPPORTED", `${context.name} cannot split in reverse. Use split_pattern, which can.`);
    return splitForward(regexFinder(context), limit, isString(context.types[0]));
  },
);
