import type { Field } from "@sheaf/core";
import { isNumberType } from "../common/format.ts";

export const MAX_COPIED_CELLS = 1_000_000;

/** Columns of cells as tab-separated text. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function toTabSeparated(cells: readonly (readonly (string | null)[])[], fields: readonly Field[]): string {
  const escaped = cells.map((column, i) => {
    const isNumber = isNumberType(fields[i].type);
    return column.map((text) => (text === null ? "" : isNumber ? text : escapeText(text)));
  });
  return (escaped[0] ?? []).map((_, row) => escaped.map((column) => column[row]).join("\t")).join("\n");
}

function escapeText(text: string): string {
  const inert = /^\s*[=+\-@]/.test(text) ? `'${text}` : text;
  return /["\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
