/** Finds a file's separator and quoting, and how it writes numbers. */
import type { Steps } from "../../base/steps.ts";
import { areNames, lookOf, standsOut } from "../infer/header.ts";
import { markShownBy } from "../infer/formatted-numbers.ts";
import type { NumberStyle } from "../infer/number-readings.ts";
import type { ReadOptions } from "../read-options.ts";
import type { TextWindow } from "../scan/text-window.ts";
import type { Dialect } from "./row-scanner.ts";
import { type Sample, takeSample } from "./sample.ts";

/** The rarer a character is in text, the earlier it comes, and the first wins a tie. */
const SEPARATORS = ["\t", ";", "|", ",", "\x1f", "\x01"];

const MAX_STYLE_COLUMNS = 1000;

/** The sample under the dialect that fits the file best. `hinted` is the separator that the file's name suggests. */
export function* findDialect(
  window: TextWindow,
  start: number,
  given: ReadOptions,
  hinted: string | undefined,
): Steps<Sample> {
  const head = window.space.text(start, Math.min(window.end, start + 2 ** 18));
  function* under(separator: string): Steps<Sample> {
    const plain: Dialect = { separator, quote: given.quote ?? `"`, escape: given.escape ?? "double", trim: false };
    const sample = (change: Partial<Dialect>): Steps<Sample> => takeSample(window, start, { ...plain, ...change });
    let best = yield* sample({});
    const consider = (other: Sample, wins: boolean): void => {
      if (wins && other.regularity >= best.regularity) best = other;
    };
    if (given.escape === undefined && best.faults > 0 && head.includes(`\\${plain.quote}`)) {
      const other = yield* sample({ escape: "backslash" });
      consider(other, other.faults < best.faults);
    }
    if (given.quote === undefined && best.quotedFields === 0 && head.includes("'")) {
      const other = yield* sample({ quote: "'" });
      const isClean = other.faults === 0 && other.width > 1;
      consider(
        other,
        isClean &&
          other.quotedFields > 0 &&
          (other.regularity > best.regularity || other.quotedFields >= other.rows.length),
      );
    }
    // Databases write tab-separated text without quoting, so a field may start with a quote and never close it.
    if (given.quote === undefined && separator === "\t" && best.faults > best.quotedFields) {
      const other = yield* sample({ quote: "" });
      consider(other, other.regularity === 1);
    }
    return best;
  }
  if (given.separator !== undefined) return yield* under(given.separator);

  const samples: Sample[] = [];
  for (const separator of SEPARATORS) if (head.includes(separator)) samples.push(yield* under(separator));
  const scores = samples.map((sample) => scoreOf(sample, hinted));
  const best = samples.at(scores.indexOf(Math.max(...scores)));
  if (best !== undefined && scoreOf(best, hinted) > 0) return best;
  const spaced = yield* under(" ");
  if (isNumberGrid(spaced)) return spaced;
  // One column. A comma further down is a fault of the file, unless the sample shows that commas belong to the values.
  const commas = samples.find(({ dialect }) => dialect.separator === ",");
  const unused = SEPARATORS.find((separator) => !head.includes(separator)) ?? ",";
  return yield* under(commas !== undefined && isOneColumn(commas) ? unused : (hinted ?? ","));
}

function scoreOf(sample: Sample, hinted: string | undefined): number {
  const { dialect, rows, width, regularity, faults } = sample;
  const split = rows.filter(({ fields }) => fields.length > 1).length;
  // Rows that end early still belong to a header of several names.
  const isRagged = rows[0]?.fields.length > 1;
  if ((width < 2 && !isRagged) || isOneColumn(sample)) return 0;
  // A wrong separator leaves the header whole, and cuts numbers and quoted fields.
  const lead = rows.findIndex(({ fields }) => fields.length >= width);
  const headerFit =
    lead === 0
      ? 0.3
      : standsOut(
            rows.map(({ fields }) => fields),
            lead,
          )
        ? 0.25
        : 0;
  const typed = rows
    .slice(-20)
    .flatMap(({ fields }) => fields.slice(0, 20).map((text) => Number(lookOf(text) !== "word")));
  const typedShare = typed.reduce((a, b) => a + b, 0) / typed.length;
  const evenness = (width < 2 ? 0 : regularity) + split / rows.length - faults / rows.length;
  return Math.max(0.01, evenness + headerFit + 0.1 * typedShare + (dialect.separator === hinted ? 0.05 : 0));
}

/** Whether a single name stands right above values that only happen to hold the separator: 1,5 or `Smith, John`. */
function isOneColumn({ dialect, rows, width, padding }: Sample): boolean {
  if (rows.length < 2 || rows[0].fields.length > 1 || rows[1].afterGap) return false;
  const cut = rows.filter(({ fields }) => fields.length > 1).map(({ fields }) => fields.join(dialect.separator));
  if (cut.length === 0) return false;
  if (dialect.separator === "," && cut.every((text) => /^[-+−]?\d[\d.\s]*,\d+$/.test(text))) return true;
  const table = rows.map(({ fields }) => fields);
  if (
    table
      .slice(1, 100)
      .some((fields, i) => fields.length === width && width > 1 && areNames(fields) && standsOut(table, i + 1))
  )
    return false;
  const isUneven = table.filter((fields) => fields.length === width).length < 0.8 * (rows.length - 1) || width === 1;
  return padding > 0.9 || isUneven;
}

/** Spaces separate only numbers, as NumPy writes them, and not the groups of one number. */
function isNumberGrid({ rows, width, regularity }: Sample): boolean {
  const body = rows.slice(1).map(({ fields }) => fields);
  const areNumbers = body.every((fields) => fields.every((text) => ["number", "year"].includes(lookOf(text))));
  return width > 1 && regularity === 1 && areNumbers && body.some((fields) => fields.some((text) => /\.\d/.test(text)));
}

export function findNumberStyle({ dialect: { separator }, rows }: Sample): NumberStyle {
  const shown = new Set(rows.flatMap(({ fields }) => fields.slice(0, MAX_STYLE_COLUMNS).map(markShownBy)));
  const [point, comma] = [shown.has("."), shown.has(",")];
  if (point && !comma) return { marks: ["."], plain: "first" };
  if (comma && !point) return { marks: [",", "."], plain: separator === "," ? "first" : "last" };
  // Spreadsheets separate by semicolons where the decimal mark is a comma.
  if (separator === ";") return { marks: [",", "."], plain: "first", unsettled: { comma: "warn", point: "warn" } };
  return { marks: [".", ","], plain: "first", unsettled: { comma: separator === "," ? "warn" : "text" } };
}
