/** Streams of any kind as one kind: an async iterable of Uint8Arrays, whose failures are SheafErrors. */
import { throwIfCancelled } from "../base/error.ts";
import { type Bytes, toBytes } from "./bytes.ts";
import { withIOErrors } from "./errors.ts";
import type { RandomAccess } from "./random-access.ts";

export type ChunkSource = ReadableStream<Bytes> | AsyncIterable<Bytes> | Iterable<Bytes>;

/** Leaving the loop early, or aborting, cancels the source. An abort also ends a read that is waiting for data. */
export async function* chunksOf(source: ChunkSource, signal?: AbortSignal): AsyncGenerator<Uint8Array, void> {
  const iterator = await withIOErrors("Cannot read the stream", () => iteratorOf(source));
  try {
    for (;;) {
      const step = await withIOErrors("Reading the stream failed", () => untilAborted(() => iterator.next(), signal));
      if (step.done) return;
      const chunk = toBytes(step.value);
      if (chunk.length > 0) yield chunk;
    }
  } finally {
    // A generator does not return until its pending read ends, which after an abort may be never.
    const released = Promise.resolve(iterator.return?.()).catch(() => undefined);
    if (!signal?.aborted) await released;
  }
}

function iteratorOf(source: ChunkSource): AsyncIterator<Bytes> | Iterator<Bytes> {
  if (!("getReader" in source))
    return Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  // Safari's streams are not async iterables.
  const reader = source.getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<Bytes>>,
    return: () => reader.cancel().then(() => ({ done: true, value: undefined })),
  };
}

export async function untilAborted<T>(action: () => T | Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (signal === undefined) return action();
  throwIfCancelled(signal);
  let onAbort = (): void => undefined;
  const aborted = new Promise<undefined>((resolve) => (onAbort = () => resolve(undefined)));
  signal.addEventListener("abort", onAbort);
  try {
    return (await Promise.race([action(), aborted])) as T;
  } finally {
    signal.removeEventListener("abort", onAbort);
    throwIfCancelled(signal);
  }
}

/** Large enough that the cost of a read vanishes, and small enough to report progress by. */
const RANGE_BYTES = 2 ** 22;

/** A source from start to end. */
export async function* rangesOf(source: RandomAccess): AsyncGenerator<Uint8Array, void> {
  for (let at = 0; at < source.size; at += RANGE_BYTES) yield await source.read(at, RANGE_BYTES);
}

/** Chunks as a web stream, which pulls one when its reader asks. */
export function toReadableStream(chunks: AsyncIterable<Uint8Array>): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  return new ReadableStream(
    {
      async pull(controller) {
        const step = await iterator.next();
        if (step.done) controller.close();
        else controller.enqueue(step.value);
      },
      cancel: async () => void (await iterator.return?.()),
    },
    { highWaterMark: 0 },
  );
}
