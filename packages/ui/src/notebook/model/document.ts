/** A notebook's content. What running it gave is kept apart, in `CellRun`. */
import type { ReadSettings } from "@sheaf/core";
import type { CellOutput, NamedTable, OpenWarning, Progress } from "@sheaf/core/worker";

export interface FileContent {
  readonly kind: "file";
  /** The variable under which other cells see the file. */
  readonly name: string;
  readonly fileName: string;
  /** The bytes or a URL. Null where the notebook came without them. */
  readonly data: Blob | string | null;
  /** Where the user has overruled the reader. */
  readonly settings?: ReadSettings;
}

export type CellContent = { readonly kind: "code" | "markdown"; readonly source: string } | FileContent;

export interface NotebookDocument {
  readonly title: string;
  readonly cells: readonly CellContent[];
}

export type Cell = CellContent & { readonly id: string };
export type FileCell = Extract<Cell, { kind: "file" }>;

export interface CellRun {
  readonly status: "queued" | "running" | "done" | "stale";
  readonly output?: CellOutput;
  readonly tables?: readonly NamedTable[];
  readonly logs?: readonly string[];
  readonly warnings?: readonly OpenWarning[];
  /** What a file was read by. */
  readonly settings?: ReadSettings;
  readonly progress?: Progress;
  readonly milliseconds?: number;
  /** Code that gives the shown table as a DataFrame, in any other cell. */
  readonly source?: string;
}
