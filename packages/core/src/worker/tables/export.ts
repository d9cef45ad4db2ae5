import { Table } from "../../data/table.ts";
import { writeTable } from "../../formats/write/write-table.ts";
import { type Rows, takeRows } from "./open-table.ts";

export type ExportFormat = "arrow" | "parquet" | "csv" | "json";

export async function exportRows(table: Table, rows: Rows, format: ExportFormat, signal: AbortSignal): Promise<Blob> {
  const columns = table.columns.map((column) => takeRows(column, rows));
  const shown = new Table(table.schema, columns, rows?.length ?? table.numRows);
  // A downloaded CSV file is likely to be opened in a spreadsheet, where text must not run as a formula.
  return new Blob([await writeTable(shown, { format, spreadsheet: true, signal })]);
}
