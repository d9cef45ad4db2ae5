/** What JavaScript tells of a zone only through its names: daylight saving time, and abbreviations. */
import { offsetText } from "./iso-text.ts";
import { SECONDS_PER_DAY } from "./units.ts";
import type { TimeZone } from "./zone.ts";
import { equivalentInstant } from "./zone-rules.ts";

/** A locale abbreviates only the zones that its readers know. */
const ABBREVIATING_LOCALES = ["en-US", "en-GB", "en-IN", "en-AU", "en-CA", "en-ZA", "en-HK", "ja-JP", "id-ID"];
/** Engines name no zone before 1970, so the names of January and July 2020 stand in. */
const NAMED_INSTANTS = [1_579_046_400, 1_594_771_200];
const WEEK = 7 * SECONDS_PER_DAY;

/** Whether daylight saving time is in force at an instant. */
export function daylightTest(zone: TimeZone): (instant: number) => boolean {
  if (zone.fixedOffset !== undefined) return () => false;
  const nameAt = namer(zone, "en-US", "long");
  return cachedByDay(zone, (instant) => {
    const name = nameAt(instant);
    if (!name.startsWith("GMT")) return /Daylight|Summer|Irish/.test(name);
    return isLowerWithinYear(zone, instant, -WEEK) && isLowerWithinYear(zone, instant, WEEK);
  });
}

/** A name such as CEST, or an offset such as -03 or +0530 where the engine has none. */
export function abbreviator(zone: TimeZone): (instant: number) => string {
  const numeric = (offset: number): string => offsetText(offset).replace(/:00$|:/g, "");
  const { fixedOffset } = zone;
  if (fixedOffset !== undefined) return () => (zone.name === "UTC" ? "UTC" : numeric(fixedOffset));
  const namers = ABBREVIATING_LOCALES.map((locale) => namer(zone, locale, "short"));
  return cachedByDay(zone, (instant) => {
    const offset = zone.offsetAt(instant);
    for (const at of [instant, ...NAMED_INSTANTS]) {
      const known = zone.offsetAt(at) === offset && namers.find((nameAt) => /^[A-Z]+$/.test(nameAt(at)));
      if (known) return known(at);
    }
    return numeric(offset);
  });
}

function namer(
  { name: timeZone }: TimeZone,
  locale: string,
  timeZoneName: "long" | "short",
): (instant: number) => string {
  let format: Intl.DateTimeFormat | undefined;
  return (instant) => {
    format ??= new Intl.DateTimeFormat(locale, { timeZone, timeZoneName });
    return format.formatToParts(instant * 1000).find(({ type }) => type === "timeZoneName")?.value ?? "";
  };
}

function isLowerWithinYear(zone: TimeZone, instant: number, step: number): boolean {
  const offset = zone.offsetAt(instant);
  for (let steps = 1; steps <= 52; steps++) if (zone.offsetAt(instant + steps * step) < offset) return true;
  return false;
}

/** Asks once for each day, and twice for a day on which the offset changes. */
function cachedByDay<T>(zone: TimeZone, find: (instant: number) => T): (instant: number) => T {
  const known = new Map<number, T>();
  return (given) => {
    const instant = equivalentInstant(given);
    const day = Math.floor(instant / SECONDS_PER_DAY);
    const key = 2 * day + Number(zone.offsetAt(instant) !== zone.offsetAt(day * SECONDS_PER_DAY));
    let answer = known.get(key);
    if (answer === undefined) known.set(key, (answer = find(instant)));
    return answer;
  };
}
