/** What the page knows of a table in the worker. All of it is plain data. */
import type { ReadSettings, ReadWarning } from "../../formats/read-options.ts";
import type { Field, Metadata } from "../../types/data-type.ts";

/** Stands for a table that lives in the worker until it is released. */
export interface TableHandle {
  readonly id: string;
  readonly numRows: number;
  readonly fields: readonly Field[];
  readonly metadata: Metadata;
}

export interface OpenedTable extends TableHandle {
  readonly warnings: readonly ReadWarning[];
  /** What the file was read by, whether given or found. */
  readonly settings: ReadSettings;
}

export type Comparison = "eq" | "ne" | "lt" | "le" | "gt" | "ge";

/** A condition on one column. Values are text as the grid prints it, and are parsed to the column's type. */
export type ColumnFilter = { readonly column: number } & (
  | { readonly op: Comparison | "contains"; readonly value: string }
  /** From `from` up to, and without, `to`. Null leaves that side open. */
  | { readonly op: "range"; readonly from: string | null; readonly to: string | null }
  | { readonly op: "in"; readonly values: readonly string[] }
  | { readonly op: "null" | "valid" }
);

export interface ColumnSort {
  readonly column: number;
  readonly order: "ascending" | "descending";
}

/** Which rows and columns of a table are shown, and in what order. */
export interface View {
  readonly filters?: readonly ColumnFilter[];
  /** Keeps the rows where any column that is not nested contains this text, in any case. */
  readonly search?: string;
  readonly sort?: readonly ColumnSort[];
  /** Columns that come first, and stay in sight. */
  readonly pinned?: readonly number[];
  readonly hidden?: readonly number[];
}

export interface RowRequest {
  readonly view?: View;
  readonly start: number;
  readonly count: number;
  readonly columns: readonly number[];
  /** Longer text is cut and ends in "…". */
  readonly maxLength?: number;
}

export interface RowWindow {
  /** The rows in the whole view. */
  readonly numRows: number;
  /** One list per requested column. */
  readonly cells: readonly (readonly (string | null)[])[];
}

/** The first rows of a table that the page has no handle to. `numRows` counts all of them that are known. */
export interface Excerpt extends RowWindow {
  readonly fields: readonly Field[];
}

/** A bin of a histogram, or one frequent value. */
export interface Bucket {
  readonly label: string;
  readonly count: number;
  /** How many of `count` are in the view. */
  readonly selected: number;
  /** A bin's bounds, as a "range" filter takes them. */
  readonly from?: string | null;
  readonly to?: string | null;
}

/** A column's distribution over all rows. Nested and binary columns have no buckets. */
export interface ColumnSummary {
  readonly kind: "histogram" | "top" | "none";
  readonly buckets: readonly Bucket[];
  readonly nulls: number;
  readonly min?: string;
  readonly max?: string;
  readonly distinct?: number;
}

/** The statistics that a column's type has, over the rows of a view. */
export interface ColumnProfile {
  readonly values: number;
  readonly nulls: number;
  readonly min?: string;
  readonly max?: string;
  readonly median?: number;
  readonly mean?: number;
  readonly stddev?: number;
}

/** A nested value, or a physical layout, ready to draw. */
export interface Tree {
  readonly label: string;
  readonly text: string | null;
  readonly type?: string;
  readonly children?: readonly Tree[];
}

export interface ColumnLayout {
  readonly bytes: number;
  readonly chunks: number;
  readonly tree: Tree;
}

export interface SessionStatus {
  readonly tables: number;
  /** Memory that several tables share counts once. */
  readonly bytes: number;
  readonly threads: number;
}
