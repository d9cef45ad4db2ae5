import { rowTaker } from "../../compute/select/take-rows.ts";
import { sortRowsInSteps } from "../../compute/sort/sort-rows.ts";
import { ChunkedArray } from "../../data/chunked-array.ts";
import { Table } from "../../data/table.ts";
import { Schema } from "../../types/schema.ts";
import { paced } from "../channel/pacer.ts";
import { type Bucketing, bucketColumn } from "./buckets.ts";
import { findMatches, type Matches } from "./matches.ts";
import { countDistinct, profileColumn } from "./profile.ts";
import type { ColumnProfile, View } from "./protocol.ts";
import { SharedWork } from "./shared-work.ts";

/** Row numbers, or null for all rows in their order. */
export type Rows = Int32Array | Matches | null;

/** More columns than any screen shows. Each costs a byte a row. */
const BUCKETED_COLUMNS = 40;
const KEPT_PROFILES = 100;

/** A table with what has been worked out about it. A view is a list of row numbers, so no column is copied for it. */
export class OpenTable {
  readonly table: Table;
  readonly #matches = new SharedWork<string, Matches>(2);
  readonly #orders = new SharedWork<string, Int32Array>(2);
  readonly #buckets = new SharedWork<number, Bucketing>(BUCKETED_COLUMNS);
  readonly #profiles = new SharedWork<string, ColumnProfile>(KEPT_PROFILES);
  readonly #distinct = new SharedWork<string, number | undefined>(KEPT_PROFILES);
  /** Columns are bucketed one at a time: the first header then shows early, and rows wait for one slice at most. */
  #bucketing: Promise<unknown> = Promise.resolve();

  constructor(table: Table) {
    this.table = table;
  }

  /** The rows that pass a view's filters and search, or null where it has none. */
  async matchesOf(view: View, signal: AbortSignal): Promise<Matches | null> {
    if (!view.filters?.length && !view.search) return null;
    return this.#matches.get(keyOf(view), signal, (shared) => findMatches(this.table, view, shared));
  }

  /** A view's rows, in its order. */
  async rowsOf(view: View, signal: AbortSignal): Promise<Rows> {
    const { sort = [] } = view;
    if (sort.length === 0) return this.matchesOf(view, signal);
    return this.#orders.get(keyOf(view, sort), signal, async (shared) => {
      const matches = await this.matchesOf(view, shared);
      const keys = sort.map(async ({ column, order }) => ({
        column: await this.#matching(column, view, shared),
        descending: order === "descending",
        nullsFirst: false,
      }));
      const order = await paced(sortRowsInSteps(await Promise.all(keys)), shared);
      const rows = matches?.subarray(0, matches.length);
      if (rows !== undefined) for (let i = 0; i < order.length; i++) order[i] = rows[order[i]];
      return order;
    });
  }

  bucketsOf(column: number, signal: AbortSignal): Promise<Bucketing> {
    return this.#buckets.get(column, signal, (shared) => {
      const buckets = this.#bucketing.then(() => bucketColumn(this.table.column(column), shared));
      this.#bucketing = Promise.allSettled([buckets]).then(() => undefined);
      return buckets;
    });
  }

  profileOf(column: number, view: View, signal: AbortSignal): Promise<ColumnProfile> {
    return this.#profiles.get(keyOf(view, column), signal, async (shared) => {
      await this.#bucketing;
      return profileColumn(await this.#matching(column, view, shared), shared);
    });
  }

  distinctOf(column: number, view: View, signal: AbortSignal): Promise<number | undefined> {
    return this.#distinct.get(keyOf(view, column), signal, async (shared) => {
      await this.#bucketing;
      return countDistinct(await this.#matching(column, view, shared), shared);
    });
  }

  /** Some columns of a view, as a table of their own. */
  async select(columns: readonly (string | number)[], view: View, signal: AbortSignal): Promise<Table> {
    const { schema, numRows } = this.table;
    const rows = await this.rowsOf(view, signal);
    const wanted = [...new Set(columns)];
    const taken: ChunkedArray[] = [];
    for (const key of wanted) taken.push(await takeRows(this.table.column(key), rows, signal));
    const fields = wanted.map((key) => schema.field(key));
    return new Table(new Schema(fields, schema.metadata), taken, rows?.length ?? numRows);
  }

  async #matching(column: number, view: View, signal: AbortSignal): Promise<ChunkedArray> {
    return takeRows(this.table.column(column), await this.matchesOf(view, signal), signal);
  }
}

/** What decides which rows a view has, and one thing more. */
function keyOf({ filters = [], search = "" }: View, more?: unknown): string {
  return JSON.stringify([filters, search, more]);
}

async function takeRows(column: ChunkedArray, rows: Rows, signal: AbortSignal): Promise<ChunkedArray> {
  if (rows === null) return column;
  return "words" in rows ? rows.filter(column, signal) : new ChunkedArray(column.type, [rowTaker(column)(rows)]);
}
