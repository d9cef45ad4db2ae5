import { SheafError } from "../base/error.ts";
import { isBytes } from "../io/bytes.ts";
import { formatType } from "../types/format-type.ts";
import type { Schema } from "../types/schema.ts";
import { typeEquals } from "../types/type-equals.ts";
import { readIPC } from "./ipc/read.ts";
import { type IPCStreamReader, openIPCStream } from "./ipc/stream-reader.ts";
import type { FileReader, Input } from "./open-file.ts";
import { givenTypes, quoted, type ReadContext } from "./read-context.ts";
import type { ReadOptions } from "./read-options.ts";

export function openArrow({ source, isCompressed, chunks, forget }: Input, { options }: ReadContext): FileReader {
  const { limits, signal } = options;
  const ipcOptions = { limits, signal, columns: options.columns ?? options.schema?.names };
  const open = async (): Promise<IPCStreamReader> => {
    forget();
    const reader = await openIPCStream(chunks(), ipcOptions);
    checkStoredTypes(reader.schema, options);
    return reader;
  };
  return {
    async table() {
      if (!isBytes(source) || isCompressed) return (await open()).readAll();
      // Bytes in memory are viewed, not copied.
      const table = readIPC(source, ipcOptions);
      checkStoredTypes(table.schema, options);
      options.onProgress?.({ bytesRead: source.byteLength, totalBytes: source.byteLength });
      return table;
    },
    schema: async () => (await open()).schema,
    async *batches() {
      yield* await open();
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
