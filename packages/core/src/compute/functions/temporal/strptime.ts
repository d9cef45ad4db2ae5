import { fixedArray } from "../../../data/assemble.ts";
import { bytesOf } from "../../../data/byte-strings.ts";
import { allocate } from "../../../memory/allocate.ts";
import { clearBit, getBit, newBitmap } from "../../../memory/bitmap.ts";
import { storeProduct } from "../../../memory/wide-integer.ts";
import type { TimeUnit } from "../../../types/data-type.ts";
import { timestamp } from "../../../types/flat-types.ts";
import { TICKS_PER_SECOND, TIME_UNITS } from "../../../types/time/units.ts";
import { showRow } from "../../cast/conversion.ts";
import { scalarFunction } from "../../exec/declare.ts";
import type { Context, Run } from "../../exec/kernel.ts";
import { stringLike } from "../../exec/matchers.ts";
import { booleanOption, choiceOption, stringOption, withDefault } from "../../exec/options.ts";
import { timeScanner } from "./time-scanner.ts";

interface StrptimeOptions {
  readonly format: string;
  readonly unit: TimeUnit;
  readonly errorIsNull: boolean;
}

export const strptime = scalarFunction({
  name: "strptime",
  summary: "Reads each string as a timestamp, by a format with directives such as %Y and %H.",
  parameters: ["strings"],
  options: {
    format: stringOption("The format. With %z, the results are instants in UTC."),
    unit: choiceOption("The unit of the results.", TIME_UNITS),
    errorIsNull: withDefault(booleanOption("Text that does not match gives null, not an error."), false),
  },
  kernels: [
    {
      inputs: [stringLike],
      output: (_, { format, unit }) => timestamp(unit, timeScanner(format).zoned ? "UTC" : null),
      nulls: "propagate",
      prepare,
    },
  ],
});

function prepare({ options: { format, unit, errorIsNull } }: Context<StrptimeOptions>): Run<unknown> {
  const { scan } = timeScanner(format);
  const perSecond = TICKS_PER_SECOND[unit];
  return ({ args, length, type, validity, fail }) => {
    const { offsets, data } = bytesOf(args[0]);
    const words = allocate(Int32Array, 2 * length);
    let parsed: Uint8Array | null = null;
    for (let row = 0; row < length; row++) {
      if (validity !== null && !getBit(validity, row)) continue;
      const seconds = scan(data, offsets[row], offsets[row + 1]);
      if (storeProduct(seconds, perSecond, 0, words, 2 * row)) continue;
      if (!errorIsNull) {
        const problem = Number.isNaN(seconds)
          ? `does not match ${JSON.stringify(format)}`
          : `is out of range in ${unit}`;
        fail(row, `${showRow(args[0], row)} ${problem}. Pass { errorIsNull: true } to make such values null.`);
      }
      clearBit((parsed ??= newBitmap(length, true)), row);
    }
    return fixedArray(type, length, words, parsed);
  };
}
