import type { Steps } from "../../base/steps.ts";
import { type Row, standsOut } from "../infer/header.ts";
import { QUOTED, SPACE } from "../scan/codes.ts";
import type { TextWindow } from "../scan/text-window.ts";
import { CUT_OFF, type Dialect, OPEN_QUOTE, RowScanner, skipLine } from "./row-scanner.ts";

export interface SampleRow {
  /** The address of its first byte. */
  readonly at: number;
  readonly fields: Row;
  /** Whether an empty row comes before it. */
  readonly afterGap: boolean;
}

/** The first rows of a file that are not empty, under one dialect. */
export interface Sample {
  readonly dialect: Dialect;
  readonly rows: readonly SampleRow[];
  /** The most usual count of fields. */
  readonly width: number;
  /** The share of the rows that have it. */
  readonly regularity: number;
  /** Quotes that are left open, or have text after them. */
  readonly faults: number;
  readonly quotedFields: number;
  /** The share of the fields after a separator that start with a space. */
  readonly padding: number;
}

const MAX_ROWS = 300;
const MAX_FIELDS = 20_000;
/** A row of more fields is a step of its own. */
const WIDE_ROW_FIELDS = 1000;

export function* takeSample(window: TextWindow, start: number, dialect: Dialect): Steps<Sample> {
  const scanner = new RowScanner(window, dialect);
  const rows: SampleRow[] = [];
  let fieldCount = 0;
  const widths = new Map<number, number>();
  let [openQuotes, quotedFields, padded, following, afterGap] = [0, 0, 0, 0, false];
  for (
    let at = start, next;
    at < window.end && rows.length < MAX_ROWS && (fieldCount < MAX_FIELDS || rows.length < 4);
    at = next
  ) {
    next = scanner.scan(at);
    if (next === OPEN_QUOTE && ++openQuotes < MAX_ROWS) {
      next = skipLine(window, at);
      if (next !== CUT_OFF) continue;
    }
    if (next < 0) break;
    if (!scanner.isBlank()) {
      const fields = Array.from({ length: scanner.count }, (_, i) => scanner.text(i));
      rows.push({ at, fields, afterGap });
      widths.set(fields.length, (widths.get(fields.length) ?? 0) + 1);
      fields.forEach((text, i) => {
        const isQuoted = scanner.fields[3 * i + 2] >= QUOTED;
        const isPadded = window.space.bytes[scanner.fields[3 * i] - (isQuoted ? 2 : 0)] === SPACE;
        quotedFields += Number(isQuoted);
        // A writer that pads its fields may still put a quote right after the separator.
        if (i === 0 || text === "" || (isQuoted && !isPadded)) return;
        following++;
        padded += Number(isPadded);
      });
      fieldCount += fields.length;
    }
    afterGap = rows.at(-1)?.at !== at;
    if (scanner.count > WIDE_ROW_FIELDS) yield;
  }
  const width = widthOf(rows, widths);
  const count = widths.get(width) ?? 0;
  const faults = openQuotes + scanner.strays;
  return {
    dialect,
    rows,
    width,
    regularity: count / (rows.length + openQuotes || 1),
    faults,
    quotedFields,
    padding: following < rows.length / 2 ? 0 : padded / (following || 1),
  };
}

function widthOf(rows: readonly SampleRow[], counts: ReadonlyMap<number, number>): number {
  const table = rows.map(({ fields }) => fields);
  // A short table may have more notes above it than it has rows.
  const lastWidth = table.at(-1)?.length ?? 0;
  const header = table.findLastIndex((fields) => fields.length !== lastWidth) + 1;
  const isWider = table.slice(0, header).every((fields) => fields.length < lastWidth);
  if (header > 0 && isWider && standsOut(table, header) === true) return lastWidth;
  // Among equally usual widths the greater wins, since titles and notes are narrower than a table.
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}
