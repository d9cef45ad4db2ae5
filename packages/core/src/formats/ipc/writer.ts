import { throwIfCancelled } from "../../base/error.ts";
import { bufferedSink } from "../../io/buffered-sink.ts";
import type { Destination } from "../../io/sink.ts";
import { loadZstdEncoder } from "../../io/zstd-encoder.ts";
import type { Schema } from "../../types/schema.ts";
import type { TableWriter } from "../write/queued-writer.ts";
import { checkTabular } from "./batches.ts";
import { type IPCWriteOptions, Serializer } from "./serializer.ts";

export interface IPCWriterOptions extends IPCWriteOptions {
  readonly signal?: AbortSignal;
}

/**
 * Starts an IPC file or stream that is written batch by batch, and so may have any size. In a file, a later batch's
 * dictionaries may only add values.
 */
export async function openIPCWriter(
  destination: Destination,
  schema: Schema,
  options: IPCWriterOptions = {},
): Promise<TableWriter> {
  const sink = bufferedSink(destination);
  let queue = Promise.resolve();
  let closing: Promise<void> | undefined;
  let serializer: Serializer;

  const enqueue = (step: () => Promise<void>): Promise<void> =>
    (queue = queue.then(step).catch(async (error: unknown) => {
      await sink.abort(error);
      throw error;
    }));

  async function send(parts: Iterable<Uint8Array>): Promise<void> {
    for (const part of parts) {
      throwIfCancelled(options.signal);
      await sink.write(part);
    }
    await sink.flush();
  }

  await enqueue(async () => {
    if (options.compression === "zstd") await loadZstdEncoder();
    serializer = new Serializer(schema, options);
    await send(serializer.start());
  });
  return {
    write: (data) =>
      enqueue(() => {
        checkTabular(data);
        return send(serializer.write(data));
      }),
    close: () => (closing ??= enqueue(() => send(serializer.end()).then(() => sink.close()))),
    abort: (reason) => sink.abort(reason),
  };
}
