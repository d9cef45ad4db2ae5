import { throwIfCancelled } from "../../base/error.ts";
import { nextTurn } from "../../base/next-turn.ts";

/** Work is cut into slices of this many rows, a few milliseconds each. */
const SLICE_ROWS = 1 << 18;
const TURN_MS = 12;

/** Visits `length` rows in slices, pausing often enough that rows for the grid, and cancellation, get through. */
export async function inSlices(
  length: number,
  signal: AbortSignal | undefined,
  visit: (start: number, count: number) => void,
): Promise<void> {
  let turnStart = performance.now();
  for (let start = 0; start < length; start += SLICE_ROWS) {
    if (performance.now() - turnStart > TURN_MS) {
      await nextTurn();
      turnStart = performance.now();
    }
    throwIfCancelled(signal);
    visit(start, Math.min(SLICE_ROWS, length - start));
  }
}
