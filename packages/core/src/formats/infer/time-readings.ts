import { storeNumber } from "../../memory/wide-integer.ts";
import { parseDate, parseTime, scanTimestamp, storeTimestamp } from "../../text/parse-temporal.ts";
import type { DateType, TimestampType, TimeType } from "../../types/data-type.ts";
import { date32, timestamp } from "../../types/flat-types.ts";
import { byteWidthOf } from "../../types/layout.ts";
import type { DateOrder } from "../read-options.ts";
import { FAST_DATE, FAST_TIMESTAMP, FAST_ZONED, ORDER_DMY, ORDER_ISO, ORDER_MDY, ORDER_YMD } from "../scan/codes.ts";
import type { Doubt, Parse, Reading } from "./reading.ts";
import { isoSpelling, leadingNumber, respell } from "./spelled-dates.ts";

const MS_PER_DAY = 86_400_000;

const ORDERS = {
  ymd: { code: ORDER_YMD, description: "dates spelled otherwise than in ISO 8601" },
  dmy: { code: ORDER_DMY, description: "the day before the month" },
  mdy: { code: ORDER_MDY, description: "the month before the day" },
};

/** The day is tried first, so the month comes first only where some date has ruled that out. */
const DAY_OR_MONTH: Doubt = {
  isOpenIn: (text) => leadingNumber(text) !== undefined,
  isSettledBy: (text) => (leadingNumber(text) ?? 0) > 12,
  keepsText: true,
};

/** Microseconds reach every year of four digits. Nanoseconds are only for the digits that need them. */
export function inferredDates(order: DateOrder | undefined): Reading[] {
  const timestamps = (["us", "ns"] as const).flatMap((unit) => [timestamp(unit), timestamp(unit, "UTC")]);
  return dateReadings([date32(), ...timestamps], order);
}

export function dateReadings(types: readonly (DateType | TimestampType)[], given: DateOrder | undefined): Reading[] {
  const iso = types.map(isoReading);
  const orders = given === undefined ? (["ymd", "dmy", "mdy"] as const) : [given];
  return [...iso, ...orders.flatMap((order) => iso.map((base) => spelledReading(base, order, given !== undefined)))];
}

/** With `needsSeconds`, 10:30 is no time: it may as well be a score, or minutes and seconds. */
export function timeReading(type: TimeType, needsSeconds: boolean): Reading {
  const parse: Parse = (bytes, start, end, { words }, out) => {
    const ticks = needsSeconds && end - start < 8 ? NaN : parseTime(bytes, start, end, type.unit);
    storeNumber(ticks, words, out >> 2, byteWidthOf(type) / 4);
    return !Number.isNaN(ticks);
  };
  return { type, parse };
}

function isoReading(type: DateType | TimestampType): Reading {
  if (type.id !== "timestamp") {
    const parse: Parse = (bytes, start, end, { words }, out) => {
      const days = parseDate(bytes, start, end);
      if (type.id === "date32") words[out >> 2] = days;
      else storeNumber(days * MS_PER_DAY, words, out >> 2);
      return !Number.isNaN(days);
    };
    return { type, parse, fast: type.id === "date32" ? [FAST_DATE, ORDER_ISO] : undefined };
  }
  const zoned = type.tz !== undefined;
  const parse: Parse = (bytes, start, end, { words }, out) => {
    const time = scanTimestamp(bytes, start, end);
    return time?.zoned === zoned && storeTimestamp(time, type.unit, words, out >> 2);
  };
  return { type, parse, fast: type.unit === "us" ? [zoned ? FAST_ZONED : FAST_TIMESTAMP, ORDER_ISO] : undefined };
}

function spelledReading(base: Reading, order: DateOrder, given: boolean): Reading {
  const parse: Parse = (bytes, start, end, space, out) => {
    const length = respell(bytes, start, end, order, given);
    return length === 0 ? base.parse(bytes, start, end, space, out) : base.parse(isoSpelling, 0, length, space, out);
  };
  const { code, description } = ORDERS[order];
  const doubt = order === "dmy" && !given ? DAY_OR_MONTH : undefined;
  return {
    type: base.type,
    parse,
    fast: base.fast && [base.fast[0], code],
    covers: base,
    guess: { setting: "dateOrder", value: order, description, doubt },
  };
}
