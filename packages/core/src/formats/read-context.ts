import { SheafError, throwIfCancelled } from "../base/error.ts";
import { type Limits, resolveLimits } from "../base/limits.ts";
import { nextTurn } from "../base/next-turn.ts";
import type { Steps } from "../base/steps.ts";
import type { DataType } from "../types/data-type.ts";
import type { PerColumn, ReadOptions, ReadSettings, WarningCode } from "./read-options.ts";

/** How long a reader works before it lets the event loop deliver a cancellation. */
const TURN_MS = 15;
/** A wide file could otherwise give a warning for each of thousands of columns. */
const MAX_WARNINGS_PER_CODE = 100;

const CHOICES = {
  format: ["arrow", "parquet", "json", "jsonl", "csv", "tsv"],
  compression: ["gzip", "zstd", "lz4", "none"],
  escape: ["double", "backslash"],
  layout: ["rows", "lines", "arrays", "values", "columns", "index", "split"],
  shortRows: ["pad", "skip", "refuse"],
  decimalMark: [".", ","],
  dateOrder: ["dmy", "mdy", "ymd"],
  header: [true, false],
} as const;

/** What all parts of one read share: its options, and what it has found out and reported. */
export class ReadContext {
  readonly options: ReadOptions;
  readonly limits: Limits;
  settings: ReadSettings = {};
  readonly #warned = new Map<WarningCode, Set<string | undefined>>();
  #turnStart = performance.now();

  constructor(options: ReadOptions) {
    checkOptions(options);
    this.options = options;
    this.limits = resolveLimits(options.limits);
  }

  record(settings: ReadSettings): void {
    this.settings = { ...this.settings, ...settings };
  }

  recordFor(setting: "decimalMark" | "dateOrder", column: string, value: string): void {
    this.record({ [setting]: { ...(this.settings[setting] as object | undefined), [column]: value } });
  }

  /** Each code is reported once for the file and once for each column, however often the file is read. */
  warn(code: WarningCode, message: string | (() => string), column?: string): void {
    const columns = this.#warned.get(code) ?? new Set();
    if (columns.has(column) || columns.size === MAX_WARNINGS_PER_CODE) return;
    this.#warned.set(code, columns.add(column));
    const text = typeof message === "string" ? message : message();
    this.options.onWarning?.(column === undefined ? { code, message: text } : { code, message: text, column });
  }

  /** Throws if the read is cancelled, and now and then gives the event loop a turn. */
  async pause(): Promise<void> {
    if (performance.now() - this.#turnStart > TURN_MS) {
      await nextTurn();
      this.#turnStart = performance.now();
    }
    throwIfCancelled(this.options.signal);
  }

  /** Runs long work, with a pause between its steps. */
  async run<T>(steps: Steps<T>): Promise<T> {
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      await this.pause();
    }
  }
}

export function optionFor<T>(option: PerColumn<T> | undefined, column: string): T | undefined {
  if (typeof option !== "object" || option === null) return option;
  return Object.hasOwn(option, column) ? (option as Record<string, T>)[column] : undefined;
}

export function givenTypes({ schema, types = {} }: ReadOptions): Map<string, DataType> {
  return new Map([...Object.entries(types), ...(schema?.fields ?? []).map(({ name, type }) => [name, type] as const)]);
}

/** Text from a file as a message shows it: in quotes, and cut to a length that can be read. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

function checkOptions(options: ReadOptions): void {
  const refuse = (name: string, wanted: string, value: unknown): never => {
    throw new SheafError("INVALID", `The option ${name} is ${wanted}, not ${JSON.stringify(String(value))}.`);
  };
  for (const [name, choices] of Object.entries<readonly unknown[]>(CHOICES)) {
    const option: unknown = options[name as keyof typeof CHOICES];
    const byColumn = (name === "decimalMark" || name === "dateOrder") && typeof option === "object";
    for (const value of byColumn ? Object.values<unknown>({ ...option }) : [option]) {
      if (value === undefined || choices.includes(value)) continue;
      refuse(name, `one of ${choices.map((choice) => JSON.stringify(choice)).join(", ")}`, value);
    }
  }
  for (const name of ["columns", "columnNames", "nullValues"] as const) {
    const list: unknown = options[name] ?? [];
    if (!Array.isArray(list) || list.some((item) => typeof item !== "string")) refuse(name, "a list of strings", list);
  }
  const { separator = ",", quote = "", skipLines = 0, blockBytes = 1, types = {}, schema } = options;
  const isMark = (text: string): boolean => /^[^\n\r\x80-\uffff]$/.test(text);
  if (!isMark(separator)) refuse("separator", "one ASCII character", separator);
  if (quote !== "" && (!isMark(quote) || quote === separator))
    refuse("quote", `one other ASCII character or ""`, quote);
  if (!Number.isInteger(skipLines) || skipLines < 0) refuse("skipLines", "a whole number from 0 up", skipLines);
  if (!Number.isInteger(blockBytes) || blockBytes < 1) refuse("blockBytes", "a whole number from 1 up", blockBytes);
  if (schema !== undefined && !Array.isArray(schema.fields)) refuse("schema", "a Schema", typeof schema);
  for (const type of Object.values(types)) {
    if (typeof type?.id !== "string") refuse("types", "an object of types such as { zip: string() }", type);
  }
}
