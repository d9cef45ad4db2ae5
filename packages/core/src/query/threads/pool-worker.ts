import { SheafError } from "../../base/error.ts";
import { nodeThreads, type Reply, type Request } from "./messages.ts";

type NodeWorker = import("node:worker_threads").Worker;

/** A Web Worker, or one of Node's `worker_threads`. */
export interface WorkerLike {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

export function startDefaultWorker(): WorkerLike {
  const threads = nodeThreads();
  // Bundlers look for exactly this form.
  if (threads === undefined) return new Worker(new URL("./pool.worker.js", import.meta.url), { type: "module" });
  // A bundler for browsers must not take this for a second worker.
  const here = import.meta.url;
  // A program's own flags, such as --input-type, could keep the file from loading.
  return new threads.Worker(new URL("./pool.worker.js", here), { execArgv: [] });
}

/** One thread of the pool, with at most one request under way. */
export class PoolWorker {
  /** Resolves to false if the worker could not start. */
  readonly ready: Promise<boolean>;
  isAlive = true;
  readonly #worker: WorkerLike;
  #pending: { resolve(reply: Reply): void; reject(error: Error): void } | undefined;

  constructor(worker: WorkerLike) {
    this.#worker = worker;
    const onReply = (reply: Reply): void => {
      const pending = this.#pending;
      this.#pending = undefined;
      pending?.resolve(reply);
    };
    if ("on" in worker) {
      const thread = worker as NodeWorker;
      thread.on("message", onReply);
      thread.on("error", (error) => this.stop(error.message));
      thread.on("exit", (code) => this.stop(`it exited with code ${code}`));
    } else {
      const thread = worker as Worker;
      thread.addEventListener("message", ({ data }: MessageEvent<Reply>) => onReply(data));
      thread.addEventListener("messageerror", () => this.stop("its answer could not be read"));
      thread.addEventListener("error", (event) => {
        event.preventDefault();
        this.stop(event.message ?? "it could not be loaded");
      });
    }
    this.ready = this.#nextReply().then(
      (hello) => (hello.kind === "ready" && this.#watch(hello.lock), true),
      () => false,
    );
  }

  get isBusy(): boolean {
    return this.#pending !== undefined;
  }

  ask(request: Request): Promise<Reply> {
    if (!this.isAlive) return Promise.reject(death("it had stopped before the query reached it"));
    this.#worker.postMessage(request);
    return this.#nextReply();
  }

  /** An idle worker does not keep Node running. */
  setIdle(idle: boolean): void {
    (this.#worker as Partial<NodeWorker>)[idle ? "unref" : "ref"]?.();
  }

  stop(reason: string): void {
    if (!this.isAlive) return;
    this.isAlive = false;
    void this.#worker.terminate();
    this.#pending?.reject(death(reason));
    this.#pending = undefined;
  }

  #nextReply(): Promise<Reply> {
    return new Promise((resolve, reject) => (this.#pending = { resolve, reject }));
  }

  /** A browser reports no worker's death, but hands on the lock that it held for life. */
  #watch(lock: string | undefined): void {
    if (lock !== undefined) navigator.locks.request(lock, () => this.stop("it was terminated")).catch(() => undefined);
  }
}

function death(reason: string): SheafError {
  return new SheafError(
    "IO",
    `A worker thread died during the query: ${reason}. All tables are intact, so run it again.`,
  );
}
