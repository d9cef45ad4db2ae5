/** The three kinds of row: an object, an array, and a single value. */
import { formatCount } from "../../base/error.ts";
import { positionName } from "../infer/header.ts";
import type { Inference } from "../infer/inference.ts";
import { quoted } from "../read-context.ts";
import { cellAt, type Cells, findKind, kindOf, kindsIn, startOf } from "../scan/cells.ts";
import { CELL_BYTES, CLOSE_BRACKET, MISSING } from "../scan/codes.ts";
import type { TextColumn } from "../scan/text-table.ts";
import { ARRAYS, jsonColumn, OBJECTS } from "./json-column.ts";
import { splitLists } from "./lists.ts";
import { ObjectSplitter } from "./objects.ts";

export type ColumnCells = (readonly [TextColumn, Cells])[];

export interface Rows {
  readonly columns: readonly TextColumn[];
  /** Undefined if the rows turn out not to be of this kind, so that each must be read as a single value. */
  split(rows: Cells): ColumnCells | undefined;
}

/** Event logs have hundreds of columns that few rows use. Past this many, the keys are data. */
const MAX_SPARSE_COLUMNS = 1000;

/** `depth` counts the brackets around the column's values. */
export function newColumn(name: string, inference: Inference, depth: number): TextColumn {
  return { name, reader: jsonColumn(name, inference, depth, inference.givenType(name)) };
}

/** With `strict`, a row that is not an object is an error. */
export function objectRows(inference: Inference, depth: number, strict: boolean): Rows {
  const { options, limits } = inference.context;
  const wanted = options.columns ?? options.schema?.names;
  const thresholds = { sparseKeys: MAX_SPARSE_COLUMNS, maxKeys: limits.maxColumns + 1 };
  const splitter = new ObjectSplitter(depth + 1, wanted === undefined ? thresholds : new Set(wanted));
  const columns: TextColumn[] = [];
  return {
    columns,
    split(rows) {
      if (!checkKind(rows, OBJECTS, strict || wanted !== undefined)) return undefined;
      const members = splitter.split(rows);
      if (members === undefined && splitter.names.length <= limits.maxColumns) {
        const outcome = `so they were read as one column of maps, named "value"`;
        inference.context.warn(
          "map",
          `The rows have ever new keys, ${outcome}. The columns option picks keys to read as columns.`,
        );
        return undefined;
      }
      for (const name of splitter.names.slice(columns.length)) columns.push(newColumn(name, inference, depth + 1));
      return members?.map((cells, slot) => [columns[slot], cells]);
    },
  };
}

/** With `strict`, a row that is not an array, or is longer than `names`, is an error. */
export function arrayRows(
  inference: Inference,
  depth: number,
  names: readonly string[] | number,
  strict: boolean,
): Rows {
  const labels = typeof names === "number" ? Array.from({ length: names }, (_, i) => positionName(i)) : names;
  const columns = labels.map((name) => newColumn(name, inference, depth + 1));
  return {
    columns,
    split(rows) {
      const { window, length } = rows;
      if (!checkKind(rows, ARRAYS, strict)) return undefined;
      const { offsets, values } = splitLists(rows, CLOSE_BRACKET, depth + 1);
      const at = window.space.reserveFilled(columns.length * length * CELL_BYTES);
      const { words } = window.space;
      for (let row = 0; row < length; row++) {
        const size = offsets[row + 1] - offsets[row];
        if (size !== columns.length && kindOf(words, cellAt(rows.at, row)) !== MISSING) {
          if (!strict) return undefined;
          const sizes = `${formatCount(size)} values, but there are ${formatCount(columns.length)} columns`;
          const start = startOf(words, cellAt(rows.at, row));
          if (size > columns.length) window.fail(start, `The row has ${sizes}.`);
          // Spreadsheet APIs leave out the empty cells at the end of a row.
          window.context.warn(
            "short-rows",
            () => `The row at ${window.placeOf(start)} has ${sizes}. Such rows were padded with nulls.`,
          );
        }
        for (let column = 0; column < size; column++) {
          const from = cellAt(values.at, offsets[row] + column) >> 2;
          const to = cellAt(at, column * length + row) >> 2;
          words[to] = words[from];
          words[to + 1] = words[from + 1];
        }
      }
      return columns.map((column, i) => [column, { window, at: cellAt(at, i * length), length }]);
    },
  };
}

export function valueRows(inference: Inference, depth: number): Rows {
  const column = newColumn("value", inference, depth);
  return { columns: [column], split: (rows) => [[column, rows]] };
}

function checkKind(rows: Cells, kind: number, strict: boolean): boolean {
  const others = kindsIn(rows) & ~kind & ~(1 << MISSING);
  if (others === 0 || !strict) return others === 0;
  const { window } = rows;
  const cell = findKind(rows, others);
  const wanted = kind === OBJECTS ? "an object" : "an array";
  return window.fail(
    startOf(window.space.words, cell),
    `A row should be ${wanted}, but this one is ${quoted(window.textOf(cell))}.`,
  );
}
