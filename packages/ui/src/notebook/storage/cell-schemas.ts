/** The JSON in a notebook's file. It may come from anyone, so keys that are not named here are dropped. */
import * as v from "valibot";
import { COLUMN_TYPES } from "../files/column-types.ts";
import type { ColumnTypeName } from "../model/document.ts";
import { isVariableName } from "../model/names.ts";
import { addressProblem } from "../servers/address.ts";

const text = v.string();
const name = v.pipe(text, v.check(isVariableName));
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const perColumn = <const T extends string>(...choices: T[]): v.GenericSchema<T | Record<string, T>> =>
  v.union([v.picklist(choices), v.record(text, v.picklist(choices))]);

const settings = v.partial(
  v.object({
    format: v.picklist(["arrow", "parquet", "json", "jsonl", "csv", "tsv"]),
    compression: v.picklist(["gzip", "zstd", "lz4", "none"]),
    encoding: text,
    separator: text,
    quote: text,
    escape: v.picklist(["double", "backslash"]),
    skipLines: count,
    header: v.boolean(),
    trim: v.boolean(),
    layout: v.picklist(["rows", "lines", "arrays", "values", "columns", "index", "split"]),
    path: v.union([text, v.array(v.union([text, count]))]),
    decimalMark: perColumn(".", ","),
    dateOrder: perColumn("dmy", "mdy", "ymd"),
    nullValues: v.array(text),
    shortRows: v.picklist(["pad", "skip", "refuse"]),
    keepEmptyRows: v.boolean(),
    columnTypes: v.array(v.object({ column: text, type: v.picklist(Object.keys(COLUMN_TYPES) as ColumnTypeName[]) })),
  }),
);

export const FILE = v.object({ name, fileName: text, url: v.optional(text), settings: v.optional(settings) });

export const SERVER = v.object({
  name,
  protocol: v.picklist(["flight", "spark"]),
  url: v.pipe(
    text,
    v.check((url) => addressProblem(url) === undefined),
  ),
});

const column = { column: text, repeat: v.optional(count) };
const filter = v.variant("op", [
  v.object({ ...column, op: v.picklist(["eq", "ne", "lt", "le", "gt", "ge", "contains"]), value: text }),
  v.object({ ...column, op: v.literal("range"), from: v.nullable(text), to: v.nullable(text) }),
  v.object({ ...column, op: v.literal("in"), values: v.array(text) }),
  v.object({ ...column, op: v.picklist(["null", "valid"]) }),
]);

export const GRID = v.partial(
  v.object({
    filters: v.array(filter),
    search: text,
    sort: v.array(v.object({ ...column, order: v.picklist(["ascending", "descending"]) })),
    pinned: v.array(v.object(column)),
    hidden: v.array(v.object(column)),
    chart: v.object({
      kind: v.picklist(["bar", "line", "scatter", "histogram", "heatmap"]),
      x: text,
      y: v.optional(text),
      color: v.optional(text),
      aggregate: v.optional(v.picklist(["sum", "mean", "median", "min", "max"])),
    }),
  }),
);
