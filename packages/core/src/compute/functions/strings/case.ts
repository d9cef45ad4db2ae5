import type { ArrowArray } from "../../../data/array.ts";
import { type ByteStrings, bytesArray, bytesOf } from "../../../data/byte-strings.ts";
import type { Batch } from "../../exec/kernel.ts";
import { changeCase, changeCaseSimd } from "./change-case.ts";
import { characterAt, isAscii, nextCharacter } from "./characters.ts";
import { type PlainFunction, textTransform } from "./inputs.ts";
import { checkedStrings, mapRows } from "./rows.ts";
import { type CaseChange, CASED, caseTable, classTable } from "./unicode.ts";

/* @__NO_SIDE_EFFECTS__ */
function caseFunction(name: string, change: CaseChange, summary: string): PlainFunction {
  const isUtf8 = name.startsWith("utf8");
  return textTransform(name, summary, (batch) => {
    const changed = changeCaseSimd(bytesOf(batch.args[0]), change, isUtf8);
    return bytesArray(batch.type, changed ?? changeCase(checkedStrings(batch, isUtf8), change, isUtf8));
  });
}

/** Upper case for the first character and, with `everyWord`, for each after one without case. Lower case for the rest. */
function capitalize(batch: Batch, isUtf8: boolean, everyWord: boolean): ArrowArray {
  const strings = bytesOf(batch.args[0]);
  if (!isUtf8 || isAscii(strings.data, strings.offsets[0], strings.offsets[batch.length])) {
    const lowered = changeCaseSimd(strings, "lower", false);
    if (lowered !== null) return bytesArray(batch.type, raiseInitials(lowered, everyWord));
  }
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

/** Works in place, on bytes whose ASCII letters are all in lower case. */
function raiseInitials(strings: ByteStrings, everyWord: boolean): ByteStrings {
  const { offsets, data } = strings;
  for (let row = 0; row < offsets.length - 1; row++) {
    const end = everyWord ? offsets[row + 1] : Math.min(offsets[row + 1], offsets[row] + 1);
    for (let at = offsets[row], inWord = 0; at < end; at++) {
      // 1 for a to z, without a branch, as where words start cannot be predicted.
      const isLetter = ((0x60 - data[at]) & (data[at] - 0x7b)) >>> 31;
      data[at] ^= (isLetter & ~inWord) << 5;
      inWord = isLetter;
    }
  }
  return strings;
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
