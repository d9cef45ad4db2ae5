/**
 * The proleptic Gregorian calendar, on days counted from 1970-01-01. Years are taken to start in March, which puts the
 * leap day last and makes the lengths of the months a linear pattern.
 */

export interface CivilDate {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
}

/** The calendar repeats every 400 years, which is also a whole number of weeks. */
export const DAYS_PER_ERA = 146_097;
const DAYS_FROM_MARCH_OF_YEAR_0 = 719_468;

export function civilFromDays(days: number): CivilDate {
  const era = Math.floor((days + DAYS_FROM_MARCH_OF_YEAR_0) / DAYS_PER_ERA);
  const dayOfEra = (days + DAYS_FROM_MARCH_OF_YEAR_0 - era * DAYS_PER_ERA) | 0;
  const century = ((4 * dayOfEra + 3) / DAYS_PER_ERA) | 0;
  const quarterDays = ((4 * dayOfEra + 3) % DAYS_PER_ERA) | 3;
  const dayOfYear = (quarterDays % 1461) >> 2;
  const fromMarch = ((5 * dayOfYear + 2) / 153) | 0;
  return {
    year: era * 400 + century * 100 + ((quarterDays / 1461) | 0) + (fromMarch < 10 ? 0 : 1),
    month: fromMarch + (fromMarch < 10 ? 3 : -9),
    day: dayOfYear - daysBeforeMonth(fromMarch) + 1,
  };
}

/** The month is from 1 to 12. A day past its end runs on into the next. */
export function daysFromCivil(year: number, month: number, day: number): number {
  const marchYear = month > 2 ? year : year - 1;
  const leapDays = Math.floor(marchYear / 4) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400);
  const dayOfYear = daysBeforeMonth(month + (month > 2 ? -3 : 9)) + day - 1;
  return marchYear * 365 + leapDays + dayOfYear - DAYS_FROM_MARCH_OF_YEAR_0;
}

export function isLeap(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function isValidDate(year: number, month: number, day: number): boolean {
  const length = month === 2 ? (isLeap(year) ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
  return month >= 1 && month <= 12 && day >= 1 && day <= length;
}

/** From 0 for Monday to 6 for Sunday. */
export function weekdayOf(days: number): number {
  return days + 3 - 7 * Math.floor((days + 3) / 7);
}

function daysBeforeMonth(fromMarch: number): number {
  return ((153 * fromMarch + 2) / 5) | 0;
}
