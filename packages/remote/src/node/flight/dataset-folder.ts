import { lstat, mkdir, open, readdir, realpath, rm, unlink } from "node:fs/promises";
import { join } from "node:path";
import { SheafError } from "@sheaf/core";
import { openFile } from "@sheaf/core/node";

/** Separators, what Windows reserves, hidden files, and endings that Windows would drop. */
const BAD_NAME = /[/\\:*?"<>|\p{Cc}\uFFFD]|^\.|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)|^$/iu;
const MAX_NAME_BYTES = 255;
const PARQUET_MAGIC = "PAR1";

/** What `createFile` leaves when its process is killed. A newer one may belong to a process that is still writing. */
const TEMPORARY_NAME = /^\.sheaf-[\da-f-]{36}\.tmp$/;
const ABANDONED_MS = 24 * 3_600_000;

/** A folder whose datasets are the Parquet files directly in it. Links and other files are never read, replaced or removed. */
export class DatasetFolder {
  readonly #path: string;

  private constructor(path: string) {
    this.#path = path;
  }

  static async open(path: string): Promise<DatasetFolder> {
    try {
      await mkdir(path, { recursive: true });
      const folder = new DatasetFolder(await realpath(path));
      await folder.#removeAbandoned();
      return folder;
    } catch (cause) {
      throw new SheafError(
        "IO",
        `Cannot use ${JSON.stringify(path)} as a folder of datasets: ${(cause as Error).message}`,
        { cause },
      );
    }
  }

  /** The names that may be datasets, in order. */
  async names(): Promise<string[]> {
    return (await readdir(this.#path)).filter(isName).sort();
  }

  /** The path of a dataset that exists. */
  async existing(name: string): Promise<string> {
    const path = this.#pathOf(name);
    if ((await kindOf(path)) === "dataset") return path;
    throw new SheafError("NOT_FOUND", `There is no dataset ${JSON.stringify(name)}.`);
  }

  /** The path at which to write a dataset, new or not. */
  async writable(name: string): Promise<string> {
    const path = this.#pathOf(name);
    if ((await kindOf(path)) !== "other") return path;
    throw new SheafError(
      "INVALID",
      `The name ${JSON.stringify(name)} is taken by something that is not a dataset. Choose another.`,
    );
  }

  async remove(name: string): Promise<void> {
    await unlink(await this.existing(name));
    // Makes the removal survive a crash, where the system can sync a folder.
    const folder = await open(this.#path).catch(() => undefined);
    await folder?.sync().catch(() => {});
    await folder?.close();
  }

  #pathOf(name: string): string {
    if (isName(name)) return join(this.#path, name);
    throw new SheafError(
      "INVALID",
      `${JSON.stringify(name.slice(0, 100))} is not a dataset's name. Use a plain file name of at most ${MAX_NAME_BYTES} bytes ` +
        'that does not start with a dot and has none of / \\ : * ? " < > |.',
    );
  }

  async #removeAbandoned(): Promise<void> {
    for (const name of (await readdir(this.#path)).filter((one) => TEMPORARY_NAME.test(one))) {
      const path = join(this.#path, name);
      const stats = await lstat(path).catch(() => undefined);
      if (stats?.isFile() && Date.now() - stats.mtimeMs > ABANDONED_MS) await rm(path).catch(() => {});
    }
  }
}

function isName(name: string): boolean {
  return !BAD_NAME.test(name) && Buffer.byteLength(name) <= MAX_NAME_BYTES;
}

async function kindOf(path: string): Promise<"missing" | "dataset" | "other"> {
  const stats = await lstat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
  });
  if (!stats) return "missing";
  if (!stats.isFile() || stats.size < PARQUET_MAGIC.length) return "other";
  const file = await openFile(path);
  try {
    return String.fromCharCode(...(await file.read(0, PARQUET_MAGIC.length))) === PARQUET_MAGIC ? "dataset" : "other";
  } finally {
    await file.close();
  }
}
