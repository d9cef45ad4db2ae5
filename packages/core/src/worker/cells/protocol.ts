import type { Field } from "../../types/data-type.ts";
import type { ChartData } from "../charts/protocol.ts";
import type { TableHandle, Tree } from "../tables/protocol.ts";

/** A cell as JavaScript. */
export interface CellProgram {
  /**
   * The body of an async function that returns `[shown, ...values of defines]`. Its lines are the source's lines.
   * It may pass values through `__step(line, value)`, so that a lazy query's error gets the line of the call at fault.
   */
  readonly body: string;
  readonly uses: readonly string[];
  readonly defines: readonly string[];
  /** Where the shown value is written. */
  readonly shownLine?: number;
}

/** What a cell shows. It is data, never HTML. */
export type CellOutput =
  | { readonly kind: "none" }
  | { readonly kind: "value"; readonly tree: Tree }
  | { readonly kind: "chart"; readonly chart: ChartData }
  | {
      readonly kind: "table";
      readonly table: TableHandle;
      /** What the cell's value was. */
      readonly from: "frame" | "table" | "column";
      readonly plan?: string;
      /** The table is only the first rows of a query on a server. */
      readonly isPartial?: boolean;
    }
  | { readonly kind: "error"; readonly message: string; readonly line?: number };

/** A top-level name that holds a DataFrame or a Table. A DataFrame has a handle only once it has been shown. */
export interface NamedTable {
  readonly name: string;
  readonly kind: "frame" | "table";
  readonly fields: readonly Field[];
  readonly table?: TableHandle;
}

export interface CellResult {
  readonly output: CellOutput;
  readonly tables: readonly NamedTable[];
  /** What the cell passed to `console.log`. */
  readonly logs: readonly string[];
  readonly milliseconds: number;
}

/** The names that a worker knows. */
export interface Vocabulary {
  readonly globals: readonly string[];
  readonly frameMethods: readonly string[];
  readonly expressionMethods: readonly string[];
  /** The methods that the worker's script added with `serveNotebook`. */
  readonly addedMethods: readonly string[];
}
