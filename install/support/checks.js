import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { publint } from "publint";
import { formatMessage } from "publint/utils";

/** The sums of 200,000 zeros, ones and twos. */
export const SUMS = [0, 200_000, 400_000];
export const NAMES = ["Ada", "Rex"];

export async function checkTarball(path) {
  const tarball = new Uint8Array(readFileSync(path)).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, level: "warning" });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg)),
    [],
  );
}

export async function checkCoreInNode(project, name) {
  assert.deepEqual(JSON.parse(await project.run("node", "node.js", name)), {
    threads: { sums: SUMS, poolJobs: 1, liveWorkers: 1 },
    parquet: NAMES,
    zstd: NAMES,
    loadedEarly: [],
    loadedLate: ["parquet-wasm", "zstd-wasm"],
    saved: [{ n: 1.5 }],
    session: "function",
  });
}
