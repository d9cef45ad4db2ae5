import type { CallOptions } from "../channel/wire.ts";
import { Session, type SessionOptions } from "../client.ts";
import type { TableHandle } from "../tables/protocol.ts";
import type { CellMethods } from "./methods.ts";
import type { CellProgram, CellResult, Vocabulary } from "./protocol.ts";

/** A session whose worker also evaluates code. Its script, unlike a plain session's, needs `unsafe-eval`. */
export class NotebookSession extends Session {
  readonly #call = this.caller<CellMethods>();

  constructor({ worker = startWorker }: SessionOptions = {}) {
    super({ worker });
  }

  /** Runs a cell, in place of its last run. An error in the cell's code is an output, not a rejection. */
  runCell(cellId: string, program: CellProgram, options?: CallOptions): Promise<CellResult> {
    return this.#call("runCell", [cellId, program], options);
  }

  /** Gives other cells an open table as a DataFrame. The cell then owns the table. */
  bindTable(cellId: string, name: string, table: TableHandle): Promise<void> {
    return this.#call("bindTable", [cellId, name, table.id]);
  }

  /** Drops a cell's names, and frees its table. */
  forgetCell(cellId: string): Promise<void> {
    return this.#call("forgetCell", [cellId]);
  }

  vocabulary(): Promise<Vocabulary> {
    return this.#call("vocabulary", []);
  }
}

function startWorker(): Worker {
  return new Worker(new URL("./notebook.worker.js", import.meta.url), { type: "module" });
}
