import type { ReadSettings } from "@sheaf/core";
import type { NotebookSession, Vocabulary } from "@sheaf/core/worker";
import type { Cell, CellContent, CellRun, NotebookDocument } from "./document.ts";
import { variableNameFor } from "./names.ts";
import { Runner } from "./runner.ts";

export interface NotebookState {
  readonly title: string;
  readonly cells: readonly Cell[];
  readonly runs: ReadonlyMap<string, CellRun>;
  readonly isReactive: boolean;
  /** Goes up whenever another notebook takes this one's place. */
  readonly generation: number;
  /** False for a notebook from a file or a link, until the user runs all of it. */
  readonly isTrusted: boolean;
  readonly saving?: "saving" | "saved" | "failed";
  /** The cell that shortcuts act on. A new object asks for the keyboard's focus, in the editor or on the cell. */
  readonly selected?: { readonly id: string; readonly focus?: "editor" | "cell"; readonly column?: number };
  readonly notice?: { readonly text: string; readonly canUndo?: boolean };
  readonly vocabulary?: Vocabulary;
}

const EMPTY: NotebookDocument = { title: "Untitled notebook", cells: [] };

/** A notebook's state and every edit to it. It knows nothing of React. */
export class NotebookStore {
  readonly session: NotebookSession;
  readonly #runner: Runner;
  readonly #listeners = new Set<() => void>();
  readonly #deleted: { readonly cell: Cell; readonly index: number }[] = [];
  #state: NotebookState;
  #nextId = 0;

