import { isTable } from "../../data/table.ts";
// eslint-disable-next-line no-restricted-imports -- Cells have the whole public API in scope.
import * as api from "../../index.ts";
import { type Call, toFailure } from "../channel/wire.ts";
import type { Tree } from "../tables/protocol.ts";
import type { TableStore } from "../tables/store.ts";
import { valueTree } from "../tables/value-tree.ts";
import { chartApi } from "./chart-api.ts";
import { evaluate } from "./evaluate.ts";
import { outputOf } from "./output.ts";
import type { CellProgram, CellResult, NamedTable, Vocabulary } from "./protocol.ts";
import type { CellScope, CellState } from "./scope.ts";
import { faultOf, Steps } from "./steps.ts";

const MAX_LOGS = 200;

export interface CellMethods {
  readonly runCell: (call: Call, cellId: string, program: CellProgram) => Promise<CellResult>;
  readonly bindTable: (call: Call, cellId: string, name: string, tableId: string) => void;
  readonly forgetCell: (call: Call, cellId: string) => void;
  readonly vocabulary: (call: Call) => Vocabulary;
}

export function cellMethods(store: TableStore, scope: CellScope, addedMethods: readonly string[]): CellMethods {
  const globals = Object.entries<unknown>({ ...api, chart: chartApi() });

  return {
    async runCell(call, cellId, program) {
      const started = performance.now();
      const logs: string[] = [];
      const log = (...items: unknown[]): void => {
        if (logs.length < MAX_LOGS) logs.push(items.map((item) => treeText(valueTree(item))).join(" "));
        else logs[MAX_LOGS] = "…";
      };
      const finish = (output: CellResult["output"], tables: NamedTable[] = []): CellResult => ({
        output,
        tables,
        logs,
        milliseconds: performance.now() - started,
      });
      const steps = new Steps();
      const fail = (message: string, line?: number): CellResult =>
        finish({ kind: "error", message, line: steps.lineOf(message) ?? line });
      const names = new Map([
        ...globals,
        ["console", { ...console, log, info: log, warn: log, error: log }],
        ["signal", call.signal],
        ["__step", steps.note],
        ...scope.visibleTo(cellId),
      ]);

      let state: CellState | undefined;
      scope.running = call;
      try {
        const result = await evaluate(program, names);
        if ("message" in result) return call.signal.aborted ? fail("Stopped.") : fail(result.message, result.line);
        const values = new Map(program.defines.map((name, i) => [name, result.defined[i]]));
        // A faulty query that is not shown would otherwise fail in some other cell.
        for (const [name, value] of values) {
          const fault = value !== result.shown && api.isDataFrame(value) ? faultOf(value) : undefined;
          if (fault !== undefined) return fail(steps.lineOf(fault) === undefined ? `In ${name}: ${fault}` : fault);
        }
        const output = await outputOf(await result.shown, store, call);
        const table = output.kind === "table" && !output.isPartial ? output.table : undefined;
        state = { values, tableId: output.kind === "table" ? output.table.id : undefined };
        const tables = [...values].flatMap(([name, value]): NamedTable[] =>
          api.isDataFrame(value) || isTable(value)
            ? [
                {
                  name,
                  kind: value.kind,
                  fields: value.schema.fields,
                  table: value === result.shown ? table : undefined,
                },
              ]
            : [],
        );
        return finish(output, tables);
      } catch (error) {
        if (call.signal.aborted) throw error;
        return fail(toFailure(error).message, program.shownLine);
      } finally {
        scope.running = undefined;
        // The last result stays until now, since the page goes on showing it while the cell runs.
        scope.replace(cellId, state);
      }
    },
    bindTable: (_, cellId, name, tableId) =>
      scope.replace(cellId, { values: new Map([[name, api.frame(store.get(tableId).table)]]), tableId }),
    forgetCell: (_, cellId) => scope.replace(cellId),
    vocabulary: () => ({
      globals: [...globals.map(([name]) => name), "signal"],
      frameMethods: methodsOf(api.frame(api.table({ a: [0] }))),
      expressionMethods: methodsOf(api.col("a")),
      addedMethods,
    }),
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
