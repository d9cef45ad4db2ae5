import type { TimeUnit } from "../data-type.ts";

/** A length of time. */
export class Duration {
  readonly kind = "duration";
  readonly ticks: bigint;
  readonly unit: TimeUnit;

  constructor(ticks: bigint, unit: TimeUnit) {
    this.ticks = ticks;
    this.unit = unit;
  }
}
