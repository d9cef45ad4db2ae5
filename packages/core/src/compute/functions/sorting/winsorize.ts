import { SheafError } from "../../../base/error.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { gather } from "../../../data/gather.ts";
import { vectorFunction } from "../../exec/declare.ts";
import { decimal, either, numeric } from "../../exec/matchers.ts";
import { toChunked } from "../../exec/operand.ts";
import { numberOption } from "../../exec/options.ts";
import { rowRange } from "../../select/selection.ts";
import { sortRows } from "../../sort/sort-rows.ts";

export const winsorize = vectorFunction({
  name: "winsorize",
  summary: "Raises the values below one quantile to it, and lowers those above another. Nulls and NaN stay.",
  parameters: ["values"],
  options: {
    lowerLimit: numberOption("The lower quantile, from 0 to 1."),
    upperLimit: numberOption("The upper quantile, from the lower one to 1."),
  },
  aligned: true,
  kernels: [
    {
      inputs: [either(numeric, decimal)],
      output: ([type], { lowerLimit, upperLimit }) => {
        if (lowerLimit >= 0 && lowerLimit <= upperLimit && upperLimit <= 1) return type;
        throw new SheafError(
          "INVALID",
          `winsorize needs 0 <= lowerLimit <= upperLimit <= 1, and got ${lowerLimit} and ${upperLimit}.`,
        );
      },
      run: ([values], { options }) => clip(values, options.lowerLimit, options.upperLimit),
    },
  ],
});

function clip(values: ArrowArray, lowerLimit: number, upperLimit: number): ArrowArray {
  const sorted = sortRows([{ column: toChunked(values), descending: false, nullsFirst: false }]);
  let count = sorted.length - values.nullCount;
  while (count > 0 && Number.isNaN(values.get(sorted[count - 1]))) count--;
  if (count === 0) return values;

  const [lower, upper] = [lowerLimit, upperLimit].map((limit) => roundHalfToEven(limit * (count - 1)));
  const rows = rowRange(0, values.length);
  for (let i = 0; i < lower; i++) rows[sorted[i]] = sorted[lower];
  for (let i = upper + 1; i < count; i++) rows[sorted[i]] = sorted[upper];
  return gather(values, rows);
}

function roundHalfToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 ? rounded & ~1 : rounded;
}
