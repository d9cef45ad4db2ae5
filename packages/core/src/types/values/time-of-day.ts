import type { TimeUnit } from "../data-type.ts";

/** A time, counted from midnight. */
export class TimeOfDay {
  readonly kind = "time_of_day";
  readonly ticks: bigint;
  readonly unit: TimeUnit;

  constructor(ticks: bigint, unit: TimeUnit) {
    this.ticks = ticks;
    this.unit = unit;
  }
}
