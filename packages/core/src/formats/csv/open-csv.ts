import { SheafError } from "../../base/error.ts";
import type { Steps } from "../../base/steps.ts";
import { COMPARED_COLUMNS, hasHeader, lookOf, positionName, usableNames } from "../infer/header.ts";
import { Inference } from "../infer/inference.ts";
import { quoted, type ReadContext } from "../read-context.ts";
import { type OpenWindow, type TextTable, withWindow } from "../scan/text-table.ts";
import type { TextWindow } from "../scan/text-window.ts";
import { CsvTable, failOpenQuote, skipLines } from "./csv-table.ts";
import { findDialect, findNumberStyle } from "./dialect.ts";
import { findTableStart, hasRowNames } from "./preamble.ts";
import { OPEN_QUOTE, RowScanner } from "./row-scanner.ts";
import type { Sample } from "./sample.ts";

/** The start of the file by which it is judged. It grows while it holds too few rows. */
const SAMPLE_BYTES = 2 ** 18;
const MIN_SAMPLE_ROWS = 3;

/** Excel's own way to name the separator, on a line before all others. */
const SEP_LINE = /^"?sep=([^\n\r\x80-\uffff])"?[\t,; ]*(?:[\n\r]|$)/i;

/** `hinted` is the separator that the file's name suggests. */
export function openCsv(open: OpenWindow, context: ReadContext, hinted: string | undefined): Promise<TextTable> {
  return withWindow(open(SAMPLE_BYTES), async (window) => {
    const { options } = context;
    const declared = SEP_LINE.exec(window.space.text(window.start, Math.min(window.end, window.start + 1000)))?.[1];
    const separator = options.separator ?? declared ?? (options.format === "tsv" ? "\t" : undefined);
    await skipLines(window, options.skipLines ?? Number(declared !== undefined));
    for (;;) {
      const sample = await context.run(findDialect(window, window.start, { ...options, separator }, hinted));
      if (window.done || sample.rows.length >= MIN_SAMPLE_ROWS) {
        if (separator === undefined && sample.width > 1 && sample.dialect.separator !== (hinted ?? ",")) {
          context.warn(
            "separator",
            `The fields were split at ${quoted(sample.dialect.separator)}. The separator option changes that.`,
          );
        }
        if (separator === undefined && sample.width === 1 && sample.dialect.separator !== (hinted ?? ",")) {
          context.warn(
            "separator",
            "The first line has one name, so the file was read as one column, commas and all. The separator option changes that.",
          );
        }
        return context.run(tableOf(window, sample, context));
      }
      await window.advance();
    }
  });
}

function* tableOf(window: TextWindow, sample: Sample, context: ReadContext): Steps<TextTable> {
  const { options } = context;
  if (sample.rows.length === 0) {
    const scanner = new RowScanner(window, sample.dialect);
    if (scanner.scan(window.start) === OPEN_QUOTE) failOpenQuote(window, scanner);
    if (options.schema === undefined && options.columnNames === undefined)
      throw new SheafError("INVALID", "The file has no rows and no header.");
  }
  const start = options.skipLines === undefined && options.header !== false ? findTableStart(sample) : 0;
  yield;
  const rows = sample.rows.slice(start).map(({ fields }) => fields);
  const withRowNames = options.header !== false && hasRowNames(sample, start);
  if (withRowNames) rows[0] = ["", ...rows[0]];
  const namesGiven = rows.length > 0 && options.schema?.names.some((name) => rows[0].includes(name));
  const header = rows.length > 0 && (options.header ?? (withRowNames || namesGiven || hasHeader(rows)));
  const trim = options.trim ?? sample.padding === 1;
  const dialect = { ...sample.dialect, trim };
  const skipped = window.lineOf(start === 0 ? window.start : sample.rows[start].at) - 1;
  context.record({ format: dialect.separator === "\t" ? "tsv" : "csv", ...dialect, skipLines: skipped, header });

  if (start > 0) {
    const title = quoted(sample.rows[0].fields.filter((text) => text !== "").join(dialect.separator));
    context.warn(
      "title-rows",
      `The table starts on line ${skipped + 1}, below ${title}. The skipLines option changes that.`,
    );
  }
  if ((options.quote ?? `"`) !== dialect.quote || (options.escape ?? "double") !== dialect.escape) {
    const style =
      dialect.escape === "backslash"
        ? "with backslash escapes"
        : dialect.quote === ""
          ? "without quoting"
          : "in single quotes";
    context.warn("quoting", `The fields were read ${style}. The quote and escape options change that.`);
  }
  if (withRowNames)
    context.warn(
      "header",
      "The header is one name short, so the first column was taken for row names, as R writes them.",
    );
  if (!header && options.header === undefined && options.columnNames === undefined && rows.length > 0) {
    context.warn(
      "header",
      "The first row looks like data, so the columns were numbered. Pass header: true if it holds their names.",
    );
  }

  const firstNames = rows.at(0)?.slice(0, COMPARED_COLUMNS) ?? [];
  if (header && options.header === undefined && firstNames.some((name) => !["word", "blank"].includes(lookOf(name)))) {
    context.warn(
      "header",
      "The first row was taken for the header, though it has numbers or dates. Pass header: false if it is data.",
    );
  }

  const written = header ? rows[0] : Array.from({ length: Math.max(sample.width, rows.at(0)?.length ?? 0) }, () => "");
  const byPosition =
    !header && options.schema?.names.some((name, i) => name !== positionName(i) && !/^column_\d+$/.test(name));
  const given = options.columnNames ?? (byPosition ? options.schema?.names : undefined);
  if (given !== undefined && rows.length > 0 && given.length !== written.length) {
    throw new SheafError(
      "INVALID",
      `${given.length} column names were given, but the file has ${written.length} columns.`,
    );
  }
  const inference = new Inference(context, "csv", findNumberStyle(sample));
  inference.countColumns(written.length);
  const named = given?.length ?? written.findLastIndex((name) => name !== "") + 1;
  const names = given ?? usableNames(written, context);
  yield;
  return new CsvTable(inference, {
    dialect,
    skipLines: skipped,
    header,
    names,
    named: header || given ? named : written.length,
  });
}
