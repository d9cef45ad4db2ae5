import type { Table } from "../../data/table.ts";
import { serve } from "../channel/serve.ts";
import type { Call, Methods } from "../channel/wire.ts";
import { sessionMethods } from "../methods.ts";
import { viewInSlices } from "../tables/export.ts";
import type { View } from "../tables/protocol.ts";
import { TableStore } from "../tables/store.ts";
import { cellMethods } from "./methods.ts";
import { CellScope } from "./scope.ts";

/** What further methods of a notebook's worker can reach. */
export interface NotebookHost {
  /** Gives other cells a value, in place of what this cell gave before. */
  bind(cellId: string, name: string, value: unknown): void;
  /** The signal and the progress of the code cell that is running, if one is. */
  runningCell(): Call | undefined;
  /** The rows of a view, in at least one slice. Each is reported to the call's progress once it has been used. */
  rows(tableId: string, view: View, call: Call): Promise<Iterable<Table>>;
}

/**
 * Call this in a worker script of your own, and pass that worker to a `NotebookSession`. `extend` adds methods, which
 * take a signal and a progress callback before their own arguments.
 */
export function serveNotebook(extend?: (host: NotebookHost) => Methods): void {
  // An error from deep in the engine must still reach back to the line of the cell.
  Error.stackTraceLimit = 100;

  const store = new TableStore();
  const scope = new CellScope(store);
  const added = extend?.({
    bind: (cellId, name, value) => scope.replace(cellId, { values: new Map([[name, value]]) }),
    runningCell: () => scope.running,
    rows: (tableId, view, call) => viewInSlices(store.get(tableId), view, call),
  });
  serve({ ...sessionMethods(store), ...cellMethods(store, scope, Object.keys(added ?? {})), ...added });
}
