/** Temporal columns as days, seconds and nanoseconds, which plain numbers hold exactly. */
import { validityOf, valuesOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { getBit } from "../../memory/bitmap.ts";
import { WORD } from "../../memory/wide-integer.ts";
import type { DataType, TimeUnit } from "../../types/data-type.ts";
import { byteWidthOf } from "../../types/layout.ts";
import { SECONDS_PER_DAY, TICKS_PER_SECOND } from "../../types/time/units.ts";
import { type TimeZone, timeZone } from "../../types/time/zone.ts";

/** A block's parts stay in the L1 cache. */
export const CLOCK_ROWS = 1024;

/** The unit that a temporal type counts. date32, which counts days, gives seconds. */
export function unitOf(type: DataType): TimeUnit {
  return "unit" in type ? type.unit : type.id === "date64" ? "ms" : "s";
}

/** The length of one of a temporal type's ticks, in nanoseconds. */
export function tickOf(type: DataType): number {
  return type.id === "date32" ? SECONDS_PER_DAY * 1e9 : 1e9 / TICKS_PER_SECOND[unitOf(type)];
}

export function zoneOf(type: DataType): TimeZone | undefined {
  return type.id === "timestamp" && type.tz ? timeZone(type.tz) : undefined;
}

/** What the clock on the wall shows, for a block of rows at a time. */
export class Clock {
  /** From 1970-01-01. */
  readonly days: Float64Array;
  /** From midnight. */
  readonly seconds: Int32Array;
  /** From the start of the second. */
  readonly nanoseconds: Int32Array;
  /** Seconds ahead of UTC. */
  readonly offsets: Int32Array;
  readonly #words: Int32Array;
  readonly #type: DataType;
  readonly #zone: TimeZone | undefined;

  /** Without a zone, the clock shows UTC. */
  constructor(array: ArrowArray, zone: TimeZone | undefined) {
    const rows = Math.min(array.length, CLOCK_ROWS);
    this.days = new Float64Array(rows);
    this.seconds = new Int32Array(rows);
    this.nanoseconds = new Int32Array(rows);
    this.offsets = new Int32Array(rows);
    this.#words = valuesOf(array, Int32Array);
    this.#type = array.type;
    this.#zone = zone?.fixedOffset === 0 ? undefined : zone;
  }

  /** Fills the parts with the block that begins at row `start`, and returns its length. */
  read(start: number): number {
    const wide = byteWidthOf(this.#type) === 8;
    const words = this.#words.subarray(wide ? 2 * start : start, (wide ? 2 : 1) * (start + CLOCK_ROWS));
    const count = wide ? words.length / 2 : words.length;
    const perSecond = TICKS_PER_SECOND[unitOf(this.#type)];
    if (this.#type.id === "date32") this.days.set(words);
    else if (perSecond > 1000) splitFine(words, count, perSecond, this);
    else splitCoarse(words, count, wide, perSecond, this);
    if (this.#zone !== undefined) localize(count, this.#zone, this);
    return count;
  }
}

// A rounded division estimates the quotient. The remainder is then exact in 32-bit arithmetic, and corrects it.

function splitCoarse(words: Int32Array, count: number, wide: boolean, perSecond: number, clock: Clock): void {
  const { days, seconds, nanoseconds } = clock;
  const perDay = (perSecond * SECONDS_PER_DAY) | 0;
  const inverse = 1 / perDay;
  for (let i = 0; i < count; i++) {
    const low = wide ? words[2 * i] : words[i];
    let day = Math.floor((wide ? words[2 * i + 1] * WORD + (low >>> 0) : low) * inverse);
    let rest = (low - Math.imul(day, perDay)) | 0;
    if (rest < 0 || rest >= perDay) {
      day += rest < 0 ? -1 : 1;
      rest += rest < 0 ? perDay : -perDay;
    }
    const second = perSecond === 1 ? rest : (rest / 1000) | 0;
    days[i] = day;
    seconds[i] = second;
    nanoseconds[i] = Math.imul(rest - Math.imul(second, perSecond), 1e6);
  }
}

function splitFine(words: Int32Array, count: number, perSecond: number, clock: Clock): void {
  const { days, seconds, nanoseconds } = clock;
  const inverse = 1 / perSecond;
  const perTick = (1e9 / perSecond) | 0;
  for (let i = 0; i < count; i++) {
    let second = Math.floor((words[2 * i + 1] * WORD + (words[2 * i] >>> 0)) * inverse);
    let rest = (words[2 * i] - Math.imul(second, perSecond)) | 0;
    if (rest < 0 || rest >= perSecond) {
      second += rest < 0 ? -1 : 1;
      rest += rest < 0 ? perSecond : -perSecond;
    }
    const day = Math.floor((second + 0.5) * (1 / SECONDS_PER_DAY));
    days[i] = day;
    seconds[i] = second - day * SECONDS_PER_DAY;
    nanoseconds[i] = Math.imul(rest, perTick);
  }
}

function localize(count: number, zone: TimeZone, { days, seconds, offsets }: Clock): void {
  for (let i = 0; i < count; i++) {
    offsets[i] = zone.offsetAt(days[i] * SECONDS_PER_DAY + seconds[i]);
    const second = seconds[i] + offsets[i];
    const carry = (second >> 31) - ((SECONDS_PER_DAY - 1 - second) >> 31);
    days[i] += carry;
    seconds[i] = second - carry * SECONDS_PER_DAY;
  }
}

/** Calls `visit` for each row that is not null, with its place in the clock's block. For work that dwarfs a call. */
export function forEachTime(array: ArrowArray, clock: Clock, visit: (row: number, i: number) => void): void {
  const validity = validityOf(array);
  for (let start = 0; start < array.length; start += CLOCK_ROWS) {
    const count = clock.read(start);
    for (let i = 0; i < count; i++) if (validity === null || getBit(validity, start + i)) visit(start + i, i);
  }
}
