import { SheafError } from "../../base/error.ts";
import type { ChunkedArray } from "../../data/chunked-array.ts";
import type { Table } from "../../data/table.ts";
import { formatValue } from "../../text/format-value.ts";
import type { Rows } from "./open-table.ts";
import type { Excerpt, RowRequest, RowWindow } from "./protocol.ts";

const MAX_WINDOW_CELLS = 2_000_000;
const MAX_EXCERPT_TEXT = 200;

export function textAt(column: ChunkedArray, row: number, maxLength = Infinity): string | null {
  const value = column.get(row);
  return value === null ? null : shorten(formatValue(value, column.type), maxLength);
}

export function shorten(text: string, maxLength: number): string {
  return text.length <= maxLength ? text : `${text.slice(0, maxLength).replace(/[\ud800-\udbff]$/, "")}…`;
}

export function readWindow(table: Table, rows: Rows, { start, count, columns, maxLength }: RowRequest): RowWindow {
  if (![start, count].every((number) => Number.isInteger(number) && number >= 0)) {
    throw new SheafError("INVALID", `A window takes a whole start and count from 0 up, not ${start} and ${count}.`);
  }
  const numRows = rows?.length ?? table.numRows;
  const length = Math.max(0, Math.min(count, numRows - start));
  if (length * columns.length > MAX_WINDOW_CELLS) {
    throw new SheafError("LIMIT", "A window holds at most 2,000,000 cells. Ask for fewer rows or columns.");
  }
  const numbers = rows?.subarray(start, start + length);
  const cells = columns.map((index) => {
    const column = table.column(index);
    return Array.from({ length }, (_, i) => textAt(column, numbers?.[i] ?? start + i, maxLength));
  });
  return { numRows, cells };
}

export function excerptOf(table: Table, count: number, maxColumns = Infinity): Excerpt {
  const fields = table.schema.fields.slice(0, maxColumns);
  const request = { start: 0, count, columns: [...fields.keys()], maxLength: MAX_EXCERPT_TEXT };
  return { fields, ...readWindow(table, null, request) };
}
