/** Dates and times as people and spreadsheets write them, respelled in ISO 8601. */
import type { DateOrder } from "../read-options.ts";

const MONTHS = "january february march april may june july august september october november december".split(" ");

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const DATE =
  /^(\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?([-/. ]) ?(\d\d?|[a-z]{3,9})(?:st|nd|rd|th)?,?([-/. ]) ?(\d{1,4})(?!\d)/i;
const TIME =
  /^,?[ T](\d\d?)(:\d\d(?::\d\d(?:[.,]\d{1,9})?)?)(?:[ \u202f]?([ap])m)?(?: ?(z|utc|gmt)?([-+]\d\d(?::?\d\d)?)?)$/i;

/** As in POSIX, a year of two digits lies from 1969 to 2068. */
const FIRST_SHORT_YEAR = 69;

/**
 * `order` settles dates of digits alone whose year is not first. Spellings that need no settling are read under any
 * order. A year of two digits is read only with `shortYears`, since nothing in a file tells its century or its place.
 */
export function toIsoSpelling(text: string, order: DateOrder, shortYears: boolean): string | undefined {
  const rest = text.replace(WEEKDAY, "");
  const match = DATE.exec(rest);
  if (match === null) return undefined;
  const [whole, first, mark, second, secondMark, third] = match;
  const named = monthNamed(first) > 0 ? "mdy" : monthNamed(second) > 0 ? "dmy" : undefined;
  if (named === undefined && (mark !== secondMark || mark === " ")) return undefined;
  const actual = /^\d{4}$/.test(first) ? "ymd" : (named ?? order);
  const [year, month, day] = [..."ymd"].map((part) => [first, second, third][actual.indexOf(part)]);
  const fullYear = year.length === 2 && shortYears ? (Number(year) < FIRST_SHORT_YEAR ? "20" : "19") + year : year;
  const time = whole.length === rest.length ? "" : timeSpelling(rest.slice(whole.length));
  if (time === undefined || !/^[1-9]\d{3}$/.test(fullYear)) return undefined;
  return `${fullYear}-${twoDigits(monthNamed(month) || month)}-${twoDigits(day)}${time}`;
}

/** The first two numbers of a date of digits whose year comes last. */
export function leadingNumbers(text: string): [number, number] | undefined {
  const match = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?\d\d/.exec(text.replace(WEEKDAY, ""));
  return match === null ? undefined : [Number(match[1]), Number(match[2])];
}

function timeSpelling(text: string): string | undefined {
  const match = TIME.exec(text);
  if (match === null) return undefined;
  const [, hour, minutes, half, utc, offset] = match;
  if (half !== undefined && Number(hour) > 12) return undefined;
  const hours = half === undefined ? hour : (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0);
  return `T${twoDigits(hours)}${minutes.replace(",", ".")}${offset ?? (utc === undefined ? "" : "Z")}`;
}

/** From 1, or 0 if it is not the start of a month's English name. */
function monthNamed(word: string): number {
  if (word < "A") return 0;
  const start = word.toLowerCase();
  return MONTHS.findIndex((month) => month.startsWith(start)) + 1;
}

function twoDigits(value: string | number): string {
  return String(value).padStart(2, "0");
}
