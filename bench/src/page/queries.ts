/** Runs queries in the page, on one engine. */
import { readTable } from "@sheaf/core";
import { type Engine, measure, type Outcome } from "../queries/engine.ts";
import { QUERIES } from "../queries/queries.ts";
import { sheafEngine } from "../queries/sheaf-engine.ts";
import { arqueroEngine } from "./arquero-engine.ts";
import { duckdbEngine } from "./duckdb-engine.ts";

export type PageEngine = "sheaf" | "duckdb" | "arquero";

let engine: Engine;

export async function open(name: PageEngine, threads: number, files: Record<string, string>): Promise<void> {
  if (name === "sheaf") engine = sheafEngine((file) => readTable(new URL(`/data/${file}`, location.href)), threads);
  else engine = name === "duckdb" ? await duckdbEngine(threads) : arqueroEngine();
  for (const [table, file] of Object.entries(files)) await engine.load(table, file);
}

export function time(name: string): Promise<Outcome | undefined> {
  return measure(
    engine,
    QUERIES.find((query) => query.name === name)!,
  );
}
