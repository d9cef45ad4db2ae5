import type { RecordBatch } from "../data/record-batch.ts";
import type { Table } from "../data/table.ts";
import { openIPCFile } from "../formats/ipc/file-reader.ts";
import { formatOf, PREFIX_BYTES } from "../formats/ipc/framing.ts";
import { checkTabular } from "../formats/ipc/batches.ts";
import { type IPCSourceOptions, openIPCStream } from "../formats/ipc/stream-reader.ts";
import { type IPCWriterOptions, openIPCWriter } from "../formats/ipc/writer.ts";
import { createFile } from "./create-file.ts";
import { openFile, type Path } from "./open-file.ts";

/** Reads the IPC file or stream at `path`, of any size, into memory that query threads share. */
export async function readIPCFile(path: Path, options: IPCSourceOptions = {}): Promise<Table> {
  const file = await openFile(path);
  try {
    const openReader = formatOf(await file.read(0, PREFIX_BYTES)) === "file" ? openIPCFile : openIPCStream;
    return await (await openReader(file, options)).readAll();
  } finally {
    await file.close();
  }
}

/** Writes an IPC file or stream of any size, which appears at `path` whole or not at all. */
export async function writeIPCFile(
  path: Path,
  data: Table | RecordBatch,
  options: IPCWriterOptions = {},
): Promise<void> {
  checkTabular(data);
  const writer = await openIPCWriter(await createFile(path), data.schema, options);
  await writer.write(data);
  await writer.close();
}
