import type { TimeUnit } from "../data-type.ts";

/** An instant counted from 1970-01-01 in UTC or, without a zone, a wall-clock time. */
export class Timestamp {
  readonly kind = "timestamp";
  readonly ticks: bigint;
  readonly unit: TimeUnit;
  readonly tz: string | undefined;

  constructor(ticks: bigint, unit: TimeUnit, tz?: string) {
    this.ticks = ticks;
    this.unit = unit;
    this.tz = tz;
  }
}
