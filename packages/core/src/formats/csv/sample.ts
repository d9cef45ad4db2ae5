import type { Row } from "../infer/header.ts";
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

export function takeSample(window: TextWindow, start: number, dialect: Dialect): Sample {
  const scanner = new RowScanner(window, dialect);
  const rows: SampleRow[] = [];
  const widths = new Map<number, number>();
  let [openQuotes, quotedFields, padded, following, afterGap] = [0, 0, 0, 0, false];
  for (
    let at = start, next;
    at < window.end && rows.length < MAX_ROWS && (following < MAX_FIELDS || rows.length < 4);
    at = next
  ) {
    next = scanner.scan(at);
    if (next === OPEN_QUOTE && ++openQuotes < MAX_ROWS) {
      next = skipLine(window, at);
      if (next !== CUT_OFF) continue;
    }
    if (next < 0) break;
    const fields = Array.from({ length: scanner.count }, (_, i) => scanner.text(i));
    if (!scanner.isBlank()) {
      rows.push({ at, fields, afterGap });
      widths.set(fields.length, (widths.get(fields.length) ?? 0) + 1);
      fields.forEach((text, i) => {
        const isQuoted = scanner.fields[3 * i + 2] >= QUOTED;
        const first = scanner.fields[3 * i];
        quotedFields += Number(isQuoted);
        if (i === 0 || text === "") return;
        following++;
        const { bytes } = window.space;
        padded += Number(isQuoted ? bytes[first - 2] === SPACE : bytes[first] === SPACE || bytes[first - 2] === SPACE);
      });
    }
    afterGap = rows.at(-1)?.at !== at;
  }
  // Among equally usual widths the greater wins, since titles and notes are narrower than a table.
  const [width, count] = [...widths].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
  const faults = openQuotes + scanner.strays;
  return {
    dialect,
    rows,
    width,
    regularity: count / (rows.length + openQuotes || 1),
    faults,
    quotedFields,
    padding: padded / (following || 1),
  };
}
