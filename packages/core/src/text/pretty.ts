/** Schemas, columns and tables as text for people to read. */
import { formatCount, SheafError } from "../base/error.ts";
import type { Column } from "../data/chunked-array.ts";
import { elide } from "../data/describe.ts";
import type { RecordBatch } from "../data/record-batch.ts";
import type { Scalar } from "../data/scalar.ts";
import type { Table } from "../data/table.ts";
import type { Field, Metadata } from "../types/data-type.ts";
import { checkInteger } from "../types/flat-types.ts";
import { formatField, formatType } from "../types/format-type.ts";
import { isDecimal, isNumeric } from "../types/predicates.ts";
import type { Schema } from "../types/schema.ts";
import { formatValue } from "./format-value.ts";

export interface PrettyOptions {
  /** Rows shown at each end, with "..." for those between. The default is 10; Infinity shows all. */
  readonly window?: number;
  /** Columns of a table shown at each end. The default is 10. */
  readonly columnWindow?: number;
  /** Characters shown of a value or a line of metadata. The default is 40 in a table and 80 elsewhere. */
  readonly maxWidth?: number;
  /** Whether to list the metadata of a schema and its fields. By default a schema does, and a table does not. */
  readonly showMetadata?: boolean;
}

/** A table or a batch as a grid, a column as a list of its values, or a schema as a list of its fields. */
export function pretty(data: Table | RecordBatch | Column | Scalar | Schema, options: PrettyOptions = {}): string {
  for (const name of ["window", "columnWindow", "maxWidth"] as const) {
    if (options[name] !== Infinity) checkInteger(`The ${name}`, options[name] ?? 1, 1);
  }
  const { window = 10, maxWidth = 80, showMetadata = data?.kind === "schema" } = options;
  switch (data?.kind) {
    case "scalar":
      return clip(rowText(data.array, 0), maxWidth);
    case "array":
    case "chunked": {
      const lines = elide(data.length, window, (row) => clip(rowText(data, row), maxWidth));
      return lines.length === 0 ? "[]" : `[\n  ${lines.join(",\n  ")}\n]`;
    }
    case "schema":
      return schemaLines(data, showMetadata, maxWidth).join("\n");
    case "table":
    case "batch":
      return [...gridLines(data, options), ...(showMetadata ? schemaLines(data.schema, true, maxWidth) : [])].join(
        "\n",
      );
    default:
      throw new SheafError("TYPE", "pretty takes a table, a batch, a column, a scalar or a schema.");
  }
}

/** A row on one line. Strings are quoted, so that "null" differs from null. */
export function rowText(column: Column, row: number): string {
  const value = column.get(row);
  return printable(typeof value === "string" ? JSON.stringify(value) : formatValue(value, column.type));
}

/** Control characters in data would move a terminal's cursor or change its colours. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function clip(text: string, width: number): string {
  if (text.length <= width) return text;
  const characters = Array.from(text.slice(0, 2 * width + 1));
  return characters.length <= width ? text : `${characters.slice(0, width - 1).join("")}…`;
}

function schemaLines({ fields, metadata }: Schema, showMetadata: boolean, width: number): string[] {
  const metadataLines = (title: string, indent: string, entries: Metadata = new Map()): string[] => {
    if (!showMetadata || entries.size === 0) return [];
    const lines = Array.from(entries, ([key, value]) => clip(printable(`${key}: ${JSON.stringify(value)}`), width));
    return [`-- ${title} metadata --`, ...lines].map((line) => indent + line);
  };
  const fieldLines = (field: Field): string[] => [
    printable(formatField(field)),
    ...metadataLines("field", "  ", field.metadata),
  ];
  return [...fields.flatMap(fieldLines), ...metadataLines("schema", "", metadata)];
}

function gridLines(
  table: Table | RecordBatch,
  { window = 10, columnWindow = 10, maxWidth = 40 }: PrettyOptions,
): string[] {
  const height = Math.min(table.numRows, 2 * window + 1);
  const columns = elide(table.numColumns, columnWindow, (c) => {
    const { name, type } = table.schema.fields[c];
    const rows = elide(table.numRows, window, (row) => rowText(table.columns[c], row));
    const cells = [printable(name), printable(formatType(type)), ...rows].map((cell) => clip(cell, maxWidth));
    return aligned(cells, isNumeric(type) || isDecimal(type));
  }).map((cells) => (typeof cells === "string" ? aligned(Array<string>(height + 2).fill(cells), false) : cells));
  const lines = (columns[0] ?? []).map((_, line) =>
    columns
      .map((cells) => cells[line])
      .join("  ")
      .trimEnd(),
  );
  const count = (size: number, noun: string): string => `${formatCount(size)} ${noun}${size === 1 ? "" : "s"}`;
  return [...lines, `${count(table.numRows, "row")}, ${count(table.numColumns, "column")}`];
}

/** Pads the cells to one width, and rules off the first two. */
function aligned(cells: readonly string[], toRight: boolean): string[] {
  const widths = cells.map((cell) => Array.from(cell).length);
  const width = widths.reduce((a, b) => Math.max(a, b));
  const padded = cells.map((cell, i) =>
    toRight ? " ".repeat(width - widths[i]) + cell : cell + " ".repeat(width - widths[i]),
  );
  return padded.toSpliced(2, 0, "-".repeat(width));
}
