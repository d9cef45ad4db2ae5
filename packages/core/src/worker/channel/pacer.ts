import { throwIfCancelled } from "../../base/error.ts";

/** Work is cut into slices of this many rows, a few milliseconds each. */
const SLICE_ROWS = 1 << 18;
const TURN_MS = 12;

/** Lets waiting messages in. A message channel has none of the delay that nested timers get. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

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
