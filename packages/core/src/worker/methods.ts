import type { Endpoint as Port } from "comlink";
import { throwIfCancelled } from "../base/error.ts";
import { checkIndex } from "../data/array.ts";
import type { ReadSettings, ReadWarning } from "../formats/read-options.ts";
import { defaultThreads } from "../query/threads/pool.ts";
import type { DataType } from "../types/data-type.ts";
import { serve } from "./channel/serve.ts";
import type { Call, Progress } from "./channel/wire.ts";
import { chartView } from "./charts/aggregate.ts";
import type { ChartSpec } from "./charts/protocol.ts";
import { type CodeEnding, codeFor } from "./code.ts";
import { previewCall } from "./functions/apply.ts";
import { offerFunctions } from "./functions/offers.ts";
import type { FunctionCall, Reshape } from "./functions/protocol.ts";
import { previewReshape } from "./functions/reshape.ts";
import { summarize } from "./tables/buckets.ts";
import { readWindow } from "./tables/cell-text.ts";
import { type ExportFormat, exportView } from "./tables/export.ts";
import { bytesHeldBy, columnLayout } from "./tables/layout.ts";
import type { OpenedTable, RowRequest, SessionStatus, View } from "./tables/protocol.ts";
import { readFile } from "./tables/read-file.ts";
import { TableStore } from "./tables/store.ts";
import { valueTree } from "./tables/value-tree.ts";

/** Call this in a worker script of your own, after registering your functions. It serves `port`, if one is given. */
export function serveSession(port?: Port): void {
  serve(sessionMethods(new TableStore()), port);
}

export type SessionMethods = ReturnType<typeof sessionMethods>;

/** The worker's side of each `Session` method. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- The client's types are derived from it.
export function sessionMethods(store: TableStore) {
  return {
    async open(
      { signal, onProgress }: Call,
      source: Blob | Uint8Array | ArrayBuffer | string,
      name?: string,
      given?: ReadSettings,
    ): Promise<OpenedTable> {
      const warnings: ReadWarning[] = [];
      let settings: ReadSettings = {};
      let progress: Progress = { done: 0 };
      const report = (news: Partial<Progress>): void => onProgress((progress = { ...progress, ...news }));
      const table = await readFile(
        typeof source === "string" && URL.canParse(source) ? new URL(source) : source,
        {
          ...given,
          name,
          signal,
          onSettings: (found) => (settings = found),
          onProgress: ({ bytesRead, totalBytes }) =>
            report({ done: Math.max(bytesRead, progress.done), total: totalBytes }),
          onWarning: ({ code, message, column }) => warnings.push({ code, message, column }),
        },
        (firstRows) => report({ firstRows }),
      );
      throwIfCancelled(signal);
      return { ...store.add(table), warnings, settings };
    },

    release: (_: Call, id: string) => store.release(id),

    rows: async ({ signal }: Call, id: string, request: RowRequest) => {
      const open = store.get(id);
      return readWindow(open.table, await open.rowsOf(request.view ?? {}, signal), request);
    },

    value: async ({ signal }: Call, id: string, index: number, row: number, view: View) => {
      const open = store.get(id);
      const rows = await open.rowsOf(view, signal);
      const column = open.table.column(index);
      checkIndex(row, rows?.length ?? column.length);
      return valueTree(column.get(rows?.subarray(row, row + 1)[0] ?? row), column.type);
    },

    summary: async ({ signal }: Call, id: string, column: number, view: View) => {
      const open = store.get(id);
      return summarize(await open.bucketsOf(column, signal), await open.matchesOf(view, signal));
    },

    profile: ({ signal }: Call, id: string, column: number, view: View) =>
      store.get(id).profileOf(column, view, signal),

    distinct: ({ signal }: Call, id: string, column: number, view: View) =>
      store.get(id).distinctOf(column, view, signal),

    layout: (_: Call, id: string, column: number) => columnLayout(store.get(id).table.column(column)),

    functions: (_: Call, type?: DataType) => offerFunctions(type),

    preview: ({ signal }: Call, id: string, call: FunctionCall, view: View) =>
      previewCall(store.get(id), call, view, signal),

    reshape: ({ signal }: Call, id: string, reshape: Reshape, view: View) =>
      previewReshape(store, id, reshape, view, signal),

    chart: ({ signal }: Call, id: string, spec: ChartSpec, view: View) => chartView(store.get(id), spec, view, signal),

    code: (_: Call, id: string, source: string, view: View, ending: CodeEnding) =>
      codeFor(store.get(id).table.schema, source, view, ending),

    export: (call: Call, id: string, format: ExportFormat, view: View) => exportView(store.get(id), view, format, call),

    status(_: Call): SessionStatus {
      const { tables } = store;
      const threads = globalThis.crossOriginIsolated ? defaultThreads() : 1;
      return { tables: tables.length, bytes: bytesHeldBy(tables.flatMap(({ columns }) => columns)), threads };
    },
  };
}
