// Prints what the core does in Node. The argument is the name that it was installed under.
import { createRequire } from "node:module";
import { roundTrip, sumOnTwoThreads } from "./steps.js";

const name = process.argv[2];
const [sheaf, { openFile, saveFile }, { Session }] = await Promise.all(
  ["", "/node", "/worker"].map((entry) => import(name + entry)),
);
const isLoaded = (part) => Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes(part));

// A pool whose workers cannot start answers on one thread, so the right sums alone would prove nothing.
let poolJobs = 0;
let liveWorkers = 0;
process.on("worker", (worker) => {
  liveWorkers++;
  worker.on("message", ({ kind }) => kind === "done" && poolJobs++).on("exit", () => liveWorkers--);
});

const loadedEarly = ["parquet-wasm", "zstd-wasm"].filter(isLoaded);
const [parquet, zstd] = [await roundTrip(sheaf, "parquet"), await roundTrip(sheaf, "arrow")];
const loadedLate = ["parquet-wasm", "zstd-wasm"].filter(isLoaded);
await saveFile("saved.arrow", sheaf.writeIPC(sheaf.table({ n: [1.5] })));
const file = await openFile("saved.arrow");
const saved = (await sheaf.readTable(file)).toRows();
await file.close();
const sums = await sumOnTwoThreads(sheaf);

// If idle workers kept Node alive, it would get here only once the pool had retired them.
process.once("beforeExit", () => {
  const threads = { sums, poolJobs, liveWorkers };
  console.log(JSON.stringify({ threads, parquet, zstd, loadedEarly, loadedLate, saved, session: typeof Session }));
});
