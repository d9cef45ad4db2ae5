/** Reads times by a format, with the leniency of the C library's strptime, which Arrow calls. */
import { encodeUtf8 } from "../../../memory/utf8.ts";
import { spells } from "../../../text/parse-bool.ts";
import { daysFromCivil, weekdayOf } from "../../../types/time/civil.ts";
import { SECONDS_PER_DAY } from "../../../types/time/units.ts";
import { MONTH_NAMES, type Piece, splitFormat, WEEKDAY_NAMES } from "./directives.ts";

/** Places in a scanner's fields, each of which is NaN until the text gives it. */
const FIELD = {
  year: 0,
  century: 1,
  shortYear: 2,
  month: 3,
  day: 4,
  dayOfYear: 5,
  sundayWeek: 6,
  mondayWeek: 7,
  weekday: 8,
  hour: 9,
  shortHour: 10,
  afternoon: 11,
  minute: 12,
  second: 13,
  offset: 14,
  epoch: 15,
  ignored: 16,
} as const;

type NumberRule = readonly [field: keyof typeof FIELD, min: number, max: number];

const NUMBERS: Readonly<Record<string, NumberRule | undefined>> = {
  C: ["century", 0, 99],
  d: ["day", 1, 31],
  e: ["day", 1, 31],
  g: ["ignored", 0, 99],
  G: ["ignored", 0, 9999],
  H: ["hour", 0, 23],
  I: ["shortHour", 1, 12],
  j: ["dayOfYear", 1, 366],
  k: ["hour", 0, 23],
  l: ["shortHour", 1, 12],
  m: ["month", 1, 12],
  M: ["minute", 0, 59],
  s: ["epoch", 0, 999_999_999_999_999],
  S: ["second", 0, 61],
  u: ["weekday", 1, 7],
  U: ["sundayWeek", 0, 53],
  V: ["ignored", 0, 53],
  w: ["weekday", 0, 6],
  W: ["mondayWeek", 0, 53],
  y: ["shortYear", 0, 99],
  Y: ["year", 0, 9999],
};

/** Reads one piece from `at` into `fields`. Returns the position after it, or -1. */
type Step = (bytes: Uint8Array, at: number, end: number, fields: Float64Array) => number;

export interface TimeScanner {
  /** Whether the format has an offset, so that the results are instants. */
  readonly zoned: boolean;
  /** Seconds from 1970, or NaN if the text does not match. */
  readonly scan: (bytes: Uint8Array, start: number, end: number) => number;
}

