/** Times as microseconds, and on the clock of their zone. The session's own zone is always UTC. */
import type { DataType } from "@sheaf/core";
import type { Value } from "./literals.ts";
import { failIf, quoteText, sharing } from "./text.ts";
import { castAs } from "./types.ts";

export const MICROSECONDS_PER_DAY = 86_400_000_000;

/** Since 1970 for a date or a timestamp, or the length of a duration. */
export function microsecondsOf({ sql, type }: Value): string {
  if (type.id === "duration") return `CAST(CAST(${sql} AS DECIMAL(20, 6)) * 1000000 AS BIGINT)`;
  return ticksOf(sql);
}

export function ticksOf(time: string): string {
  return `unix_micros(CAST(${time} AS TIMESTAMP_LTZ))`;
}

/** A date or a timestamp of the given type. */
export function timestampOf(microseconds: string, type: DataType): string {
  return castAs(`timestamp_micros(${microseconds})`, type);
}

export function durationOf(microseconds: string): string {
  return `(INTERVAL '0 00:00:00.000001' DAY TO SECOND * ${microseconds})`;
}

/** The type's zone, unless its clock is that of UTC. */
export function zoneOf(type: DataType): string | undefined {
  return type.id === "timestamp" && type.tz && type.tz !== "UTC" ? type.tz : undefined;
}

/** What the clock shows, as a TIMESTAMP_NTZ. */
export function localTime({ sql, type }: Value): string {
  const [zone, utc] = [zoneOf(type), `CAST(${sql} AS TIMESTAMP_NTZ)`];
  return zone === undefined ? utc : `convert_timezone('UTC', ${quoteText(zone)}, ${utc})`;
}

/** The value of `type` at which its clock shows `local`. It fails where the clock skips that time or shows it twice. */
export function fromLocalTime(local: string, type: DataType): string {
  const zone = zoneOf(type);
  if (zone === undefined) return castAs(local, type);
  const clockAt = (instant: string): string => ticksOf(localTime({ sql: `timestamp_micros(${instant})`, type }));
  return sharing(
    [ticksOf(local), ticksOf(`convert_timezone(${quoteText(zone)}, 'UTC', ${local})`)],
    ([shown, first]) => {
      // Spark takes the first of two instants. The second would have the offset of the day after.
      const nextDay = `(${first} + ${MICROSECONDS_PER_DAY})`;
      const second = `(${shown} - ${clockAt(nextDay)} + ${nextDay})`;
      const isWrong = `${clockAt(first)} <> ${shown} OR (${second} <> ${first} AND ${clockAt(second)} = ${shown})`;
      return failIf(isWrong, `A local time does not exist or occurs twice in ${zone}.`, `timestamp_micros(${first})`);
    },
  );
}
