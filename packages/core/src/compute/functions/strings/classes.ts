/** Tests of what kinds of character a string holds. */
import { boolArray } from "../../../data/assemble.ts";
import { bool } from "../../../types/flat-types.ts";
import { scalarFunction } from "../../exec/declare.ts";
import { characterAt, nextCharacter } from "./characters.ts";
import { type PlainFunction, text } from "./inputs.ts";
import { checkedStrings, type RowReader, testRows } from "./rows.ts";
import * as unicode from "./unicode.ts";

type Test = (classes: unicode.CharacterTable, isUtf8: boolean) => RowReader<boolean>;

/* @__NO_SIDE_EFFECTS__ */
function classFunction(name: string, condition: string, test: Test): PlainFunction {
  const isUtf8 = name.startsWith("utf8");
  return scalarFunction({
    name,
    summary: `Whether each string ${condition}.`,
    parameters: ["strings"],
    kernels: [
      {
        inputs: [text],
        output: bool(),
        nulls: "propagate",
        run: (batch) => {
          const strings = checkedStrings(batch, isUtf8);
          return boolArray(batch.length, testRows(strings, batch.validity, test(unicode.classTable(isUtf8), isUtf8)));
        },
      },
    ],
  });
}

/** Every character is in one of the `wanted` classes. */
/* @__NO_SIDE_EFFECTS__ */
function all(wanted: number, ifEmpty = false): Test {
  return (classes, isUtf8) => (data, start, end) => {
    for (let at = start; at < end; at = nextCharacter(data, at, end, isUtf8))
      if ((classes.get(characterAt(data, at, isUtf8)) & wanted) === 0) return false;
    return start < end || ifEmpty;
  };
}

/** Some character has case, and all that do have the `wanted` one. */
/* @__NO_SIDE_EFFECTS__ */
function allCased(wanted: number): Test {
  return (classes, isUtf8) => (data, start, end) => {
    let hasCase = false;
    for (let at = start; at < end; at = nextCharacter(data, at, end, isUtf8)) {
      const found = classes.get(characterAt(data, at, isUtf8));
      if ((found & unicode.CASED) === 0) continue;
      if ((found & wanted) === 0) return false;
      hasCase = true;
    }
    return hasCase;
  };
}

const titled: Test = (classes, isUtf8) => (data, start, end) => {
  let hasCase = false;
  let inWord = false;
  for (let at = start; at < end; at = nextCharacter(data, at, end, isUtf8)) {
    const found = classes.get(characterAt(data, at, isUtf8));
    const isCased = (found & unicode.CASED) !== 0;
    if (isCased && ((found & unicode.LOWER) !== 0) !== inWord) return false;
    inWord = isCased;
    hasCase ||= isCased;
  }
  return hasCase;
};

export const stringIsAscii = classFunction("string_is_ascii", "holds only ASCII characters", all(unicode.ASCII, true));
export const asciiIsAlnum = classFunction(
  "ascii_is_alnum",
  "is one or more ASCII letters and digits",
  all(unicode.ALPHA | unicode.NUMERIC),
);
export const asciiIsAlpha = classFunction("ascii_is_alpha", "is one or more ASCII letters", all(unicode.ALPHA));
export const asciiIsDecimal = classFunction(
  "ascii_is_decimal",
  "is one or more of the digits 0 to 9",
  all(unicode.DECIMAL),
);
export const asciiIsLower = classFunction(
  "ascii_is_lower",
  "has ASCII letters, all in lower case",
  allCased(unicode.LOWER),
);
export const asciiIsPrintable = classFunction(
  "ascii_is_printable",
  "holds only printable ASCII characters",
  all(unicode.PRINTABLE, true),
);
export const asciiIsSpace = classFunction(
  "ascii_is_space",
  "is one or more ASCII whitespace characters",
  all(unicode.SPACE),
);
export const asciiIsTitle = classFunction(
  "ascii_is_title",
  "has ASCII letters, with just the first of each run in upper case",
  titled,
);
export const asciiIsUpper = classFunction(
  "ascii_is_upper",
  "has ASCII letters, all in upper case",
  allCased(unicode.UPPER),
);
export const utf8IsAlnum = classFunction(
  "utf8_is_alnum",
  "is one or more letters and numerals",
  all(unicode.ALPHA | unicode.NUMERIC),
);
export const utf8IsAlpha = classFunction("utf8_is_alpha", "is one or more letters", all(unicode.ALPHA));
export const utf8IsDecimal = classFunction(
  "utf8_is_decimal",
  "is one or more decimal digits, of any script",
  all(unicode.DECIMAL),
);
export const utf8IsDigit = classFunction(
  "utf8_is_digit",
  "is one or more digits, counting signs such as ² and ½",
  all(unicode.DIGIT),
);
export const utf8IsLower = classFunction(
  "utf8_is_lower",
  "has characters with case, all in lower case",
  allCased(unicode.LOWER),
);
export const utf8IsNumeric = classFunction(
  "utf8_is_numeric",
  "is one or more numerals, counting letters such as Ⅷ",
  all(unicode.NUMERIC),
);
export const utf8IsPrintable = classFunction(
  "utf8_is_printable",
  "holds only printable characters",
  all(unicode.PRINTABLE, true),
);
export const utf8IsSpace = classFunction("utf8_is_space", "is one or more whitespace characters", all(unicode.SPACE));
export const utf8IsTitle = classFunction(
  "utf8_is_title",
  "has words, with just the first character of each in upper or title case",
  titled,
);
export const utf8IsUpper = classFunction(
  "utf8_is_upper",
  "has characters with case, all in upper case",
  allCased(unicode.UPPER),
);
