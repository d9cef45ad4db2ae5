/** Runs the queries on several engines, one engine at a time, and checks every answer against Sheaf's. */
import { readIPCFile } from "@sheaf/core/node";
import { pathOf, tableFile } from "../data/files.ts";
import type { DataSpec } from "../data/tables.ts";
import type * as QueryPage from "../page/queries.ts";
import { difference, measure, type Outcome } from "../queries/engine.ts";
import { type Query, QUERY_GROUPS } from "../queries/queries.ts";
import { sheafEngine } from "../queries/sheaf-engine.ts";
import { inPage } from "./browser.ts";
import { runPython } from "./python.ts";
import { geometricMean, milliseconds, times } from "./report.ts";
import { settings } from "./settings.ts";

type Outcomes = Record<string, Outcome | undefined>;

export interface Contender {
  readonly title: string;
  readonly isPeer: boolean;
  readonly run: (files: Record<string, string>, queries: readonly Query[]) => Promise<Outcomes>;
}

/** One engine's times, by query. */
export class Times {
  readonly outcomes: Outcomes = {};

  /** NaN where the engine failed or did not run. */
  of({ name }: Query): number {
    const outcome = this.outcomes[name];
    return outcome !== undefined && "ms" in outcome ? outcome.ms : NaN;
  }

  cell(query: Query): string {
    return "failure" in (this.outcomes[query.name] ?? {}) ? "failed" : milliseconds(this.of(query));
  }
}

export function inChromium(engine: QueryPage.PageEngine, threads: number): Contender {
  const run: Contender["run"] = async (files, queries) => {
    const outcomes: Outcomes = {};
    if (engine === "arquero" && !("x" in files)) return outcomes;
    await inPage<typeof QueryPage, void>("queries", async (page) => {
      await page.open(engine, threads, files);
      for (const { name } of queries) outcomes[name] = await page.time(name);
    }).catch((error) => queries.forEach(({ name }) => (outcomes[name] ??= { failure: String(error).split("\n")[0] })));
    return outcomes;
  };
  return { title: `${engine} in Chromium, ${threads} thread(s)`, isPeer: engine !== "sheaf", run };
}

export function inNode(threads: number): Contender {
  const run: Contender["run"] = async (files, queries) => {
    const engine = sheafEngine((file) => readIPCFile(pathOf(file)), threads);
    for (const [name, file] of Object.entries(files)) await engine.load(name, file);
    const outcomes: Outcomes = {};
    for (const query of queries) outcomes[query.name] = await measure(engine, query);
    return outcomes;
  };
  return { title: `sheaf in Node, ${threads} thread(s)`, isPeer: false, run };
}

export function inPython(engine: "duckdb" | "polars" | "pyarrow", threads: number): Contender {
  const run: Contender["run"] = (names, queries) => {
    const files = Object.fromEntries(Object.entries(names).map(([name, file]) => [name, pathOf(file)]));
    return Promise.resolve(runPython<Outcomes>("engines", { engine, files, queries }, threads));
  };
  return { title: `${engine} in Python, ${threads} thread(s)`, isPeer: true, run };
}

/** The first contender is Sheaf. A failure of Sheaf, or an answer that differs, ends the benchmark. */
export async function contest(data: DataSpec, contenders: readonly Contender[]): Promise<Times[]> {
  const all = contenders.map(() => new Times());
  for (const group of QUERY_GROUPS) {
    const queries = group.queries.filter(({ name }) => settings.only.test(name));
    if (queries.length === 0) continue;
    const files: Record<string, string> = {};
    for (const name of group.tables) files[name] = await tableFile(name, data);
    for (const [i, { title, isPeer, run }] of contenders.entries()) {
      if (isPeer && !settings.peers) continue;
      Object.assign(all[i].outcomes, await run(files, queries));
      globalThis.gc?.();
      console.log(`${title}: ${queries.map((query) => `${query.name} ${all[i].cell(query)}`).join(", ")}`);
      for (const { name } of queries) check(`${name}, ${title}`, all[0].outcomes[name]!, all[i].outcomes[name], isPeer);
    }
  }
  return all;
}

function check(place: string, ours: Outcome, theirs: Outcome | undefined, isPeer: boolean): void {
  if (theirs === undefined) return;
  if ("failure" in theirs) {
    if (!isPeer) throw new Error(`${place}: ${theirs.failure}`);
    return console.log(`${place}: ${theirs.failure}`);
  }
  const found = "answer" in ours ? difference(ours.answer, theirs.answer) : undefined;
  if (found !== undefined) throw new Error(`${place}: the answers differ: ${found}.`);
}

/** How many times as fast `ours` is on each query, and then on geometric average where both ran. */
export function ratios(queries: readonly Query[], ours: Times, theirs: (query: Query) => number): string[] {
  const all = queries.map((query) => theirs(query) / ours.of(query));
  return [...all.map(times), `**${times(geometricMean(all))}**`];
}
