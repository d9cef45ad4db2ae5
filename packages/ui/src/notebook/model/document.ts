/** A notebook's content. What running it gave is kept apart, in `CellRun`. */
import type { ReadOptions, ReadSettings, ReadWarning } from "@sheaf/core";
import type { CellOutput, NamedTable, Progress } from "@sheaf/core/worker";
import type { ServerAnswer } from "../servers/protocol.ts";
import type { GridState } from "./grid-state.ts";

export type ColumnTypeName = "text" | "integer" | "number" | "boolean" | "date" | "timestamp";

/** Where the user has overruled the reader. */
export interface FileSettings extends ReadSettings, Pick<ReadOptions, "nullValues" | "shortRows" | "keepEmptyRows"> {
  readonly columnTypes?: readonly { readonly column: string; readonly type: ColumnTypeName }[];
}

export interface FileContent {
  readonly kind: "file";
  /** The variable under which other cells see the file. */
  readonly name: string;
  readonly fileName: string;
  /** The bytes or a URL. Null where the notebook came without them. */
  readonly data: Blob | string | null;
  readonly settings?: FileSettings;
}

export interface LinkedFile {
  readonly name: string;
  readonly url: string;
}

/** A connection. It has no place for credentials, which are never part of a notebook. */
export interface ServerContent {
  readonly kind: "server";
  /** The variable under which other cells see the server. */
  readonly name: string;
  readonly protocol: "flight" | "spark";
  readonly url: string;
}

export interface SourceContent {
  readonly kind: "code" | "markdown";
  readonly source: string;
}

export type CellContent = (SourceContent | FileContent | ServerContent) & {
  /** The filters, sort and chart of the table that the cell shows. */
  readonly grid?: GridState;
};

export interface NotebookDocument {
  readonly title: string;
  readonly cells: readonly CellContent[];
}

export type Cell = CellContent & { readonly id: string };
export type FileCell = Extract<Cell, { kind: "file" }>;
export type ServerCell = Extract<Cell, { kind: "server" }>;

export interface CellRun {
  readonly status: "queued" | "running" | "done" | "stale";
  /** The source that gave this output. */
  readonly code?: string;
  readonly output?: CellOutput;
  readonly tables?: readonly NamedTable[];
  readonly logs?: readonly string[];
  readonly warnings?: readonly ReadWarning[];
  /** What a file was read by. */
  readonly settings?: ReadSettings;
  readonly server?: ServerAnswer;
  readonly progress?: Progress;
  readonly milliseconds?: number;
  /** Code that gives the shown table as a DataFrame, in any other cell. */
  readonly source?: string;
}
