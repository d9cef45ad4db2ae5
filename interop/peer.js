// What the tests share: pyarrow in a virtual environment, and a folder in which to exchange files with it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { PYARROW, pythonWith } from "../scripts/python.js";

export function peerPython() {
  return pythonWith("interop", [PYARROW]);
}

/** Runs a script of this folder, and parses the JSON that it prints. */
export function runPeer(script, ...args) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(peerPython(), [path, ...args], { encoding: "utf8", maxBuffer: 2 ** 28 }));
}

/** A new folder, which is removed when the process ends. */
export function exchangeFolder() {
  const folder = mkdtempSync(join(tmpdir(), "sheaf-interop-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
