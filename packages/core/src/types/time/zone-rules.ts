/** Offsets from UTC, from the time zone database of the JavaScript engine. */

/** Seconds ahead of UTC at an instant, given in seconds from 1970. */
export type ZoneRules = (seconds: number) => number;

/** No zone changed its offset before 1800, and from 2100 every zone repeats with the calendar, each 400 years. */
export const FIRST_RULED_SECOND = -5_364_662_400;
const FIRST_CYCLIC_SECOND = 4_102_444_800;
const SECONDS_PER_ERA = 12_622_780_800;

const known = /* @__PURE__ */ new Map<string, ZoneRules | undefined>();

/** Seconds for Z, UTC, +05, +0530 or +05:30. Undefined for any other text. */
export function parseOffset(text: string): number | undefined {
  if (text === "Z" || text === "UTC") return 0;
  const match = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?$/.exec(text);
  if (match === null) return undefined;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign === "-" ? 0 - size : size;
}

/** An instant from 1800 to 2500 at which every zone has the offset that it has at `seconds`. */
export function equivalentInstant(seconds: number): number {
  if (seconds < FIRST_CYCLIC_SECOND) return Math.max(seconds, FIRST_RULED_SECOND);
  return FIRST_CYCLIC_SECOND + ((seconds - FIRST_CYCLIC_SECOND) % SECONDS_PER_ERA);
}

/** Undefined for a zone that is not known. A call of the rules of a named zone costs about a microsecond. */
export function zoneRules(name: string): ZoneRules | undefined {
  if (!known.has(name)) known.set(name, findRules(name));
  return known.get(name);
}

function findRules(timeZone: string): ZoneRules | undefined {
  // Node 20 refuses fixed offsets as zones.
  const fixed = parseOffset(timeZone);
  if (fixed !== undefined) return () => fixed;
  try {
    const formatter = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    return (seconds) => parseOffset(formatter.format(equivalentInstant(seconds) * 1000).split("GMT")[1]) ?? 0;
  } catch {
    return undefined;
  }
}
