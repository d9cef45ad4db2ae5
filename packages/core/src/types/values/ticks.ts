/** What the classes that count ticks of a unit share. */
import { SheafError } from "../../base/error.ts";
import type { TimeUnit } from "../data-type.ts";
import { daysFromCivil, isValidDate } from "../time/civil.ts";
import { floorDivide, NANOSECONDS_PER_TICK, TIME_UNITS } from "../time/units.ts";

export type Order = -1 | 0 | 1;

interface Ticks {
  readonly ticks: bigint;
  readonly unit: TimeUnit | "day";
}

export function order<T extends bigint | number>(a: T, b: T): Order {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function nanosecondsOf({ ticks, unit }: Ticks): bigint {
  return ticks * NANOSECONDS_PER_TICK[unit];
}

export function compareTicks(a: Ticks, b: Ticks): Order {
  return order(nanosecondsOf(a), nanosecondsOf(b));
}

/** Rounded down. */
export function millisecondsOf(value: Ticks): number {
  return Number(floorDivide(nanosecondsOf(value), 1_000_000n));
}

export function dateOf(value: Ticks & { toString(): string }): Date {
  const date = new Date(millisecondsOf(value));
  if (Number.isNaN(date.getTime())) throw new SheafError("INVALID", `${value.toString()} does not fit in a Date.`);
  return date;
}

export function ticksOfDate(date: Date): bigint {
  const time = date?.getTime?.();
  return Number.isInteger(time) ? BigInt(time) : refuseText(date, "a valid Date");
}

export function refuseText(text: unknown, expected: string): never {
  throw new SheafError("INVALID", `${JSON.stringify(String(text).slice(0, 100))} is not ${expected}.`);
}

/** Days from 1970 for YYYY-MM-DD, or undefined. */
export function daysOfText(text: string): bigint | undefined {
  const [, year, month, day] = /^([+-]?\d{4,12})-(\d\d)-(\d\d)$/.exec(text)?.map(Number) ?? [];
  return isValidDate(year, month, day) ? BigInt(daysFromCivil(year, month, day)) : undefined;
}

/** HH:MM, HH:MM:SS or HH:MM:SS.fraction, from midnight, or undefined. */
export function ticksOfClock(text: string): [ticks: bigint, unit: TimeUnit] | undefined {
  const match = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?$/.exec(text);
  if (match === null) return undefined;
  const [, hours, minutes, seconds = 0, fraction] = match;
  return ticksOfSeconds(String(Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)), fraction);
}

/** The digits before and after the point, in the coarsest unit that has room for them. */
export function ticksOfSeconds(whole: string, fraction = ""): [ticks: bigint, unit: TimeUnit] {
  const thousands = Math.ceil(fraction.length / 3);
  return [BigInt(whole + fraction.padEnd(3 * thousands, "0")), TIME_UNITS[thousands]];
}
