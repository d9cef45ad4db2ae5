/** Parsers of one value. The first line of an input is a format, a pattern or a zone, and the second is the value. */
import * as sheaf from "../../../src/index.ts";
import { bytesArray } from "../../../src/data/byte-strings.ts";
import { FLAT_TYPES } from "../../support/arbitraries.ts";
import { withoutSimd } from "../../support/settings.ts";
import { textMutator } from "../mutate.ts";
import { attempt, checkAlike, Fault, textOf } from "../outcome.ts";
import { attemptOnDirtyScratch } from "../scratch.ts";
import { encode } from "./input.ts";
import { COLUMNS } from "./text-samples.ts";

const CAST_TYPES = FLAT_TYPES.filter(({ id }) => /^(u?int|float|decimal|date|time|bool)/.test(id));
const PARSERS = ["parseCalendarDate", "parseDuration", "parseTimeOfDay", "parseTimestamp", "toDecimal"];
const WORDS = [
  ..."0159-+.:eETZ %_\\",
  "00",
  "60",
  "99999999999999999999",
  "e400",
  "e-400",
  "e99999999999",
  "inf",
  "0x",
];

/** Bytes as they are, which need not be UTF-8. */
const columnOf = (data) => bytesArray(sheaf.string(), { offsets: Int32Array.of(0, data.length), data: data.slice() });

/** JavaScript's own reading of the text, for the types where it has one. */
function referenceOf(text, { id }) {
  if (id === "float64" && /^[-+]?[\d.]/.test(text)) return Number(text);
  if (/^u?int/.test(id) && /^-?\d+$/.test(text)) return id.endsWith("64") ? BigInt(text) : Number(BigInt(text));
  return undefined;
}

function checkCast(bytes, targetType, below) {
  const label = `cast to ${targetType.id}`;
  const cast = (data) => sheaf.cast(columnOf(data), { targetType });
  const outcome = attemptOnDirtyScratch(label, () => cast(bytes), below);
  checkAlike(
    `${label} differs without SIMD`,
    outcome,
    withoutSimd(() => attempt(() => cast(bytes))),
  );
  if (outcome.refusal) return false;
  const value = outcome.value.get(0);
  const expected = referenceOf(Buffer.from(bytes).toString(), targetType) ?? value;
  if (!Object.is(value, expected)) throw new Fault(`${label} is wrong\n${value} against ${expected}`);
  const printed = encode(sheaf.formatValue(value, targetType));
  // An offset can move an instant into a year that has not four digits, which casts refuse as Arrow's do.
  if (targetType.tz && !/^\d{4}-/.test(String(value))) return true;
  checkAlike(
    `${label} does not read what is printed`,
    outcome,
    attempt(() => cast(printed)),
  );
  return true;
}

function checkParser(name, text) {
  const outcome = attempt(() => sheaf[name](text));
  if (outcome.refusal) return false;
  checkAlike(
    `${name} does not read what is printed`,
    outcome,
    attempt(() => sheaf[name](String(outcome.value))),
    String,
  );
  return true;
}

export const values = {
  samples: () =>
    [...COLUMNS.slice(0, 7).flat(), ...COLUMNS[10], "-P1DT2H30.5S", "0x7f", "16777217", "65519.9"].map(encode),
  mutate: textMutator(WORDS, /\d{1,4}|[^]/gu),
  check(input, below) {
    const text = Buffer.from(input).toString();
    for (const type of CAST_TYPES) attempt(() => textOf(sheaf.array([text], type)));
    const accepted = [
      ...CAST_TYPES.map((type) => checkCast(input, type, below)),
      ...PARSERS.map((name) => checkParser(name, text)),
    ];
    return accepted.includes(true);
  },
};

const FORMATTED = [
  "%Y-%m-%d %H:%M:%S\n2024-02-29 13:45:30",
  "%d %b %y, %I:%M %p\n05 Mar 99, 01:02 PM",
  "%A %B %e %Y %z\nMonday January 1 2024 +0530",
  "%F %T %%\n1969-12-31 23:59:59 %",
  "%D %R %j\n12/31/68 23:59 366",
  "America/New_York\n2024-03-10 02:30:00",
  "Australia/Lord_Howe\n1850-04-07 01:45:00",
  "+05:30\n9999-12-31 23:59:59",
  "a%b_c\\%\na😀bxc%",
  "(?P<x>[a-c]+)\\s*$\nxabc ",
];

/** Formats of `strptime` and `strftime`, names of zones, and patterns. */
export const formats = {
  samples: () => FORMATTED.map(encode),
  mutate: textMutator(
    [...WORDS, ..."aAbBcCdDeFgGHIjmMnprRsStTuUVwWxXyYzZEO".match(/./g).map((letter) => `%${letter}`)],
    /%.|\d{1,4}|[^]/gu,
  ),
  check(input, below) {
    const split = input.indexOf(10);
    const first = Buffer.from(input.subarray(0, Math.max(split, 0))).toString();
    const column = columnOf(input.subarray(split + 1));
    const clock = () => sheaf.cast(column, { targetType: sheaf.timestamp("s") });
    const instants = (zone) => sheaf.array([0n, -(2n ** 40n), 2n ** 62n], sheaf.timestamp("ms", zone));
    const calls = {
      strptime: () => sheaf.strptime(column, { format: first, unit: "ns" }),
      strftime: () => sheaf.strftime(instants("Asia/Kolkata").slice(0, 2), { format: first }),
      assume_timezone: () => sheaf.assumeTimezone(clock(), { timezone: first, nonexistent: "latest" }),
      hour: () => sheaf.hour(instants(first)),
      match_like: () => sheaf.matchLike(column, { pattern: first }),
      extract_regex: () => sheaf.extractRegex(column, { pattern: first }),
    };
    const accepted = Object.entries(calls).filter(([name, call]) => {
      const outcome = attemptOnDirtyScratch(name, call, below);
      checkAlike(
        `${name} differs without SIMD`,
        outcome,
        withoutSimd(() => attempt(call)),
      );
      return outcome.value !== undefined;
    });
    return accepted.some(([name]) => name === "strptime" || name === "assume_timezone");
  },
};
