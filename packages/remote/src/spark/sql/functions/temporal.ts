/** Parts and periods are those of the local clock of each column's own zone. */
import { timestamp } from "@sheaf/core";
import { fromLocalTime, localTime, MICROSECONDS_PER_DAY, ticksOf, timestampOf } from "../clock.ts";
import { type Call, refuseTypes, type Rule } from "../rule.ts";
import { refuse, sharing } from "../text.ts";
import { formatTime, parseTime } from "../time-formats.ts";
import { isDate, MICROSECONDS } from "../types.ts";

const PARTS: Readonly<Record<string, (local: string) => string>> = {
  year: (local) => `year(${local})`,
  iso_year: (local) => `extract(YEAROFWEEK FROM ${local})`,
  quarter: (local) => `quarter(${local})`,
  month: (local) => `month(${local})`,
  iso_week: (local) => `weekofyear(${local})`,
  day: (local) => `day(${local})`,
  day_of_year: (local) => `dayofyear(${local})`,
  hour: (local) => `hour(${local})`,
  minute: (local) => `minute(${local})`,
  second: (local) => `second(${local})`,
  millisecond: (local) => `pmod(${ticksOf(local)}, 1000000) div 1000`,
  microsecond: (local) => `pmod(${ticksOf(local)}, 1000)`,
};

const LENGTHS: Readonly<Partial<Record<string, number>>> = {
  microsecond: 1,
  millisecond: 1e3,
  second: 1e6,
  minute: 60e6,
  hour: 3600e6,
  day: MICROSECONDS_PER_DAY,
  week: 7 * MICROSECONDS_PER_DAY,
};
const MONTHS: Readonly<Partial<Record<string, number>>> = { month: 1, quarter: 3, year: 12 };

function localOf(call: Call, position = 0): string {
  const value = call.args[position];
  return isDate(value.type) || value.type.id === "timestamp" ? localTime(value) : refuseTypes(call);
}

function floorTime(call: Call): string {
  const { unit, multiple, weekStartsMonday } = call.options as {
    unit: string;
    multiple: number;
    weekStartsMonday: boolean;
  };
  const { type } = call;
  const floored = sharing([localOf(call)], ([local]) => {
    const months = MONTHS[unit];
    if (months !== undefined) {
      // Years count from the year 0, and months from 1970.
      const origin = unit === "year" ? 0 : 1970;
      const count = `((year(${local}) - ${origin}) * 12 + month(${local}) - 1)`;
      const start = `add_months(make_date(${origin}, 1, 1), ${count} - pmod(${count}, ${months * multiple}))`;
      return `CAST(${start} AS TIMESTAMP_NTZ)`;
    }
    const step = BigInt(LENGTHS[unit] ?? 0) * BigInt(multiple);
    const tick = type.id === "timestamp" ? MICROSECONDS[type.unit] : MICROSECONDS_PER_DAY;
    if (step === 0n || (step % BigInt(tick) !== 0n && BigInt(tick) % step !== 0n)) {
      refuse(`floor_temporal to ${multiple} ${unit}, which is not a whole number of the column's unit,`);
    }
    // 1970 began on a Thursday.
    const lead = unit === "week" ? (weekStartsMonday ? 3 : 4) * MICROSECONDS_PER_DAY : 0;
    return timestampOf(`${ticksOf(local)} - pmod(${ticksOf(local)} + ${lead}, ${step})`, timestamp("us"));
  });
  return sharing([floored], ([local]) => fromLocalTime(local, type));
}

export const TEMPORAL: readonly Rule[] = [
  { names: Object.keys(PARTS), write: (call) => `CAST(${PARTS[call.name](localOf(call))} AS BIGINT)` },
  {
    names: ["day_of_week"],
    options: ["countFromZero", "weekStart"],
    write: (call) => {
      const { countFromZero, weekStart } = call.options as { countFromZero: boolean; weekStart: number };
      return `(pmod(weekday(${localOf(call)}) + ${8 - weekStart}, 7) + ${countFromZero ? 0 : 1}L)`;
    },
  },
  { names: ["is_leap_year"], write: (call) => `(dayofyear(make_date(year(${localOf(call)}), 12, 31)) = 366)` },
  { names: ["days_between"], write: (call) => `CAST(datediff(${localOf(call, 1)}, ${localOf(call)}) AS BIGINT)` },
  { names: ["floor_temporal"], options: ["unit", "multiple", "weekStartsMonday"], write: floorTime },
  { names: ["local_timestamp"], write: localOf },
  { names: ["assume_timezone"], options: ["timezone"], write: (call) => fromLocalTime(localOf(call), call.type) },
  {
    names: ["strftime"],
    options: ["format", "locale"],
    note: "`%a %A %b %B %d %D %e %F %G %H %I %j %m %M %p %R %S %T %u %V %w %y %Y %z`",
    write: (call) => formatTime(call.args[0], call.options.format as string),
  },
  {
    names: ["strptime"],
    options: ["format", "unit", "errorIsNull"],
    note: "`%b %B %d %D %F %H %m %M %R %S %T %y %Y`",
    write: ({ args, type, options }) =>
      parseTime(args[0].sql, options.format as string, type, options.errorIsNull === true),
  },
];
