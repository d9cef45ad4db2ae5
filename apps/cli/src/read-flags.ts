/** The flags that overrule what a reader finds out from a file. */
import { bool, type DataType, date32, float64, int32, int64, type ReadOptions, string, timestamp } from "@sheaf/core";
import { type Arguments, type Flags, UsageError } from "./command.ts";

const TYPES = new Map<string, DataType>([
  ...[string(), bool(), int32(), int64(), float64(), date32()].map((type) => [type.id, type] as const),
  ["timestamp", timestamp("us")],
]);

export const READ_FLAGS: Flags = {
  columns: { value: "A,B", short: "c", help: "Only these columns, in this order. Write a comma in a name as \\," },
  from: { value: "FORMAT", help: "The format", choices: ["arrow", "parquet", "json", "jsonl", "csv", "tsv"] },
  encoding: { value: "NAME", help: "The text's encoding, such as windows-1251" },
  separator: { value: "CHAR", help: 'CSV: the character between fields, or "tab"' },
  quote: { value: "CHAR", help: 'CSV: the character around fields, or "" for none' },
  escape: { value: "HOW", help: "CSV: how a quote is written inside quotes", choices: ["double", "backslash"] },
  "skip-lines": { value: "N", help: "CSV: lines above the header" },
  header: { help: "CSV: the first row holds the names" },
  "no-header": { help: "CSV: the first row is data" },
  "column-names": { value: "A,B", help: "CSV: names in place of the header's" },
  "keep-empty-rows": { help: "CSV: empty rows are rows of nulls" },
  "short-rows": { value: "WHAT", help: "CSV: for a row with too few fields", choices: ["pad", "skip", "refuse"] },
  path: { value: "KEYS", help: "JSON: where the rows are, as in data.items" },
  layout: { value: "NAME", help: "JSON", choices: ["rows", "lines", "arrays", "values", "columns", "index", "split"] },
  "decimal-mark": { value: "CHAR", help: "The mark before a fraction", choices: [".", ","] },
  "date-order": { value: "ORDER", help: "For dates such as 01/02/2024", choices: ["dmy", "mdy", "ymd"] },
  "null-values": { value: "A,B", help: "Texts that stand for null" },
  types: { value: "A=TYPE,…", help: `Types of columns: ${[...TYPES.keys()].join(" ")}` },
  quiet: { short: "q", help: "Print no warnings" },
};

export function readOptionsOf(args: Arguments): ReadOptions {
  return {
    columns: listOf(args, "columns"),
    format: args.text("from"),
    encoding: args.text("encoding"),
    separator: args.character("separator"),
    quote: args.text("quote"),
    escape: args.text("escape"),
    skipLines: args.count("skip-lines"),
    header: args.has("no-header") ? false : args.has("header") || undefined,
    columnNames: listOf(args, "column-names"),
    keepEmptyRows: args.has("keep-empty-rows") || undefined,
    shortRows: args.text("short-rows"),
    path: args.text("path"),
    layout: args.text("layout"),
    decimalMark: args.text<"." | ",">("decimal-mark"),
    dateOrder: args.text<"dmy" | "mdy" | "ymd">("date-order"),
    nullValues: listOf(args, "null-values"),
    types: Object.fromEntries(listOf(args, "types")?.map(typeEntry) ?? []),
  };
}

/** The library's advice names its options. This respells them as flags, and leaves quoted text from the file alone. */
export function withFlagNames(message: string): string {
  const mentions =
    /"(?:[^"\\]|\\.)*"|the types\b(?! option| and \w+ options)|(?<=\b(?:[Pp]ass|[Tt]he|or|and|with|option) )(\w+)(: (?:true|false)\b|: )?/g;
  return message.replace(mentions, (whole, option: string | undefined, tail: string | undefined) => {
    const flag = option === "format" ? "from" : option?.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    const isPlainWord = tail === undefined && option !== "types" && option === option?.toLowerCase();
    if (flag === undefined || isPlainWord || !Object.hasOwn(READ_FLAGS, flag)) return whole;
    return `--${tail === ": false" ? "no-" : ""}${flag}${tail === ": " ? " " : ""}`;
  });
}

function listOf(args: Arguments, flag: string): string[] | undefined {
  const items = args.all(flag).flatMap((list) => list.split(/(?<!\\),/));
  return args.has(flag) ? items.map((item) => item.replaceAll("\\,", ",")) : undefined;
}

function typeEntry(item: string): [string, DataType] {
  const [, name, typeName] = /^(.*)=(\w+)$/s.exec(item) ?? [];
  const type = TYPES.get(typeName);
  if (type !== undefined) return [name, type];
  throw new UsageError(
    `--types takes NAME=TYPE with one of ${[...TYPES.keys()].join(" ")}, not ${JSON.stringify(item)}.`,
  );
}
