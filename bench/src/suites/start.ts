/** From an empty page in a new browser to the first answer, and what is downloaded on the way. */
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { tableFile } from "../data/files.ts";
import { fileAt, inPage } from "../harness/browser.ts";
import { markdownTable, milliseconds, times } from "../harness/report.ts";
import type * as StartPage from "../page/start-sheaf.ts";

const BROWSERS = 5;
/** A browser is busy for a moment after it starts. */
const SETTLE_MS = 1500;

interface Start {
  readonly ms: number;
  readonly answer: number;
  readonly bytes: number;
}

async function coldStart(engine: "sheaf" | "duckdb", file: string): Promise<Start> {
  const fetched = new Set<string>();
  const runs: Omit<Start, "bytes">[] = [];
  while (runs.length < BROWSERS) {
    await inPage<typeof StartPage, void>(`start-${engine}`, async (module, page) => {
      page.on("request", (request) => fetched.add(new URL(request.url()).pathname));
      await page.waitForTimeout(SETTLE_MS);
      const start = performance.now();
      const answer = await module.firstAnswer(file);
      runs.push({ answer, ms: performance.now() - start });
    });
  }
  const code = [...fetched].filter((path) => /\.(js|wasm)$/.test(path));
  const bytes = code.reduce((total, path) => total + gzipSync(readFileSync(fileAt(path))).length, 0);
  return { ...runs.sort((a, b) => a.ms - b.ms)[0], bytes };
}

export async function start(): Promise<string> {
  const file = await tableFile("x", { rows: 1e5, rough: false });
  const [ours, theirs] = [await coldStart("sheaf", file), await coldStart("duckdb", file)];
  if (ours.answer !== theirs.answer) throw new Error(`The answers differ: ${ours.answer} and ${theirs.answer}.`);
  const kilobytes = (bytes: number): string => Math.round(bytes / 1000).toLocaleString("en-US");
  return markdownTable(
    ["Measure", "Sheaf", "DuckDB-Wasm", "Ratio"],
    [
      ["First answer, ms", milliseconds(ours.ms), milliseconds(theirs.ms), times(theirs.ms / ours.ms)],
      ["Download, kB gzipped", kilobytes(ours.bytes), kilobytes(theirs.bytes), times(theirs.bytes / ours.bytes)],
    ],
  );
}
