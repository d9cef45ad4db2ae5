import { formatCount, SheafError } from "../../base/error.ts";

/** The error for a value that a function cannot take. Rows count from 0, as `get` does. */
export function rowError(functionName: string, row: number, message: string): SheafError {
  return new SheafError("INVALID", `${functionName}, row ${formatCount(row)}: ${message}`);
}

/** The length that all of a call's columns share. */
export function commonLength(functionName: string, columns: readonly { readonly length: number }[]): number {
  const other = columns.find((column) => column.length !== columns[0].length);
  if (other === undefined) return columns[0].length;
  const lengths = `${formatCount(columns[0].length)} and ${formatCount(other.length)}`;
  throw new SheafError("INVALID", `${functionName}: the arguments must have the same length, and have ${lengths}.`);
}
