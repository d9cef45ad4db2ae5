/** Numbering of weeks and days. Weekdays run from 0 for Monday to 6 for Sunday. */
import { civilFromDays, daysFromCivil, weekdayOf } from "./civil.ts";

export interface WeekRule {
  readonly weekStartsMonday: boolean;
  /** Days before the first week are week 0, and not the last week of the year before. */
  readonly countFromZero: boolean;
  /** The first week starts in January. Otherwise it has most of its days there. */
  readonly firstWeekIsFullyInYear: boolean;
}

export const ISO_WEEKS: WeekRule = { weekStartsMonday: true, countFromZero: false, firstWeekIsFullyInYear: false };
export const US_WEEKS: WeekRule = { weekStartsMonday: false, countFromZero: false, firstWeekIsFullyInYear: false };

export function startOfWeek(days: number, firstWeekday: number): number {
  return days - weekdayOf(days - firstWeekday);
}

/** The year that a day's week is counted in. */
export function weekYearOf(days: number, rule: WeekRule): number {
  return civilFromDays(rule.countFromZero ? days : decidingDay(days, rule)).year;
}

export function weekNumberOf(days: number, rule: WeekRule): number {
  return Math.floor((decidingDay(days, rule) - daysFromCivil(weekYearOf(days, rule), 1, 1)) / 7) + 1;
}

/** From 1. */
export function dayOfYearOf(days: number): number {
  return days - daysFromCivil(civilFromDays(days).year, 1, 1) + 1;
}

/** A week belongs to the year of this one of its days. */
function decidingDay(days: number, rule: WeekRule): number {
  return startOfWeek(days, rule.weekStartsMonday ? 0 : 6) + (rule.firstWeekIsFullyInYear ? 0 : 3);
}
