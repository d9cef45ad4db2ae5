/** DoGet of a table in memory, over loopback: our server beside pyarrow's, each read by pyarrow's client. */
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { nbytes } from "@sheaf/core";
import { readIPCFile } from "@sheaf/core/node";
import { connectFlight, serveFlight } from "@sheaf/remote/node";
import { PYARROW, pythonWith } from "../../../scripts/python.js";
import { pathOf, tableFile } from "../data/files.ts";
import { markdownTable, megabytes, times } from "../harness/report.ts";

const ROWS = 2_000_000;
const ROUNDS = 11;

interface Peer {
  /** The next line that it prints. */
  line(): Promise<string>;
  /** Asks a reader for one more read. */
  prompt(): void;
  stop(): void;
}

function startPeer(...args: string[]): Peer {
  const script = fileURLToPath(new URL("../../python/flight.py", import.meta.url));
  const child = spawn(pythonWith("interop", [PYARROW]), [script, ...args], { stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async line() {
      const next = await lines.next();
      if (next.done) throw new Error(`flight.py ${args[0]} ended early.`);
      return next.value;
    },
    prompt: () => child.stdin.write("\n"),
    stop: () => child.kill(),
  };
}

async function readWithPyarrow(reader: Peer): Promise<number[]> {
  reader.prompt();
  return (await reader.line()).split(" ").map(Number);
}

export async function flight(): Promise<string> {
  const path = pathOf(await tableFile("x", { rows: ROWS, rough: false }));
  const table = await readIPCFile(path);
  const ours = await serveFlight({ doGet: () => table });
  const peers = [startPeer("serve", path)];
  try {
    const theirs = await peers[0].line();
    const [fromTheirs, fromOurs] = [startPeer("read", theirs), startPeer("read", ours.location)];
    peers.push(fromTheirs, fromOurs);
    const client = connectFlight(theirs);
    async function readWithSheaf(): Promise<number[]> {
      const start = performance.now();
      let rows = 0;
      for await (const batch of client.doGet("table")) rows += batch.numRows;
      return [rows, performance.now() - start];
    }
    const pairs = [
      { server: "pyarrow", client: "pyarrow", read: () => readWithPyarrow(fromTheirs), best: Infinity },
      { server: "Sheaf", client: "pyarrow", read: () => readWithPyarrow(fromOurs), best: Infinity },
      { server: "pyarrow", client: "Sheaf", read: readWithSheaf, best: Infinity },
    ];
    for (let round = 0; round < ROUNDS; round++) {
      for (const pair of pairs) {
        const [rows, ms] = await pair.read();
        if (rows !== ROWS) throw new Error(`${pair.client} read ${rows} rows from ${pair.server}, not ${ROWS}.`);
        pair.best = Math.min(pair.best, ms);
      }
    }
    const rows = pairs.map(({ server, client, best }) => [
      server,
      client,
      `${megabytes((nbytes(table) / best) * 1000)}/s`,
      times(pairs[0].best / best),
    ]);
    const method = `DoGet of ${ROWS.toLocaleString("en-US")} rows (${megabytes(nbytes(table))}) from memory over loopback, in batches of about 2 MiB, without TLS or compression. Server and client are separate processes. Best of ${ROUNDS}, taken in turn.`;
    return `${method}\n\n${markdownTable(["Server", "Client", "Throughput", "Against pyarrow alone"], rows, 2)}`;
  } finally {
    for (const peer of peers) peer.stop();
    await ours.close();
  }
}
