import { throwIfCancelled } from "../../base/error.ts";
import { nextTurn } from "../../base/next-turn.ts";
import type { RecordBatch } from "../../data/record-batch.ts";
import type { Table } from "../../data/table.ts";
import { closedError } from "../../io/errors.ts";
import { type Destination, Sink } from "../../io/sink.ts";
import { checkTabular } from "../ipc/batches.ts";

/** Calls run in the order made. After a failure the destination is aborted, and every later call fails too. */
export interface TableWriter {
  /** Resolves once the writer is ready for more. */
  write(data: Table | RecordBatch): Promise<void>;
  /** Writes what is pending and the end of the file, and closes the destination. */
  close(): Promise<void>;
  abort(reason?: unknown): Promise<void>;
}

/** A format without its I/O. Each method gives the next bytes in pieces, and may reuse a piece's memory for the next. */
export interface Encoder {
  start(): Iterable<Uint8Array>;
  write(data: Table | RecordBatch): Iterable<Uint8Array>;
  end(): Iterable<Uint8Array>;
}

/** How long a writer works before it lets the event loop deliver a cancellation. */
const TURN_MS = 15;

export async function openQueuedWriter(
  destination: Destination,
  createEncoder: () => Encoder | Promise<Encoder>,
  signal: AbortSignal | undefined,
): Promise<TableWriter> {
  const sink = new Sink(destination);
  let queue = Promise.resolve();
  let closing: Promise<void> | undefined;
  let encoder: Encoder;
  let turnStart = performance.now();

  const enqueue = (step: () => Promise<void>): Promise<void> =>
    (queue = queue.then(step).catch(async (error: unknown) => {
      await sink.abort(error);
      throw error;
    }));

  async function send(parts: Iterable<Uint8Array>): Promise<void> {
    throwIfCancelled(signal);
    if (sink.closed) throw closedError("writer");
    for (const part of parts) {
      await sink.write(part);
      if (performance.now() - turnStart > TURN_MS) {
        await nextTurn();
        turnStart = performance.now();
      }
      throwIfCancelled(signal);
    }
    await sink.flush();
  }

  await enqueue(async () => {
    encoder = await createEncoder();
    await send(encoder.start());
  });
  return {
    write: (data) =>
      enqueue(() => {
        checkTabular(data);
        return send(encoder.write(data));
      }),
    close: () => (closing ??= enqueue(() => send(encoder.end()).then(() => sink.close()))),
    abort: (reason) => sink.abort(reason),
  };
}
