/** A day of the proleptic Gregorian calendar, counted from 1970-01-01. */
export class CalendarDate {
  readonly kind = "calendar_date";
  readonly ticks: bigint;
  readonly unit: "day" | "ms";

  constructor(ticks: bigint, unit: "day" | "ms") {
    this.ticks = ticks;
    this.unit = unit;
  }
}
