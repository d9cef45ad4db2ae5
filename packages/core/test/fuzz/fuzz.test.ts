import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { SEED } from "../support/settings.ts";
import { bundleWorker, CAPS, supervise } from "./supervisor.ts";

const fuzzer = await bundleWorker();
const faulty = await bundleWorker(fileURLToPath(new URL("faulty-worker.ts", import.meta.url)));
afterAll(() => [fuzzer, faulty].forEach((bundle) => bundle.remove()));

test("a short run of every target finds no fault, and has inputs on both sides of each parser", async () => {
  const faults = [];
  const counts = {};
  await supervise(
    fuzzer.path,
    { seed: SEED, runs: 40 },
    {
      onFault: ({ target, input, details }) =>
        faults.push({ target, details, base64: Buffer.from(input).toString("base64") }),
      onCounts: (target, { accepted, refused }) => (counts[target] = Math.min(accepted, refused)),
    },
  );
  expect(faults).toEqual([]);
  expect(Object.keys(counts)).toHaveLength(13);
  expect(Object.keys(counts).filter((target) => counts[target] === 0)).toEqual([]);
});

test.each([
  ["loops", { cpuSeconds: 0.2 }, /too long/],
  ["waits", {}, /never settled/],
  ["fills the heap", { heapMegabytes: 16 }, /memory/],
  ["fills buffers", { megabytes: 50 }, /memory/],
])("a parser that %s is ended, and its input is kept", async (target, caps, kind) => {
  const faults = [];
  await supervise(faulty.path, { target }, { onFault: (fault) => faults.push(fault), caps: { ...CAPS, ...caps } });
  expect(faults).toMatchObject([{ target, input: Uint8Array.of(1, 2, 3), kind: expect.stringMatching(kind) }]);
});
