/** Turns a cell's value into what it shows. This is where a lazy query runs. */
import { SheafError, throwIfCancelled } from "../../base/error.ts";
import { hasKind } from "../../base/kind.ts";
import { nextTurn } from "../../base/next-turn.ts";
import { isArrowArray } from "../../data/array.ts";
import { isChunkedArray } from "../../data/chunked-array.ts";
import { isRecordBatch } from "../../data/record-batch.ts";
import { isTable, type Table } from "../../data/table.ts";
import { type DataFrame, isDataFrame } from "../../query/data-frame.ts";
import { Ids } from "../../query/plan/bind.ts";
import { operatorsOf } from "../../query/plan/walk.ts";
import type { Call } from "../channel/wire.ts";
import { aggregateChart, chartColumns } from "../charts/aggregate.ts";
import { asTable } from "../tables/as-table.ts";
import type { TableStore } from "../tables/store.ts";
import { valueTree } from "../tables/value-tree.ts";
import type { ChartRequest } from "./chart-api.ts";
import type { CellOutput } from "./protocol.ts";

/** The most rows that showing a remote query downloads. Only `collect()` in the cell's own code downloads more. */
const REMOTE_ROWS = 10_000;

export async function outputOf(value: unknown, store: TableStore, call: Call): Promise<CellOutput> {
  await nextTurn();
  throwIfCancelled(call.signal);
  if (value === undefined) return { kind: "none" };
  if (isDataFrame(value)) {
    const { rows, isPartial, query } = await rowsToShow(value, call);
    return { kind: "table", from: "frame", table: store.add(rows), plan: query.explain(), isPartial };
  }
  if (isTable(value)) return { kind: "table", from: "table", table: store.add(value) };
  if (isRecordBatch(value) || isArrowArray(value) || isChunkedArray(value)) {
    return { kind: "table", from: "column", table: store.add(asTable(value, "values")) };
  }
  if (!hasKind(value, "chart")) return { kind: "value", tree: valueTree(value) };
  const { data, spec } = value as ChartRequest;
  const { rows, isPartial } = await rowsToShow(data.select(...new Set(chartColumns(spec))), call);
  if (isPartial) {
    throw new SheafError(
      "LIMIT",
      `This chart needs more than ${REMOTE_ROWS.toLocaleString("en-US")} rows from the server. Group them first, or download them with await ….collect().`,
    );
  }
  return { kind: "chart", chart: await aggregateChart(rows, spec, call.signal) };
}

async function rowsToShow(
  whole: DataFrame,
  { signal, onProgress }: Call,
): Promise<{ rows: Table; isPartial: boolean; query: DataFrame }> {
  const isRemote = operatorsOf(whole.planner(new Ids())).some(
    (one) => one.op === "scan" && one.source.kind === "remote",
  );
  const query = isRemote ? whole.limit(REMOTE_ROWS + 1) : whole;
  const rows = await query.collect({
    signal,
    onProgress: ({ rowsRead, totalRows }) => onProgress({ done: rowsRead, total: totalRows }),
  });
  const isPartial = isRemote && rows.numRows > REMOTE_ROWS;
  return { rows: isPartial ? rows.slice(0, REMOTE_ROWS) : rows, isPartial, query };
}
