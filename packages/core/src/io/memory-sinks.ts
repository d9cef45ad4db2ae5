import { formatCount, SheafError } from "../base/error.ts";
import { type Bytes, joinBytes, toBytes } from "./bytes.ts";
import { checkCount, closedError } from "./errors.ts";
import { Sink } from "./sink.ts";

/** Keeps what is written, in memory that grows. */
export function growingSink(): Sink & { toBytes(): Uint8Array<ArrayBuffer> } {
  const parts: Uint8Array[] = [];
  const sink = new Sink({ write: (bytes) => parts.push(bytes.slice()), abort: () => (parts.length = 0) });
  return Object.assign(sink, { toBytes: () => joinBytes(parts) });
}

/** Writes into `target`, and fails with `LIMIT` rather than pass its end. `writeAt` leaves the position as it is. */
export function fixedSizeSink(target: Bytes): Sink & { writeAt(offset: number, data: Bytes): void } {
  const memory = toBytes(target);
  const put = (offset: number, bytes: Uint8Array): number => {
    const end = checkCount("An offset", offset) + bytes.length;
    if (end > memory.length) {
      throw new SheafError(
        "LIMIT",
        `Cannot write up to byte ${formatCount(end)} of a buffer of ${formatCount(memory.length)}.`,
      );
    }
    memory.set(bytes, offset);
    return end;
  };
  let written = 0;
  const sink = new Sink({ write: (bytes) => (written = put(written, bytes)) });
  return Object.assign(sink, {
    writeAt(offset: number, data: Bytes) {
      if (sink.closed) throw closedError("sink");
      put(offset, toBytes(data));
    },
  });
}

/** Keeps nothing. Its `position` tells how large the output would be. */
export function countingSink(): Sink {
  return new Sink({ write: () => undefined });
}
