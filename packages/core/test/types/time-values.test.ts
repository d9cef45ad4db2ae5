import fc from "fast-check";
import { expect, test } from "vitest";
import {
  CalendarDate,
  DayTime,
  Duration,
  MonthDayNano,
  parseCalendarDate,
  parseDuration,
  parseTimeOfDay,
  parseTimestamp,
  TimeOfDay,
  Timestamp,
  toCalendarDate,
  toTimestamp,
} from "../../src/types/public.ts";
import { civilFromDays, daysFromCivil, weekdayOf } from "../../src/types/time/civil.ts";
import { timeZone } from "../../src/types/time/zone.ts";
import { zoneRules } from "../../src/types/time/zone-rules.ts";
import { SEED } from "../support/settings.ts";

test("the calendar agrees with Date", () => {
  const agrees = (days) => {
    const date = new Date(days * 86_400_000);
    const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    expect(civilFromDays(days)).toEqual({ year, month, day });
    expect(daysFromCivil(year, month, day)).toBe(days);
    expect((weekdayOf(days) + 1) % 7).toBe(date.getUTCDay());
  };
  const nearLeapDays = [-719_469, -25_509, -25_508, 11_016, 11_017, 47_540, 47_541].map((days) => [days]);
  fc.assert(fc.property(fc.integer({ min: -1e8, max: 1e8 }), agrees), {
    seed: SEED,
    numRuns: 1000,
    examples: nearLeapDays,
  });
});

test.each([
  [new Timestamp(-1n, "ns"), "1969-12-31T23:59:59.999999999"],
  [new Timestamp(1_625_142_896_789n, "ms", "America/New_York"), "2021-07-01T08:34:56.789-04:00"],
  [new Timestamp(0n, "s", "+05:30"), "1970-01-01T05:30:00+05:30"],
  [new Timestamp(-5_000_000_000n, "s", "Europe/Paris"), "1811-07-23T15:16:01+00:09:21"],
  [new Timestamp(0n, "s", "Nowhere/Land"), "1970-01-01T00:00:00Z"],
  [new Timestamp(2n ** 63n - 1n, "s"), "292277026596-12-04T15:30:07"],
  [new CalendarDate(-800_000n, "day"), "-0221-09-04"],
  [new CalendarDate(-86_400_000n, "ms"), "1969-12-31"],
  [new TimeOfDay(45_296_000_001n, "us"), "12:34:56.000001"],
  [new Duration(-1500n, "ms"), "-PT1.500S"],
])("a value prints and reads back: %#", (value, text) => {
  expect(JSON.stringify(value)).toBe(`"${text}"`);
  const parse = {
    timestamp: parseTimestamp,
    calendar_date: parseCalendarDate,
    time_of_day: parseTimeOfDay,
    duration: parseDuration,
  }[value.kind];
  expect(parse(text).equals(value)).toBe(true);
});

test("intervals print with a sign on each field", () => {
  expect(String(new DayTime(1, -500))).toBe("P1DT-0.500S");
  expect(String(new MonthDayNano(1, -2, 3n))).toBe("P1M-2DT0.000000003S");
});

test.each([
  [parseCalendarDate, "2023-02-29"],
  [parseTimeOfDay, "24:00"],
  [parseTimestamp, "2020-01-01T10:00+25:00"],
  [parseTimestamp, "yesterday"],
  [parseDuration, "PT"],
])("bad text is refused: %#", (parse, text) => {
  expect(() => parse(text)).toThrow(`"${text}" is not`);
});

test("values compare across units, and convert", () => {
  expect(new Duration(1n, "s").compare(new Duration(999_999_999n, "ns"))).toBe(1);
  expect(parseDuration("P1DT1M").toNumber()).toBe(86_460_000);
  expect(new Timestamp(0n, "s").equals(new Timestamp(0n, "s", "UTC"))).toBe(false);
  expect(new Timestamp(-1n, "us").toDate().getTime()).toBe(-1);
  expect(String(toCalendarDate(new Date(-1)))).toBe("1969-12-31");
  expect(() => new Timestamp(2n ** 60n, "s").toDate()).toThrow(/does not fit in a Date/);
  expect(() => toTimestamp(new Date(NaN))).toThrow(/valid Date/);
});

test.each(["Europe/Berlin", "Australia/Lord_Howe", "Pacific/Apia"])(
  "the cache of %s gives the engine's offsets",
  (name) => {
    const instants = fc.integer({ min: -6e6, max: 2e7 }).map((thousands) => thousands * 1000);
    const clockChange = [[1_616_893_199], [1_616_893_200]];
    fc.assert(
      fc.property(instants, (instant) => timeZone(name).offsetAt(instant) === zoneRules(name)(instant)),
      { seed: SEED, examples: clockChange },
    );
  },
);