  constructor(session: NotebookSession, { title, cells }: NotebookDocument = EMPTY) {
    this.session = session;
    this.#state = {
      title,
      cells: cells.map((cell) => this.#withId(cell)),
      runs: new Map(),
      isReactive: true,
      generation: 0,
      isTrusted: true,
    };
    this.#runner = new Runner(session, {
      cells: () => this.#state.cells,
      isReactive: () => this.#state.isReactive,
      onChange: (runs) => this.#update({ runs }),
      onRestart: (reason) => this.notify(`${reason} Your files are open again; code cells need to be run.`),
    });
  }

  readonly getState = (): NotebookState => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Starts the worker ahead of the first file. Returns a function that ends it. */
  connect(): () => void {
    // A worker that cannot start fails the first cell with the same message.
    this.session.vocabulary().then(
      (vocabulary) => this.#update({ vocabulary }),
      () => undefined,
    );
    const unsubscribe = this.session.onCrash((error) => {
      if (this.#state.vocabulary === undefined) this.notify(error.message);
      else this.#runner.restart("The worker died, and was restarted.");
    });
    return () => {
      unsubscribe();
      this.session.terminate();
    };
  }

  /** Replaces the notebook. Nothing runs until it is asked to. */
  load({ title, cells }: NotebookDocument = EMPTY, isTrusted = true): void {
    const before = this.#state.cells;
    this.#deleted.length = 0;
    this.#update({
      title,
      cells: cells.map((cell) => this.#withId(cell)),
      isTrusted,
      generation: this.#state.generation + 1,
      selected: undefined,
      notice: undefined,
    });
    for (const { id } of before) this.#runner.forget(id);
  }

  setTitle(title: string): void {
    this.#update({ title });
  }

  setSaving(saving: NotebookState["saving"]): void {
    if (saving !== this.#state.saving) this.#update({ saving });
  }

  setReactive(isReactive: boolean): void {
    this.#update({ isReactive });
  }

  notify(text: string | undefined): void {
    this.#update({ notice: text === undefined ? undefined : { text } });
  }

  select(id: string, focus?: "editor" | "cell", column?: number): void {
    if (focus !== undefined || this.#state.selected?.id !== id) this.#update({ selected: { id, focus, column } });
  }

  indexOf(id: string): number {
    return this.#state.cells.findIndex((cell) => cell.id === id);
  }

  insert(content: CellContent, index = this.#state.cells.length, focus: "editor" | "cell" = "editor"): string {
    const cell = this.#withId(content);
    this.#update({ cells: this.#state.cells.toSpliced(index, 0, cell), selected: { id: cell.id, focus } });
    return cell.id;
  }

  /** Adds generated code after a cell, and runs it. */
  addCode(source: string, afterId: string): void {
    this.run(this.insert({ kind: "code", source }, this.indexOf(afterId) + 1, "cell"));
  }

  /** A file that a cell is missing goes to that cell. Any other gets a new one. */
  async addFile(fileName: string, data: Blob | string): Promise<void> {
    const waiting = this.#state.cells.find(
      (cell) => cell.kind === "file" && cell.data === null && cell.fileName === fileName,
    );
    if (waiting?.kind === "file") {
      this.#update({ cells: this.#state.cells.with(this.indexOf(waiting.id), { ...waiting, data }) });
      return this.run(waiting.id);
    }
    if (this.#state.title === EMPTY.title) this.setTitle(fileName);
    const { globals } = this.#state.vocabulary ?? (await this.session.vocabulary().catch(() => ({ globals: [] })));
    const files = this.#state.cells.flatMap((cell) => (cell.kind === "file" ? [cell.name] : []));
    const name = variableNameFor(fileName, new Set([...globals, ...files, ...this.#runner.definedNames]));
    this.run(this.insert({ kind: "file", name, fileName, data }, undefined, "cell"));
  }

  reread(id: string, settings: ReadSettings): void {
    this.#update({
      cells: this.#state.cells.map((cell) => (cell.id === id && cell.kind === "file" ? { ...cell, settings } : cell)),
    });
    this.run(id);
  }

  edit(id: string, source: string): void {
    this.#update({
      cells: this.#state.cells.map((cell) => (cell.id === id && cell.kind !== "file" ? { ...cell, source } : cell)),
    });
  }

  convert(id: string, kind: "code" | "markdown"): void {
    this.#update({
      cells: this.#state.cells.map((cell) => (cell.id === id && cell.kind !== "file" ? { ...cell, kind } : cell)),
    });
    if (this.#state.cells[this.indexOf(id)].kind === "markdown") this.#runner.forget(id);
  }

  move(id: string, by: -1 | 1): void {
    const { cells } = this.#state;
    const from = this.indexOf(id);
    const other = cells[from + by] as Cell | undefined;
    if (other !== undefined)
      this.#update({ cells: cells.with(from, other).with(from + by, cells[from]), selected: { id, focus: "cell" } });
  }

  remove(id: string): void {
    const index = this.indexOf(id);
    this.#deleted.push({ cell: this.#state.cells[index], index });
    const cells = this.#state.cells.toSpliced(index, 1);
    const next = cells.at(Math.min(index, cells.length - 1));
    this.#update({
      cells,
      selected: next && { id: next.id, focus: "cell" },
      notice: { text: "Cell deleted.", canUndo: true },
    });
    this.#runner.forget(id);
  }

  undoRemove(): void {
    const deleted = this.#deleted.pop();
    if (deleted === undefined) return;
    this.notify(undefined);
    const id = this.insert(deleted.cell, deleted.index, "cell");
    if (this.#state.isReactive || deleted.cell.kind === "file") this.run(id);
  }

  run(...ids: string[]): void {
    // Even the user's own code could run a stranger's, by using one of its names.
    const isInert = (cell: Cell): boolean =>
      cell.kind === "markdown" || (cell.kind === "file" && cell.data instanceof Blob);
    if (!this.#state.isTrusted && !this.#state.cells.every((cell) => isInert(cell) || !ids.includes(cell.id))) {
      return this.notify("Nothing in this notebook runs until you press “Trust and run” at its top.");
    }
    this.#runner.run(ids).catch((error: Error) => this.notify(`Cells could not be run: ${error.message}`));
  }

  /** Runs a cell and moves to the next, which is made if there is none. */
  runAndAdvance(id: string): void {
    this.run(id);
    const next = this.#state.cells.at(this.indexOf(id) + 1);
    if (next === undefined) this.insert({ kind: "code", source: "" });
    else this.select(next.id, "cell");
  }

  /** Files that are open already are not read again. */
  runAll(): void {
    this.#update({ isTrusted: true });
    const { cells, runs } = this.#state;
    this.run(
      ...cells.filter(({ id, kind }) => kind !== "file" || runs.get(id)?.output?.kind !== "table").map(({ id }) => id),
    );
  }

  stop(): void {
    this.#runner.stop();
  }

  #withId(content: CellContent): Cell {
    return { ...content, id: `cell-${this.#nextId++}` };
  }

  #update(change: Partial<NotebookState>): void {
    this.#state = { ...this.#state, ...change };
    for (const listener of this.#listeners) listener();
  }
}
