import type { Call } from "../channel/wire.ts";
import type { TableStore } from "../tables/store.ts";

/** What a cell's last run left behind. */
export interface CellState {
  readonly values: ReadonlyMap<string, unknown>;
  readonly tableId?: string;
}

/** The names that cells share. A cell owns the table that it shows. */
export class CellScope {
  /** Cells run one at a time. */
  running: Call | undefined;
  readonly #store: TableStore;
  readonly #cells = new Map<string, CellState>();

  constructor(store: TableStore) {
    this.#store = store;
  }

  visibleTo(cellId: string): [string, unknown][] {
    return [...this.#cells].flatMap(([id, { values }]) => (id === cellId ? [] : [...values]));
  }

  replace(cellId: string, state?: CellState): void {
    const tableId = this.#cells.get(cellId)?.tableId;
    if (tableId !== undefined && tableId !== state?.tableId) this.#store.release(tableId);
    if (state === undefined) this.#cells.delete(cellId);
    else this.#cells.set(cellId, state);
  }
}
