/** What the CSV and JSON readers give to the code that collects their rows. */
import type { ArrowArray } from "../../data/array.ts";
import type { DataType } from "../../types/data-type.ts";
import type { Cells } from "./cells.ts";
import type { TextWindow } from "./text-window.ts";

/** Turns cells into arrays, and widens its type to hold all that it has seen. */
export interface ColumnReader {
  readonly type: DataType;
  /** Goes up whenever the arrays read so far cannot be widened to the new type, and must be read again from the text. */
  readonly revision: number;
  read(cells: Cells): ArrowArray;
  /** Decides what only the whole column can tell, such as whether its dates have the day or the month first. */
  settle(): void;
  /** Reports the guesses behind the final type. */
  report(): void;
}

export interface TextColumn {
  readonly name: string;
  readonly reader: ColumnReader;
  /** Whether the column is only a by-product of the writer, such as row numbers. It is then left out unless asked for. */
  readonly isFiller?: () => boolean;
}

/** Some rows of some columns. A column is null in the rows for which no block has its cells. */
export interface Block {
  readonly firstRow: number;
  readonly rowCount: number;
  readonly cells: Iterable<readonly [TextColumn, Cells]>;
}

export interface TextTable {
  /** Those known so far. */
  readonly columns: readonly TextColumn[];
  /** Whether a later row may bring a new column. */
  readonly openEnded: boolean;
  /** Whether each block has whole rows, in order. */
  readonly rowByRow: boolean;
  /** One pass over the file. Every pass gives the same blocks, unless it ends in "again": the columns are then new. */
  scan(window: TextWindow): AsyncIterable<Block | "again">;
}

/** Opens a window at the start of the file. Only one can be in use at a time. */
export type OpenWindow = (blockBytes?: number) => TextWindow;

export async function withWindow<T>(window: TextWindow, action: (window: TextWindow) => Promise<T> | T): Promise<T> {
  try {
    await window.advance();
    return await action(window);
  } finally {
    await window.close();
  }
}
