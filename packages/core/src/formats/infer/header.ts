/** Tells a row of names from a row of data, and makes names usable. */
import { quoted, type ReadContext } from "../read-context.ts";
import { looksLikeDate } from "./spelled-dates.ts";

export type Row = readonly string[];

type Look = "blank" | "word" | "year" | "number" | "date" | "bool";

/** Rows below a possible header that are compared with it. */
const COMPARED_ROWS = 30;
export const COMPARED_COLUMNS = 200;

export function lookOf(text: string): Look {
  if (/^(|NA|N\/A|n\/a|NULL|null|NaN|nan|None)$/.test(text)) return "blank";
  if (text.length > 64) return "word";
  if (/^(1[89]|2[01])\d\d$/.test(text)) return "year";
  if (/^[-+−]?[.,]?\d[\d.,\u00a0\u202f]*(e[-+]?\d+)?$/i.test(text))
    return /^\d\d?\.\d\d?\.\d{4}$/.test(text) ? "date" : "number";
  if (/^(true|false)$/i.test(text)) return "bool";
  return looksLikeDate(text) ? "date" : "word";
}

/**
 * Whether the row at `index` is unlike the columns of numbers and dates below it, as a header is. Undefined where
 * there are no such columns to judge by.
 */
export function standsOut(rows: readonly Row[], index: number): boolean | undefined {
  const below = rows.slice(index + 1, index + 1 + COMPARED_ROWS);
  const pairs = rows[index].slice(0, COMPARED_COLUMNS).flatMap((text, column) => {
    const [top, usual] = [lookOf(text), usualLook(below, column)];
    return usual === "word" || usual === "blank" || top === "blank" ? [] : [{ top, usual }];
  });
  if (pairs.length === 0) return undefined;
  if (pairs.some(({ top }) => top === "word")) return true;
  // Wide tables have years or dates for names, and pandas numbers its unnamed columns from 0.
  const named = rows[index].filter((text) => text !== "");
  const counted = rows[index].length > 1 && named.every((text, i) => text === String(i));
  const periods = pairs.filter(({ top, usual }) => usual === "number" && (top === "date" || top === "year"));
  return counted || (periods.length === pairs.length && (periods.length > 1 || lookOf(rows[index][0]) === "word"));
}

/** Whether the first row names the columns. It does unless it looks like data. */
export function hasHeader(rows: readonly Row[]): boolean {
  return standsOut(rows, 0) ?? (rows.length > 1 || !rows[0].every((text) => lookOf(text) !== "word"));
}

/** Names without repeats or blanks: `column_3` for a blank one, and `price_2` for the second `price`. */
export function usableNames(written: Row, context: ReadContext): string[] {
  const taken = new Set(written);
  const nextSuffix = new Map<string, number>();
  return written.map((name, column) => {
    if (name !== "" && !nextSuffix.has(name)) {
      nextSuffix.set(name, 2);
      return name;
    }
    const stem = name || positionName(column);
    let usable = stem;
    let suffix = nextSuffix.get(name) ?? 2;
    while (taken.has(usable)) usable = `${stem}_${suffix++}`;
    taken.add(usable);
    if (name !== "") {
      nextSuffix.set(name, suffix);
      context.warn(
        "renamed-column",
        `The name ${quoted(name)} repeats, so column ${column + 1} is called ${quoted(usable)}.`,
        usable,
      );
    }
    return usable;
  });
}

export function positionName(column: number): string {
  return `column_${column + 1}`;
}

function usualLook(rows: readonly Row[], column: number): Look {
  const looks = rows.map((row) => lookOf(row[column] ?? "")).filter((look) => look !== "blank");
  const share = (...wanted: Look[]): number => looks.filter((look) => wanted.includes(look)).length / looks.length;
  if (looks.length === 0) return "blank";
  if (share("word") > 0.4) return "word";
  return (["year", "date", "bool"] as const).find((look) => share(look) > 0.6) ?? "number";
}

/** Whether a row could be a header: it has words, and no numbers but years. */
export function areNames(row: Row): boolean {
  const looks = row.filter((text) => text !== "").map(lookOf);
  return looks.every((look) => look !== "number" && look !== "bool") && looks.some((look) => look === "word");
}
