/** What the benchmark asks of each engine, and how it times one. */
import type { Query } from "./queries.ts";

/**
 * Enough of an answer to compare it, by column name: the rows, and each column's count and its total (of numbers, or
 * of string lengths). NaN counts as null. A sorted answer adds its key at a third of the way.
 */
export type Fingerprint = Record<string, number | string | null>;

export interface Engine {
  load(name: string, file: string): Promise<void>;
  /** Computes the whole answer and keeps it. Absent where the engine has no such query. */
  prepare(query: Query): (() => Promise<void>) | undefined;
  fingerprint(query: Query): Promise<Fingerprint>;
  dropAnswer(): Promise<void>;
}

export type Outcome = { readonly ms: number; readonly answer: Fingerprint } | { readonly failure: string };

/** Every engine gets the same rule: the best of 2 to 7 runs, and no new run after 1.5 seconds. */
export const TIMING = { minRuns: 2, maxRuns: 7, enoughMs: 1500 };

export async function bestTime(run: () => unknown, reset: () => unknown = () => undefined): Promise<number> {
  const times: number[] = [];
  const total = (): number => times.reduce((sum, ms) => sum + ms, 0);
  while (times.length < TIMING.minRuns || (times.length < TIMING.maxRuns && total() < TIMING.enoughMs)) {
    await reset();
    const start = performance.now();
    await run();
    times.push(performance.now() - start);
  }
  return Math.min(...times);
}

export async function measure(engine: Engine, query: Query): Promise<Outcome | undefined> {
  const run = engine.prepare(query);
  if (run === undefined) return undefined;
  try {
    const ms = await bestTime(run, () => engine.dropAnswer());
    return { ms, answer: await engine.fingerprint(query) };
  } catch (error) {
    return { failure: String(error).split("\n")[0] };
  }
}

/** Where two answers differ, if they do. Floats are added in different orders, so totals agree to seven digits. */
export function difference(ours: Fingerprint, theirs: Fingerprint): string | undefined {
  const key = Object.keys({ ...ours, ...theirs }).find((name) => {
    const [a, b] = [ours[name], theirs[name]];
    const tolerance = name.startsWith("total") ? 1e-7 : 0;
    return typeof a === "number" && typeof b === "number" ? !(Math.abs(a - b) <= tolerance * Math.abs(b)) : a !== b;
  });
  return key && `${key} is ${ours[key]} in Sheaf and ${theirs[key]} in the peer`;
}
