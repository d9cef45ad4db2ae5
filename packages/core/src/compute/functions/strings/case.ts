import type { ArrowArray } from "../../../data/array.ts";
import { bytesArray, bytesOf } from "../../../data/byte-strings.ts";
import type { Batch } from "../../exec/kernel.ts";
import { changeCase } from "./change-case.ts";
import { characterAt, nextCharacter } from "./characters.ts";
import { type PlainFunction, textTransform } from "./inputs.ts";
import { checkedStrings, mapRows } from "./rows.ts";
import { type CaseChange, CASED, caseTable, classTable } from "./unicode.ts";

/* @__NO_SIDE_EFFECTS__ */
function caseFunction(name: string, change: CaseChange, summary: string): PlainFunction {
  const isUtf8 = name.startsWith("utf8");
  return textTransform(name, summary, (batch) => {
    const changed = changeCase(bytesOf(batch.args[0]), change, isUtf8);
    // The bad bytes may lie under a null, where they do no harm.
    if (!changed.isWellFormed) checkedStrings(batch, true);
    return bytesArray(batch.type, changed);
  });
}

/** Upper case for the first character and, with `everyWord`, for each after one without case. Lower case for the rest. */
function capitalize(batch: Batch, isUtf8: boolean, everyWord: boolean): ArrowArray {
  const [upper, lower, classes] = [caseTable("upper", isUtf8), caseTable("lower", isUtf8), classTable(isUtf8)];
  return mapRows(batch, isUtf8, (out, data, start, end) => {
    let table = upper;
    for (let at = start; at < end; at = nextCharacter(data, at, end, isUtf8)) {
      const character = characterAt(data, at, isUtf8);
      out.character(table.get(character), isUtf8);
      table = everyWord && (classes.get(character) & CASED) === 0 ? upper : lower;
    }
  });
}

export const asciiLower = caseFunction("ascii_lower", "lower", "Each string with its ASCII letters in lower case.");
export const asciiUpper = caseFunction("ascii_upper", "upper", "Each string with its ASCII letters in upper case.");
export const asciiSwapcase = caseFunction(
  "ascii_swapcase",
  "swap",
  "Each string with its ASCII letters in the other case.",
);
export const utf8Lower = caseFunction("utf8_lower", "lower", "Each string in lower case.");
export const utf8Upper = caseFunction("utf8_upper", "upper", "Each string in upper case.");
export const utf8Swapcase = caseFunction("utf8_swapcase", "swap", "Each string with upper and lower case exchanged.");

export const asciiCapitalize = textTransform(
  "ascii_capitalize",
  "Each string with its first byte in upper case and the rest in lower case, for ASCII letters.",
  (batch) => capitalize(batch, false, false),
);
export const asciiTitle = textTransform(
  "ascii_title",
  "Each string with every run of ASCII letters starting in upper case and going on in lower case.",
  (batch) => capitalize(batch, false, true),
);
export const utf8Capitalize = textTransform(
  "utf8_capitalize",
  "Each string with its first character in upper case and the rest in lower case.",
  (batch) => capitalize(batch, true, false),
);
export const utf8Title = textTransform(
  "utf8_title",
  "Each string with every word starting in upper case and going on in lower case.",
  (batch) => capitalize(batch, true, true),
);
