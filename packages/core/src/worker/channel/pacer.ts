import { throwIfCancelled } from "../../base/error.ts";
import { nextTurn } from "../../base/next-turn.ts";
import { inSteps, type Steps } from "../../base/steps.ts";

/** Work is cut into slices of this many rows, which fit the processor's cache and are whole words of a bitmap. */
const SLICE_ROWS = 1 << 16;
const TURN_MS = 12;

/** Runs steps to their end, pausing often enough that rows for the grid, and cancellation, get through. */
export async function paced<T>(steps: Steps<T>, signal: AbortSignal | undefined): Promise<T> {
  for (let turnStart = performance.now(); ;) {
    if (performance.now() - turnStart > TURN_MS) {
      await nextTurn();
      turnStart = performance.now();
    }
    throwIfCancelled(signal);
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Visits `length` rows in slices, at that pace. */
export function inSlices(
  length: number,
  signal: AbortSignal | undefined,
  visit: (start: number, count: number) => void,
): Promise<void> {
  return paced(
    inSteps(0, length, (start, end) => visit(start, end - start), SLICE_ROWS),
    signal,
  );
}
