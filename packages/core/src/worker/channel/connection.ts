import { type Endpoint as Port, proxy, type Remote, wrap } from "comlink";
import { SheafError, throwIfCancelled } from "../../base/error.ts";
import type { CallOptions, Endpoint, Progress, Reply } from "./wire.ts";

/** A Worker, or anything that passes messages as one does. */
export interface WorkerLike extends Port {
  terminate?(): void;
}

interface Pending {
  readonly reject: (error: SheafError) => void;
  readonly onProgress: CallOptions["onProgress"];
}

/** The calls to one worker, for its lifetime. Comlink alone would never settle a call to a worker that has died. */
export class Connection {
  readonly #worker: WorkerLike;
  readonly #remote: Remote<Endpoint>;
  readonly #pending = new Map<number, Pending>();
  readonly #onDeath: (error: SheafError) => void;
  #nextId = 0;
  #end: SheafError | undefined;

  constructor(worker: WorkerLike, onDeath: (error: SheafError) => void) {
    this.#worker = worker;
    this.#remote = wrap<Endpoint>(worker);
    this.#onDeath = onDeath;

    const onError = (event: Event): void => {
      const cause = "message" in event ? String(event.message) : "its script did not load";
      this.#die(`The Sheaf worker could not start: ${cause}. Check the script's URL and the page's worker-src policy.`);
    };
    worker.addEventListener("error", onError);
    const report = (id: number, progress: Progress): void => this.#pending.get(id)?.onProgress?.(progress);
    void this.#remote.ready(proxy(report)).then(async (lock) => {
      // From here on, an uncaught error leaves the worker running.
      worker.removeEventListener("error", onError);
      if (lock === undefined) return;
      await navigator.locks.request(lock, () => this.#die("The Sheaf worker has stopped, and its tables are gone."));
    });
  }

  /** An aborted call settles when the worker has really left it, so a caller can tell when the worker is stuck. */
  async call(method: string, args: readonly unknown[], { signal, onProgress }: CallOptions = {}): Promise<unknown> {
    if (this.#end !== undefined) throw this.#end;
    throwIfCancelled(signal);
    const id = this.#nextId++;
    const cancel = (): void => void this.#remote.cancel(id);
    signal?.addEventListener("abort", cancel);
    try {
      const reply = await new Promise<Reply>((resolve, reject) => {
        this.#pending.set(id, { reject, onProgress });
        this.#remote.call(id, method, args).then(resolve, (cause: Error) => {
          reject(new SheafError("INVALID", `${method} could not pass its data: ${cause.message}`, { cause }));
        });
      });
      if ("failure" in reply) throw new SheafError(reply.failure.code, reply.failure.message);
      return reply.value;
    } finally {
      this.#pending.delete(id);
      signal?.removeEventListener("abort", cancel);
    }
  }

  /** Ends the worker. Calls under way, and all later ones, reject with `reason`. */
  close(reason: SheafError): void {
    if (this.#end !== undefined) return;
    this.#end = reason;
    this.#worker.terminate?.();
    for (const { reject } of this.#pending.values()) reject(reason);
  }

  #die(message: string): void {
    if (this.#end !== undefined) return;
    const error = new SheafError("IO", message);
    this.close(error);
    this.#onDeath(error);
  }
}
