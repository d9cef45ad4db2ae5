import { array, callFunction, type Scalar, scalar, string } from "@sheaf/core";
import { javaPattern, likePattern, literalPattern, textPattern } from "../regex.ts";
import { type Call, int32Of, refuseTypes, type Rule } from "../rule.ts";
import { quoteText, refuse } from "../text.ts";
import { castAs, itemTypeOf } from "../types.ts";

const ASCII_SPACES = "\t\n\v\f\r ";
const SPACES = `${ASCII_SPACES}\x1c\x1d\x1e\x1f\x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000`;
const LETTERS = "abcdefghijklmnopqrstuvwxyz";
/** The letters that have an upper case of one character in Arrow, and of several in Spark. */
const EXPANDING = "ßᾀᾁᾂᾃᾄᾅᾆᾇᾐᾑᾒᾓᾔᾕᾖᾗᾠᾡᾢᾣᾤᾥᾦᾧᾳῃῳ";

/** A rule's `write` for a function of one string. Spark would read binary as text. */
function ofText(write: (text: string, options: Call["options"], call: Call) => string): Rule["write"] {
  return (call) =>
    call.args[0].type.id === "string" ? write(call.args[0].sql, call.options, call) : refuseTypes(call);
}

function matches(text: string, pattern: string): string {
  return `regexp_like(${text}, ${quoteText(pattern)})`;
}

function search(name: string, before: string, after: string): Rule["write"] {
  return ofText((text, { pattern, ignoreCase }) =>
    ignoreCase
      ? matches(text, before + textPattern(pattern as string, true) + after)
      : `${name}(${text}, ${quoteText(pattern as string)})`,
  );
}

/** Sheaf maps each character to one character, whatever stands around it. */
function upperCase(text: string): string {
  const raised = (callFunction("utf8_upper", [scalar(EXPANDING)]) as Scalar).value as string;
  const characters = `regexp_extract_all(translate(${text}, '${EXPANDING}', '${raised}'), '(?s).', 0)`;
  const each = `transform(${characters}, letter -> IF(length(upper(letter)) = 1, upper(letter), letter))`;
  return `IF(length(${text}) = octet_length(${text}), upper(${text}), array_join(${each}, ''))`;
}

function trim(text: string, { characters }: Call["options"], { name }: Call): string {
  const side = name.includes("ltrim") ? "LEADING" : name.includes("rtrim") ? "TRAILING" : "BOTH";
  const removed = (characters as string | undefined) ?? (name.startsWith("ascii") ? ASCII_SPACES : SPACES);
  return `trim(${side} ${quoteText(removed)} FROM ${text})`;
}

function slice(text: string, { start, stop }: Call["options"]): string {
  const placeOf = (position: unknown): string =>
    (position as number) < 0 ? `greatest(length(${text}) + ${int32Of(position)}, 0)` : int32Of(position);
  const first = placeOf(start);
  const end = `least(${stop == null ? int32Of(Infinity) : placeOf(stop)}, length(${text}))`;
  return `substring(${text}, ${first} + 1, greatest(${end} - ${first}, 0))`;
}

function nonEmptyPattern({ name, options }: Call): string {
  return options.pattern === "" ? refuse(`${name} with an empty pattern`) : (options.pattern as string);
}

export const STRINGS: readonly Rule[] = [
  {
    names: ["utf8_length", "binary_length"],
    write: ({ name, args, type }) =>
      castAs(`${name === "utf8_length" ? "length" : "octet_length"}(${args[0].sql})`, type),
  },
  { names: ["utf8_upper"], write: ofText(upperCase) },
  { names: ["utf8_lower"], write: ofText((text) => `lower(translate(${text}, 'İΣ', 'iσ'))`) },
  { names: ["ascii_upper"], write: ofText((text) => `translate(${text}, '${LETTERS}', '${LETTERS.toUpperCase()}')`) },
  { names: ["ascii_lower"], write: ofText((text) => `translate(${text}, '${LETTERS.toUpperCase()}', '${LETTERS}')`) },
  { names: ["utf8_reverse"], write: ofText((text) => `reverse(${text})`) },
  {
    names: ["utf8", "ascii"].flatMap((kind) => ["trim", "ltrim", "rtrim"].map((side) => `${kind}_${side}_whitespace`)),
    write: ofText(trim),
  },
  { names: ["utf8_trim", "utf8_ltrim", "utf8_rtrim"], options: ["characters"], write: ofText(trim) },
  {
    names: ["utf8_lpad", "utf8_rpad"],
    options: ["width", "padding"],
    write: ofText((text, { width, padding }, { name }) => {
      if (Array.from(padding as string).length !== 1) refuse(`${name} with padding that is not one character`);
      const length = `greatest(length(${text}), ${int32Of(width)})`;
      return `${name.replace("utf8_", "")}(${text}, ${length}, ${quoteText(padding as string)})`;
    }),
  },
  { names: ["utf8_slice_codeunits"], options: ["start", "stop"], write: ofText(slice) },
  { names: ["match_substring"], options: ["pattern", "ignoreCase"], write: search("contains", "", "") },
  { names: ["starts_with"], options: ["pattern", "ignoreCase"], write: search("startswith", "\\A", "") },
  { names: ["ends_with"], options: ["pattern", "ignoreCase"], write: search("endswith", "", "\\z") },
  {
    names: ["match_like"],
    options: ["pattern", "ignoreCase"],
    write: ofText((text, { pattern, ignoreCase }) =>
      matches(text, likePattern(pattern as string, ignoreCase === true)),
    ),
  },
  {
    names: ["match_substring_regex"],
    options: ["pattern", "ignoreCase"],
    note: "No `[:alpha:]`, `\\Q`, `\\C`, octal escapes or scripts. Java backtracks, so a pattern can be slow.",
    write: ofText((text, { pattern, ignoreCase }, { name }) => {
      // A pattern that is not RE2's fails here, as it would locally.
      callFunction(name, [array([""], string())], { pattern });
      return matches(text, javaPattern(pattern as string, ignoreCase === true));
    }),
  },
  {
    names: ["replace_substring"],
    options: ["pattern", "replacement"],
    note: "The pattern is not empty.",
    write: ofText(
      (text, { replacement }, call) =>
        `replace(${text}, ${quoteText(nonEmptyPattern(call))}, ${quoteText(replacement as string)})`,
    ),
  },
  {
    names: ["split_pattern"],
    options: ["pattern"],
    write: ofText((text, _, call) => `split(${text}, ${quoteText(literalPattern(nonEmptyPattern(call)))}, -1)`),
  },
  {
    names: ["binary_join"],
    write: (call) => {
      const [list, separator] = call.args;
      if (itemTypeOf(list.type).id !== "string") refuseTypes(call);
      return `IF(exists(${list.sql}, item -> item IS NULL), NULL, array_join(${list.sql}, ${separator.sql}))`;
    },
  },
  {
    names: ["binary_join_element_wise"],
    write: (call) => {
      if (call.type.id !== "string") refuseTypes(call);
      const parts = call.args.map(({ sql }) => sql);
      const separator = parts.pop()!;
      return `IF(${separator} IS NULL, NULL, concat(${parts.join(`, ${separator}, `)}))`;
    },
  },
];
