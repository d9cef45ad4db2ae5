// Node cannot load TypeScript into a worker, so the tests give the pool a bundle of its worker's source.
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { build } from "vite";
import { afterAll, beforeAll } from "vitest";
import { setPoolWorker } from "../../src/query/threads/pool.ts";

let bundled;

async function bundle() {
  const outDir = mkdtempSync(join(tmpdir(), "sheaf-pool-"));
  const ssr = fileURLToPath(new URL("../../src/query/threads/pool.worker.ts", import.meta.url));
  const rolldownOptions = { output: { entryFileNames: "pool.worker.mjs" } };
  await build({
    configFile: false,
    logLevel: "error",
    ssr: { noExternal: true },
    build: { ssr, outDir, rolldownOptions },
  });
  return join(outDir, "pool.worker.mjs");
}

/** Lets the file's queries use real threads, and tells how many jobs went to which workers. */
export function useThreads() {
  const pool = { workers: [], jobs: 0, onJob: undefined };
  beforeAll(async () => {
    const file = await (bundled ??= bundle());
    setPoolWorker(() => {
      const worker = new Worker(file, { execArgv: [] });
      const post = worker.postMessage.bind(worker);
      worker.postMessage = (message) => {
        pool.jobs++;
        post(message);
        pool.onJob?.(worker);
      };
      pool.workers.push(worker);
      return worker;
    });
  });
  afterAll(() => setPoolWorker());
  return pool;
}
