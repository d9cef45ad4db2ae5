import { allocate } from "../memory/allocate.ts";
import { checkCount } from "./errors.ts";
import { type Destination, Sink } from "./sink.ts";

/** Gathers small writes into ones of up to `bufferSize` bytes. Larger writes pass straight through. */
export function bufferedSink(destination: Destination, bufferSize = 65_536): Sink {
  const buffer = allocate(Uint8Array, checkCount("A buffer size", bufferSize));
  const inner = new Sink(destination);
  let used = 0;
  const drain = async (): Promise<void> => {
    await inner.write(buffer.subarray(0, used));
    used = 0;
  };
  return new Sink({
    async write(bytes) {
      if (used + bytes.length > bufferSize) await drain();
      if (bytes.length >= bufferSize) return inner.write(bytes);
      buffer.set(bytes, used);
      used += bytes.length;
    },
    flush: () => drain().then(() => inner.flush()),
    close: () => drain().then(() => inner.close()),
    abort: (reason: unknown) => inner.abort(reason),
  });
}
