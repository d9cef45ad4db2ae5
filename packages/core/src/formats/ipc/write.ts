import type { RecordBatch } from "../../data/record-batch.ts";
import type { Table } from "../../data/table.ts";
import { joinBytes } from "../../io/bytes.ts";
import { builtInCodec, type Codec, loadCodec } from "./batch-encoder.ts";
import { checkTabular } from "./batches.ts";
import { type IPCWriteOptions, Serializer } from "./serializer.ts";

/**
 * A table as an Arrow IPC file or stream. With `compression: "zstd"` the result is a promise, because that encoder
 * loads on first use. For output that is too large for one buffer, see `openIPCWriter`.
 */
export function writeIPC(
  data: Table | RecordBatch,
  options?: IPCWriteOptions & { readonly compression?: "lz4" | null },
): Uint8Array<ArrayBuffer>;
export function writeIPC(
  data: Table | RecordBatch,
  options: IPCWriteOptions & { readonly compression: "zstd" },
): Promise<Uint8Array<ArrayBuffer>>;
export function writeIPC(
  data: Table | RecordBatch,
  options?: IPCWriteOptions,
): Uint8Array<ArrayBuffer> | Promise<Uint8Array<ArrayBuffer>>;
export function writeIPC(data: Table | RecordBatch, options: IPCWriteOptions = {}): Uint8Array | Promise<Uint8Array> {
  checkTabular(data);
  const write = (codec: Codec | undefined): Uint8Array => {
    const serializer = new Serializer(data.schema, codec, options);
    return joinBytes([...serializer.start(), ...serializer.write(data), ...serializer.end()]);
  };
  return options.compression === "zstd" ? loadCodec("zstd").then(write) : write(builtInCodec(options.compression));
}
