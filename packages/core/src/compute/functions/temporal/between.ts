/** Counts of the boundaries between two times, on the local clock: from 23:59 to 00:01 is one day. */
import { SheafError } from "../../../base/error.ts";
import { reinterpret } from "../../../memory/allocate.ts";
import { getBit } from "../../../memory/bitmap.ts";
import { storeNumber, storeProduct } from "../../../memory/wide-integer.ts";
import type { DataType } from "../../../types/data-type.ts";
import { formatType } from "../../../types/format-type.ts";
import { civilFromDays } from "../../../types/time/civil.ts";
import { startOfWeek } from "../../../types/time/weeks.ts";
import { typeEquals } from "../../../types/type-equals.ts";
import { type Clock, CLOCK_ROWS } from "../../cast/clock.ts";
import { showRow } from "../../cast/conversion.ts";
import { commonType, implicitCasts } from "../../cast/implicit.ts";
import { fillBlocks, tickBlocks } from "../../cast/tick-blocks.ts";
import { type ScalarFunction, scalarFunction } from "../../exec/declare.ts";
import type { Batch, Coercion, ScalarKernel } from "../../exec/kernel.ts";
import type { TypeMatcher } from "../../exec/matchers.ts";
import type { NoOptions } from "../../exec/options.ts";
import { dated, datedOrTimed, localClock, type WeekdayOptions, weekdayOptions } from "./inputs.ts";

type BetweenFunction = ScalarFunction<readonly ["start", "end"], NoOptions>;

/** Writes the difference at place `i` of two clocks to `row` of the output, and says whether it fits. */
interface Difference {
  (from: Clock, to: Clock, i: number, words: Int32Array, row: number): boolean;
  /** Where it counts a unit of fixed length, that length in nanoseconds. */
  readonly unit?: number;
}

const NANOSECONDS_PER_DAY = 86_400e9;

/** Arrow wants both arguments in one unit. Here they meet in the finer one. */
const toOneType: Coercion = implicitCasts((types) => {
  const common = types.every(datedOrTimed.matches) ? commonType(types) : undefined;
  return common && [common, common];
});

/* @__NO_SIDE_EFFECTS__ */
function betweenKernel<O>(
  input: TypeMatcher,
  type: DataType,
  differenceFor: (options: O) => Difference,
): ScalarKernel<O> {
  return {
    inputs: [input, input],
    output: type,
    nulls: "propagate",
    fill: (batch, out) => writeDifferences(batch, differenceFor(batch.options), out),
  };
}

function writeDifferences(batch: Batch, difference: Difference, out: Uint8Array): void {
  const { name, args, length, types, type, validity, fail } = batch;
  if (!typeEquals(types[0], types[1])) {
    throw new SheafError(
      "TYPE",
      `${name} needs one type and one zone, and got ${types.map(formatType).join(" and ")}. Cast one.`,
    );
  }
  if (difference.unit !== undefined && fillBySimd(batch, difference.unit, out)) return;
  const words = reinterpret(out, Int32Array);
  const [from, to] = args.map(localClock);
  for (let start = 0; start < length; start += CLOCK_ROWS) {
    const count = Math.min(from.read(start), to.read(start));
    for (let i = 0, row = start; i < count; i++, row++) {
      if (difference(from, to, i, words, row) || (validity !== null && !getBit(validity, row))) continue;
      fail(row, `The time from ${showRow(args[0], row)} to ${showRow(args[1], row)} overflows ${formatType(type)}.`);
    }
  }
}

function fillBySimd({ args, length }: Batch, unit: number, out: Uint8Array): boolean {
  const [from, to] = args.map(tickBlocks);
  if (from === undefined || to === undefined || unit < from.tick) return false;
  return fillBlocks(from, length, out, (start, count) => {
    const [first, last] = [from, to].map((blocks) => blocks.quotients(start, count, unit / from.tick));
    if (first === 0 || last === 0) return 0;
    from.simd.kernels.subtract(last, first, count);
    return last;
  });
}

/* @__NO_SIDE_EFFECTS__ */
function between(
  name: string,
  summary: string,
  input: TypeMatcher,
  type: DataType,
  difference: Difference,
): BetweenFunction {
  const kernels = [betweenKernel(input, type, () => difference)];
  return scalarFunction({ name, summary, parameters: ["start", "end"], coerce: toOneType, kernels });
}

