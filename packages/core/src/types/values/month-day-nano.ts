/** An interval of months, days and nanoseconds, each independent of the others. */
export class MonthDayNano {
  readonly kind = "month_day_nano";
  readonly months: number;
  readonly days: number;
  readonly nanoseconds: bigint;

  constructor(months: number, days: number, nanoseconds: bigint) {
    this.months = months;
    this.days = days;
    this.nanoseconds = nanoseconds;
  }
}
