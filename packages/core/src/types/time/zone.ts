import { SheafError } from "../../base/error.ts";
import { SECONDS_PER_DAY } from "./units.ts";
import { equivalentInstant, FIRST_RULED_SECOND, parseOffset, type ZoneRules, zoneRules } from "./zone-rules.ts";

/** Offsets are learnt a page at a time. No zone has changed twice within a page, which is about three days. */
const PAGE_SECONDS = 2 ** 18;
/** From 1800 to 2500. */
const PAGE_COUNT = 84_300;

/** A zone with its transitions cached, so that an offset costs two array reads. Instants are seconds from 1970. */
export class TimeZone {
  readonly name: string;
  /** The offset of a zone that is only an offset, such as UTC or +05:30. */
  readonly fixedOffset: number | undefined;
  readonly #rules: ZoneRules;
  /** For each page: the seconds from its start to its transition (0 until learnt), the offset before, and after. */
  readonly #pages: Int32Array;

  constructor(name: string, rules: ZoneRules) {
    this.name = name;
    this.fixedOffset = parseOffset(name);
    this.#rules = rules;
    this.#pages = new Int32Array(this.fixedOffset === undefined ? 3 * PAGE_COUNT : 0);
  }

  /** Seconds ahead of UTC. */
  offsetAt(instant: number): number {
    if (this.fixedOffset !== undefined) return this.fixedOffset;
    const elapsed = equivalentInstant(instant) - FIRST_RULED_SECOND;
    const page = (elapsed / PAGE_SECONDS) | 0;
    if (this.#pages[3 * page] === 0) this.#learn(page);
    return this.#pages[3 * page + (elapsed - page * PAGE_SECONDS < this.#pages[3 * page] ? 1 : 2)];
  }

  /**
   * The offset in force when the zone's clocks show `local`. Where they show it twice, `which` chooses. Where they skip
   * it, NaN.
   */
  offsetOfLocal(local: number, which: "earliest" | "latest"): number {
    const before = this.offsetAt(local - SECONDS_PER_DAY);
    const after = this.offsetAt(local + SECONDS_PER_DAY);
    if (before === after) return before;
    const [first, second] = which === "earliest" ? [before, after] : [after, before];
    return this.offsetAt(local - first) === first ? first : this.offsetAt(local - second) === second ? second : NaN;
  }

  /** The instant of the transition that skips or repeats `local`. */
  transitionNear(local: number): number {
    return firstChange((instant) => this.offsetAt(instant), local - SECONDS_PER_DAY, local + SECONDS_PER_DAY);
  }

  #learn(page: number): void {
    const start = FIRST_RULED_SECOND + page * PAGE_SECONDS;
    const end = start + PAGE_SECONDS;
    const [before, after] = [this.#rules(start), this.#rules(end)];
    this.#pages.set([(before === after ? end : firstChange(this.#rules, start, end)) - start, before, after], 3 * page);
  }
}

const zones = /* @__PURE__ */ new Map<string, TimeZone>();

export function timeZone(name: string): TimeZone {
  if (!zones.has(name)) {
    const rules = zoneRules(name);
    if (rules === undefined) {
      const examples = `a name such as "Europe/Paris", or an offset such as "+05:30"`;
      throw new SheafError("INVALID", `There is no time zone ${JSON.stringify(name)}. Use ${examples}.`);
    }
    zones.set(name, new TimeZone(name, rules));
  }
  return zones.get(name)!;
}

function firstChange(rules: ZoneRules, start: number, end: number): number {
  const initial = rules(start);
  // Far from 1970, neighbouring numbers are more than a second apart, so the steps are counted.
  for (let span = end - start; span > 1; span = Math.ceil(span / 2)) {
    const middle = Math.floor((start + end) / 2);
    if (rules(middle) === initial) start = middle;
    else end = middle;
  }
  return end;
}
