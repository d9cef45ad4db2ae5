/** Short, bounded text for `toString`, Node's inspector and error messages. */
import { formatCount } from "../base/error.ts";
import type { DataType } from "../types/data-type.ts";
import { formatType } from "../types/format-type.ts";
import { isValueObject } from "./plain-values.ts";

/** The method that Node's `console.log` calls. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

interface Column {
  readonly type: DataType;
  readonly length: number;
  get(index: number): unknown;
}

export function describeColumn(title: string, column: Column): string {
  return `${title}<${formatType(column.type)}>(${formatCount(column.length)}) ${describeValues(column)}`;
}

export function describeValues(column: Column): string {
  return `[${elide(column.length, 5, (i) => describeValue(column.get(i))).join(", ")}]`;
}

/** The text of the first and last `window` items, with "..." for any between. */
export function elide<Shown>(length: number, window: number, show: (index: number) => Shown): (Shown | string)[] {
  const count = Math.min(length, 2 * window + 1);
  return Array.from({ length: count }, (_, k) => {
    if (k === window && count < length) return "...";
    return show(k < window ? k : length - count + k);
  });
}

/** Any JavaScript value. `window` bounds the items shown at each end of a list, and shrinks with depth. */
export function describeValue(value: unknown, window = 4): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 20 * (window + 1) ? `${value.slice(0, 20 * (window + 1))}...` : value);
  }
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null || isValueObject(value)) return String(value);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (window === 0) return "...";
  const show = (item: unknown): string => describeValue(item, window - 1);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const items = value as unknown[];
    return `[${elide(items.length, window, (i) => show(items[i])).join(", ")}]`;
  }
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return `{${elide(entries.length, window, (i) => entries[i].map(show).join(": ")).join(", ")}}`;
}
