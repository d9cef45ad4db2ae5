/** Parts of strings by position, with Python's rules: a negative position counts from the end, and all are clamped. */
import { checkOffset } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { decodeUtf8 } from "../../../memory/utf8.ts";
import type { DataType } from "../../../types/data-type.ts";
import { fixedSizeBinary } from "../../../types/flat-types.ts";
import { describeValue } from "../../../data/describe.ts";
import { scalarFunction, type ScalarFunction } from "../../exec/declare.ts";
import type { Batch } from "../../exec/kernel.ts";
import type { TypeMatcher } from "../../exec/matchers.ts";
import { integerOption, type Option, withDefault } from "../../exec/options.ts";
import { ByteWriter } from "./byte-writer.ts";
import { nextCharacter, previousCharacter, seekCharacter } from "./characters.ts";
import { anyStrings, bytes, bytesOrFixed, text, textTransform, type Unary } from "./inputs.ts";
import { type BytesOption, bytesOption, type OptionalInteger, optionError } from "./options.ts";
import { mapRows, type RowWriter } from "./rows.ts";

type Position = Option<number | bigint, number, true>;
type SliceOptions = Readonly<
  Record<"start", Position> & Record<"stop", OptionalInteger> & Record<"step", Option<number | bigint, number, false>>
>;
type ReplaceOptions = Readonly<Record<"start" | "stop", Position> & Record<"replacement", BytesOption>>;

const START = "The first position, from 0. A negative one counts from the end.";
const STOP = "The position to stop before. A negative one counts from the end.";

function slicer(first: number, stop: number | null, step: number, isUtf8: boolean): RowWriter {
  if (step > 0) {
    return (out, data, start, end) => {
      const from = seekCharacter(data, start, end, first, isUtf8);
      const to = stop === null ? end : seekCharacter(data, start, end, stop, isUtf8);
      if (step === 1) return out.copy(data, from, Math.max(from, to));
      for (let at = from; at < to; at = seekCharacter(data, at, to, step, isUtf8))
        out.copy(data, at, nextCharacter(data, at, to, isUtf8));
    };
  }
  // Going backwards, a position stands for the end of its character.
  const after = (data: Uint8Array, start: number, end: number, index: number): number =>
    index === -1 ? end : seekCharacter(data, start, end, index + 1, isUtf8);
  return (out, data, start, end) => {
    const to = stop === null ? start : after(data, start, end, stop);
    for (let at = after(data, start, end, first); at > to; at = seekCharacter(data, to, at, step, isUtf8))
      out.copy(data, previousCharacter(data, at, to, isUtf8), at);
  };
}

/** A fixed size becomes that of the result for a value of that size. */
function resultType(type: DataType, write: RowWriter): DataType {
  if (type.id !== "fixed_size_binary") return type;
  const counter = new ByteWriter(null);
  write(counter, new Uint8Array(0), 0, type.byteWidth, 0);
  return fixedSizeBinary(checkOffset(counter.length));
}

/* @__NO_SIDE_EFFECTS__ */
function sliceFunction(name: string, summary: string, input: TypeMatcher): ScalarFunction<Unary, SliceOptions> {
  const isUtf8 = name.startsWith("utf8");
  return scalarFunction({
    name,
    summary,
    parameters: ["strings"],
    options: {
      start: integerOption(START),
      stop: withDefault(integerOption(`${STOP} Without it, the slice runs to the end.`), null),
      step: withDefault(integerOption("How far to move each time. A negative step goes backwards."), 1),
    },
    kernels: [
      {
        inputs: [input],
        output: ([type], { start, stop, step }) => {
          if (step === 0) throw optionError(name, "step", "must not be 0.");
          return resultType(type, slicer(start, stop, step, isUtf8));
        },
        nulls: "propagate",
        run: (batch) =>
          mapRows(batch, isUtf8, slicer(batch.options.start, batch.options.stop, batch.options.step, isUtf8)),
      },
    ],
  });
}

function sliceReplacer(options: { start: number; stop: number; replacement: Uint8Array }, isUtf8: boolean): RowWriter {
  return (out, data, start, end) => {
    const from = seekCharacter(data, start, end, options.start, isUtf8);
    out.copy(data, start, from);
    out.append(options.replacement);
    out.copy(data, Math.max(from, seekCharacter(data, start, end, options.stop, isUtf8)), end);
  };
}

/* @__NO_SIDE_EFFECTS__ */
function replaceFunction(name: string, summary: string, input: TypeMatcher): ScalarFunction<Unary, ReplaceOptions> {
  const isUtf8 = name.startsWith("utf8");
  return scalarFunction({
    name,
    summary,
    parameters: ["strings"],
    options: { start: integerOption(START), stop: integerOption(STOP), replacement: bytesOption("What to put there.") },
    kernels: [
      {
        inputs: [input],
        output: ([type], options) => resultType(type, sliceReplacer(options, isUtf8)),
        nulls: "propagate",
        run: (batch) =>
          mapRows(batch, isUtf8, sliceReplacer(batch.options, isUtf8), { perRow: batch.options.replacement.length }),
      },
    ],
  });
}

function reverse(batch: Batch, isUtf8: boolean): ArrowArray {
  return mapRows(batch, isUtf8, slicer(-1, null, -1, isUtf8));
}

export const binarySlice = sliceFunction(
  "binary_slice",
  "A slice of each binary value, by positions in bytes.",
  bytesOrFixed,
);
export const utf8SliceCodeunits = sliceFunction(
  "utf8_slice_codeunits",
  "A slice of each string, by positions in characters.",
  text,
);
export const binaryReplaceSlice = replaceFunction(
  "binary_replace_slice",
  "Each value with a range of its bytes replaced.",
  anyStrings,
);
export const utf8ReplaceSlice = replaceFunction(
  "utf8_replace_slice",
  "Each string with a range of its characters replaced.",
  text,
);

export const binaryReverse = textTransform(
  "binary_reverse",
  "Each binary value with its bytes in reverse order.",
  (batch) => reverse(batch, false),
  bytes,
);
export const utf8Reverse = textTransform("utf8_reverse", "Each string with its characters in reverse order.", (batch) =>
  reverse(batch, true),
);
export const asciiReverse = textTransform("ascii_reverse", "Each ASCII string in reverse order.", (batch) =>
  mapRows(batch, false, (out, data, start, end, row) => {
    for (let at = end - 1; at >= start; at--) {
      if (data[at] >= 0x80)
        batch.fail(row, `${describeValue(decodeUtf8(data, start, end))} is not ASCII. Use utf8_reverse.`);
      out.character(data[at], false);
    }
  }),
);
