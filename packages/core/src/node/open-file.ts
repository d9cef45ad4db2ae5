import { type FileHandle, open } from "node:fs/promises";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { SheafError } from "../base/error.ts";
import { withIOErrors } from "../io/errors.ts";
import { checkedAccess, type RandomAccess } from "../io/random-access.ts";
import { allocateShared } from "../memory/allocate.ts";

/** A path, or a `file:` URL. */
export type Path = string | URL;

/** One system call moves less than 2 GiB. */
export const MAX_CALL_BYTES = 2 ** 30;

/** Opens a file as a source. Close it when done. */
export function openFile(path: Path): Promise<RandomAccess> {
  return withIOErrors(`Cannot open ${JSON.stringify(String(path))}`, async () => {
    const handle = await open(path, "r");
    const stats = await handle.stat();
    if (!stats.isFile()) {
      await handle.close();
      const advice = stats.isDirectory() ? "It is a folder." : "Read a pipe or a device as a stream.";
      throw new SheafError("IO", `${JSON.stringify(String(path))} is not a regular file. ${advice}`);
    }
    return checkedAccess({
      size: stats.size,
      name: basename(pathOf(path)),
      read: (offset, length) => readRange(handle, offset, length),
      close: () => handle.close(),
    });
  });
}

export function pathOf(path: Path): string {
  return typeof path === "string" ? path : fileURLToPath(path);
}

async function readRange(handle: FileHandle, offset: number, length: number): Promise<Uint8Array> {
  const bytes = allocateShared(Uint8Array, length);
  let filled = 0;
  while (filled < length) {
    const part = bytes.subarray(filled, filled + MAX_CALL_BYTES);
    const { bytesRead } = await handle.read(part, 0, part.length, offset + filled);
    if (bytesRead === 0) break;
    filled += bytesRead;
  }
  return bytes.subarray(0, filled);
}
