/** The units and result types of arithmetic on dates, times, timestamps and durations. */
import { SheafError } from "../../../base/error.ts";
import type { DataType, DurationType, TimestampType } from "../../../types/data-type.ts";
import { duration, time32, time64, timestamp } from "../../../types/flat-types.ts";
import { formatType } from "../../../types/format-type.ts";
import { isDate, isTime } from "../../../types/predicates.ts";
import { TIME_UNITS } from "../../../types/time/units.ts";
import { finestUnit } from "../../cast/implicit.ts";

/** Temporal types in the finest of their units. Dates become timestamps without a zone. */
export function inOneUnit(types: readonly DataType[]): DataType[] {
  const unit = finestUnit(types);
  return types.map((type) => {
    if (isDate(type)) return timestamp(unit);
    if (isTime(type)) return unit === "s" || unit === "ms" ? time32(unit) : time64(unit);
    return "unit" in type ? { ...type, unit } : type;
  });
}

export function unitsPerDay(type: DataType): bigint {
  return 86_400n * 1000n ** BigInt(TIME_UNITS.indexOf(finestUnit([type])));
}

/** The duration from one timestamp or time to another. */
export function elapsedType(types: readonly DataType[]): DurationType {
  checkZones(types);
  return duration(finestUnit(types));
}

/** An instant and a wall-clock time have no order, and no distance. */
export function checkZones(types: readonly DataType[]): void {
  const stamps = types.filter((type): type is TimestampType => type.id === "timestamp");
  if (stamps.every(({ tz }) => !tz === !stamps[0].tz)) return;
  const names = stamps.map(formatType).join(" and ");
  throw new SheafError("INVALID", `Only one of ${names} has a time zone. Give the other one with assume_timezone.`);
}
