import { encodeUtf8 } from "../../../memory/utf8.ts";
import { scalarFunction, type ScalarFunction } from "../../exec/declare.ts";
import type { Run } from "../../exec/kernel.ts";
import { type Option, stringOption } from "../../exec/options.ts";
import { characterSet, skipBackward, skipForward } from "./characters.ts";
import { type PlainFunction, sameType, text, textTransform, type Unary } from "./inputs.ts";
import { mapRows } from "./rows.ts";
import { whitespaceSet } from "./unicode.ts";

type Side = "its start" | "its end" | "either end";

function trimmer(set: Uint8Array, side: Side, isUtf8: boolean): Run<unknown> {
  const [trimsStart, trimsEnd] = [side !== "its end", side !== "its start"];
  return (batch) =>
    mapRows(batch, isUtf8, (out, data, start, end) => {
      const from = trimsStart ? skipForward(set, true, data, start, end, isUtf8) : start;
      out.copy(data, from, trimsEnd ? skipBackward(set, true, data, end, from, isUtf8) : end);
    });
}

/* @__NO_SIDE_EFFECTS__ */
function trimFunction(
  name: string,
  side: Side,
): ScalarFunction<Unary, Readonly<Record<"characters", Option<string, string, true>>>> {
  const isUtf8 = name.startsWith("utf8");
  return scalarFunction({
    name,
    summary: `Each string without any of the given ${isUtf8 ? "characters" : "bytes"} at ${side}.`,
    parameters: ["strings"],
    options: { characters: stringOption("The characters to remove, in any order.") },
    kernels: [
      {
        inputs: [text],
        output: sameType,
        nulls: "propagate",
        prepare: ({ options }) => trimmer(characterSet(encodeUtf8(options.characters), isUtf8), side, isUtf8),
      },
    ],
  });
}

/* @__NO_SIDE_EFFECTS__ */
function whitespaceFunction(name: string, side: Side): PlainFunction {
  const isUtf8 = name.startsWith("utf8");
  return textTransform(name, `Each string without ${isUtf8 ? "" : "ASCII "}whitespace at ${side}.`, (batch) =>
    trimmer(whitespaceSet(isUtf8), side, isUtf8)(batch),
  );
}

export const asciiTrim = trimFunction("ascii_trim", "either end");
export const asciiTrimWhitespace = whitespaceFunction("ascii_trim_whitespace", "either end");
export const asciiLtrim = trimFunction("ascii_ltrim", "its start");
export const asciiLtrimWhitespace = whitespaceFunction("ascii_ltrim_whitespace", "its start");
export const asciiRtrim = trimFunction("ascii_rtrim", "its end");
export const asciiRtrimWhitespace = whitespaceFunction("ascii_rtrim_whitespace", "its end");
export const utf8Trim = trimFunction("utf8_trim", "either end");
export const utf8TrimWhitespace = whitespaceFunction("utf8_trim_whitespace", "either end");
export const utf8Ltrim = trimFunction("utf8_ltrim", "its start");
export const utf8LtrimWhitespace = whitespaceFunction("utf8_ltrim_whitespace", "its start");
export const utf8Rtrim = trimFunction("utf8_rtrim", "its end");
export const utf8RtrimWhitespace = whitespaceFunction("utf8_rtrim_whitespace", "its end");
