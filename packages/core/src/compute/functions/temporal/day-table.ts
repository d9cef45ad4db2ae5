import type { ArrowArray } from "../../../data/array.ts";
import { allocate, asBytes } from "../../../memory/allocate.ts";
import { storeNumber } from "../../../memory/wide-integer.ts";
import { BLOCK_ROWS } from "../../../simd/instance.ts";
import { DAYS_PER_ERA } from "../../../types/time/civil.ts";
import { CLOCK_ROWS } from "../../cast/clock.ts";
import { fillBlocks, type TickBlocks, tickBlocks } from "../../cast/tick-blocks.ts";
import { localClock } from "./inputs.ts";

/** The table covers 1800 to 2199, so that the days of most data lie together. */
const FIRST_DAY = -62_091;

const SLOT = { table: 0, bounds: 1, fields: 2 } as const;

/**
 * A field of the date, such as the month, worked out once for each day and not once for each row. The calendar repeats
 * every 400 years, so one table serves all dates, and one loop serves all fields.
 */
export class DayTable {
  readonly #field: (days: number) => number;
  readonly #perEra: number;
  /** The field of each day from `#start` to `#end`, which count from `FIRST_DAY`. */
  #values: Int32Array = new Int32Array(0);
  #start = 0;
  #end = 0;

  /** `field` grows by `perEra` in 400 years. */
  constructor(field: (days: number) => number, perEra = 0) {
    this.#field = field;
    this.#perEra = perEra;
  }

  /** The field of every row, as the words of an int64 column. */
  fieldsOf(array: ArrowArray): Int32Array {
    const words = allocate(Int32Array, 2 * array.length);
    // A short column has fewer rows than the days that it spans.
    const tabled = array.length >= BLOCK_ROWS || this.#end > 0;
    const blocks = tabled ? tickBlocks(array) : undefined;
    if (blocks && this.#lookUpBlocks(blocks, array.length, asBytes(words))) return words;
    const clock = localClock(array);
    for (let start = 0; start < array.length; start += CLOCK_ROWS) {
      const count = clock.read(start);
      if (tabled) this.#lookUp(clock.days, count, words.subarray(2 * start));
      else for (let i = 0; i < count; i++) storeNumber(this.#field(clock.days[i]), words, 2 * (start + i));
    }
    return words;
  }

  #lookUp(days: Float64Array, count: number, words: Int32Array): void {
    for (let i = 0; i < count; i++) {
      const elapsed = days[i] - FIRST_DAY;
      const era = elapsed >= 0 && elapsed < DAYS_PER_ERA ? 0 : Math.floor(elapsed / DAYS_PER_ERA);
      const day = (elapsed - era * DAYS_PER_ERA) | 0;
      if (day < this.#start || day >= this.#end) this.#cover(day, day + 1);
      if (era === 0) words[2 * i] = this.#values[day];
      else storeNumber(this.#values[day] + era * this.#perEra, words, 2 * i);
    }
  }

  #lookUpBlocks(blocks: TickBlocks, length: number, out: Uint8Array): boolean {
    const { simd } = blocks;
    const bounds = simd.region(SLOT.bounds, 8);
    const fields = simd.region(SLOT.fields, 8 * BLOCK_ROWS);
    let table = 0;
    return fillBlocks(blocks, length, out, (start, count) => {
      const days = blocks.days(start, count);
      if (days === 0) return 0;
      simd.kernels.findBounds(days, count, bounds);
      const [least, most] = Array.from(simd.view(Int32Array, bounds, 2), (day) => day - FIRST_DAY);
      if (least < 0 || most >= DAYS_PER_ERA) return 0;
      if (table === 0 || least < this.#start || most >= this.#end) {
        this.#cover(least, most + 1);
        table = simd.stage(SLOT.table, asBytes(this.#values), 4 * this.#start, 4 * this.#end);
      }
      simd.kernels.lookUp(days, fields, count, table, FIRST_DAY + this.#start);
      return fields;
    });
  }

  #cover(start: number, end: number): void {
    if (this.#end === 0) {
      this.#values = new Int32Array(DAYS_PER_ERA);
      this.#start = this.#end = start;
    }
    while (this.#start > start) this.#values[--this.#start] = this.#field(FIRST_DAY + this.#start);
    for (; this.#end < end; this.#end++) this.#values[this.#end] = this.#field(FIRST_DAY + this.#end);
  }
}
