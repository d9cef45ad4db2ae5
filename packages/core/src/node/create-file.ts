import { randomUUID } from "node:crypto";
import { createReadStream, type Stats } from "node:fs";
import { access, constants, type FileHandle, open, readlink, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { copyTo } from "../io/copy.ts";
import { withIOErrors } from "../io/errors.ts";
import { Sink, type SinkLike } from "../io/sink.ts";
import type { Source, SourceOptions } from "../io/source.ts";
import { MAX_CALL_BYTES, type Path, pathOf } from "./open-file.ts";

export interface CreateFileOptions {
  /** Starts with a copy of the file's present content. */
  readonly append?: boolean;
}

/**
 * A sink whose bytes appear at `path` whole, on `close`, or not at all. They go to a temporary file beside it, which
 * is synced to disk and then renamed. A file that is replaced keeps its permissions, and a link is written through.
 * A pipe or a device, which cannot be replaced, is written directly.
 */
export function createFile(path: Path, options: CreateFileOptions = {}): Promise<Sink> {
  return withIOErrors(`Cannot create ${JSON.stringify(String(path))}`, async () => {
    const existing = await stat(path).catch(undefinedIfMissing);
    if (existing !== undefined && !existing.isFile()) return new Sink(direct(await open(path, "w")));
    const target = await followLinks(pathOf(path));
    const sink = await replacing(target, existing);
    if (options.append && existing !== undefined) {
      await copyTo(createReadStream(target), {
        write: (bytes) => sink.write(bytes),
        abort: () => sink.abort?.(undefined),
      });
    }
    return new Sink(sink);
  });
}

/** Saves any source at `path`, whole or not at all. Returns the number of bytes. */
export async function saveFile(
  path: Path,
  source: Source,
  options: CreateFileOptions & SourceOptions = {},
): Promise<number> {
  return copyTo(source, await createFile(path, options), options);
}

function direct(handle: FileHandle): Required<Omit<SinkLike, "flush">> {
  return {
    async write(bytes) {
      for (let at = 0; at < bytes.length;)
        at += (await handle.write(bytes.subarray(at, at + MAX_CALL_BYTES))).bytesWritten;
    },
    close: () => handle.close(),
    abort: () => handle.close(),
  };
}

async function replacing(target: string, existing: Stats | undefined): Promise<SinkLike> {
  // A rename needs no permission on the file itself, so it would replace one that is marked read-only.
  if (existing !== undefined) await access(target, constants.W_OK);
  const temporary = join(dirname(target), `.sheaf-${randomUUID()}.tmp`);
  const mode = existing === undefined ? undefined : existing.mode & 0o777;
  const handle = await open(temporary, "wx", mode);
  return {
    ...direct(handle),
    async close() {
      if (mode !== undefined) await handle.chmod(mode);
      await handle.sync();
      await handle.close();
      await rename(temporary, target);
      await syncFolder(dirname(target));
    },
    abort: () => handle.close().finally(() => rm(temporary, { force: true })),
  };
}

/** The file that a path leads to, even if that does not exist yet. */
async function followLinks(path: string): Promise<string> {
  const real = await realpath(path).catch(undefinedIfMissing);
  if (real !== undefined) return real;
  // EINVAL: another writer has just put a plain file there.
  const link = await readlink(path).catch((error: NodeJS.ErrnoException) =>
    error.code === "EINVAL" ? undefined : undefinedIfMissing(error),
  );
  return link === undefined ? resolve(path) : followLinks(resolve(await realpath(dirname(path)), link));
}

/** Makes a rename survive a crash. Windows and some network file systems cannot sync a folder. */
async function syncFolder(path: string): Promise<void> {
  let folder: FileHandle | undefined;
  try {
    folder = await open(path, "r");
    await folder.sync();
  } catch (error) {
    if (!["EISDIR", "EPERM", "EACCES", "EINVAL", "ENOTSUP"].includes((error as NodeJS.ErrnoException).code ?? ""))
      throw error;
  } finally {
    await folder?.close();
  }
}

function undefinedIfMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}
