/** Long work as a generator that yields between pieces, so that whoever drives it can pause it or drop it. */
export type Steps<T = void> = Generator<undefined, T, void>;

/** Rows per piece: a few milliseconds in order, and a few tens where each row misses the cache. */
const STEP_ROWS = 131_072;

/** Runs all the steps at once. */
export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Visits the rows from `start` to `end` in order, `size` at a time, and yields after every so many. */
export function* inSteps(
  start: number,
  end: number,
  visit: (start: number, end: number) => void,
  size = STEP_ROWS,
): Steps {
  for (let at = start, pause = start + STEP_ROWS; at < end; at += size) {
    if (at >= pause) {
      yield;
      pause = at + STEP_ROWS;
    }
    visit(at, Math.min(at + size, end));
  }
  yield;
}
