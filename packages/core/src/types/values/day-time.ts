/** An interval of days and milliseconds. */
export class DayTime {
  readonly kind = "day_time";
  readonly days: number;
  readonly milliseconds: number;

  constructor(days: number, milliseconds: number) {
    this.days = days;
    this.milliseconds = milliseconds;
  }
}
