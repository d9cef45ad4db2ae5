import { throwIfCancelled } from "../../base/error.ts";

interface Entry<T> {
  readonly result: Promise<T>;
  readonly controller: AbortController;
  waiting: number;
  isDone: boolean;
}

/** Remembers the last few results. Calls that want the same one share its work, which stops when all have given up. */
export class SharedWork<Key, T> {
  readonly #entries = new Map<Key, Entry<T>>();
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  async get(key: Key, signal: AbortSignal, compute: (signal: AbortSignal) => Promise<T>): Promise<T> {
    throwIfCancelled(signal);
    const known = this.#entries.get(key);
    const entry = known === undefined || known.controller.signal.aborted ? this.#start(compute) : known;
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    if (this.#entries.size > this.#capacity) this.#entries.delete(this.#entries.keys().next().value as Key);

    const giveUp = (): void => {
      // The page cancels one request just before it sends the next, which often wants the same result.
      setTimeout(() => --entry.waiting === 0 && !entry.isDone && entry.controller.abort());
    };
    entry.waiting++;
    signal.addEventListener("abort", giveUp);
    try {
      const result = await entry.result;
      throwIfCancelled(signal);
      return result;
    } finally {
      signal.removeEventListener("abort", giveUp);
    }
  }

  #start(compute: (signal: AbortSignal) => Promise<T>): Entry<T> {
    const controller = new AbortController();
    const entry = { result: compute(controller.signal), controller, waiting: 0, isDone: false };
    entry.result.then(
      () => (entry.isDone = true),
      () => controller.abort(),
    );
    return entry;
  }
}
