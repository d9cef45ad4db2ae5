/** What the user did in a cell's grid. Columns go by name, so that it holds for the next result of the cell too. */
import type { Field } from "@sheaf/core";
import type { ChartSpec, ColumnFilter, ColumnSort, View } from "@sheaf/core/worker";

export interface ColumnName {
  readonly column: string;
  /** Among columns of the same name, how many come before this one. */
  readonly repeat?: number;
}

type ByName<Step> = Step extends unknown ? Omit<Step, "column"> & ColumnName : never;

export interface GridState {
  readonly filters?: readonly ByName<ColumnFilter>[];
  readonly search?: string;
  readonly sort?: readonly ByName<ColumnSort>[];
  readonly pinned?: readonly ColumnName[];
  readonly hidden?: readonly ColumnName[];
  readonly chart?: ChartSpec;
}

/** Undefined where there is nothing to keep. */
export function gridStateOf(view: View, chart: ChartSpec | undefined, fields: readonly Field[]): GridState | undefined {
  const nameOf = (position: number): ColumnName => {
    const column = fields[position].name;
    return { column, repeat: positionsOf(column, fields).indexOf(position) || undefined };
  };
  const state: GridState = {
    filters: view.filters?.map((filter) => ({ ...filter, ...nameOf(filter.column) })),
    search: view.search,
    sort: view.sort?.map((key) => ({ ...key, ...nameOf(key.column) })),
    pinned: view.pinned?.map(nameOf),
    hidden: view.hidden?.map(nameOf),
    chart,
  };
  const kept = Object.entries(state).filter(([, part]) => (Array.isArray(part) ? part.length > 0 : Boolean(part)));
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** Steps on columns that the table does not have are left out. */
export function viewOf({ filters, search, sort, pinned, hidden }: GridState = {}, fields: readonly Field[]): View {
  const find = ({ column, repeat = 0 }: ColumnName): number[] => positionsOf(column, fields).slice(repeat, repeat + 1);
  return {
    filters: filters?.flatMap(({ repeat, ...filter }) =>
      find({ ...filter, repeat }).map((column) => ({ ...filter, column })),
    ),
    search,
    sort: sort?.flatMap((key) => find(key).map((column) => ({ column, order: key.order }))),
    pinned: pinned && [...new Set(pinned.flatMap(find))],
    hidden: hidden && [...new Set(hidden.flatMap(find))],
  };
}

export function chartOf({ chart }: GridState = {}, fields: readonly Field[]): ChartSpec | undefined {
  const isThere = (name: string | undefined): boolean => name === undefined || positionsOf(name, fields).length > 0;
  return [chart?.x, chart?.y, chart?.color].every(isThere) ? chart : undefined;
}

function positionsOf(name: string, fields: readonly Field[]): number[] {
  return fields.flatMap((field, position) => (field.name === name ? [position] : []));
}
