/** What it means for two rows to have the same key, and for one to come before another. */
import { formatType } from "@sheaf/core";
import type { Value } from "./literals.ts";
import { refuse } from "./text.ts";
import { castAs, holds, isFloat, isNested } from "./types.ts";

export interface OrderKey extends Value {
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** As keys, -0 and 0 differ in Sheaf but not in Spark. A float's text tells them apart, and loses nothing. */
export function keyOf({ sql, type }: Value): string {
  if (isFloat(type)) return `CAST(${sql} AS STRING)`;
  return holds(type, (one) => isFloat(one) || one.id === "map") ? refuse(`A key of type ${formatType(type)}`) : sql;
}

/** The value again, from its key. */
export function fromKey(value: Value): string {
  return isFloat(value.type) ? castAs(keyOf(value), value.type) : value.sql;
}

export function ascending(value: Value): OrderKey {
  return { ...value, descending: false, nullsFirst: false };
}

export function orderBy(keys: readonly OrderKey[]): string {
  return `ORDER BY ${keys.flatMap(termsOf).join(", ")}`;
}

/** Spark takes NaN for the largest number. In Sheaf it stands between the numbers and the nulls. */
function termsOf({ sql, type, descending, nullsFirst }: OrderKey): string[] {
  if (isNested(type)) refuse(`Sorting by ${formatType(type)}`, "Sort by its fields.");
  const direction = `${descending ? "DESC" : "ASC"} NULLS ${nullsFirst ? "FIRST" : "LAST"}`;
  if (!isFloat(type) || descending === nullsFirst) return [`${sql} ${direction}`];
  return [`nanvl(${sql}, NULL) ${direction}`, `${sql} IS NULL ${nullsFirst ? "DESC" : "ASC"}`];
}
