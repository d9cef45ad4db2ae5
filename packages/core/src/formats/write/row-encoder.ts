import type { RecordBatch } from "../../data/record-batch.ts";
import { checkBatch } from "../../data/table.ts";
import type { Schema } from "../../types/schema.ts";
import { batchesOf } from "../ipc/batches.ts";
import type { CellWriter, Output } from "./output.ts";
import type { Encoder } from "./queued-writer.ts";

const PIECE_BYTES = 2 ** 18;
const BATCH_ROWS = 65_536;

/** A text format, which writes to an `Output` row by row. */
export interface RowFormat {
  readonly head?: () => void;
  readonly rows: (batch: RecordBatch) => CellWriter;
  readonly tail?: () => void;
}

export function rowEncoder(schema: Schema, output: Output, { head, rows, tail }: RowFormat): Encoder {
  let batchCount = 0;
  const written = (write?: () => void): Uint8Array[] => {
    write?.();
    return [output.take()];
  };
  return {
    start: () => written(head),
    *write(data) {
      for (const batch of batchesOf(data, BATCH_ROWS)) {
        checkBatch(batch, batchCount++, schema);
        const writeRow = rows(batch);
        for (let row = 0; row < batch.numRows;) {
          row = fillPiece(output, writeRow, row, batch.numRows);
          yield output.take();
        }
      }
    },
    end: () => written(tail),
  };
}

function fillPiece(output: Output, writeRow: CellWriter, row: number, end: number): number {
  while (row < end && output.size < PIECE_BYTES) writeRow(row++);
  return row;
}
