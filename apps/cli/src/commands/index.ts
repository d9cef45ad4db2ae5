import type { Command } from "../command.ts";

export interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  /** Only the command that runs is loaded. */
  readonly load: () => Promise<{ command: Command }>;
}

export const COMMANDS: readonly CommandEntry[] = [
  { name: "open", summary: "Open files in the notebook (the default)", load: () => import("./open.ts") },
  { name: "cat", summary: "Print a file's rows", load: () => import("./cat.ts") },
  { name: "schema", summary: "Print a file's columns and their types", load: () => import("./schema.ts") },
  { name: "convert", summary: "Write a file in another format", load: () => import("./convert.ts") },
  { name: "serve", summary: "Serve a folder of Parquet files over Arrow Flight", load: () => import("./serve.ts") },
];
