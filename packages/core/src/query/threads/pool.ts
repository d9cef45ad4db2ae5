/** The workers that queries share. They start on first use, and stop when they have been idle for a while. */
import { SheafError } from "../../base/error.ts";
import { simdStatus } from "../../simd/module.ts";
import type { Context, Crew, Job } from "../exec/context.ts";
import { fromPlainData, toPlainData } from "../plain-data.ts";
import { PoolWorker, startDefaultWorker, type WorkerLike } from "./pool-worker.ts";
import { shareBuffer } from "./share.ts";

/** An idle worker collects no garbage, so it would keep the tables of its last query in memory for ever. */
const IDLE_MS = 10_000;

let start: () => WorkerLike = startDefaultWorker;
let canStart = true;
const idle = /* @__PURE__ */ new Map<PoolWorker, ReturnType<typeof setTimeout>>();

/**
 * Sets how the pool starts a worker, for a page whose bundler or security policy needs another way than the default.
 * The worker must load `@sheaf/core/pool.worker`. Idle workers are stopped. Without an argument, the default is back.
 */
export function setPoolWorker(startWorker: () => WorkerLike = startDefaultWorker): void {
  for (const worker of idle.keys()) retire(worker);
  [start, canStart] = [startWorker, true];
}

/** The workers that one query has taken from the pool. */
export class PoolCrew implements Crew {
  readonly #workers: PoolWorker[] = [];
  #dismissed = false;

  async hire(wanted: number): Promise<number> {
    while (this.#workers.length < wanted && !this.#dismissed) {
      const worker = takeWorker();
      if (worker === undefined) break;
      this.#workers.push(worker);
    }
    const started = await Promise.all(this.#workers.map((worker) => worker.ready));
    if (started.every(Boolean)) return Math.min(wanted, started.length);
    // The script is missing or forbidden, and will be next time too. Queries run on one thread.
    canStart &&= this.#dismissed;
    return 0;
  }

  async run(worker: number, job: Job, { batchRows, control, profile }: Context): Promise<unknown> {
    const { budget, counters } = control;
    const request = { job: toPlainData(job, shareBuffer), batchRows, budget, counters, simd: simdStatus().enabled };
    const reply = await this.#workers[worker].ask(request);
    if (reply.kind === "failed")
      throw new SheafError(reply.code ?? "IO", reply.code ? reply.message : `A worker thread failed: ${reply.message}`);
    if (reply.kind !== "done") return undefined;
    for (const [label, { rows, ms }] of reply.stats) profile.add(label, rows, ms);
    return fromPlainData(reply.result);
  }

  /** A worker that is still busy may be deep in a sort, so it is stopped rather than waited for. */
  dismiss(): void {
    this.#dismissed = true;
    for (const worker of this.#workers.splice(0)) {
      if (worker.isBusy) worker.stop("the query ended");
      if (!worker.isAlive) continue;
      const timer = setTimeout(retire, IDLE_MS, worker);
      idle.set(worker, timer);
      worker.setIdle(true);
      (timer as { unref?: () => void }).unref?.();
    }
  }
}

function takeWorker(): PoolWorker | undefined {
  for (const [worker, timer] of idle) {
    clearTimeout(timer);
    idle.delete(worker);
    worker.setIdle(false);
    if (worker.isAlive) return worker;
  }
  try {
    return canStart ? new PoolWorker(start()) : undefined;
  } catch {
    canStart = false;
    return undefined;
  }
}

function retire(worker: PoolWorker): void {
  clearTimeout(idle.get(worker));
  idle.delete(worker);
  worker.stop("it was idle");
}

/** As many as the machine has cores, up to the point where merging their results costs more than they gain. */
export function defaultThreads(): number {
  const os = typeof process === "object" ? process.getBuiltinModule?.("node:os") : undefined;
  return Math.min(8, os?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1);
}
