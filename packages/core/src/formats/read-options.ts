import type { SourceOptions } from "../io/source.ts";
import type { DataType } from "../types/data-type.ts";
import type { Schema } from "../types/schema.ts";

export type FileFormat = "arrow" | "parquet" | "json" | "jsonl" | "csv" | "tsv";

/**
 * Where the rows are in a JSON document.
 * - `"rows"`: an array of objects, `[{"a": 1}, {"a": 2}]`.
 * - `"lines"`: one row after another, each an object or an array, as in JSON Lines.
 * - `"arrays"`: an array of arrays, one for each row.
 * - `"values"`: an array whose items make one column, named `value`.
 * - `"columns"`: an object of columns, `{"a": [1, 2]}` or `{"a": {"0": 1, "1": 2}}`.
 * - `"index"`: an object of rows, `{"0": {"a": 1}, "1": {"a": 2}}`.
 * - `"split"`: names apart from rows, `{"columns": ["a"], "data": [[1], [2]]}`.
 */
export type JSONLayout = "rows" | "lines" | "arrays" | "values" | "columns" | "index" | "split";

export type DateOrder = "dmy" | "mdy" | "ymd";
export type DecimalMark = "." | ",";

/** One value for every column, or values by column name. */
export type PerColumn<T> = T | Readonly<Record<string, T>>;

/** What a reader finds out from the file unless it is told. Plain data: what `onSettings` reports can be passed back. */
export interface ReadSettings {
  readonly format?: FileFormat;
  readonly compression?: "gzip" | "zstd" | "lz4" | "none";
  /** Any label that `TextDecoder` takes, such as "windows-1251" or "shift_jis". */
  readonly encoding?: string;
  /** CSV: one ASCII character. */
  readonly separator?: string;
  /** CSV: one ASCII character, or "" where quotes are ordinary text. */
  readonly quote?: string;
  /** CSV: whether a quote inside quotes is written twice, or after a backslash. */
  readonly escape?: "double" | "backslash";
  /** CSV: lines above the header, or above the first row where there is none. */
  readonly skipLines?: number;
  /** CSV, and JSON rows that are arrays: whether the first row holds the names. */
  readonly header?: boolean;
  /** CSV: whether spaces around a field are padding. They always are around names, numbers and dates. */
  readonly trim?: boolean;
  readonly layout?: JSONLayout;
  /** JSON: the keys and array positions that lead to the rows, as a list or joined by points: "data.items". */
  readonly path?: string | readonly (string | number)[];
  readonly decimalMark?: PerColumn<DecimalMark>;
  /** For dates such as 01/02/2024. */
  readonly dateOrder?: PerColumn<DateOrder>;
}

export interface ReadProgress {
  /** Of the source as it is stored, before any decompression. Never goes down. */
  readonly bytesRead: number;
  readonly totalBytes?: number;
}

export type WarningCode =
  | "encoding"
  | "separator"
  | "quoting"
  | "title-rows"
  | "header"
  | "renamed-column"
  | "missing-column"
  | "empty-rows"
  | "short-rows"
  | "total-row"
  | "layout"
  | "repeated-key"
  | "map"
  | "decimal-mark"
  | "date-order"
  | "null-words"
  | "kept-as-text";

/** A guess that may be wrong, or an oddity of the file. The message says which option changes the outcome. */
export interface ReadWarning {
  readonly code: WarningCode;
  readonly message: string;
  readonly column?: string;
}

export interface ReadOptions extends ReadSettings, SourceOptions {
  /** The file's name. Its extension only settles what the content leaves open. */
  readonly name?: string;
  /** The columns to read, in the order wanted. */
  readonly columns?: readonly string[];
  /** The columns to read and their types. Nothing is inferred, and a value of another type is an error. */
  readonly schema?: Schema;
  /** The types of some columns of a CSV or JSON file. The others are inferred. */
  readonly types?: Readonly<Record<string, DataType>>;
  /** Texts that stand for null in every column, in place of the usual words in columns that are not text. */
  readonly nullValues?: readonly string[];
  /** CSV, and JSON rows that are arrays: names in place of the header's. */
  readonly columnNames?: readonly string[];
  /** CSV: whether blank lines and rows of bare separators are rows of nulls. By default they are left out. */
  readonly keepEmptyRows?: boolean;
  /** CSV: what to do with a row that has too few fields. By default it is padded with nulls, with a warning. */
  readonly shortRows?: "pad" | "skip" | "refuse";
  /** About how much text goes into one chunk of the result. 2 MiB by default. */
  readonly blockBytes?: number;
  readonly onProgress?: (progress: ReadProgress) => void;
  readonly onWarning?: (warning: ReadWarning) => void;
  /** Called once, with every setting that the file was read by, whether given or found. */
  readonly onSettings?: (settings: ReadSettings) => void;
}
