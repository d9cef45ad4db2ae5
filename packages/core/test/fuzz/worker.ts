/** Feeds inputs to the targets. It shows each on the board first, so that the supervisor has it if this thread hangs. */
import { parentPort, workerData } from "node:worker_threads";
import { xxHash32 } from "../../src/io/xxhash32.ts";
import { setSimdEnabled } from "../../src/simd/module.ts";
import { Board } from "./board.ts";
import { pick, randomBelow } from "./mutate.ts";
import * as targets from "./targets/index.ts";

/** In a timed run, the targets take turns of at most this many inputs and this long. */
const TURN_RUNS = 500;
const TURN_MS = 4000;

const { memory, seed, only, runs, until, replay } = workerData;
const board = new Board(memory);

async function tryInput(target, input) {
  board.show(target, input);
  try {
    // What the check chooses follows from the input, so a saved input is enough to repeat it.
    return (await targets[target].check(input.slice(), randomBelow(xxHash32(input)))) ? "accepted" : "refused";
  } catch (error) {
    setSimdEnabled(true);
    const details = [error, error?.cause].flatMap((part) => part?.stack ?? []).join("\n");
    parentPort.postMessage({ fault: { target, input, kind: String(error).split("\n")[0], details } });
    return "faults";
  }
}

async function takeTurn(target, samples, below) {
  const counts = { accepted: 0, refused: 0, faults: 0 };
  const end = Date.now() + TURN_MS;
  for (let run = 0; run < (runs ?? TURN_RUNS) && (runs !== undefined || Date.now() < end); run++) {
    counts[await tryInput(target, targets[target].mutate(pick(samples, below), below))]++;
  }
  parentPort.postMessage({ target, counts });
}

async function fuzzAll() {
  const below = randomBelow(seed);
  const names = Object.keys(targets).filter((name) => new RegExp(only ?? "").test(name));
  const samples = {};
  // A run that starts again after a hang should not favour the first targets.
  const first = below(2 ** 20);
  for (let turn = 0; runs === undefined ? Date.now() < until : turn < names.length; turn++) {
    const target = names[(first + turn) % names.length];
    board.clear();
    samples[target] ??= await targets[target].samples(seed);
    await takeTurn(target, samples[target], below);
  }
}

await (replay ? tryInput(replay.target, replay.input) : fuzzAll());
parentPort.postMessage({ done: true });
