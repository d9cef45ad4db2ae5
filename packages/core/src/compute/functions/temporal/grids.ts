/** The boundaries that times are rounded to, on the local clock. */
import { civilFromDays, daysFromCivil } from "../../../types/time/civil.ts";
import { SECONDS_PER_DAY } from "../../../types/time/units.ts";
import { startOfWeek } from "../../../types/time/weeks.ts";

export const CALENDAR_UNITS = [
  "nanosecond",
  "microsecond",
  "millisecond",
  "second",
  "minute",
  "hour",
  "day",
  "week",
  "month",
  "quarter",
  "year",
] as const;

export interface GridOptions {
  readonly multiple: number;
  readonly unit: (typeof CALENDAR_UNITS)[number];
  readonly weekStartsMonday: boolean;
  readonly calendarBasedOrigin: boolean;
}

/** A time from 1970, which grids move in place. */
export interface Moment {
  seconds: number;
  nanoseconds: number;
}

export interface Grid {
  /** Moves a time back to a boundary. */
  readonly floor: (time: Moment) => void;
  /** Moves a boundary on by one step. */
  readonly advance: (time: Moment) => void;
  /** As in Arrow, the ceiling in months or years of a time on a boundary is the next boundary. */
  readonly alwaysAdvances?: boolean;
}

/** Each unit's length in nanoseconds, and that of the next larger unit. */
const FIXED_UNITS = {
  nanosecond: [1, 1e3],
  microsecond: [1e3, 1e6],
  millisecond: [1e6, 1e9],
  second: [1e9, 60e9],
  minute: [60e9, 3600e9],
  hour: [3600e9, 86_400e9],
} as const;

/** `tick` is the column's resolution in nanoseconds. A boundary or step that falls between ticks is cut towards 0. */
export function gridOf(options: GridOptions, tick: number): Grid {
  const { unit, multiple } = options;
  const fromCalendar = options.calendarBasedOrigin && multiple > 1;
  switch (unit) {
    case "year":
      return monthGrid(12 * multiple, 0);
    case "quarter":
    case "month":
      return monthGrid(unit === "month" ? multiple : 3 * multiple, fromCalendar ? undefined : 1970);
    case "week":
      return weekGrid(7 * multiple, options.weekStartsMonday ? 0 : 6, fromCalendar);
    case "day":
      return dayGrid(multiple, (days) => days - modulo(fromCalendar ? civilFromDays(days).day - 1 : days, multiple));
    default:
      return clockGrid(FIXED_UNITS[unit][0], multiple, fromCalendar ? FIXED_UNITS[unit][1] : undefined, tick);
  }
}

/** Where boundaries are evenly spaced: their distance and one of them, in ticks of `tick` nanoseconds. */
export function evenSpacing(options: GridOptions, tick: number): { step: number; origin: number } | undefined {
  const { unit, multiple } = options;
  if (unit === "month" || unit === "quarter" || unit === "year" || (options.calendarBasedOrigin && multiple > 1))
    return undefined;
  const day = SECONDS_PER_DAY * 1e9;
  const length = unit === "week" ? 7 * day : unit === "day" ? day : FIXED_UNITS[unit][0];
  const origin = unit === "week" ? startOfWeek(0, options.weekStartsMonday ? 0 : 6) * (day / tick) : 0;
  return length < tick ? undefined : { step: (length / tick) * multiple, origin };
}

/** Counts from January of `originYear`, or else of each time's own year. */
function monthGrid(step: number, originYear: number | undefined): Grid {
  const secondsAt = (months: number): number =>
    daysFromCivil(Math.floor(months / 12), modulo(months, 12) + 1, 1) * SECONDS_PER_DAY;
  return {
    floor: (time) => {
      const { year, month } = civilFromDays(Math.floor(time.seconds / SECONDS_PER_DAY));
      const months = year * 12 + month - 1;
      time.seconds = secondsAt(months - modulo(months - 12 * (originYear ?? year), step));
      time.nanoseconds = 0;
    },
    advance: (time) => {
      const { year, month } = civilFromDays(time.seconds / SECONDS_PER_DAY);
      time.seconds = secondsAt(year * 12 + month - 1 + step);
    },
    alwaysAdvances: true,
  };
}

function weekGrid(step: number, firstWeekday: number, fromCalendar: boolean): Grid {
  const epoch = startOfWeek(0, firstWeekday);
  if (!fromCalendar) return dayGrid(step, (days) => days - modulo(days - epoch, step));
  // Arrow counts from the year's first week, but places a day as if it were the Thursday after it.
  return dayGrid(step, (days) => {
    const shifted = days - epoch;
    const origin = startOfWeek(daysFromCivil(civilFromDays(shifted).year, 1, 4), firstWeekday);
    return origin + Math.trunc((shifted - origin + 0.5) / step) * step;
  });
}

function dayGrid(step: number, floorDay: (days: number) => number): Grid {
  return {
    floor: (time) => {
      time.seconds = floorDay(Math.floor(time.seconds / SECONDS_PER_DAY)) * SECONDS_PER_DAY;
      time.nanoseconds = 0;
    },
    advance: (time) => void (time.seconds += step * SECONDS_PER_DAY),
  };
}

/** Lengths are in nanoseconds. Steps count from the last multiple of `cycle`, or else from 1970. */
function clockGrid(unit: number, multiple: number, cycle: number | undefined, tick: number): Grid {
  const step = unit * multiple;
  const inSeconds = unit >= 1e9;
  const stepSeconds = (unit / 1e9) * multiple;
  const tickSeconds = Math.max(1, tick / 1e9);
  const wholeTicks = inSeconds ? stepSeconds % tickSeconds === 0 : step % tick === 0;
  return {
    floor: (time) => {
      if (inSeconds) {
        time.seconds -= modulo(cycle === undefined ? time.seconds : modulo(time.seconds, cycle / 1e9), stepSeconds);
        time.nanoseconds = 0;
      } else shift(time, -(cycle === undefined ? nanosecondsPast(time, step) : (time.nanoseconds % cycle) % step));
      if (!wholeTicks) cutToTick(time, tick);
    },
    advance: (time) => {
      if (inSeconds) time.seconds += stepSeconds - (stepSeconds % tickSeconds);
      else shift(time, step - (step % tick));
    },
  };
}

function nanosecondsPast({ seconds, nanoseconds }: Moment, step: number): number {
  const product = modulo(seconds, step) * (1e9 % step);
  const exact = product < 2 ** 52 ? product : Number((BigInt(seconds) * 1_000_000_000n) % BigInt(step));
  return modulo(exact + nanoseconds, step);
}

function shift(time: Moment, nanoseconds: number): void {
  const total = time.nanoseconds + nanoseconds;
  time.seconds += Math.floor(total / 1e9);
  time.nanoseconds = modulo(total, 1e9);
}

function cutToTick(time: Moment, tick: number): void {
  const excess = modulo(time.seconds, Math.max(1, tick / 1e9)) * 1e9 + (time.nanoseconds % tick);
  if (excess > 0) shift(time, time.seconds < 0 ? tick - excess : -excess);
}

/** From 0 up, whatever the sign of `value`. */
function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}
