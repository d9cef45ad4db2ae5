import { quoted } from "../read-context.ts";
import type { WarningCode } from "../read-options.ts";
import { cellAt, type Cells, kindOf, startOf } from "../scan/cells.ts";
import { MISSING } from "../scan/codes.ts";
import { fits, type Rules } from "./convert.ts";
import type { Reading } from "./reading.ts";
import { looksLikeDate } from "./spelled-dates.ts";

export interface Explanation {
  readonly code: WarningCode;
  readonly message: string;
}

const SAMPLE_CELLS = 20;

/** A number with a currency, a unit, a percent sign or an accountant's minus, or one that no type holds exactly. */
const ALMOST_A_NUMBER = /^[-(]?[$€£¥₹]? ?-?\d[\d.,]*(?:\s?[%$€£¥₹)-]|\s\p{L}{1,3})?$/u;

/**
 * Tells why a column that looks like numbers or dates is text. Nothing for a column of ordinary text. `culprit` is the
 * cell that ended a reading which had fitted earlier blocks.
 */
export function whyText(
  column: string,
  { window, at, length }: Cells,
  readings: readonly Reading[],
  rules: Rules,
  culprit: number | undefined,
): Explanation | undefined {
  const findCell = (test: (cell: number) => boolean): number | undefined => {
    for (let row = 0; row < length; row++) {
      if (kindOf(window.space.words, cellAt(at, row)) !== MISSING && test(cellAt(at, row))) return cellAt(at, row);
    }
    return undefined;
  };
  const sample: { cell: number; text: string }[] = [];
  findCell((cell) => sample.push({ cell, text: window.textOf(cell).trim() }) === SAMPLE_CELLS);
  const likely = sample.filter(
    ({ text }) => text.length < 100 && (/^[^a-z]*\d|^true$|^false$/i.test(text) || looksLikeDate(text)),
  );
  const isMost = (count: number): boolean => 2 * count >= sample.length;
  if (culprit === undefined && !isMost(likely.length)) return undefined;

  const counts = readings.map((reading) => likely.filter(({ cell }) => fits(window, cell, reading, rules)).length);
  const best = counts.indexOf(Math.max(...counts));
  if (isMost(counts[best])) culprit = findCell((cell) => !fits(window, cell, readings[best], rules)) ?? culprit;
  if (culprit === undefined) {
    const dates = likely.filter(({ text }) => /^\d\d?([-/.])\d\d?\1\d\d\b|[a-z]/i.test(text) && looksLikeDate(text));
    if (isMost(dates.length)) {
      const problem = `has values such as ${quoted(dates[0].text)} that may be dates, but was kept as text`;
      return {
        code: "date-order",
        message: `Column ${quoted(column)} ${problem}. Pass dateOrder: "dmy", "mdy" or "ymd".`,
      };
    }
    const numbers = likely.filter(({ text }) => ALMOST_A_NUMBER.test(text));
    // JSON says by its quotes that a number is meant as text.
    if (!isMost(numbers.length) || rules.byKind) return undefined;
    culprit = numbers[0].cell;
  }
  const cause = `${quoted(window.textOf(culprit))} at ${window.placeOf(startOf(window.space.words, culprit))}`;
  const message = `Column ${quoted(column)} was kept as text because of ${cause}. The types and nullValues options change that.`;
  return { code: "kept-as-text", message };
}
