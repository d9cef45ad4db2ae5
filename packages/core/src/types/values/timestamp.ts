import type { TimeUnit } from "../data-type.ts";
import { dateTimeText, offsetText } from "../time/iso-text.ts";
import { splitTicks, TICKS_PER_SECOND } from "../time/units.ts";
import { parseOffset, zoneRules } from "../time/zone-rules.ts";
import { compareTicks, dateOf, daysOfText, type Order, refuseText, ticksOfClock, ticksOfDate } from "./ticks.ts";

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

  /**
   * Reads ISO 8601, with T or a space before the time. Text that ends in Z or an offset gives an instant in UTC, and
   * other text a wall-clock time. The unit is the coarsest that holds the digits.
   */
  static parse(text: string): Timestamp {
    const [, date, clock = "00:00", zone] = /^([^T ]+)(?:[T ]([\d:.]+)([Z+-].*)?)?$/.exec(text) ?? [];
    const days = daysOfText(date);
    const time = ticksOfClock(clock);
    const offset = zone ? parseOffset(zone) : 0;
    if (days === undefined || time === undefined || offset === undefined) {
      return refuseText(text, "a timestamp such as 2024-02-29T13:45:30Z");
    }
    const [ticks, unit] = time;
    const midnight = (days * 86_400n - BigInt(offset)) * BigInt(TICKS_PER_SECOND[unit]);
    return new Timestamp(midnight + ticks, unit, zone && "UTC");
  }

  /** The instant of a Date, in milliseconds. `tz` is the zone to show it in. */
  static from(date: Date, tz = "UTC"): Timestamp {
    return new Timestamp(ticksOfDate(date), "ms", tz);
  }

  /** Orders instants, whatever their units and zones. A wall-clock time counts as UTC. */
  compare(other: Timestamp): Order {
    return compareTicks(this, other);
  }

  /** An instant never equals a wall-clock time. */
  equals(other: Timestamp | null): boolean {
    return other?.kind === this.kind && !this.tz === !other.tz && this.compare(other) === 0;
  }

  /** Rounded down to a millisecond. A wall-clock time is read as UTC. */
  toDate(): Date {
    return dateOf(this);
  }

  /** ISO 8601, with the zone's clock and offset. A zone that the engine does not know is shown as UTC. */
  toString(): string {
    const { ticks, unit, tz } = this;
    if (!tz) return dateTimeText(ticks, unit);
    const offset = zoneRules(tz)?.(Number(splitTicks(ticks, unit)[0])) ?? 0;
    return dateTimeText(ticks, unit, offset) + (offset === 0 ? "Z" : offsetText(offset));
  }

  toJSON(): string {
    return this.toString();
  }
}
