import { rowTaker } from "../../compute/select/take-rows.ts";
import { ChunkedArray } from "../../data/chunked-array.ts";
import { Table } from "../../data/table.ts";
import { shareDictionaries } from "../../formats/ipc/share-dictionaries.ts";
import { writeTable } from "../../formats/write/write-table.ts";
import type { Call } from "../channel/wire.ts";
import type { OpenTable, Rows } from "./open-table.ts";
import type { View } from "./protocol.ts";
import { shownColumns } from "./shown-columns.ts";

export type ExportFormat = "arrow" | "parquet" | "csv" | "json";

const SLICE_ROWS = 1 << 17;

export async function exportView(open: OpenTable, view: View, format: ExportFormat, call: Call): Promise<Blob> {
  const slices = await viewInSlices(open, view, call);
  // A downloaded CSV file is likely to be opened in a spreadsheet, where text must not run as a formula.
  return new Blob([await writeTable(slices, { format, spreadsheet: true, signal: call.signal })]);
}

/** What a view shows, in at least one slice. Each is copied when it is asked for, and reported once it has been used. */
export async function viewInSlices(
  open: OpenTable,
  view: View,
  { signal, onProgress }: Call,
): Promise<Iterable<Table>> {
  const shown = await open.select(shownColumns(open.table.columns.length, view), {}, signal);
  // An Arrow file cannot change a dictionary from one slice to the next.
  return rowsInSlices(shareDictionaries(shown), await open.rowsOf(view, signal), onProgress);
}

function* rowsInSlices(table: Table, rows: Rows, onProgress: Call["onProgress"]): Generator<Table> {
  const total = rows?.length ?? table.numRows;
  const takers = rows === null ? [] : table.columns.map((column) => rowTaker(column));
  let done = 0;
  do {
    const count = Math.min(SLICE_ROWS, total - done);
    const numbers = rows?.subarray(done, done + count);
    const columns = numbers && takers.map((take, i) => new ChunkedArray(table.columns[i].type, [take(numbers)]));
    yield columns ? new Table(table.schema, columns, count) : table.slice(done, count);
    done += count;
    onProgress({ done, total });
  } while (done < total);
}
