/** Notebooks in IndexedDB, and their files in the origin's private file system. docs/notebook-format.md describes both. */
import { SheafError } from "@sheaf/core";
import { type IDBPDatabase, openDB } from "idb";
import type { CellContent, NotebookDocument } from "../model/document.ts";

const NOTEBOOKS = "notebooks";
/** Of one record. Tabs of different ages share the database, so each record carries its own. */
const VERSION = 1;

type StoredCell = CellContent & { readonly fileKey?: string };

export interface StoredNotebook {
  readonly version: number;
  readonly id: string;
  readonly title: string;
  readonly savedAt: number;
  /** False for a notebook from a file or a link, until the user has agreed to run it. */
  readonly isTrusted: boolean;
  readonly cells: readonly StoredCell[];
}

export class Database {
  #connection: Promise<IDBPDatabase> | undefined;
  /** Each file is copied once. A copy that failed is not tried again on every keystroke. */
  readonly #copies = new WeakMap<Blob, Copy>();

  /** Newest first. */
  async list(): Promise<StoredNotebook[]> {
    const all = (await (await this.#open()).getAll(NOTEBOOKS)) as StoredNotebook[];
    return all.sort((a, b) => b.savedAt - a.savedAt);
  }

  /** The text is saved first, so it is kept even where a file does not fit. That failure is then thrown. */
  async save(id: string, { title, cells }: NotebookDocument, isTrusted: boolean): Promise<void> {
    const copies: Promise<unknown>[] = [];
    const stored = cells.map((cell): StoredCell => {
      if (cell.kind !== "file" || !(cell.data instanceof Blob)) return cell;
      const { key, copied } = this.#copy(cell.data);
      copies.push(copied);
      return { ...cell, data: null, fileKey: key };
    });
    await (
      await this.#open()
    ).put(NOTEBOOKS, {
      version: VERSION,
      id,
      title,
      savedAt: Date.now(),
      isTrusted,
      cells: stored,
    } satisfies StoredNotebook);
    await Promise.all(copies);
  }

  async load({ version, title, cells }: StoredNotebook): Promise<NotebookDocument> {
    if (version > VERSION) {
      throw new SheafError("UNSUPPORTED", `“${title}” was saved by a newer Sheaf. Reload the page while online.`);
    }
    const restore = async (cell: StoredCell): Promise<CellContent> => {
      if (cell.kind !== "file" || cell.fileKey === undefined) return cell;
      const { fileKey, ...rest } = cell;
      const file = await folder()
        .then(async (files) => (await files.getFileHandle(fileKey)).getFile())
        .catch(() => null);
      // A copy that was interrupted leaves an empty file.
      if (!file?.size) return rest;
      this.#copies.set(file, { key: fileKey, copied: Promise.resolve() });
      return { ...rest, data: file };
    };
    return { title, cells: await Promise.all(cells.map(restore)) };
  }

  async delete(id: string): Promise<void> {
    await (await this.#open()).delete(NOTEBOOKS, id);
  }

  /** Removes the files that no notebook uses. No other tab may be open, since it may still show one. */
  async sweep(): Promise<void> {
    const files = await folder();
    const keys: string[] = [];
    for await (const key of files.keys()) keys.push(key);
    const notebooks = await this.list();
    // A newer record may name its files in some other way.
    if (notebooks.some(({ version }) => version > VERSION)) return;
    const cells = notebooks.flatMap((notebook) => notebook.cells);
    const used = new Set(cells.map((cell) => cell.kind === "file" && cell.fileKey));
    for (const key of keys) if (!used.has(key)) await files.removeEntry(key);
  }

  #copy(data: Blob): Copy {
    let copy = this.#copies.get(data);
    if (copy === undefined) {
      const key = crypto.randomUUID();
      const copied = folder().then(async (files) =>
        data.stream().pipeTo(await (await files.getFileHandle(key, { create: true })).createWritable()),
      );
      // `save` reports it, but only once the text is stored.
      copied.catch(() => undefined);
      this.#copies.set(data, (copy = { key, copied }));
    }
    return copy;
  }

  #open(): Promise<IDBPDatabase> {
    return (this.#connection ??= openDB("sheaf", 1, {
      upgrade: (database) => void database.createObjectStore(NOTEBOOKS, { keyPath: "id" }),
    }));
  }
}

interface Copy {
  readonly key: string;
  readonly copied: Promise<void>;
}

async function folder(): Promise<FileSystemDirectoryHandle> {
  return (await navigator.storage.getDirectory()).getDirectoryHandle("sheaf-files", { create: true });
}
