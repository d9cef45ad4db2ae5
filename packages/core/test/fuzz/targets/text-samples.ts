/** Small files in every layout and dialect, and the words that mutations put into them. */
import { pick } from "../mutate.ts";

/** Each list makes a column of one type. */
export const COLUMNS = [
  ["1", "-20", "0", "300000", "9007199254740993"],
  ["9223372036854775807", "-9223372036854775808", "18446744073709551615", "1".repeat(38), "-0"],
  ["1.5", "-0.25", "1e3", "2.5E-7", "0.1234567890123456789", "1.7976931348623157e308", "5e-324", "NaN", "-Infinity"],
  ["true", "false", "TRUE", "False"],
  ["2024-02-29", "1969-12-31", "0001-01-01", "9999-12-31"],
  ["2024-01-31T10:00:00", "2024-01-31 23:59:59.5", "1677-09-21T00:12:43.145224192", "2024-01-31T10:00"],
  ["2024-01-31T10:00:00Z", "2024-01-31T10:00:00.25+05:30", "1850-01-01T00:00:00-04:56:02", "2024-06-01 08:00:00 UTC"],
  ["31.01.2024", "01.02.2024", "5.6.2021"],
  ["1/31/2024 3:04 PM", "2/1/2024 12:00 AM", "12/12/2012 11:59 PM"],
  ["31 Jan 2024", "January 31st, 2024", "2024/1/31", "Mar 3 1999"],
  ["10:30:00", "23:59:59.999", "00:00:00"],
  ["1.234,50", "7,25", "-1.000.000,1"],
  ["1,234.50", "12,345", "1'000", "1 000"],
  ["00501", "+14155550123", "$5", "12%", "(3)"],
  ["plain", "Zürich", "日本語", "😀", `say "hi"`, "a,b;c", "two\nlines", " padded ", "back\\slash", "long ".repeat(30)],
];

const NULL_WORDS = ["", "NA", "null", "N/A", "\\N"];
const VALUES = [...COLUMNS.flat(), ...NULL_WORDS, "1e999", "1e", "-", ".", "2024-02-30", "24:00:00", "__proto__"];

export const CSV_WORDS = [...VALUES, ...`,;\t|"'\\ \n\r\0\ufeff#`, `""`, "\r\n", "\n\n", "sep=;\n", "Total"];
export const JSON_WORDS = [
  ...COLUMNS.slice(0, 3).flat(),
  ...VALUES.map((value) => JSON.stringify(value)),
  ...`,:[]{}"\\ \n`,
  ...["null", "true", "[]", "{}", "[1,2]", "[[]]", `{"a":1}`, `[{"a":null}]`, `{"a":{"b":[1]}}`, `"a":1,`, "null,"],
  ...[`"\\ud800"`, `"\\u0061"`, `"\\ud83d\\ude00"`, `"\\u00"`, `"columns"`, `"data"`, `"index"`, `"0"`],
];

function gridOf(below) {
  const columns = Array.from({ length: 1 + below(5) }, () => pick(COLUMNS, below));
  const cell = (values) => (below(8) ? pick(values, below) : pick(NULL_WORDS, below));
  const rows = Array.from({ length: 1 + below(pick([4, 12, 40], below)) }, () => columns.map(cell));
  return { names: columns.map((_, c) => "abcde"[c]), rows };
}

export function csvSample(below) {
  const { names, rows } = gridOf(below);
  const separator = pick([",", ",", ";", "\t", "|", ", "], below);
  const [quote, escaped] = pick(
    [
      [`"`, `""`],
      [`"`, `""`],
      [`"`, `\\"`],
      ["'", "''"],
    ],
    below,
  );
  const always = below(5) === 0;
  const cell = (text) => (always || /[",;'\n]/.test(text) ? quote + text.replaceAll(quote, escaped) + quote : text);
  const above = pick([[], [], [], ["Report of 2024", ""], [`sep=${separator[0]}`], ["# note"]], below);
  const lines = [...(below(6) ? [names] : []), ...rows].map((row) => row.map(cell).join(separator));
  return [...above, ...lines, ...(below(3) ? [""] : [])].join(pick(["\n", "\n", "\r\n", "\r"], below));
}

const NESTINGS = [
  (value) => value,
  (value) => value,
  (value) => `[${value},${value}]`,
  (value) => `{"x":${value},"y":[{"z":${value}}]}`,
  (value, row) => `{"k${row}":${value}}`,
];

export function jsonSample(below) {
  const { names, rows: texts } = gridOf(below);
  const nestings = names.map(() => pick(NESTINGS, below));
  const bare = /^(-?(0|[1-9]\d*)(\.\d+)?(e-?\d+)?|true|false|null|NaN|-Infinity)$/;
  const rows = texts.map((row, r) =>
    row.map((text, c) => nestings[c](bare.test(text) ? text : JSON.stringify(text), r)),
  );
  const comma = pick([",", ", ", ",\n  "], below);
  const list = (items) => `[${items.join(comma)}]`;
  const object = (items, keys) => `{${items.map((item, i) => `"${keys?.[i] ?? i}":${item}`).join(comma)}}`;
  const objects = rows.map((row) => object(row, names));
  const columns = names.map((_, c) => rows.map((row) => row[c]));
  const labels = list(rows.map((_, r) => 2 * r));
  const layouts = [
    list(objects),
    list(objects),
    objects.join("\n"),
    objects.join(""),
    rows.map(list).join("\n"),
    list([JSON.stringify(names), ...rows.map(list)]),
    list(columns[0]),
    object(columns.map(list), names),
    object(
      columns.map((column) => object(column)),
      names,
    ),
    object(objects),
    object([JSON.stringify(names), labels, list(rows.map(list))], ["columns", "index", "data"]),
    object([`"ok"`, object([list(objects), "2"], ["items", "page"])], ["status", "result"]),
  ];
  return pick(layouts, below);
}
