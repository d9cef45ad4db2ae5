/** The options that say how to sort, and the columns that they stand for. */
import { SheafError } from "../../../base/error.ts";
import { ChunkedArray } from "../../../data/chunked-array.ts";
import type { RecordBatch } from "../../../data/record-batch.ts";
import type { Table } from "../../../data/table.ts";
import { fieldIndex } from "../../../types/schema.ts";
import type { TypeMatcher } from "../../exec/matchers.ts";
import { type Datum, toChunked } from "../../exec/operand.ts";
import { choiceOption, customOption, listOption, type Option, withDefault } from "../../exec/options.ts";
import { type FieldKey, fieldOf, fieldPathOf, resolvePath } from "../../select/field-of.ts";
import { isSortable, type SortColumn } from "../../sort/sort-key.ts";

export const ORDERS = ["ascending", "descending"] as const;
const PLACEMENTS = ["at_start", "at_end"] as const;
type Order = (typeof ORDERS)[number];
type Placement = (typeof PLACEMENTS)[number];

type Key = readonly [name: FieldKey, order?: Order, nullPlacement?: Placement];

export interface SortOptions {
  readonly sortKeys: readonly Key[];
  readonly nullPlacement?: Placement | null;
}

export const sortable: TypeMatcher = { name: "sortable", matches: isSortable };

export function sortKeysOption(): Option<string | readonly (string | Key)[], readonly Key[], true> {
  const summary = "Each key is a column name, or [name, order], or [name, order, nullPlacement].";
  const expected = `a name or [name, "ascending" | "descending", "at_start" | "at_end"]`;
  return listOption(customOption<string | Key, Key>("other", summary, expected, parseKey));
}

function parseKey(value: unknown): Key | undefined {
  const key = (typeof value === "string" ? [value] : value) as Key;
  if (!Array.isArray(key) || key.length > 3) return undefined;
  const [name, order = "ascending", placement = "at_end"] = key;
  const isName = typeof name === "string" || typeof name === "number";
  return isName && ORDERS.includes(order) && PLACEMENTS.includes(placement) ? [name, order, placement] : undefined;
}

/** As `sortKeysOption`, but an order alone will do, since there is only one column. */
export function orderOrKeysOption(): Option<Order | readonly Key[], readonly Key[], false> {
  const keys = sortKeysOption();
  const option = customOption<Order | readonly Key[], readonly Key[]>(
    "choice",
    "The order of the values. A list of one [name, order, nullPlacement] also works.",
    `"ascending", "descending" or ${keys.expected}`,
    (value) => keys.parse(typeof value === "string" ? [["", value]] : value),
  );
  return withDefault({ ...option, choices: ORDERS }, []);
}

export function nullPlacementOption(): Option<Placement, Placement | null, false> {
  const summary =
    "Where nulls go, with NaN beside them. It overrides the keys' own placement, which is at_end by default.";
  return withDefault(choiceOption(summary, PLACEMENTS), null);
}

/** A column sorted as its first key says, whatever name that has. */
export function sortColumnOf(column: ChunkedArray, { sortKeys, nullPlacement }: SortOptions): SortColumn {
  const [, order, placement] = sortKeys.at(0) ?? [];
  return { column, descending: order === "descending", nullsFirst: (nullPlacement ?? placement) === "at_start" };
}

/** The keys name the columns of a table or the fields of a struct. Any other column is its own only key. */
export function sortColumnsOf(functionName: string, input: Datum, options: SortOptions): SortColumn[] {
  const isTabular = input.kind === "table" || input.kind === "batch";
  if (!isTabular && input.type.id !== "struct") return [sortColumnOf(toChunked(input), options)];
  if (options.sortKeys.length === 0) {
    throw new SheafError(
      "INVALID",
      `${functionName} needs a key to sort by, as in { sortKeys: [["price", "descending"]] }.`,
    );
  }
  return options.sortKeys.map((key) => {
    const column = isTabular ? columnAt(input, key[0]) : fieldAt(toChunked(input), fieldPathOf(key[0]));
    return sortColumnOf(column, { ...options, sortKeys: [key] });
  });
}

function columnAt({ schema, columns }: Table | RecordBatch, key: FieldKey): ChunkedArray {
  const [first, ...rest] = schema.fields.some(({ name }) => name === key) ? [key] : fieldPathOf(key);
  return fieldAt(toChunked(columns[fieldIndex(schema.fields, first)]), rest);
}

function fieldAt(column: ChunkedArray, path: readonly FieldKey[]): ChunkedArray {
  const { indices, type } = resolvePath(column.type, path);
  return new ChunkedArray(
    type,
    column.chunks.map((chunk) => indices.reduce(fieldOf, chunk)),
  );
}
