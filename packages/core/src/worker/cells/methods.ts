import { throwIfCancelled } from "../../base/error.ts";
import { hasKind } from "../../base/kind.ts";
import { isArrowArray } from "../../data/array.ts";
import { isChunkedArray } from "../../data/chunked-array.ts";
import { isRecordBatch } from "../../data/record-batch.ts";
import { isTable } from "../../data/table.ts";
// eslint-disable-next-line no-restricted-imports -- Cells have the whole public API in scope.
import * as api from "../../index.ts";
import { nextTurn } from "../../base/next-turn.ts";
import { type Call, toFailure } from "../channel/wire.ts";
import { aggregateChart, chartColumns } from "../charts/aggregate.ts";
import { asTable } from "../tables/as-table.ts";
import type { Tree } from "../tables/protocol.ts";
import type { TableStore } from "../tables/store.ts";
import { valueTree } from "../tables/value-tree.ts";
import { chartApi, type ChartRequest } from "./chart-api.ts";
import { evaluate } from "./evaluate.ts";
import type { CellOutput, CellProgram, CellResult, NamedTable, Vocabulary } from "./protocol.ts";

const MAX_LOGS = 200;

/** What a cell's last run left behind. */
interface CellState {
  readonly values: ReadonlyMap<string, unknown>;
  readonly tableId?: string;
}

export interface CellMethods {
  readonly runCell: (call: Call, cellId: string, program: CellProgram) => Promise<CellResult>;
  readonly bindTable: (call: Call, cellId: string, name: string, tableId: string) => void;
  readonly forgetCell: (call: Call, cellId: string) => void;
  readonly vocabulary: (call: Call) => Vocabulary;
}

export function cellMethods(store: TableStore): CellMethods {
  const cells = new Map<string, CellState>();
  const globals = Object.entries<unknown>({ ...api, chart: chartApi() });

  const replace = (cellId: string, state?: CellState): void => {
    const tableId = cells.get(cellId)?.tableId;
    if (tableId !== undefined) store.release(tableId);
    if (state === undefined) cells.delete(cellId);
    else cells.set(cellId, state);
  };

  return {
    async runCell(call, cellId, program) {
      const logs: string[] = [];
      const log = (...items: unknown[]): void => {
        if (logs.length < MAX_LOGS) logs.push(items.map((item) => treeText(valueTree(item))).join(" "));
        else logs[MAX_LOGS] = "…";
      };
      const others = [...cells].flatMap(([id, { values }]) => (id === cellId ? [] : [...values]));
      const scope = new Map([
        ...globals,
        ["console", { ...console, log, info: log, warn: log, error: log }],
        ...others,
      ]);
      let state: CellState | undefined;
      try {
        const result = await evaluate(program, scope);
        if ("error" in result) return { output: result.error, tables: [], logs };
        const values = new Map(program.defines.map((name, i) => [name, result.defined[i]]));
        const error = faultyFrame(values, result.shown);
        if (error !== undefined) return { output: error, tables: [], logs };
        const output = await outputOf(await result.shown, store, call);
        const table = output.kind === "table" ? output.table : undefined;
        state = { values, tableId: table?.id };
        const tables = [...values].flatMap(([name, value]): NamedTable[] =>
          api.isDataFrame(value) || isTable(value)
            ? [{ name, fields: value.schema.fields, table: value === result.shown ? table : undefined }]
            : [],
        );
        return { output, tables, logs };
      } finally {
        // The last result stays until now, since the page goes on showing it while the cell runs.
        replace(cellId, state);
      }
    },
    bindTable: (_, cellId, name, tableId) =>
      replace(cellId, { values: new Map([[name, api.frame(store.get(tableId).table)]]), tableId }),
    forgetCell: (_, cellId) => replace(cellId),
    vocabulary: () => ({
      globals: globals.map(([name]) => name),
      frameMethods: methodsOf(api.frame(api.table({ a: [0] }))),
      expressionMethods: methodsOf(api.col("a")),
    }),
  };
}

/** A lazy query is checked only when it is used. One that is not shown would otherwise fail in some other cell. */
function faultyFrame(values: ReadonlyMap<string, unknown>, shown: unknown): CellOutput | undefined {
  for (const [name, value] of values) {
    try {
      if (value !== shown && api.isDataFrame(value)) void value.schema;
    } catch (error) {
      return { kind: "error", message: `In ${name}: ${toFailure(error).message}` };
    }
  }
  return undefined;
}

async function outputOf(value: unknown, store: TableStore, { signal, onProgress }: Call): Promise<CellOutput> {
  await nextTurn();
  throwIfCancelled(signal);
  const collect = (query: api.DataFrame): Promise<api.Table> =>
    query.collect({
      signal,
      onProgress: ({ rowsRead, totalRows }) => onProgress({ done: rowsRead, total: totalRows }),
    });

  if (value === undefined) return { kind: "none" };
  if (api.isDataFrame(value))
    return { kind: "table", from: "frame", table: store.add(await collect(value)), plan: value.explain() };
  if (isTable(value)) return { kind: "table", from: "table", table: store.add(value) };
  if (isRecordBatch(value) || isArrowArray(value) || isChunkedArray(value)) {
    return { kind: "table", from: "column", table: store.add(asTable(value, "values")) };
  }
  if (!hasKind(value, "chart")) return { kind: "value", tree: valueTree(value) };
  const { data, spec } = value as ChartRequest;
  return {
    kind: "chart",
    chart: await aggregateChart(await collect(data.select(...new Set(chartColumns(spec)))), spec, signal),
  };
}

function treeText({ text, children }: Tree): string {
  if (children === undefined) return text ?? "null";
  return `{ ${children.map((child) => (child.label ? `${child.label}: ` : "") + treeText(child)).join(", ")} }`;
}

function methodsOf(instance: object): string[] {
  const prototype = Object.getPrototypeOf(instance) as object;
  if (prototype === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(prototype).filter((name) => name !== "constructor"), ...methodsOf(prototype)];
}
