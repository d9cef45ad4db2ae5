/** `npm run fuzz -- [--minutes 20] [--only REGEX] [--seed N] [--out FOLDER]`, or `--replay FILE` for a saved input. */
import { createHash, randomInt } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { bundleWorker, supervise } from "./supervisor.ts";

/** Each worker makes new samples from a new seed. */
const WORKER_MS = 300_000;

const text = { type: "string" };
const { values: args } = parseArgs({ options: { minutes: text, only: text, seed: text, out: text, replay: text } });
const minutes = Number(args.minutes ?? 20);
if (!(minutes > 0)) throw new Error(`--minutes takes a number above 0, not "${args.minutes}".`);
const folder = resolve(args.out ?? "fuzz-findings");
const kinds = new Set();
const totals = {};

/** Keeps the first input of each kind of fault. */
function save({ target, input, kind, details }) {
  const key = `${target}: ${kind.replace(/\d+/g, "N")}`;
  if (kinds.has(key)) return;
  kinds.add(key);
  const path = join(folder, `${target}-${createHash("sha1").update(input).digest("hex").slice(0, 8)}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${path}.bin`, input);
  writeFileSync(`${path}.txt`, `${details}\n`);
  console.log(`${path}.bin: ${kind}`);
}

function add(target, counts) {
  totals[target] ??= { accepted: 0, refused: 0, faults: 0 };
  for (const key of Object.keys(counts)) totals[target][key] += counts[key];
}

async function fuzz(path) {
  const end = Date.now() + minutes * 60_000;
  let seed = Number(args.seed ?? randomInt(2 ** 30));
  console.log(`Fuzzing for ${minutes} minutes from seed ${seed}.`);
  for (; Date.now() < end; seed += 1000) {
    const until = Math.min(end, Date.now() + WORKER_MS);
    await supervise(path, { seed, until, only: args.only }, { onFault: save, onCounts: add });
  }
  console.table(totals);
  const inputs = Object.values(totals)
    .flatMap(Object.values)
    .reduce((sum, count) => sum + count, 0);
  const cpuMinutes = (process.cpuUsage().user / 60e6).toFixed(1);
  console.log(`${inputs} inputs, ${cpuMinutes} minutes of processor time, ${kinds.size} kinds of fault.`);
}

function replay(path) {
  const task = {
    replay: { target: basename(args.replay).split("-")[0], input: new Uint8Array(readFileSync(args.replay)) },
  };
  const onFault = ({ kind, details }) => {
    kinds.add(kind);
    console.log(details);
  };
  return supervise(path, task, { onFault });
}

const bundle = await bundleWorker();
try {
  await (args.replay ? replay : fuzz)(bundle.path);
} finally {
  bundle.remove();
}
process.exitCode = kinds.size > 0 ? 1 : 0;
