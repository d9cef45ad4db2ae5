import { SheafError } from "../../base/error.ts";
import type { Table } from "../../data/table.ts";
import { OpenTable } from "./open-table.ts";
import type { TableHandle } from "./protocol.ts";

/** The tables that the page holds handles to. */
export class TableStore {
  readonly #tables = new Map<string, OpenTable>();
  /** Keeps a handle from before a restart from naming some new table. */
  readonly #prefix = Math.random().toString(36).slice(2, 8);
  #nextId = 0;

  get tables(): Table[] {
    return [...this.#tables.values()].map(({ table }) => table);
  }

  add(table: Table): TableHandle {
    const id = `${this.#prefix}-${this.#nextId++}`;
    this.#tables.set(id, new OpenTable(table));
    return { id, numRows: table.numRows, fields: table.schema.fields, metadata: table.schema.metadata };
  }

  get(id: string): OpenTable {
    const open = this.#tables.get(id);
    if (open !== undefined) return open;
    throw new SheafError("NOT_FOUND", "This table was released, or its worker restarted. Open it again.");
  }

  release(id: string): void {
    this.#tables.delete(id);
  }
}
