import type { RecordBatch } from "../../data/record-batch.ts";
import type { Table } from "../../data/table.ts";
import { joinBytes } from "../../io/bytes.ts";
import { checkTabular } from "./batches.ts";
import { type IPCWriteOptions, Serializer } from "./serializer.ts";

/**
 * A table as an Arrow IPC file or stream. For `compression: "zstd"`, await `loadZstdEncoder()` once beforehand.
 * For output that is too large for one buffer, see `openIPCWriter`.
 */
export function writeIPC(data: Table | RecordBatch, options: IPCWriteOptions = {}): Uint8Array<ArrayBuffer> {
  checkTabular(data);
  const serializer = new Serializer(data.schema, options);
  return joinBytes([...serializer.start(), ...serializer.write(data), ...serializer.end()]);
}
