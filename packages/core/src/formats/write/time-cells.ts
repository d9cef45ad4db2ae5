/** Dates and times in ISO 8601, with all the digits of their unit. A timestamp with a zone is written in UTC. */
import { valuesOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { WORD } from "../../memory/wide-integer.ts";
import type { DateType, TimestampType, TimeType } from "../../types/data-type.ts";
import { byteWidthOf } from "../../types/layout.ts";
import { isDate, isTime } from "../../types/predicates.ts";
import { civilFromDays } from "../../types/time/civil.ts";
import { dateTimeText } from "../../types/time/iso-text.ts";
import { FRACTION_DIGITS, MILLISECONDS_PER_DAY, SECONDS_PER_DAY, TICKS_PER_SECOND } from "../../types/time/units.ts";
import type { TimeOfDay } from "../../types/values/time-of-day.ts";
import type { CellWriter, Output } from "./output.ts";

const [HYPHEN, POINT, COLON, LETTER_T, LETTER_Z] = [0x2d, 0x2e, 0x3a, 0x54, 0x5a];

export function timeCells(array: ArrowArray, type: DateType | TimeType | TimestampType, output: Output): CellWriter {
  const words = valuesOf(array, Int32Array);
  const isNarrow = byteWidthOf(type) === 4;
  const ticksAt = (row: number): number => (isNarrow ? words[row] : words[2 * row + 1] * WORD + (words[2 * row] >>> 0));
  if (isDate(type)) return (row) => writeDate(output, Math.floor(ticksAt(row) / (isNarrow ? 1 : MILLISECONDS_PER_DAY)));

  const perSecond = TICKS_PER_SECOND[type.unit];
  const places = FRACTION_DIGITS[type.unit];
  if (isTime(type)) {
    return (row) => {
      const seconds = Math.floor(ticksAt(row) / perSecond);
      if (seconds < 0 || seconds >= SECONDS_PER_DAY) output.ascii((array.get(row) as TimeOfDay).toString());
      else writeClock(output, seconds, ticksAt(row) - seconds * perSecond, places);
    };
  }

  const ticks = valuesOf(array, BigInt64Array);
  return (row) => {
    // Long division in steps of 16 bits keeps every part exact, where the ticks themselves pass 2^53.
    const low = words[2 * row];
    const upper = words[2 * row + 1] * 65_536 + (low >>> 16);
    const upperSeconds = Math.floor(upper / perSecond);
    const rest = (upper - upperSeconds * perSecond) * 65_536 + (low & 0xffff);
    const restSeconds = Math.floor(rest / perSecond);
    const seconds = upperSeconds * 65_536 + restSeconds;
    if (Math.abs(seconds) < 2 ** 46) {
      const days = Math.floor(seconds / SECONDS_PER_DAY);
      writeDate(output, days);
      output.byte(LETTER_T);
      writeClock(output, seconds - days * SECONDS_PER_DAY, rest - restSeconds * perSecond, places);
    } else output.ascii(dateTimeText(ticks[row], type.unit));
    if (type.tz) output.byte(LETTER_Z);
  };
}

function writeDate(output: Output, days: number): void {
  const { year, month, day } = civilFromDays(days);
  output.integer(year, 4);
  writePart(output, HYPHEN, month);
  writePart(output, HYPHEN, day);
}

function writeClock(output: Output, seconds: number, fraction: number, places: number): void {
  output.digits((seconds / 3600) | 0, 2);
  writePart(output, COLON, ((seconds / 60) | 0) % 60);
  writePart(output, COLON, (seconds | 0) % 60);
  if (places > 0) writePart(output, POINT, fraction, places);
}

function writePart(output: Output, mark: number, value: number, width = 2): void {
  output.byte(mark);
  output.digits(value | 0, width);
}
