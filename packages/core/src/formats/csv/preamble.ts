/** Finds where the table starts, below any title or notes. */
import { areNames, lookOf, standsOut } from "../infer/header.ts";
import type { Sample } from "./sample.ts";

/** Rows that may come above the header. */
const MAX_TITLE_ROWS = 100;

/** The index of the sample's row at which the table starts. */
export function findTableStart(sample: Sample): number {
  const { rows, width } = sample;
  const table = rows.map(({ fields }) => fields);
  const last = Math.min(rows.length - 1, MAX_TITLE_ROWS);
  const filled = (index: number): number => table[index].filter((text) => text !== "").length;
  const isComment = (index: number): boolean => /^(#|\/\/)/.test(table[index][0]);
  // A sheet's range may reach over columns that hold nothing.
  const used = Array.from({ length: width }, (_, column) => column).filter((column) =>
    table.some((fields) => fields[column]),
  );
  const isFull = (index: number): boolean => table[index].length >= width && 2 * filled(index) > used.length;
  const isHeader = (index: number): boolean =>
    isFull(index) && areNames(table[index]) && standsOut(table, index) === true;

  // A spreadsheet pads its title with separators, so the count of fields alone does not show it.
  const isPadded = (index: number): boolean => used.length > 1 && !isFull(index) && table[index][used.at(-1)!] === "";
  const isTitle = (index: number): boolean => table[index].length < width || isPadded(index) || isComment(index);
  let start = 0;
  while (start < last && isTitle(start) && !hasRowNames(sample, start)) start++;
  if (start > 0 && !isHeader(start) && !hasRowNames(sample, start)) {
    const above = start - 1;
    const isApart =
      rows[start].afterGap || table[above].length === 1 || (isComment(above) && table[above].length !== width);
    const isBelowTitle =
      areNames(table[start]) && filled(start) === used.length && filled(above) === 1 && used.length > 2;
    // Without a sign that it is a title, the row above is a header that leaves some names blank.
    if (!isApart && !isBelowTitle) start = above;
  }
  // Lines such as `Exported,2024-05-01` can be as wide as the table, but then an empty row parts them from it.
  const afterGap = rows.findIndex(({ afterGap }, index) => index > start && index <= last && afterGap);
  if (afterGap < 0 || !isHeader(afterGap) || table[afterGap].join() === table[start].join()) return start;
  const above = table.slice(start, afterGap);
  const areDetails = above.length <= 3 && above.every(([label]) => lookOf(label) === "word");
  return areDetails || standsOut(above, 0) !== true ? afterGap : start;
}

/** Whether the row is a header one short of every row below it, which is how R writes row names. */
export function hasRowNames({ rows, width, quotedFields }: Sample, index: number): boolean {
  const table = rows.slice(index).map(({ fields }) => fields);
  if (width < 3 || table.length < 2 || table[0].length !== width - 1 || !areNames(table[0]) || rows[index + 1].afterGap)
    return false;
  const below = table.slice(1);
  if (below.some((fields) => fields.length !== width) || below.every((fields) => fields.at(-1) === "")) return false;
  // R quotes its row names unless they are words. Bare numbers there more likely show decimal commas that split a field.
  if (quotedFields < below.length && below.some(([name]) => lookOf(name) !== "word")) return false;
  return new Set(below.map(([name]) => name)).size === below.length && standsOut(below, 0) !== true;
}
