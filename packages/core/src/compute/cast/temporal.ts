/** The casts among dates, times, timestamps and durations, and between those and their stored integers. */
import { validityOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { fixedArray, withType } from "../../data/assemble.ts";
import { allocate, asBytes } from "../../memory/allocate.ts";
import { storeNumber, storeProduct } from "../../memory/wide-integer.ts";
import type { DataType, DateType, TimeType } from "../../types/data-type.ts";
import { byteWidthOf } from "../../types/layout.ts";
import { isDate, isSigned, isTemporal, isTime } from "../../types/predicates.ts";
import { MILLISECONDS_PER_DAY, TICKS_PER_SECOND } from "../../types/time/units.ts";
import { Clock, forEachTime, tickOf, zoneOf } from "./clock.ts";
import { type Cast, type Conversion, lossMessage, showRow } from "./conversion.ts";
import { ratio, rescaleIntegers } from "./integers.ts";
import { fillBlocks, tickBlocks } from "./tick-blocks.ts";

export function planTemporalCast(from: DataType, to: DataType): Cast | undefined {
  if ((isSigned(from) && isCounted(to)) || (isCounted(from) && isSigned(to))) {
    return byteWidthOf(from) === byteWidthOf(to) ? (array) => withType(array, to) : undefined;
  }
  if (from.id === "timestamp" && isDate(to)) return (array, conversion) => localDates(array, to, conversion);
  if (from.id === "timestamp" && isTime(to)) return (array, conversion) => localTimes(array, to, conversion);
  const sameKind =
    from.id === to.id || (isTime(from) && isTime(to)) || (isDate(from) && (isDate(to) || to.id === "timestamp"));
  if (!isTemporal(from) || !sameKind) return undefined;
  const rescaling = {
    ...ratio(BigInt(tickOf(from)), BigInt(tickOf(to))),
    truncation: "allowTimeTruncate",
    overflow: "allowTimeOverflow",
  } as const;
  return (array, conversion) => rescaleIntegers(array, to, rescaling, conversion);
}

function isCounted(type: DataType): boolean {
  return isTemporal(type) || type.id === "month_interval";
}

function localDates(array: ArrowArray, type: DateType, conversion: Conversion): ArrowArray {
  const clock = new Clock(array, zoneOf(array.type));
  const wide = type.id === "date64";
  const words = allocate(Int32Array, array.length * (wide ? 2 : 1));
  const blocks = wide ? undefined : tickBlocks(array);
  if (blocks && fillBlocks(blocks, array.length, asBytes(words), (start, count) => blocks.days(start, count))) {
    return fixedArray(type, array.length, words, validityOf(array));
  }
  forEachTime(array, clock, (row, i) => {
    const day = clock.days[i];
    if (!wide) words[row] = day;
    const fits = wide ? storeProduct(day, MILLISECONDS_PER_DAY, 0, words, 2 * row) : words[row] === day;
    if (fits || conversion.allowTimeOverflow) return;
    conversion.fail(row, lossMessage(showRow(array, row), "is out of range for", type, "allowTimeOverflow"));
  });
  return fixedArray(type, array.length, words, validityOf(array));
}

function localTimes(array: ArrowArray, type: TimeType, conversion: Conversion): ArrowArray {
  const clock = new Clock(array, zoneOf(array.type));
  const count = byteWidthOf(type) / 4;
  const perSecond = TICKS_PER_SECOND[type.unit];
  const words = allocate(Int32Array, array.length * count);
  forEachTime(array, clock, (row, i) => {
    const fraction = clock.nanoseconds[i] / (1e9 / perSecond);
    if (!Number.isInteger(fraction) && !conversion.allowTimeTruncate) {
      conversion.fail(row, lossMessage(showRow(array, row), "would lose digits as", type, "allowTimeTruncate"));
    }
    storeNumber(clock.seconds[i] * perSecond + Math.floor(fraction), words, row * count, count);
  });
  return fixedArray(type, array.length, words, validityOf(array));
}
