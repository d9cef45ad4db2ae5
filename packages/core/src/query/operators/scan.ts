import { SheafError } from "../../base/error.ts";
import { ChunkedArray } from "../../data/chunked-array.ts";
import type { RecordBatch } from "../../data/record-batch.ts";
import { Table } from "../../data/table.ts";
import type { Context } from "../exec/context.ts";
import { batchesOf } from "../exec/tables.ts";
import { type Batches, isBatch, type Task, wait } from "../exec/task.ts";
import type { ScanPlan } from "../plan/plan.ts";
import { schemaOf } from "../plan/walk.ts";

export function* scanBatches(plan: ScanPlan, context: Context): Batches {
  const { source, positions, hints = [] } = plan;
  if (source.kind === "remote")
    throw new SheafError("UNSUPPORTED", `${source.name} can only be read by its own engine.`);
  const batches =
    source.kind === "table"
      ? batchesOf(pick(plan, source, context), context.batchRows)
      : awaitBatches(() => source.scan({ columns: positions, hints, signal: context.signal }), context.batchRows);
  for (const item of batches) {
    if (isBatch(item) && plan.label !== undefined) context.control.addRowsRead(item.length);
    yield item;
  }
}

export function* scannedTable(plan: ScanPlan, source: Table, context: Context): Task<Table> {
  if (plan.label !== undefined) context.control.addRowsRead(source.numRows);
  yield;
  return pick(plan, source, context);
}

/** Record batches that take time to arrive, cut to `maxRows`. Nothing is opened unless the driver can wait. */
export function* awaitBatches(open: () => AsyncIterable<RecordBatch>, maxRows: number): Batches {
  yield Promise.resolve();
  const iterator = open()[Symbol.asyncIterator]();
  try {
    for (let step = yield* wait(iterator.next()); !step.done; step = yield* wait(iterator.next())) {
      const { columns, numRows } = step.value;
      yield* batchesOf({ columns: columns.map((array) => new ChunkedArray(array.type, [array])), numRows }, maxRows);
    }
  } finally {
    // The query has its outcome already, and a failure to close must not replace it.
    iterator.return?.().catch(() => undefined);
  }
}

function pick(plan: ScanPlan, source: Table, context: Context): Table {
  const columns = plan.positions.map((position) => source.columns[position]);
  context.control.exempt(columns);
  return new Table(schemaOf(plan), columns, source.numRows);
}
