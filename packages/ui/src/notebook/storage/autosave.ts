import type { LinkedFile, NotebookDocument } from "../model/document.ts";
import type { NotebookState, NotebookStore } from "../model/store.ts";
import { Database, type StoredNotebook } from "./database.ts";

const SAVE_DELAY_MS = 250;
const LOCK_PREFIX = "sheaf-notebook-";
/** After a reload, the page before may hold its lock a moment longer. */
const LOCK_WAIT_MS = 800;

/** Keeps a store's notebook in the browser. A tab writes only to a notebook whose lock it holds. */
export class Autosave {
  readonly #store: NotebookStore;
  readonly #database = new Database();
  /** Where the store's current document is kept. A new one has no place until it is first saved. */
  #place: { readonly id: string; readonly unlock: () => void } | undefined;
  #seen: NotebookState;
  #unsaved: NotebookState | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastProblem = "";

  constructor(store: NotebookStore) {
    this.#store = store;
    this.#seen = store.getState();
  }

  /** Returns a function that stops saving. */
  connect(): () => void {
    const flush = (): void => this.#flush();
    const warn = (event: Event): void => {
      this.#flush();
      if (this.#store.getState().saving === "saving") event.preventDefault();
    };
    const unsubscribe = this.#store.subscribe(() => this.#onChange());
    document.addEventListener("visibilitychange", flush);
    window.addEventListener("beforeunload", warn);
    return () => {
      unsubscribe();
      document.removeEventListener("visibilitychange", flush);
      window.removeEventListener("beforeunload", warn);
      this.#leave();
    };
  }

  async others(): Promise<StoredNotebook[]> {
    return (await this.#database.list()).filter(({ id }) => id !== this.#place?.id);
  }

  /** Opens the last saved notebook that has all these files, unless the user has begun another. */
  async resume(files: readonly LinkedFile[], signal: AbortSignal): Promise<void> {
    const last = (await this.#database.list()).find(
      (stored) => files.length === 0 || (stored.isTrusted && files.every((file) => holds(stored, file))),
    );
    const isUntouched = (): boolean => !signal.aborted && this.#store.getState().cells.length === 0;
    const { held = [] } = await navigator.locks.query();
    if (isUntouched() && !held.some(({ name }) => name?.startsWith(LOCK_PREFIX))) await this.#database.sweep();
    if (last !== undefined && isUntouched()) await this.open(last);
  }

  async open(stored: StoredNotebook): Promise<void> {
    const document = await this.#database.load(stored);
    const unlock = await lock(stored.id);
    this.#store.load(unlock ? document : { ...document, title: `${document.title} (copy)` }, stored.isTrusted);
    this.#unsaved = undefined;
    this.#place = unlock && { id: stored.id, unlock };
    this.#store.setSaving(unlock && "saved");
    if (!unlock) this.#store.notify("This notebook is open in another tab. Changes made here are saved as a copy.");
    if (stored.isTrusted) this.#store.runAll();
  }

  /** Removes the current notebook from the browser, and starts an empty one. */
  async discard(): Promise<void> {
    const id = this.#place?.id;
    this.#unsaved = undefined;
    this.#store.load();
    if (id !== undefined) await this.#database.delete(id);
  }

  #onChange(): void {
    const [before, state] = [this.#seen, this.#store.getState()];
    this.#seen = state;
    if (state.generation !== before.generation) this.#leave();
    if (state.cells === before.cells && state.title === before.title && state.isTrusted === before.isTrusted) return;
    if (state.cells.length === 0 && this.#place === undefined) return this.#store.setSaving(undefined);
    this.#unsaved = state;
    this.#schedule();
    this.#store.setSaving("saving");
  }

  /** Copying a file waits until it has been read, which it would slow down. */
  #schedule(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      const { cells, runs } = this.#store.getState();
      if (cells.some(({ id, kind }) => kind === "file" && runs.get(id)?.status === "running")) this.#schedule();
      else this.#flush();
    }, SAVE_DELAY_MS);
  }

  #leave(): void {
    clearTimeout(this.#timer);
    this.#flush();
    this.#place?.unlock();
    this.#place = undefined;
  }

  #flush(): void {
    const state = this.#unsaved;
    if (state === undefined) return;
    this.#unsaved = undefined;
    const isLatest = (): boolean => this.#store.getState().cells === state.cells && this.#unsaved === undefined;
    this.#save(state).then(
      () => isLatest() && this.#store.setSaving("saved"),
      (error: Error) => {
        const cause =
          error.name === "QuotaExceededError" ? "The browser's storage is full" : `Saving failed (${error.message})`;
        if (cause !== this.#lastProblem) {
          this.#store.notify(
            `${cause}, so this notebook or its files may not survive a reload. Save it as a file from the Notebook menu.`,
          );
        }
        this.#lastProblem = cause;
        this.#store.setSaving("failed");
      },
    );
  }

  async #save(state: NotebookState): Promise<void> {
    if (this.#place === undefined) {
      const id = crypto.randomUUID();
      const locked = lock(id);
      this.#place = { id, unlock: () => void locked.then((unlock) => unlock?.()) };
    }
    const cells = state.cells.map(({ id, ...content }) => content);
    await this.#database.save(this.#place.id, { title: state.title, cells }, state.isTrusted);
  }
}

function holds({ cells }: NotebookDocument, { name, url }: LinkedFile): boolean {
  return cells.some((cell) => cell.kind === "file" && cell.fileName === name && cell.data === url);
}

/** Resolves to a function that unlocks, or to undefined where another tab has the notebook. */
function lock(id: string): Promise<(() => void) | undefined> {
  return new Promise((resolve) => {
    const hold = (): Promise<void> => new Promise((unlock) => resolve(unlock));
    navigator.locks
      .request(LOCK_PREFIX + id, { signal: AbortSignal.timeout(LOCK_WAIT_MS) }, hold)
      .catch(() => resolve(undefined));
  });
}
