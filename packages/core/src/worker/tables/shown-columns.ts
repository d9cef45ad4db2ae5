import type { View } from "./protocol.ts";

/** The indices of the columns that a view shows, in its order. */
export function shownColumns(count: number, { pinned = [], hidden = [] }: View): number[] {
  return [...new Set([...pinned, ...Array(count).keys()])].filter((column) => !hidden.includes(column));
}
