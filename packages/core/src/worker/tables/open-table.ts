import { trueBitsOf, positionsOf } from "../../compute/select/selection.ts";
import { rowTaker } from "../../compute/select/take-rows.ts";
import { sortRows } from "../../compute/sort/sort-rows.ts";
import { ChunkedArray } from "../../data/chunked-array.ts";
import { Table } from "../../data/table.ts";
import { copyBits, countBits, newBitmap } from "../../memory/bitmap.ts";
import { frame } from "../../query/data-frame.ts";
import { Schema } from "../../types/schema.ts";
import { inSlices } from "../channel/pacer.ts";
import { type Bucketing, bucketColumn } from "./buckets.ts";
import { conditionsOf } from "./conditions.ts";
import type { View } from "./protocol.ts";
import { SharedWork } from "./shared-work.ts";

/** Row numbers, or null for all rows in their order. */
export type Rows = Int32Array | null;

/** More columns than any screen shows. Each costs a byte a row. */
const BUCKETED_COLUMNS = 40;

/** A table with what has been worked out about it. A view is a list of row numbers, so no column is copied for it. */
export class OpenTable {
  readonly table: Table;
  readonly #matches = new SharedWork<string, Rows>(2);
  readonly #orders = new SharedWork<string, Rows>(2);
  readonly #buckets = new SharedWork<number, Bucketing>(BUCKETED_COLUMNS);

  constructor(table: Table) {
    this.table = table;
  }

  /** The rows that pass a view's filters and search, in the table's order. */
  async matchesOf({ filters = [], search = "" }: View, signal: AbortSignal): Promise<Rows> {
    if (filters.length === 0 && search === "") return null;
    const view = { filters, search };
    return this.#matches.get(JSON.stringify(view), signal, (shared) => findMatches(this.table, view, shared));
  }

  /** A view's rows, in its order. */
  async rowsOf(view: View, signal: AbortSignal): Promise<Rows> {
    const { sort = [] } = view;
    if (sort.length === 0) return this.matchesOf(view, signal);
    return this.#orders.get(JSON.stringify(view), signal, async (shared) => {
      const matches = await this.matchesOf(view, shared);
      const order = sortRows(
        sort.map((key) => ({
          column: takeRows(this.table.column(key.column), matches),
          descending: key.order === "descending",
          nullsFirst: false,
        })),
      );
      return matches === null ? order : order.map((position) => matches[position]);
    });
  }

  bucketsOf(column: number, signal: AbortSignal): Promise<Bucketing> {
    return this.#buckets.get(column, signal, (shared) => bucketColumn(this.table.column(column), shared));
  }

  /** Some columns of a view, as a table of their own. */
  async select(names: readonly string[], view: View, signal: AbortSignal): Promise<Table> {
    const rows = await this.rowsOf(view, signal);
    const fields = [...new Set(names)].map((name) => this.table.schema.field(name));
    const columns = fields.map(({ name }) => takeRows(this.table.column(name), rows));
    return new Table(new Schema(fields), columns, rows?.length ?? this.table.numRows);
  }
}

export function takeRows(column: ChunkedArray, rows: Rows): ChunkedArray {
  return rows === null ? column : new ChunkedArray(column.type, [rowTaker(column)(rows)]);
}

async function findMatches(table: Table, view: View, signal: AbortSignal): Promise<Int32Array> {
  // Columns go by their index here, since names may repeat.
  const { fields } = table.schema;
  const indexed = new Table(
    new Schema(fields.map((field, i) => ({ ...field, name: String(i) }))),
    table.columns,
    table.numRows,
  );
  const keep = conditionsOf(fields, view, String).reduce((all, condition) => all.and(condition));
  const bits = newBitmap(table.numRows);
  await inSlices(table.numRows, signal, (start, count) => {
    let row = start;
    for (const mask of frame(indexed.slice(start, count)).select(keep.as("keep")).collectSync().columns[0].chunks) {
      copyBits(trueBitsOf(mask), 0, bits, row, mask.length);
      row += mask.length;
    }
  });
  return positionsOf(bits, countBits(bits, 0, table.numRows));
}
