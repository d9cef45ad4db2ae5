/** Fields of the date. A timestamp with a zone gives those of its local date. */
import { boolArray, fixedArray, structArray } from "../../../data/assemble.ts";
import { newBitmap } from "../../../memory/bitmap.ts";
import { field } from "../../../types/field.ts";
import { bool, int64 } from "../../../types/flat-types.ts";
import { struct } from "../../../types/nested-types.ts";
import { civilFromDays, isLeap, weekdayOf } from "../../../types/time/civil.ts";
import {
  dayOfYearOf,
  ISO_WEEKS,
  US_WEEKS,
  weekNumberOf,
  type WeekRule,
  weekYearOf,
} from "../../../types/time/weeks.ts";
import { type ScalarFunction, scalarFunction } from "../../exec/declare.ts";
import type { Run, ScalarKernel } from "../../exec/kernel.ts";
import { booleanOption, type NoOptions, withDefault } from "../../exec/options.ts";
import { DayTable } from "./day-table.ts";
import { dated, type WeekdayOptions, weekdayOptions, weekStartsMonday } from "./inputs.ts";

type DateFunction = ScalarFunction<readonly ["values"], NoOptions>;

const YEARS_PER_ERA = 400;

const years = (): DayTable => new DayTable((days) => civilFromDays(days).year, YEARS_PER_ERA);
const months = (): DayTable => new DayTable((days) => civilFromDays(days).month);
const daysOfMonth = (): DayTable => new DayTable((days) => civilFromDays(days).day);
const isoYears = (): DayTable => new DayTable((days) => weekYearOf(days, ISO_WEEKS), YEARS_PER_ERA);
const isoWeeks = (): DayTable => new DayTable((days) => weekNumberOf(days, ISO_WEEKS));

/* @__NO_SIDE_EFFECTS__ */
function fieldKernel<O>(tableFor: (options: O) => DayTable): ScalarKernel<O> {
  return {
    inputs: [dated],
    output: int64(),
    nulls: "propagate",
    prepare: ({ options }): Run<O> => {
      const table = tableFor(options);
      return ({ args, length }) => fixedArray(int64(), length, table.fieldsOf(args[0]));
    },
  };
}

/* @__NO_SIDE_EFFECTS__ */
function datePart(name: string, summary: string, table: () => DayTable): DateFunction {
  return scalarFunction({ name, summary, parameters: ["values"], kernels: [fieldKernel(table)] });
}

/* @__NO_SIDE_EFFECTS__ */
function dateParts(name: string, summary: string, parts: readonly [string, () => DayTable][]): DateFunction {
  const output = struct(parts.map(([part]) => field(part, int64())));
  const prepare = (): Run<unknown> => {
    const tables = parts.map(([, table]) => table());
    return ({ args, length }) => {
      const children = tables.map((table) => fixedArray(int64(), length, table.fieldsOf(args[0])));
      return structArray(output, length, children);
    };
  };
  return scalarFunction({
    name,
    summary,
    parameters: ["values"],
    kernels: [{ inputs: [dated], output, nulls: "propagate", prepare }],
  });
}

export const year = datePart("year", "The year of each date.", years);
export const month = datePart("month", "The month of each date, from 1 for January.", months);
export const day = datePart("day", "The day of the month of each date, from 1.", daysOfMonth);
export const quarter = datePart(
  "quarter",
  "The quarter of the year of each date, from 1 to 4.",
  () => new DayTable((days) => Math.ceil(civilFromDays(days).month / 3)),
);
export const dayOfYear = datePart(
  "day_of_year",
  "The day of the year of each date, from 1 for January 1.",
  () => new DayTable(dayOfYearOf),
);
export const isoYear = datePart("iso_year", "The year that each date's ISO week is counted in.", isoYears);
export const isoWeek = datePart(
  "iso_week",
  "The ISO week of each date: weeks start on Monday, and the first has at least four days in January.",
  isoWeeks,
);
export const usYear = datePart(
  "us_year",
  "The year that each date's US epidemiological week is counted in.",
  () => new DayTable((days) => weekYearOf(days, US_WEEKS), YEARS_PER_ERA),
);
export const usWeek = datePart(
  "us_week",
  "The US week of each date: weeks start on Sunday, and the first has at least four days in January.",
  () => new DayTable((days) => weekNumberOf(days, US_WEEKS)),
);

export const yearMonthDay = dateParts("year_month_day", "The year, month and day of each date, as a struct.", [
  ["year", years],
  ["month", months],
  ["day", daysOfMonth],
]);

export const isoCalendar = dateParts("iso_calendar", "The ISO year, week and weekday of each date, as a struct.", [
  ["iso_year", isoYears],
  ["iso_week", isoWeeks],
  ["iso_day_of_week", (): DayTable => new DayTable((days) => weekdayOf(days) + 1)],
]);

export const week = scalarFunction({
  name: "week",
  summary: "The week of the year of each date, by the ISO rule unless options say otherwise.",
  parameters: ["values"],
  options: {
    weekStartsMonday,
    countFromZero: withDefault(booleanOption("Days before the first week are week 0, not week 52 or 53."), false),
    firstWeekIsFullyInYear: withDefault(
      booleanOption("The first week has all its days in January, not just most."),
      false,
    ),
  },
  kernels: [fieldKernel<WeekRule>((rule) => new DayTable((days) => weekNumberOf(days, rule)))],
});

export const dayOfWeek = scalarFunction({
  name: "day_of_week",
  summary: "The day of the week of each date, by default from 0 for Monday to 6 for Sunday.",
  parameters: ["values"],
  options: weekdayOptions,
  kernels: [
    fieldKernel<WeekdayOptions>(
      ({ weekStart, countFromZero }) =>
        new DayTable((days) => weekdayOf(days - weekStart + 1) + (countFromZero ? 0 : 1)),
    ),
  ],
});

export const isLeapYear = scalarFunction({
  name: "is_leap_year",
  summary: "Whether each date is in a leap year.",
  parameters: ["values"],
  kernels: [{ inputs: [dated], output: bool(), nulls: "propagate", prepare: leapYearTest }],
});

function leapYearTest(): Run<unknown> {
  const table = new DayTable((days) => Number(isLeap(civilFromDays(days).year)));
  return ({ args, length }) => {
    const words = table.fieldsOf(args[0]);
    const bits = newBitmap(length);
    for (let i = 0; i < length; i++) bits[i >>> 3] |= words[2 * i] << (i & 7);
    return boolArray(length, bits);
  };
}
