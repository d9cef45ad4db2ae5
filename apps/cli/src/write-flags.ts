import type { WriteFormat, WriteOptions } from "@sheaf/core";
import type { Arguments, Flags } from "./command.ts";

export const TEXT_FORMATS: readonly WriteFormat[] = ["json", "jsonl", "csv", "tsv"];

export const WRITE_FLAGS: Flags = {
  limit: { value: "N", short: "n", help: "Only the first N rows" },
  "out-separator": { value: "CHAR", help: "CSV: the character between fields" },
  "out-null": { value: "TEXT", help: "CSV: what stands for null (nothing, by default)" },
  spreadsheet: { help: "CSV: keep a cell that starts with = + - or @ as text, and mark the file as UTF-8" },
  "non-finite": { value: "HOW", help: "JSON: how NaN and Infinity are written", choices: ["string", "bare", "null"] },
};

export function writeOptionsOf(args: Arguments, format: WriteFormat): WriteOptions {
  return {
    format,
    separator: args.character("out-separator"),
    nullValue: args.text("out-null"),
    spreadsheet: args.has("spreadsheet"),
    byteOrderMark: args.has("spreadsheet"),
    nonFinite: args.text("non-finite"),
  };
}
