import { encodeUtf8 } from "../../../memory/utf8.ts";
import { scalarFunction, type ScalarFunction } from "../../exec/declare.ts";
import type { Context, Run } from "../../exec/kernel.ts";
import {
  booleanOption,
  integerOption,
  type Option,
  type ParsedOptions,
  stringOption,
  withDefault,
} from "../../exec/options.ts";
import type { ByteWriter } from "./byte-writer.ts";
import { countCharacters } from "./characters.ts";
import { sameType, text, type Unary } from "./inputs.ts";
import { type Flag, optionError } from "./options.ts";
import { mapRows, type RowWriter } from "./rows.ts";

type FillOptions = Readonly<
  Record<"width", Option<number | bigint, number, true>> & Record<"padding", Option<string, string, false>>
>;
type PadOptions = FillOptions & { readonly leanLeftOnOddPadding: Flag };

function fillOptions(padding: string): FillOptions {
  return {
    width: integerOption("The least length of a result. Longer strings stay as they are."),
    padding: withDefault(stringOption("The one character to pad with."), padding),
  };
}

/** `share` gives how many of the missing characters go in front. With `afterSign`, a leading + or - stays before them. */
function padder(
  { name, options }: Context<ParsedOptions<FillOptions>>,
  share: (missing: number) => number,
  afterSign = false,
): Run<unknown> {
  const isUtf8 = name.startsWith("utf8");
  const padding = encodeUtf8(options.padding);
  if (countCharacters(padding, 0, padding.length, isUtf8) !== 1)
    throw optionError(
      name,
      "padding",
      `must be one ${isUtf8 ? "" : "ASCII "}character, not ${JSON.stringify(options.padding)}.`,
    );
  const pad = (out: ByteWriter, times: number): void => out.repeat(padding, 0, padding.length, times);
  const write: RowWriter = (out, data, start, end) => {
    const missing = Math.max(0, options.width - countCharacters(data, start, end, isUtf8));
    const before = share(missing);
    const body = afterSign && start < end && (data[start] === PLUS || data[start] === MINUS) ? start + 1 : start;
    out.copy(data, start, body);
    pad(out, before);
    out.copy(data, body, end);
    pad(out, missing - before);
  };
  return (batch) => mapRows(batch, false, write, { perRow: options.width * padding.length });
}

const PLUS = 0x2b;
const MINUS = 0x2d;

/* @__NO_SIDE_EFFECTS__ */
function padFunction(
  name: string,
  where: "at the start" | "at the end" | "on both sides",
): ScalarFunction<Unary, PadOptions> {
  return scalarFunction({
    name,
    summary: `Each string padded ${where} to a width in ${name.startsWith("utf8") ? "characters" : "bytes"}.`,
    parameters: ["strings"],
    options: {
      ...fillOptions(" "),
      leanLeftOnOddPadding: withDefault(
        booleanOption("When centring, whether an odd character of padding goes at the end."),
        true,
      ),
    },
    kernels: [
      {
        inputs: [text],
        output: sameType,
        nulls: "propagate",
        prepare: (context) => {
          const round = context.options.leanLeftOnOddPadding ? Math.floor : Math.ceil;
          const fraction = { "at the start": 1, "at the end": 0, "on both sides": 0.5 }[where];
          return padder(context, (missing) => round(missing * fraction));
        },
      },
    ],
  });
}

export const asciiLpad = padFunction("ascii_lpad", "at the start");
export const asciiRpad = padFunction("ascii_rpad", "at the end");
export const asciiCenter = padFunction("ascii_center", "on both sides");
export const utf8Lpad = padFunction("utf8_lpad", "at the start");
export const utf8Rpad = padFunction("utf8_rpad", "at the end");
export const utf8Center = padFunction("utf8_center", "on both sides");

export const utf8ZeroFill = scalarFunction({
  name: "utf8_zero_fill",
  summary: "Each string padded with zeros to a width in characters, after its sign if it has one.",
  parameters: ["strings"],
  options: /* @__PURE__ */ fillOptions("0"),
  kernels: [
    {
      inputs: [text],
      output: sameType,
      nulls: "propagate",
      prepare: (context) => padder(context, (missing) => missing, true),
    },
  ],
});
