import { SheafError } from "./error.ts";

/** Bounds on what a reader accepts. Input past one is refused with `LIMIT`, before memory is allocated for it. */
export interface Limits {
  /** Levels of lists, structs and other nested types. Counts as 250 if it is more. */
  readonly maxDepth: number;
  /** Columns, counting nested fields. */
  readonly maxColumns: number;
  /** Bytes of one input after decompression. */
  readonly maxDecodedBytes: number;
}

export const DEFAULT_LIMITS: Limits = { maxDepth: 64, maxColumns: 100_000, maxDecodedBytes: 2 ** 34 };

/** Nested types are read by recursion, so the call stack bounds them whatever `maxDepth` says. */
const DEEPEST = 250;

export function resolveLimits(given?: Partial<Limits>): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    limits[name] = given?.[name] ?? limits[name];
    // Every comparison with NaN is false, so it would switch the limit off.
    if (!(limits[name] >= 0)) throw new SheafError("INVALID", `limits.${name} must be a number from 0 up.`);
  }
  limits.maxDepth = Math.min(limits.maxDepth, DEEPEST);
  return limits;
}
