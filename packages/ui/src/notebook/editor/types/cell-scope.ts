/** What the type checker sees in every cell. scripts/build-declarations.js starts from this file. */
import type { ChartApi } from "@sheaf/core/cells";

export * from "@sheaf/core";
export type { FlightSource, SparkSource } from "../../servers/protocol.ts";

/** Draws a DataFrame or a Table. Make the call the cell's last expression. */
export declare const chart: ChartApi;

/** Aborts when this cell is stopped. Pass it to `collect` or `fetch`. */
export declare const signal: AbortSignal;
