import type { TimeUnit } from "../data-type.ts";
import { FRACTION_DIGITS } from "../time/units.ts";
import { decimalText } from "./decimal-math.ts";
import { compareTicks, type Order, refuseText, ticksOfSeconds } from "./ticks.ts";

/** A length of time. */
export class Duration {
  readonly kind = "duration";
  readonly ticks: bigint;
  readonly unit: TimeUnit;

  constructor(ticks: bigint, unit: TimeUnit) {
    this.ticks = ticks;
    this.unit = unit;
  }

  /** Reads ISO 8601 days, hours, minutes and seconds, as in -P1DT2H30.5S. A day is 24 hours. */
  static parse(text: string): Duration {
    const match =
      /^(-?)P(?!$)(?:(\d{1,19})D)?(?:T(?!$)(?:(\d{1,19})H)?(?:(\d{1,19})M)?(?:(\d{1,19})(?:\.(\d{1,9}))?S)?)?$/.exec(
        text,
      );
    const [, sign, days = 0, hours = 0, minutes = 0, seconds = 0, fraction] =
      match ?? refuseText(text, "a duration such as PT1H30M");
    const whole = ((BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes)) * 60n + BigInt(seconds);
    return new Duration(...ticksOfSeconds(sign + whole, fraction));
  }

  compare(other: Duration): Order {
    return compareTicks(this, other);
  }

  equals(other: Duration | null): boolean {
    return other?.kind === this.kind && this.compare(other) === 0;
  }

  /** Milliseconds, with a fraction for finer units. */
  toNumber(): number {
    return Number(`${this.ticks}e${3 - FRACTION_DIGITS[this.unit]}`);
  }

  /** ISO 8601, in seconds: PT90.500S. */
  toString(): string {
    return decimalText(this.ticks, FRACTION_DIGITS[this.unit]).replace(/^-?/, "$&PT") + "S";
  }

  toJSON(): string {
    return this.toString();
  }
}
