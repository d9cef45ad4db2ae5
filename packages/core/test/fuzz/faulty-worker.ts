/** Parsers that never finish, for the supervisor to catch. */
import { workerData } from "node:worker_threads";
import { Board } from "./board.ts";

const { memory, target } = workerData;
new Board(memory).show(target, [1, 2, 3]);

const held = [];
while (target !== "waits") {
  if (target === "fills the heap") held.push(Array(100_000).fill(0.5));
  if (target === "fills buffers") held.push(new Uint8Array(2 ** 20).fill(1));
}
await new Promise(() => {});
