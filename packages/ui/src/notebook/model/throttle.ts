const INTERVAL_MS = 150;

/**
 * Passes on the first value at once, and from then on the latest of each interval. Drawing every report of progress
 * could keep a slow page too busy to hear Stop.
 */
export function throttle<T>(listener: (value: T) => void): (value: T) => void {
  let waiting: { readonly value: T } | undefined;
  let isResting = false;
  const flush = (): void => {
    const next = waiting;
    waiting = undefined;
    isResting = next !== undefined;
    if (next === undefined) return;
    listener(next.value);
    setTimeout(flush, INTERVAL_MS);
  };
  return (value) => {
    waiting = { value };
    if (!isResting) flush();
  };
}
