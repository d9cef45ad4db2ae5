import type { TimeUnit } from "../data-type.ts";

export const SECONDS_PER_DAY = 86_400;
export const MILLISECONDS_PER_DAY = 86_400_000;

/** From the coarsest to the finest. */
export const TIME_UNITS: readonly TimeUnit[] = ["s", "ms", "us", "ns"];
export const FRACTION_DIGITS = { s: 0, ms: 3, us: 6, ns: 9 } as const;
export const TICKS_PER_SECOND = { s: 1, ms: 1e3, us: 1e6, ns: 1e9 } as const;
export const NANOSECONDS_PER_TICK = {
  day: 86_400_000_000_000n,
  s: 1_000_000_000n,
  ms: 1_000_000n,
  us: 1000n,
  ns: 1n,
} as const;

/** Rounds down, where `/` rounds towards zero. The divisor is positive. */
export function floorDivide(value: bigint, divisor: bigint): bigint {
  return value / divisor - (value % divisor < 0n ? 1n : 0n);
}

/** Whole seconds, rounded down, and the ticks left over. */
export function splitTicks(ticks: bigint, unit: TimeUnit): [seconds: bigint, fraction: number] {
  const perSecond = BigInt(TICKS_PER_SECOND[unit]);
  const seconds = floorDivide(ticks, perSecond);
  return [seconds, Number(ticks - seconds * perSecond)];
}
