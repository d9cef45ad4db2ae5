import { SheafError } from "../../base/error.ts";
import { Table } from "../../data/table.ts";
import { writeIPC } from "../../formats/ipc/write.ts";
import { type Rows, takeRows } from "./open-table.ts";

/** By file extension. */
const WRITERS = {
  arrow: (table: Table) =>
    new Blob([writeIPC(table, { format: "file" })], { type: "application/vnd.apache.arrow.file" }),
};

export type ExportFormat = keyof typeof WRITERS;

export function exportRows(table: Table, rows: Rows, format: ExportFormat): Blob {
  if (!Object.hasOwn(WRITERS, format)) {
    throw new SheafError("INVALID", `A table is exported as ${Object.keys(WRITERS).join(", ")}, not as ${format}.`);
  }
  return WRITERS[format](
    new Table(
      table.schema,
      table.columns.map((column) => takeRows(column, rows)),
      rows?.length ?? table.numRows,
    ),
  );
}
