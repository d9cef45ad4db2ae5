// Expected values are pyarrow's, or come from Date.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cast } from "../../../src/compute/functions/cast/index.ts";
import * as f from "../../../src/compute/functions/temporal/index.ts";
import { array } from "../../../src/data/from-values.ts";
import * as t from "../../../src/types/public.ts";
import { SEED } from "../../support/settings.ts";

const DAY = 86_400_000;
const instants = fc.integer({ min: -8e15, max: 8e15 });
const stamps = (milliseconds, tz) => cast(array(milliseconds.map(BigInt), t.int64()), t.timestamp("ms", tz));
const parsed = (text, tz) => cast([text], t.timestamp("ms", tz));
const first = (column) => String(column.get(0));

describe("parts", () => {
  const FIELDS = [
    [f.year, (date) => date.getUTCFullYear()],
    [f.month, (date) => date.getUTCMonth() + 1],
    [f.day, (date) => date.getUTCDate()],
    [f.dayOfWeek, (date) => (date.getUTCDay() + 6) % 7],
    [f.hour, (date) => date.getUTCHours()],
    [f.second, (date) => date.getUTCSeconds()],
    [f.millisecond, (date) => date.getUTCMilliseconds()],
  ];

  test.each([10, 5000])("of %i rows agree with Date, in any century", (numRuns) => {
    const milliseconds = fc.sample(instants, { seed: SEED, numRuns });
    for (const [part, expected] of FIELDS) {
      expect(part(stamps(milliseconds)).toArray().map(Number)).toEqual(
        milliseconds.map((time) => expected(new Date(time))),
      );
    }
  });

  test("weeks around the new year", () => {
    const dates = cast(["2021-01-03", "2024-12-30", null], t.date32());
    expect(f.isoCalendar(dates).toArray()).toEqual([
      { iso_year: 2020n, iso_week: 53n, iso_day_of_week: 7n },
      { iso_year: 2025n, iso_week: 1n, iso_day_of_week: 1n },
      null,
    ]);
    expect(f.week(dates, { countFromZero: true }).toArray()).toEqual([0n, 53n, null]);
    expect(() => f.dayOfWeek(dates, { weekStart: 0 })).toThrow(/from 1 \(Monday\)/);
  });
});

describe("intervals between", () => {
  test("months are the difference of the calendar months", () => {
    const monthOf = (time) => new Date(time).getUTCFullYear() * 12 + new Date(time).getUTCMonth();
    fc.assert(
      fc.property(
        instants,
        instants,
        (a, b) => f.monthIntervalBetween(stamps([a]), stamps([b])).get(0) === monthOf(b) - monthOf(a),
      ),
      { seed: SEED },
    );
  });

  test("days count midnights, and with the milliseconds they lead from start to end", () => {
    const leadsToEnd = (a, b) => {
      const { days, milliseconds } = f.dayTimeIntervalBetween(stamps([a]), stamps([b])).get(0);
      expect(days).toBe(Math.floor(b / DAY) - Math.floor(a / DAY));
      expect(BigInt(days) * BigInt(DAY) + BigInt(milliseconds)).toBe(BigInt(b) - BigInt(a));
    };
    fc.assert(fc.property(instants, instants, leadsToEnd), { seed: SEED });
  });

  test("they follow the local clock", () => {
    const [start, end] = ["2021-01-31T14:00Z", "2021-01-31T16:00Z"].map((text) => parsed(text, "Asia/Tokyo"));
    expect(f.monthIntervalBetween(start, end).get(0)).toBe(1);
    expect(f.dayTimeIntervalBetween(start, end).get(0)).toEqual(new t.DayTime(1, -22 * 3_600_000));
    expect(() => f.daysBetween(start, stamps([0]))).toThrow(/one zone/);
    expect(() => f.nanosecondsBetween(stamps([0]), stamps([1e13]))).toThrow(/row 0.*overflows/);
  });
});

