/** Dates and times from ISO 8601 text. These are not methods, so that a bundle that only reads files leaves them out. */
import type { TimeUnit } from "../data-type.ts";
import { daysFromCivil, isValidDate } from "../time/civil.ts";
import { TICKS_PER_SECOND, TIME_UNITS } from "../time/units.ts";
import { parseOffset } from "../time/zone-rules.ts";
import { CalendarDate } from "./calendar-date.ts";
import { Duration } from "./duration.ts";
import { refuseText } from "./ticks.ts";
import { TimeOfDay } from "./time-of-day.ts";
import { Timestamp } from "./timestamp.ts";

/** Reads YYYY-MM-DD. */
export function parseCalendarDate(text: string): CalendarDate {
  return new CalendarDate(daysOfText(text) ?? refuseText(text, "a date such as 2024-02-29"), "day");
}

/** Reads HH:MM, HH:MM:SS or HH:MM:SS.fraction. The unit is the coarsest that holds the digits. */
export function parseTimeOfDay(text: string): TimeOfDay {
  return new TimeOfDay(...(ticksOfClock(text) ?? refuseText(text, "a time such as 13:45:30")));
}

/**
 * Reads ISO 8601, with T or a space before the time. Text that ends in Z or an offset gives an instant in UTC, and
 * other text a wall-clock time. The unit is the coarsest that holds the digits.
 */
export function parseTimestamp(text: string): Timestamp {
  const [, date, clock = "00:00", zone] = /^([^T ]+)(?:[T ]([\d:.]+)([Z+-].*)?)?$/.exec(text) ?? [];
  const days = daysOfText(date);
  const time = ticksOfClock(clock);
  const offset = zone ? parseOffset(zone) : 0;
  if (days === undefined || time === undefined || offset === undefined) {
    return refuseText(text, "a timestamp such as 2024-02-29T13:45:30Z");
  }
  const [ticks, unit] = time;
  const midnight = (days * 86_400n - BigInt(offset)) * BigInt(TICKS_PER_SECOND[unit]);
  return new Timestamp(midnight + ticks, unit, zone && "UTC");
}

/** Reads ISO 8601 days, hours, minutes and seconds, as in -P1DT2H30.5S. A day is 24 hours. */
export function parseDuration(text: string): Duration {
  const match =
    /^(-?)P(?!$)(?:(\d{1,19})D)?(?:T(?!$)(?:(\d{1,19})H)?(?:(\d{1,19})M)?(?:(\d{1,19})(?:\.(\d{1,9}))?S)?)?$/.exec(
      text,
    );
  const [, sign, days = 0, hours = 0, minutes = 0, seconds = 0, fraction] =
    match ?? refuseText(text, "a duration such as PT1H30M");
  const whole = ((BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes)) * 60n + BigInt(seconds);
  return new Duration(...ticksOfSeconds(sign + whole, fraction));
}

/** Days from 1970 for YYYY-MM-DD, or undefined. */
function daysOfText(text: string): bigint | undefined {
  const [, year, month, day] = /^([+-]?\d{4,12})-(\d\d)-(\d\d)$/.exec(text)?.map(Number) ?? [];
  return isValidDate(year, month, day) ? BigInt(daysFromCivil(year, month, day)) : undefined;
}

/** HH:MM, HH:MM:SS or HH:MM:SS.fraction, from midnight, or undefined. */
function ticksOfClock(text: string): [ticks: bigint, unit: TimeUnit] | undefined {
  const match = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?$/.exec(text);
  if (match === null) return undefined;
  const [, hours, minutes, seconds = 0, fraction] = match;
  return ticksOfSeconds(String(Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)), fraction);
}

/** The digits before and after the point, in the coarsest unit that has room for them. */
function ticksOfSeconds(whole: string, fraction = ""): [ticks: bigint, unit: TimeUnit] {
  const thousands = Math.ceil(fraction.length / 3);
  return [BigInt(whole + fraction.padEnd(3 * thousands, "0")), TIME_UNITS[thousands]];
}
