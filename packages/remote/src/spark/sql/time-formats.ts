/** `strftime` and `strptime`, a directive at a time. A user's format never becomes one of Spark's patterns. */
import type { DataType } from "@sheaf/core";
import { localTime, microsecondsOf, ticksOf, timestampOf } from "./clock.ts";
import type { Value } from "./literals.ts";
import { literalPattern } from "./regex.ts";
import { failIf, quoteText, refuse, sharing } from "./text.ts";

const SHORTHANDS: Readonly<Partial<Record<string, string>>> = {
  "%D": "%m/%d/%y",
  "%F": "%Y-%m-%d",
  "%R": "%H:%M",
  "%T": "%H:%M:%S",
};

/** The patterns of Spark's `date_format`, which always speaks English. */
const PATTERNS: Readonly<Partial<Record<string, string>>> = {
  a: "EEE",
  A: "EEEE",
  b: "MMM",
  B: "MMMM",
  d: "dd",
  H: "HH",
  I: "hh",
  j: "DDD",
  m: "MM",
  M: "mm",
  p: "a",
  y: "yy",
};

const SECONDS = { s: "ss", ms: "ss.SSS", us: "ss.SSSSSS", ns: "ss.SSSSSSSSS" };
const MONTHS =
  "jan(?:uary)? feb(?:ruary)? mar(?:ch)? apr(?:il)? may june? july? aug(?:ust)? sep(?:tember)? oct(?:ober)? nov(?:ember)? dec(?:ember)?";

/** The range of each number that `strptime` reads. */
const RANGES: Readonly<Partial<Record<string, readonly [number, number]>>> = {
  Y: [0, 9999],
  y: [0, 99],
  m: [1, 12],
  d: [1, 31],
  H: [0, 23],
  M: [0, 59],
  S: [0, 61],
};

/** Plain text, or a directive without its percent sign. */
type Piece = { readonly text: string } | { readonly directive: string };

function piecesOf(format: string): Piece[] {
  return (format.match(/%[EO]?[^]?|[^%]+/gu) ?? []).flatMap((part): Piece[] => {
    if (part === "%%" || !part.startsWith("%")) return [{ text: part === "%%" ? "%" : part }];
    const longhand = SHORTHANDS[part];
    return longhand ? piecesOf(longhand) : [{ directive: part.slice(1) }];
  });
}

export function formatTime(value: Value, format: string): string {
  return sharing([localTime(value)], ([local]) => {
    const parts = piecesOf(format).map((piece) =>
      "text" in piece ? quoteText(piece.text) : printed(piece.directive, local, value),
    );
    return `IF(${local} IS NULL, NULL, concat(${["''", ...parts].join(", ")}))`;
  });
}

function printed(directive: string, local: string, value: Value): string {
  const { type } = value;
  const padded = (number: string, width: number): string =>
    `concat(IF(${number} < 0, '-', ''), format_string('%0${width}d', abs(${number})))`;
  const unit = "unit" in type ? type.unit : type.id === "date64" ? "ms" : "s";
  const pattern = directive === "S" ? SECONDS[unit] : PATTERNS[directive];
  if (pattern) return `date_format(${local}, '${pattern}')`;
  if (directive === "Y") return padded(`year(${local})`, 4);
  if (directive === "G") return padded(`extract(YEAROFWEEK FROM ${local})`, 4);
  if (directive === "V") return padded(`weekofyear(${local})`, 2);
  if (directive === "u") return padded(`(weekday(${local}) + 1)`, 1);
  if (directive === "w") return padded(`(dayofweek(${local}) - 1)`, 1);
  if (directive === "e") return `format_string('%2d', day(${local}))`;
  if (directive !== "z" || type.id !== "timestamp" || !type.tz)
    return refuse(`The directive %${directive} of strftime`);
  const minutes = `((${ticksOf(local)} - ${microsecondsOf(value)}) div 60000000)`;
  return `format_string('%+05d', ${minutes} div 60 * 100 + ${minutes} % 60)`;
}

/** As lenient as the C library: spaces may precede a number, and the 30th of February runs on into March. */
export function parseTime(text: string, format: string, type: DataType, errorIsNull: boolean): string {
  const pieces = piecesOf(format);
  const directives = pieces.flatMap((piece) => ("text" in piece ? [] : [piece.directive.replace("B", "b")]));
  if (directives.includes("b") && directives.includes("m")) refuse("A format of strptime with two months");
  const pattern = quoteText(`\\A${pieces.map(patternOf).join("")}\\z`);
  const found = (directive: string): string =>
    `regexp_extract(${text}, ${pattern}, ${directives.lastIndexOf(directive) + 1})`;
  const number = (directive: string, otherwise: string): string =>
    directives.includes(directive) ? `CAST(${found(directive)} AS INT)` : otherwise;
  const year = directives.includes("y") ? `(1969 + pmod(${number("y", "")} - 69, 100))` : number("Y", "1900");
  const names = MONTHS.split(" ").map((name) => name.slice(0, 3));
  const month = directives.includes("b")
    ? `find_in_set(lower(left(${found("b")}, 3)), '${names.join(",")}')`
    : number("m", "1");
  const days = `unix_date(make_date(${year}, ${month}, 1)) + ${number("d", "1")} - 1`;
  const seconds = `(${days}) * 86400L + ${number("H", "0")} * 3600 + ${number("M", "0")} * 60 + ${number("S", "0")}`;
  const [isWrong, result] = [`NOT regexp_like(${text}, ${pattern})`, timestampOf(`(${seconds}) * 1000000`, type)];
  if (errorIsNull) return `IF(${isWrong}, NULL, ${result})`;
  return failIf(isWrong, `A value does not match ${JSON.stringify(format)}.`, result);
}

function patternOf(piece: Piece): string {
  if ("text" in piece)
    return piece.text
      .split(/[\t-\r ]/)
      .map(literalPattern)
      .join("\\s*+");
  if (piece.directive === "b" || piece.directive === "B") return `((?>(?i)${MONTHS.replaceAll(" ", "|")}))`;
  const [min, max] = RANGES[piece.directive] ?? refuse(`The directive %${piece.directive} of strptime`);
  if (max > 99) return "\\s*+(\\d{1,4}+)";
  // A second digit is taken whenever the first leaves room for one, and the number must then be in range.
  const [tens, ones] = [Math.floor(max / 10), max % 10];
  const notZero = min > 0 ? "(?!00|0(?!\\d))" : "";
  return `\\s*+${notZero}([0-${tens - 1}]\\d|${tens}[0-${ones}]|[0-${tens}](?!\\d)|[\\d&&[^0-${tens}]])`;
}