describe("zones", () => {
  const berlin = (text, options) => first(f.assumeTimezone(parsed(text), { timezone: "Europe/Berlin", ...options }));

  test("times that are skipped or repeated", () => {
    expect(() => berlin("2021-03-28 02:30")).toThrow(/row 0.*does not exist/);
    expect(berlin("2021-03-28 02:30", { nonexistent: "earliest" })).toBe("2021-03-28T01:59:59.999+01:00");
    expect(berlin("2021-03-28 02:30", { nonexistent: "latest" })).toBe("2021-03-28T03:00:00.000+02:00");
    expect(() => berlin("2021-10-31 02:30")).toThrow(/occurs twice/);
    expect(berlin("2021-10-31 02:30", { ambiguous: "latest" })).toBe("2021-10-31T02:30:00.000+01:00");
    expect(() => berlin("2021-01-01", { timezone: "Mars/Olympus" })).toThrow(/no time zone "Mars\/Olympus"/);
  });

  test("daylight saving time, before 1970 and after 2037 too", () => {
    const times = cast(
      ["1965-07-01T00Z", "2021-03-14T06:59Z", "2021-03-14T07:00Z", "2050-07-01T00Z"],
      t.timestamp("s", "America/New_York"),
    );
    expect(f.isDst(times).toArray()).toEqual([true, false, true, true]);
    expect(f.strftime(times, { format: "%H %Z %z" }).toArray()).toEqual([
      "20 EDT -0400",
      "01 EST -0500",
      "03 EDT -0400",
      "20 EDT -0400",
    ]);
  });
});

describe("rounding", () => {
  test.each([
    [f.floorTemporal, { unit: "minute", multiple: 15 }, "1969-12-31T23:45:00.000"],
    [f.floorTemporal, { unit: "hour", multiple: 5, calendarBasedOrigin: true }, "1969-12-31T20:00:00.000"],
    [f.floorTemporal, { unit: "week", weekStartsMonday: false }, "1969-12-28T00:00:00.000"],
    [f.floorTemporal, { unit: "quarter" }, "1969-10-01T00:00:00.000"],
    [f.ceilTemporal, { unit: "millisecond", ceilIsStrictlyGreater: true }, "1969-12-31T23:59:58.501"],
    [f.roundTemporal, { unit: "second" }, "1969-12-31T23:59:59.000"],
  ])("before 1970: %#", (round, options, expected) => {
    expect(first(round(stamps([-1500]), options))).toBe(expected);
  });

  test("a week starts at local midnight, even when the clocks change in it", () => {
    const wednesday = parsed("2013-03-13T12:00Z", "America/New_York");
    expect(first(f.floorTemporal(wednesday, { unit: "week", weekStartsMonday: false }))).toBe(
      "2013-03-10T00:00:00.000-05:00",
    );
  });

  test("refuses a step of nothing, and a result out of range", () => {
    expect(() => f.floorTemporal(stamps([0]), { multiple: 0 })).toThrow(/from 1/);
    expect(() => f.ceilTemporal(cast(Array(20).fill("2262-04-11T12"), t.timestamp("ns")))).toThrow(
      /row 0.*out of range/,
    );
  });
});

describe("formats", () => {
  test("strftime", () => {
    const format = "%c|%T|%j %U|%I%p|é%%%f";
    expect(first(f.strftime(stamps([-1500]), { format }))).toBe(
      "Wed Dec 31 23:59:58 1969|23:59:58.500|365 52|11PM|é%%f",
    );
    expect(() => f.strftime(stamps([0]), { format: "%z" })).toThrow(/needs timestamps with a zone/);
  });

  test.each([
    [" 2021- 2-3", "%Y-%m-%d", "2021-02-03T00:00:00"],
    ["5 JANUARY 69, 12 am", "%e %b %y, %I %p", "1969-01-05T00:00:00"],
    ["2021 045", "%Y %j", "2021-02-14T00:00:00"],
    ["2021 10 3", "%Y %U %w", "2021-03-10T00:00:00"],
    ["2021 +05:30", "%Y %z", "2020-12-31T18:30:00Z"],
    ["2021-02-03 ", "%F", "null"],
  ])("strptime reads %j", (text, format, expected) => {
    expect(first(f.strptime([text], { format, unit: "s", errorIsNull: true }))).toBe(expected);
  });

  test("strptime names the row that does not match", () => {
    expect(() => f.strptime(["2021", "n/a"], { format: "%Y", unit: "s" })).toThrow(/row 1: "n\/a" does not match "%Y"/);
  });
});
