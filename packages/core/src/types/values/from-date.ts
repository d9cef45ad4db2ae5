import { floorDivide } from "../time/units.ts";
import { CalendarDate } from "./calendar-date.ts";
import { refuseText } from "./ticks.ts";
import { Timestamp } from "./timestamp.ts";

/** The day that a Date falls on in UTC. */
export function toCalendarDate(date: Date): CalendarDate {
  return new CalendarDate(floorDivide(ticksOfDate(date), 86_400_000n), "day");
}

/** The instant of a Date, in milliseconds. `tz` is the zone to show it in. */
export function toTimestamp(date: Date, tz = "UTC"): Timestamp {
  return new Timestamp(ticksOfDate(date), "ms", tz);
}

function ticksOfDate(date: Date): bigint {
  const time = date?.getTime?.();
  return Number.isInteger(time) ? BigInt(time) : refuseText(date, "a valid Date");
}
