import { bufferedSink } from "./buffered-sink.ts";
import { chunksOf } from "./chunks.ts";
import { checkCompression, type Compression } from "./decompress.ts";
import { compressLz4 } from "./lz4-frame.ts";
import { type Destination, Sink, type SinkLike } from "./sink.ts";
import { compressZstd, loadZstdEncoder } from "./zstd-encoder.ts";

/** LZ4 and ZSTD are written as frames of this much input, one after another, which their readers join. */
const FRAME_BYTES = 2 ** 22;

/** Compresses what is written to it. With gzip, whose encoder is the platform's, `flush` may leave some bytes pending. */
export function compressedSink(destination: Destination, compression: Compression): Sink {
  checkCompression(compression);
  const inner = new Sink(destination);
  return compression === "gzip" ? new Sink(gzip(inner)) : bufferedSink(frames(inner, compression), FRAME_BYTES);
}

function frames(inner: Sink, compression: "lz4" | "zstd"): SinkLike {
  const writeFrame = async (bytes: Uint8Array): Promise<void> => {
    if (compression === "zstd") await loadZstdEncoder();
    await inner.write((compression === "lz4" ? compressLz4 : compressZstd)(bytes));
  };
  return {
    async write(bytes) {
      for (let at = 0; at < bytes.length; at += FRAME_BYTES) await writeFrame(bytes.subarray(at, at + FRAME_BYTES));
    },
    flush: () => inner.flush(),
    async close() {
      if (inner.position === 0) await writeFrame(new Uint8Array(0));
      await inner.close();
    },
    abort: (reason) => inner.abort(reason),
  };
}

function gzip(inner: Sink): SinkLike {
  const { readable, writable } = new CompressionStream("gzip");
  const encoder = new Sink(writable as WritableStream<Uint8Array>);
  const pump = async (): Promise<void> => {
    for await (const chunk of chunksOf(readable)) await inner.write(chunk);
  };
  const pumped = pump();
  // A failure to write is reported by the next call, not as an unhandled rejection.
  pumped.catch(() => undefined);
  const orCause = (step: Promise<void>): Promise<void> =>
    step.catch((error: unknown) => inner.flush().then(() => Promise.reject(error as Error)));
  return {
    write: (bytes) => orCause(encoder.write(bytes)),
    flush: () => inner.flush(),
    async close() {
      await orCause(encoder.close());
      await pumped;
      await inner.close();
    },
    abort: (reason) => Promise.all([inner.abort(reason), encoder.abort(reason)]),
  };
}
