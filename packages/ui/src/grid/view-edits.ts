import type { Field } from "@sheaf/core";
import type { ColumnFilter, ColumnSort, View } from "@sheaf/core/worker";
import { displayText } from "../common/format.ts";

export const COMPARISON_SIGNS = { eq: "=", ne: "≠", lt: "<", le: "≤", gt: ">", ge: "≥" } as const;

/** Ascending, then descending, then unsorted. With `keepOthers`, the column becomes a further key. */
export function cycleSort(view: View, column: number, keepOthers: boolean): View {
  const keys = view.sort ?? [];
  const order = keys.find((key) => key.column === column)?.order;
  const next: ColumnSort[] = order === "descending" ? [] : [{ column, order: order ? "descending" : "ascending" }];
  if (!keepOthers) return { ...view, sort: next };
  return { ...view, sort: order ? keys.flatMap((key) => (key.column === column ? next : key)) : [...keys, ...next] };
}

export function toggleColumn(view: View, list: "pinned" | "hidden", column: number): View {
  const columns = view[list] ?? [];
  return { ...view, [list]: columns.includes(column) ? columns.filter((one) => one !== column) : [...columns, column] };
}

/** Equal for views that have the same rows in the same order. */
export function rowsKeyOf({ filters = [], search = "", sort = [] }: View): string {
  return JSON.stringify([filters, search, sort]);
}

/** The filter that a column's header chart has set. */
export function brushOf(view: View, column: number): ColumnFilter | undefined {
  return view.filters?.find((filter) => filter.column === column && (filter.op === "range" || filter.op === "in"));
}

export function withBrush(view: View, column: number, brush: ColumnFilter | undefined): View {
  const before = brushOf(view, column);
  const others = (view.filters ?? []).filter((filter) => filter !== before);
  return { ...view, filters: brush === undefined ? others : [...others, brush] };
}

export function describeFilter(filter: ColumnFilter, field: Field): string {
  const { name } = field;
  const show = (text: string): string => (text === "" ? '""' : displayText(text, field));
  switch (filter.op) {
    case "null":
      return `${name} is null`;
    case "valid":
      return `${name} is not null`;
    case "contains":
      return `${name} contains ${show(filter.value)}`;
    case "in":
      return `${name} is ${filter.values.map(show).join(" or ")}`;
    case "range":
      if (filter.to === null) return filter.from === null ? `${name} is not null` : `${name} ≥ ${show(filter.from)}`;
      return `${filter.from === null ? "" : `${show(filter.from)} ≤ `}${name} < ${show(filter.to)}`;
    default:
      return `${name} ${COMPARISON_SIGNS[filter.op]} ${show(filter.value)}`;
  }
}
