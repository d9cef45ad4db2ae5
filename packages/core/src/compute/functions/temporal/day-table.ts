import type { ArrowArray } from "../../../data/array.ts";
import { allocate } from "../../../memory/allocate.ts";
import { WORD } from "../../../memory/wide-integer.ts";
import { DAYS_PER_ERA } from "../../../types/time/civil.ts";
import { CLOCK_ROWS } from "../../cast/clock.ts";
import { localClock } from "./inputs.ts";

/** The table covers 1800 to 2199, so that the days of most data lie together. */
const FIRST_DAY = -62_091;

/** Stored values are one higher than the field, and 0 marks a day that has not been seen. */
const BIAS = 1;

/**
 * A field of the date, such as the month, worked out once for each day that occurs. The calendar repeats every 400
 * years, so one table serves all dates, and one loop serves all fields.
 */
export class DayTable {
  readonly #field: (days: number) => number;
  readonly #perEra: number;
  #values: Uint16Array | undefined;

  /** From 1800 to 2199, `field` gives a value from 0 to 65,534. It grows by `perEra` in 400 years. */
  constructor(field: (days: number) => number, perEra = 0) {
    this.#field = field;
    this.#perEra = perEra;
  }

  /** Writes the field of `count` days as int64 values, from row `start` of `words`. */
  lookUp(days: Float64Array, count: number, words: Int32Array, start: number): void {
    const values = (this.#values ??= new Uint16Array(DAYS_PER_ERA));
    for (let i = 0, at = 2 * start; i < count; i++, at += 2) {
      const elapsed = days[i] - FIRST_DAY;
      if (elapsed >= 0 && elapsed < DAYS_PER_ERA && values[elapsed | 0] !== 0) words[at] = values[elapsed | 0] - BIAS;
      else {
        const era = Math.floor(elapsed / DAYS_PER_ERA);
        const day = elapsed - era * DAYS_PER_ERA;
        const value = (values[day] ||= this.#field(FIRST_DAY + day) + BIAS) - BIAS + era * this.#perEra;
        words[at] = value;
        words[at + 1] = Math.floor(value / WORD);
      }
    }
  }
}

/** Each table's field for every row, as the words of an int64 column. */
export function dateFields(array: ArrowArray, tables: readonly DayTable[]): Int32Array[] {
  const clock = localClock(array);
  const columns = tables.map(() => allocate(Int32Array, 2 * array.length));
  for (let start = 0; start < array.length; start += CLOCK_ROWS) {
    const count = clock.read(start);
    tables.forEach((table, i) => table.lookUp(clock.days, count, columns[i], start));
  }
  return columns;
}
