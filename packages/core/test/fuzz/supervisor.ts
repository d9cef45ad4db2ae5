/** Runs the fuzzer in a thread that is ended when one input takes too much time or memory. */
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { build } from "esbuild";
import { Board } from "./board.ts";

/** Time is that of the processor, so a busy or suspended machine does not make a hang. */
export const CAPS = { cpuSeconds: 10, heapMegabytes: 1024, megabytes: 2048 };

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** One file starts quickly, and stays as it is while the source is edited. */
export async function bundleWorker(entry = pathOf("worker.ts")) {
  const outfile = pathOf(`../../node_modules/.cache/fuzz/${crypto.randomUUID()}.mjs`);
  await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    conditions: ["@sheaf/source"],
    external: ["parquet-wasm", "@bokuweb/zstd-wasm"],
  });
  return { path: outfile, remove: () => rmSync(outfile) };
}

/**
 * Runs one worker on `task` until it is done or must be ended. `onFault` gets `{ target, input, kind, details }`, and
 * `onCounts` a target and how many of its inputs were accepted, refused and faults.
 */
export function supervise(path, task, { onFault, onCounts = () => {}, caps = CAPS }) {
  const board = new Board();
  const worker = new Worker(path, {
    workerData: { ...task, memory: board.memory },
    resourceLimits: { maxOldGenerationSizeMb: caps.heapMegabytes },
    execArgv: [],
  });
  let ending = { kind: "A promise never settled" };
  const end = (kind) => {
    ending = kind && { kind };
    clearInterval(watch);
    void worker.terminate();
  };
  let mark = { serial: -1 };
  const watch = setInterval(() => {
    const now = {
      serial: board.serial,
      cpu: process.cpuUsage().user / 1e6,
      megabytes: process.memoryUsage.rss() / 2 ** 20,
    };
    if (now.serial !== mark.serial || !board.isBusy) mark = now;
    else if (now.cpu - mark.cpu > caps.cpuSeconds) end("One input took too long");
    else if (now.megabytes - mark.megabytes > caps.megabytes) end("One input took too much memory");
  }, 100);
  worker.on("message", ({ fault, target, counts, done }) => {
    if (fault) onFault(fault);
    if (counts) onCounts(target, counts);
    if (done) end(null);
  });
  worker.on("error", (error) => (ending = { kind: String(error), details: error.stack }));
  return new Promise((resolve, reject) => {
    worker.on("exit", () => {
      clearInterval(watch);
      if (ending && !board.isBusy)
        return reject(new Error(`The fuzzer itself failed: ${ending.details ?? ending.kind}`));
      if (ending) onFault({ ...board.read(), details: ending.kind, ...ending });
      resolve();
    });
  });
}
