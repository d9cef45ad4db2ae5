import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { PYARROW, pythonWith } from "../../../scripts/python.js";
import { TIMING } from "../queries/engine.ts";

const PEERS = [PYARROW, "duckdb==2.0.1", "polars==2.2.0", "numpy"];

/** Runs `python/NAME.py` with a request as JSON on its input, and gives the JSON that it prints. */
export function runPython<Result>(name: string, request: object, threads = 1): Result {
  const script = fileURLToPath(new URL(`../../python/${name}.py`, import.meta.url));
  const output = execFileSync(pythonWith("bench", PEERS), [script], {
    input: JSON.stringify({ ...request, threads, timing: TIMING }),
    env: { ...process.env, POLARS_MAX_THREADS: String(threads) },
    stdio: ["pipe", "pipe", "inherit"],
    encoding: "utf8",
  });
  return JSON.parse(output) as Result;
}
