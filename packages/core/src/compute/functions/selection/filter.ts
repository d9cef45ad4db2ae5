import { bitsOf, validityOf } from "../../../data/access.ts";
import { alignChunks } from "../../../data/align-chunks.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { boolArray } from "../../../data/assemble.ts";
import { ChunkedArray } from "../../../data/chunked-array.ts";
import { gather } from "../../../data/gather.ts";
import { andBits, countBits, getBit, newBitmap } from "../../../memory/bitmap.ts";
import { bool } from "../../../types/flat-types.ts";
import { storageTypeOf } from "../../../types/layout.ts";
import { vectorFunction } from "../../exec/declare.ts";
import type { VectorKernel } from "../../exec/kernel.ts";
import { anyType, ofId } from "../../exec/matchers.ts";
import { choiceOption, type ParsedOptions, withDefault } from "../../exec/options.ts";
import { commonLength } from "../../exec/row-error.ts";
import { filterArrays, type Filtered } from "../../select/filter-arrays.ts";
import { positionsOf } from "../../select/selection.ts";
import { mapRows, type Rows, selectorOf } from "./tables.ts";

const options = {
  nullSelectionBehavior: withDefault(
    choiceOption("What a null in the mask gives: no row, or a null row.", ["drop", "emit_null"]),
    "drop",
  ),
};
type Options = ParsedOptions<typeof options>;

const maskType = /* @__PURE__ */ ofId("bool", "null");

const kernel: VectorKernel<Options> = {
  inputs: [anyType, maskType],
  output: ([type]) => type,
  runChunked: ([values, mask], { name, options }) => filterRows(name, rowsOf(values), mask, options).columns[0],
};

export const filter = vectorFunction({
  name: "filter",
  summary: "The rows of a column or table where a mask is true.",
  parameters: ["input", "mask"],
  options,
  kernels: [kernel],
  runTable: ([table, mask], options) =>
    mapRows(table, (rows) => filterRows("filter", rows, selectorOf("filter", mask, maskType), options)),
});

export const arrayFilter = vectorFunction({
  name: "array_filter",
  summary: "The values of a column where a mask is true.",
  parameters: ["values", "mask"],
  options,
  kernels: [kernel],
});

export const dropNull = vectorFunction({
  name: "drop_null",
  summary: "The values of a column that are not null, or the rows of a table that hold no null.",
  parameters: ["input"],
  kernels: [
    { inputs: [anyType], output: ([type]) => type, runChunked: ([values]) => dropNullRows(rowsOf(values)).columns[0] },
  ],
  runTable: ([table]) => mapRows(table, dropNullRows),
});

function rowsOf(column: ChunkedArray): Rows {
  return { numRows: column.length, columns: [column] };
}

function filterRows(name: string, { numRows, columns }: Rows, mask: ChunkedArray, options: Options): Rows {
  commonLength(name, [{ length: numRows }, mask]);
  const pieces = Array.from(alignChunks([mask, ...columns], numRows), ({ arrays: [bits, ...arrays] }) =>
    options.nullSelectionBehavior === "emit_null" && bits.nullCount > 0
      ? filterKeepingNulls(arrays, bits)
      : filterArrays(arrays, bits),
  ).filter(({ length }) => length > 0);
  return {
    numRows: pieces.reduce((total, { length }) => total + length, 0),
    columns: columns.map(
      ({ type }, c) =>
        new ChunkedArray(
          type,
          pieces.map(({ arrays }) => arrays[c]),
        ),
    ),
  };
}

function filterKeepingNulls(arrays: readonly ArrowArray[], mask: ArrowArray): Filtered {
  const validity = validityOf(mask) ?? newBitmap(mask.length);
  const bits = mask.type.id === "null" ? validity : bitsOf(mask);
  const kept = validity.map((valid, b) => bits[b] | ~valid);
  const rows = positionsOf(kept, countBits(kept, 0, mask.length));
  for (let i = 0; i < rows.length; i++) if (!getBit(validity, rows[i])) rows[i] = -1;
  return { length: rows.length, arrays: arrays.map((array) => gather(array, rows)) };
}

/** As in Arrow, a null inside a union, a run or a dictionary's entry is not the row's own, and stays. */
function dropNullRows(rows: Rows): Rows {
  const nullable = rows.columns.filter((column) => column.nullCount > 0);
  if (nullable.length === 0) return rows;
  const masks = Array.from(alignChunks(nullable, rows.numRows), ({ arrays, length }) => {
    const bitmaps = arrays.map((array) =>
      storageTypeOf(array.type).id === "null" ? newBitmap(length) : validityOf(array),
    );
    return boolArray(length, bitmaps.reduce((a, b) => andBits(a, b, length)) ?? newBitmap(length, true));
  });
  return filterRows("drop_null", rows, new ChunkedArray(bool(), masks), { nullSelectionBehavior: "drop" });
}
