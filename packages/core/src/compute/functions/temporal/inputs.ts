/** What the temporal functions take. */
import { SheafError } from "../../../base/error.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { isDate, isTime } from "../../../types/predicates.ts";
import { Clock, zoneOf } from "../../cast/clock.ts";
import type { TypeMatcher } from "../../exec/matchers.ts";
import { booleanOption, customOption, withDefault } from "../../exec/options.ts";

export const anyTimestamp: TypeMatcher = { name: "timestamp", matches: ({ id }) => id === "timestamp" };
export const dated: TypeMatcher = {
  name: "date | timestamp",
  matches: (type) => isDate(type) || type.id === "timestamp",
};
export const timed: TypeMatcher = {
  name: "time | timestamp",
  matches: (type) => isTime(type) || type.id === "timestamp",
};
export const datedOrTimed: TypeMatcher = {
  name: "date | time | timestamp",
  matches: (type) => dated.matches(type) || isTime(type),
};

export const weekStartsMonday = /* @__PURE__ */ withDefault(
  /* @__PURE__ */ booleanOption("Weeks start on Monday, not on Sunday."),
  true,
);

export const weekdayOptions = {
  countFromZero: /* @__PURE__ */ withDefault(
    /* @__PURE__ */ booleanOption("Number the days from 0, not from 1."),
    true,
  ),
  weekStart: /* @__PURE__ */ withDefault(
    /* @__PURE__ */ customOption<number>(
      "integer",
      "The first day of the week.",
      "from 1 (Monday) to 7 (Sunday)",
      (value) => [1, 2, 3, 4, 5, 6, 7].find((day) => value === day || value === BigInt(day)),
    ),
    1,
  ),
};

export interface WeekdayOptions {
  readonly countFromZero: boolean;
  readonly weekStart: number;
}

export function refuseWithoutZone(subject: string): never {
  throw new SheafError("INVALID", `${subject} needs timestamps with a zone. Give them one with assume_timezone.`);
}

/** The clock of the column's own zone. */
export function localClock(array: ArrowArray): Clock {
  return new Clock(array, zoneOf(array.type));
}
