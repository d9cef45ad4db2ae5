import { numbersOf, validityOf } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { structArray } from "../../../data/assemble.ts";
import { ChunkedArray } from "../../../data/chunked-array.ts";
import { emptyArray, gather } from "../../../data/gather.ts";
import { getBit } from "../../../memory/bitmap.ts";
import { int64 } from "../../../types/flat-types.ts";
import { struct } from "../../../types/nested-types.ts";
import { isDecimal, isFloat, isNumeric, isStringOrBinary, isTemporal } from "../../../types/predicates.ts";
import { vectorFunction } from "../../exec/declare.ts";
import type { Context } from "../../exec/kernel.ts";
import type { TypeMatcher } from "../../exec/matchers.ts";
import { integerOption, withDefault } from "../../exec/options.ts";
import { int64Array } from "../../group/counts.ts";
import { countValues } from "../../group/number-rows.ts";
import { sortRows } from "../../sort/sort-rows.ts";
import { minCountOption, type NullPolicy, skipNullsOption } from "./options.ts";

const ordered: TypeMatcher = {
  name: "bool | integer | float | decimal | temporal | string | binary",
  matches: (type) => type.id === "bool" || [isNumeric, isDecimal, isTemporal, isStringOrBinary].some((is) => is(type)),
};

function commonest(
  [column]: readonly ChunkedArray[],
  { type, options }: Context<NullPolicy & { n: number }>,
): ArrowArray {
  const { nullCount, length } = column;
  if ((nullCount > 0 && !options.skipNulls) || length - nullCount < options.minCount) return emptyArray(type);
  const { values, counts } = countValues(column);
  const validity = validityOf(values);
  if (validity !== null) counts[counts.findIndex((_, id) => !getBit(validity, id))] = 0;
  if (isFloat(values.type)) joinZeros(values, counts);

  const fields = [values, int64Array(counts)];
  const [byValue, byCount] = fields.map((field) => new ChunkedArray(field.type, [field]));
  const keys = [
    { column: byCount, descending: true, nullsFirst: false },
    { column: byValue, descending: false, nullsFirst: false },
  ];
  const rows = sortRows(keys, options.n).filter((id) => counts[id] > 0);
  return structArray(
    type,
    rows.length,
    fields.map((field) => gather(field, rows)),
  );
}

/** 0.0 and -0.0 are two keys, and one value here. */
function joinZeros(values: ArrowArray, counts: Float64Array): void {
  const numbers = numbersOf(values);
  const isZero = (count: number, id: number): boolean => count > 0 && numbers[id] === 0;
  const [first, last] = [counts.findIndex(isZero), counts.findLastIndex(isZero)];
  if (first !== last) [counts[first], counts[last]] = [counts[first] + counts[last], 0];
}

export const mode = vectorFunction({
  name: "mode",
  summary: "The commonest values with their counts, the lesser value first among equally common ones.",
  parameters: ["values"],
  options: {
    n: /* @__PURE__ */ withDefault(/* @__PURE__ */ integerOption("How many values to give at most.", 1), 1),
    skipNulls: skipNullsOption(),
    minCount: minCountOption(0),
  },
  contiguous: true,
  kernels: [{ inputs: [ordered], output: ([type]) => struct({ mode: type, count: int64() }), runChunked: commonest }],
});
