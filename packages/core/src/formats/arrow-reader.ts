import { SheafError } from "../base/error.ts";
import { hasText, isBytes } from "../io/bytes.ts";
import { openRanges } from "../io/http.ts";
import type { RandomAccess } from "../io/random-access.ts";
import { isResponse, isUrl, openRandomAccess } from "../io/source.ts";
import { allocateShared } from "../memory/allocate.ts";
import { formatType } from "../types/format-type.ts";
import type { Schema } from "../types/schema.ts";
import { typeEquals } from "../types/type-equals.ts";
import { type IPCFileReader, readerOf } from "./ipc/file-reader.ts";
import { MAGIC } from "./ipc/framing.ts";
import { readIPC } from "./ipc/read.ts";
import { type IPCStreamReader, openIPCStream } from "./ipc/stream-reader.ts";
import type { FileReader, Input } from "./open-file.ts";
import { givenTypes, quoted, type ReadContext } from "./read-context.ts";
import type { ReadOptions } from "./read-options.ts";
import { canReopen } from "./replay.ts";

/** The most that one request asks for. Only so much of a file is in memory twice, and progress follows each piece. */
const PIECE_BYTES = 2 ** 23;

/** Bytes in memory are viewed, a file that has ranges is read by its footer, and all else from start to end. */
export function openArrow(input: Input, context: ReadContext, head: Uint8Array): FileReader {
  const { source, isCompressed } = input;
  const { options } = context;
  const ipcOptions = {
    limits: options.limits,
    signal: options.signal,
    columns: options.columns ?? options.schema?.names,
  };
  const open = async (): Promise<IPCFileReader | IPCStreamReader> => {
    input.forget();
    const file = hasText(head, MAGIC) ? await rangedFile(input, options) : undefined;
    const reader = await (file
      ? readerOf(intoSharedMemory(file, input, context), ipcOptions)
      : openIPCStream(input.chunks(), ipcOptions));
    checkStoredTypes(reader.schema, options);
    return reader;
  };
  const reportEnd = (): void => input.reportShare({ bytesRead: 1, totalBytes: 1 });
  return {
    async table() {
      const table = isBytes(source) && !isCompressed ? readIPC(source, ipcOptions) : await (await open()).readAll();
      checkStoredTypes(table.schema, options);
      reportEnd();
      return table;
    },
    schema: async () => (await open()).schema,
    async *batches() {
      yield* await open();
      reportEnd();
    },
  };
}

/** The source, if it can be read at any position without being held whole. It is the caller's, and is left open. */
async function rangedFile({ source, isCompressed }: Input, options: ReadOptions): Promise<RandomAccess | undefined> {
  if (isCompressed || !canReopen(source)) return undefined;
  const opened = isUrl(source) ? await openRanges(source, options) : source;
  if (!isResponse(opened)) return openRandomAccess(opened, options);
  await opened.body?.cancel();
  return undefined;
}

/** A query's threads need the columns in shared memory, which no source can fill by itself. */
function intoSharedMemory(file: RandomAccess, { source, reportShare }: Input, context: ReadContext): RandomAccess {
  if (isBytes(source)) return file;
  let bytesRead = 0;
  return {
    ...file,
    async read(offset, length) {
      const bytes = allocateShared(Uint8Array, Math.max(0, Math.min(length, file.size - offset)));
      for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
        const piece = await file.read(offset + at, Math.min(PIECE_BYTES, bytes.length - at));
        bytes.set(piece, at);
        bytesRead = Math.min(file.size, bytesRead + piece.length);
        reportShare({ bytesRead, totalBytes: file.size });
        await context.pause();
      }
      return bytes;
    },
  };
}

/** A file that stores its types is not converted, so a type that is given must be the one it has. */
export function checkStoredTypes(stored: Schema, options: ReadOptions): void {
  const given = givenTypes(options);
  for (const { name, type } of stored.fields) {
    const wanted = given.get(name) ?? type;
    if (typeEquals(type, wanted) || stored.names.indexOf(name) !== stored.names.lastIndexOf(name)) continue;
    const problem = `Column ${quoted(name)} is stored as ${formatType(type)}, not as ${formatType(wanted)}`;
    throw new SheafError("TYPE", `${problem}. Read it as it is, and cast it.`);
  }
}