/* @__NO_SIDE_EFFECTS__ */
function periodsBetween(unit: string, periodOf: (days: number) => number): BetweenFunction {
  const summary = `How many ${unit} boundaries lie between each start and end.`;
  return between(`${unit}s_between`, summary, dated, { id: "int64" }, periodDifference(periodOf));
}

function periodDifference(periodOf: (days: number) => number): Difference {
  return (from, to, i, words, row) => {
    storeNumber(periodOf(to.days[i]) - periodOf(from.days[i]), words, 2 * row);
    return true;
  };
}

/* @__NO_SIDE_EFFECTS__ */
function ticksBetween(unit: string, nanoseconds: number, input = datedOrTimed): BetweenFunction {
  const summary = `How many ${unit} boundaries lie between each start and end.`;
  const perDay = NANOSECONDS_PER_DAY / nanoseconds;
  const difference: Difference = (from, to, i, words, row) =>
    storeProduct(to.days[i] - from.days[i], perDay, clockDifference(from, to, i, nanoseconds), words, 2 * row);
  return between(`${unit}s_between`, summary, input, { id: "int64" }, Object.assign(difference, { unit: nanoseconds }));
}

/** The difference of the times of day alone, in ticks of `nanoseconds`. */
function clockDifference(from: Clock, to: Clock, i: number, nanoseconds: number): number {
  const end = Math.floor((to.seconds[i] * 1e9 + to.nanoseconds[i]) / nanoseconds);
  return end - Math.floor((from.seconds[i] * 1e9 + from.nanoseconds[i]) / nanoseconds);
}

function monthOf(days: number): number {
  const { year, month } = civilFromDays(days);
  return year * 12 + month - 1;
}

function storeInt32(value: number, words: Int32Array, at: number): boolean {
  words[at] = value;
  return words[at] === value;
}

export const yearsBetween = periodsBetween("year", (days) => civilFromDays(days).year);
export const quartersBetween = periodsBetween("quarter", (days) => Math.floor(monthOf(days) / 3));
export const daysBetween = ticksBetween("day", NANOSECONDS_PER_DAY, dated);
export const hoursBetween = ticksBetween("hour", 3600e9);
export const minutesBetween = ticksBetween("minute", 60e9);
export const secondsBetween = ticksBetween("second", 1e9);
export const millisecondsBetween = ticksBetween("millisecond", 1e6);
export const microsecondsBetween = ticksBetween("microsecond", 1e3);
export const nanosecondsBetween = ticksBetween("nanosecond", 1);

export const weeksBetween = scalarFunction({
  name: "weeks_between",
  summary: "How many week boundaries lie between each start and end.",
  parameters: ["start", "end"],
  options: weekdayOptions,
  coerce: toOneType,
  kernels: [
    betweenKernel<WeekdayOptions>(dated, { id: "int64" }, ({ weekStart }) =>
      periodDifference((days) => Math.floor(startOfWeek(days, weekStart - 1) / 7)),
    ),
  ],
});

export const monthIntervalBetween = between(
  "month_interval_between",
  "How many month boundaries lie between each start and end, as an interval.",
  dated,
  { id: "month_interval" },
  (from, to, i, words, row) => storeInt32(monthOf(to.days[i]) - monthOf(from.days[i]), words, row),
);

export const dayTimeIntervalBetween = between(
  "day_time_interval_between",
  "The differences of the days and of the times of day between each start and end, as an interval.",
  datedOrTimed,
  { id: "day_time_interval" },
  (from, to, i, words, row) => {
    words[2 * row + 1] = clockDifference(from, to, i, 1e6);
    return storeInt32(to.days[i] - from.days[i], words, 2 * row);
  },
);

export const monthDayNanoIntervalBetween = between(
  "month_day_nano_interval_between",
  "The differences of the months, the days of the month and the times of day between each start and end.",
  datedOrTimed,
  { id: "month_day_nano_interval" },
  (from, to, i, words, row) => {
    words[4 * row + 1] = civilFromDays(to.days[i]).day - civilFromDays(from.days[i]).day;
    storeNumber(clockDifference(from, to, i, 1), words, 4 * row + 2);
    return storeInt32(monthOf(to.days[i]) - monthOf(from.days[i]), words, 4 * row);
  },
);
