import type { CallOptions, CellResult, NotebookSession } from "@sheaf/core/worker";
import type { CompiledCell } from "./compile.ts";
import type { Cell, CellRun, FileCell } from "./document.ts";
import { CellGraph } from "./graph.ts";

/** How long a cell has to heed Stop before its worker is ended. */
const STOP_GRACE_MS = 700;

export interface RunnerHost {
  readonly cells: () => readonly Cell[];
  /** Whether running a cell runs those that depend on it. Otherwise they are marked stale. */
  readonly isReactive: () => boolean;
  readonly onChange: (runs: ReadonlyMap<string, CellRun>) => void;
  readonly onRestart: (reason: string) => void;
}

type Outcome = Omit<CellRun, "status">;

/** Runs cells one at a time, each after those that it depends on. */
export class Runner {
  readonly #session: NotebookSession;
  readonly #host: RunnerHost;
  /** Each cell as it was when last asked to run. Typing changes nothing here. */
  readonly #programs = new Map<string, CompiledCell>();
  #runs: ReadonlyMap<string, CellRun> = new Map();
  #current: { readonly id: string; readonly controller: AbortController } | undefined;

  constructor(session: NotebookSession, host: RunnerHost) {
    this.#session = session;
    this.#host = host;
  }

  get definedNames(): string[] {
    return [...this.#programs.values()].flatMap(({ defines }) => defines);
  }

  async run(ids: readonly string[]): Promise<void> {
    const needsCompiler = this.#host.cells().some(({ kind }) => kind === "code");
    const compiler = needsCompiler ? await import("./compile.ts") : undefined;
    const changedNames: string[] = [];
    const wanted = new Set<string>();
    for (const cell of this.#host.cells()) {
      const isWanted = ids.includes(cell.id);
      if (cell.kind === "markdown" || (!isWanted && this.#programs.has(cell.id))) continue;
      const before = this.#programs.get(cell.id)?.defines ?? [];
      const program =
        cell.kind === "file" ? { body: "", uses: [], defines: [cell.name] } : compiler?.compileCell(cell.source);
      if (program === undefined) continue;
      // A cell with a syntax error keeps its names, so that its dependents can say what they wait for.
      this.#programs.set(cell.id, program.error ? { ...program, defines: before } : program);
      if (!isWanted) continue;
      wanted.add(cell.id);
      changedNames.push(...before, ...program.defines);
    }
    const graph = this.#graph();
    const dependents = this.#affectedBy(graph, changedNames);
    if (this.#host.isReactive()) for (const id of dependents) wanted.add(id);
    else this.#mark(dependents, "stale");
    for (const id of [...wanted]) {
      for (const ancestor of graph.ancestorsOf(id)) {
        if ((this.#runs.get(ancestor)?.status ?? "stale") === "stale") wanted.add(ancestor);
      }
    }
    this.#mark(wanted, "queued");
    await this.#drain();
  }

  /** Call it once the cell has left the notebook. */
  forget(id: string): void {
    const names = this.#programs.get(id)?.defines ?? [];
    if (this.#current?.id === id) this.#interrupt();
    this.#programs.delete(id);
    this.#publish([...this.#runs].filter(([other]) => other !== id));
    // It fails only where the worker is gone, and the cell's table with it.
    this.#session.forgetCell(id).catch(() => undefined);
    this.#mark(this.#affectedBy(this.#graph(), names), this.#host.isReactive() ? "queued" : "stale");
    void this.#drain();
  }

  stop(): void {
    this.#mark(this.#idsWith("queued"), "stale");
    this.#interrupt();
  }

  /** Starts a new worker and opens the files again. Code waits to be run, since it may be what broke the last one. */
  restart(reason: string): void {
    this.#session.terminate();
    const files = this.#host.cells().filter(({ id, kind }) => kind === "file" && this.#runs.has(id));
    this.#publish([...this.#runs.keys()].map((id) => [id, { status: "stale" }]));
    this.#mark(
      files.map(({ id }) => id),
      "queued",
    );
    this.#host.onRestart(reason);
    void this.#drain();
  }

  #interrupt(): void {
    const current = this.#current;
    current?.controller.abort();
    setTimeout(() => {
      if (current !== undefined && this.#current === current)
        this.restart("The cell would not stop, so the worker was restarted.");
    }, STOP_GRACE_MS);
  }

  async #drain(): Promise<void> {
    while (this.#current === undefined) {
      const graph = this.#graph();
      const id = graph.nextOf(this.#idsWith("queued"));
      const cell = this.#host.cells().find((one) => one.id === id);
      if (cell === undefined) return;
      const controller = new AbortController();
      this.#current = { id: cell.id, controller };
      this.#mark([cell.id], "running");
      const started = performance.now();
      const outcome = await this.#execute(cell, graph, {
        signal: controller.signal,
        onProgress: (progress) => this.#whileRunning(cell.id, (run) => ({ ...run, progress })),
      }).catch((error: Error): Outcome => ({
        output: { kind: "error", message: controller.signal.aborted ? "Stopped." : error.message },
      }));
      this.#current = undefined;
      this.#whileRunning(cell.id, () => ({ ...outcome, status: "done", milliseconds: performance.now() - started }));
    }
  }

  async #execute(cell: Cell, graph: CellGraph, options: CallOptions): Promise<Outcome> {
    const program = this.#programs.get(cell.id);
    if (program === undefined) return {};
    const problem = graph.problemOf(cell.id) ?? this.#failedInput(program, graph);
    const error = program.error ?? (problem === undefined ? undefined : { message: problem });
    if (error !== undefined) {
      await this.#session.forgetCell(cell.id);
      return { output: { kind: "error", ...error } };
    }
    if (cell.kind === "file") return this.#open(cell, options);
    const { body, uses, defines, shown } = program;
    const result = await this.#session
      .runCell(cell.id, { body, uses, defines }, options)
      .catch((failure: Error): CellResult => {
        if (options.signal?.aborted) throw failure;
        // A lazy query fails only when it is shown, after the cell's code has returned.
        return { output: { kind: "error", message: failure.message, line: program.shownLine }, tables: [], logs: [] };
      });
    const from = result.output.kind === "table" ? result.output.from : undefined;
    return { ...result, source: from === "frame" ? shown : from === "table" ? `frame(${shown})` : undefined };
  }

  async #open({ id, name, fileName, data, settings: given }: FileCell, options: CallOptions): Promise<Outcome> {
    if (data === null)
      return {
        output: { kind: "error", message: `The notebook does not hold this file. Drop ${fileName} here to open it.` },
      };
    const { warnings, settings, ...table } = await this.#session.open(data, {
      ...options,
      name: fileName,
      settings: given,
    });
    await (this.#programs.has(id) ? this.#session.bindTable(id, name, table) : this.#session.release(table));
    return {
      output: { kind: "table", table, from: "frame" },
      tables: [{ name, fields: table.fields, table }],
      warnings,
      settings,
      source: name,
    };
  }

  #failedInput({ uses }: CompiledCell, graph: CellGraph): string | undefined {
    const name = uses.find((used) => this.#runs.get(graph.definersOf(used)[0])?.output?.kind === "error");
    return name && `This cell uses "${name}", whose cell has an error.`;
  }

  /** The cells that use these names, and the failed cells that define them, which a duplicate may have held up. */
  #affectedBy(graph: CellGraph, names: readonly string[]): Set<string> {
    const rivals = names
      .flatMap((name) => graph.definersOf(name))
      .filter((id) => this.#runs.get(id)?.output?.kind === "error" || graph.problemOf(id) !== undefined);
    const rivalNames = rivals.flatMap((id) => this.#programs.get(id)?.defines ?? []);
    return new Set([...rivals, ...graph.dependentsOf([...names, ...rivalNames])].filter((id) => this.#runs.has(id)));
  }

  #graph(): CellGraph {
    return new CellGraph(
      this.#host.cells().map(({ id }) => ({ id, uses: [], defines: [], ...this.#programs.get(id) })),
    );
  }

  #idsWith(status: CellRun["status"]): string[] {
    return this.#host.cells().flatMap(({ id }) => (this.#runs.get(id)?.status === status ? [id] : []));
  }

  /** A cell that was queued again, removed or restarted in the meantime has no use for its old run's news. */
  #whileRunning(id: string, change: (run: CellRun) => CellRun): void {
    const run = this.#runs.get(id);
    if (run?.status === "running") this.#publish([...this.#runs, [id, change(run)]]);
  }

  #mark(ids: Iterable<string>, status: CellRun["status"]): void {
    this.#publish([...this.#runs, ...[...ids].map((id) => [id, { ...this.#runs.get(id), status }] as const)]);
  }

  #publish(runs: Iterable<readonly [string, CellRun]>): void {
    this.#runs = new Map(runs);
    this.#host.onChange(this.#runs);
  }
}