export function timeScanner(format: string): TimeScanner {
  const pieces = splitFormat(format, /%[-_^#\d]{0,8}[EO]?[A-Za-z%]/);
  const steps = pieces.map(stepOf);
  // Every match sets the same fields, so they need no clearing between rows.
  const fields = new Float64Array(FIELD.ignored + 1).fill(NaN);
  return {
    zoned: pieces.some(({ letter }) => letter === "z"),
    scan: (bytes, start, end) => {
      let at = start;
      for (let i = 0; i < steps.length && at >= 0; i++) at = steps[i](bytes, at, end, fields);
      return at === end ? secondsOf(fields) : NaN;
    },
  };
}

function stepOf({ text, letter }: Piece): Step {
  const rule = NUMBERS[letter];
  if (rule) return numberStep(rule);
  switch (letter) {
    case "":
      return literalStep(encodeUtf8(text));
    case "a":
    case "A":
      return nameStep(FIELD.weekday, WEEKDAY_NAMES);
    case "b":
    case "B":
      return nameStep(FIELD.month, MONTH_NAMES);
    case "p":
      return nameStep(FIELD.afternoon, ["AM", "PM"]);
    case "z":
      return offsetStep;
    case "Z":
      return wordStep;
    default:
      return () => -1;
  }
}

/** Takes digits for as long as one more could stay in range. */
function numberStep([name, min, max]: NumberRule): Step {
  const field = FIELD[name];
  const width = String(max).length;
  return (bytes, start, end, fields) => {
    const first = skipSpaces(bytes, start, end);
    const last = Math.min(end, first + width);
    let value = 0;
    let at = first;
    for (; at < last && isDigit(bytes[at]) && value * 10 <= max; at++) value = value * 10 + bytes[at] - 0x30;
    fields[field] = value;
    return at > first && value >= min && value <= max ? at : -1;
  };
}

/** A space in the format matches any run of white space, even an empty one. */
function literalStep(literal: Uint8Array): Step {
  return (bytes, at, end) => {
    for (let i = 0; i < literal.length; i++) {
      if (isSpace(literal[i])) at = skipSpaces(bytes, at, end);
      else if (at >= end || bytes[at++] !== literal[i]) return -1;
    }
    return at;
  };
}

/** A name, whole or as its first three letters, in any case. The first name counts as 1. */
function nameStep(field: number, names: readonly string[]): Step {
  const words = [...names, ...names.map((name) => name.slice(0, 3))].map((word) => word.toLowerCase());
  return (bytes, at, end, fields) => {
    const found = words.findIndex((word) => spells(bytes, at, Math.min(end, at + word.length), word));
    fields[field] = (found % names.length) + 1;
    return found < 0 ? -1 : at + words[found].length;
  };
}

/** Z, ±HH, ±HHMM or ±HH:MM. */
function offsetStep(bytes: Uint8Array, start: number, end: number, fields: Float64Array): number {
  const sign = skipSpaces(bytes, start, end);
  const pair = (at: number): number =>
    at + 2 <= end && isDigit(bytes[at]) && isDigit(bytes[at + 1])
      ? (bytes[at] - 0x30) * 10 + bytes[at + 1] - 0x30
      : NaN;
  fields[FIELD.offset] = 0;
  if (sign < end && bytes[sign] === 0x5a) return sign + 1;
  const minutesAt = sign + (bytes[sign + 3] === 0x3a ? 4 : 3);
  const [hours, minutes] = [pair(sign + 1), pair(minutesAt)];
  if ((bytes[sign] !== 0x2b && bytes[sign] !== 0x2d) || Number.isNaN(hours) || minutes > 59) return -1;
  fields[FIELD.offset] = (bytes[sign] === 0x2d ? -60 : 60) * (hours * 60 + (minutes || 0));
  return Number.isNaN(minutes) ? sign + 3 : minutesAt + 2;
}

/** A zone's name is read and ignored. */
function wordStep(bytes: Uint8Array, start: number, end: number): number {
  let at = skipSpaces(bytes, start, end);
  while (at < end && !isSpace(bytes[at])) at++;
  return at;
}

function secondsOf(fields: Float64Array): number {
  const offset = fields[FIELD.offset] || 0;
  if (fields[FIELD.epoch] >= 0) return fields[FIELD.epoch] - offset;
  const shortHour = fields[FIELD.shortHour];
  const hour = shortHour >= 0 ? (shortHour % 12) + (fields[FIELD.afternoon] === 2 ? 12 : 0) : fields[FIELD.hour] || 0;
  const time = hour * 3600 + (fields[FIELD.minute] || 0) * 60 + (fields[FIELD.second] || 0);
  return daysOf(fields) * SECONDS_PER_DAY + time - offset;
}

function daysOf(fields: Float64Array): number {
  const given = yearOf(fields);
  const year = given >= 0 ? given : 1900;
  if (fields[FIELD.month] > 0 || fields[FIELD.day] > 0)
    return daysFromCivil(year, fields[FIELD.month] || 1, fields[FIELD.day] || 1);
  const newYear = daysFromCivil(year, 1, 1);
  if (fields[FIELD.dayOfYear] > 0 && given >= 0) return newYear + fields[FIELD.dayOfYear] - 1;
  // Here, weekdays count from 0 for Sunday.
  const first = fields[FIELD.mondayWeek] >= 0 ? 1 : 0;
  const firstWeek = newYear + ((first + 7 - weekdayOf(newYear + 1)) % 7);
  const day = firstWeek + 7 * (fields[FIELD.sundayWeek + first] - 1) + ((fields[FIELD.weekday] + 7 - first) % 7);
  return Number.isNaN(day) ? newYear : day;
}

function yearOf(fields: Float64Array): number {
  const shortYear = fields[FIELD.shortYear];
  if (fields[FIELD.century] >= 0) return fields[FIELD.century] * 100 + (shortYear || 0);
  return shortYear >= 0 ? shortYear + (shortYear < 69 ? 2000 : 1900) : fields[FIELD.year];
}

function skipSpaces(bytes: Uint8Array, at: number, end: number): number {
  while (at < end && isSpace(bytes[at])) at++;
  return at;
}

function isSpace(byte: number): boolean {
  return byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);
}

function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}
