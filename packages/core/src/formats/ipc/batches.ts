import { SheafError } from "../../base/error.ts";
import { isRecordBatch, type RecordBatch } from "../../data/record-batch.ts";
import { isTable, Table } from "../../data/table.ts";

export function checkTabular(data: Table | RecordBatch): void {
  if (isTable(data) || isRecordBatch(data)) return;
  throw new SheafError("TYPE", "Expected a Table or a RecordBatch to write. For a DataFrame, collect() it first.");
}

/** The batches to write. A record batch stays one if it can, even with no rows. */
export function batchesOf(data: Table | RecordBatch, maxRows?: number): RecordBatch[] {
  if (data.kind === "table") return data.toBatches(maxRows);
  return maxRows === undefined || data.numRows === 0 ? [data] : Table.fromBatches([data]).toBatches(maxRows);
}
