import { byteLengthOf, type Pieces } from "./message.ts";
import { RemoteError } from "./status.ts";

/** The largest message that a client accepts unless told otherwise. pyarrow sends a table's chunks whole, however large. */
export const MAX_MESSAGE_BYTES = 2 ** 30;

/** Marks the frame in which gRPC-Web carries trailers. */
export const TRAILERS_FLAG = 0x80;
const PREFIX_BYTES = 5;

export interface Frame {
  readonly flags: number;
  readonly data: Uint8Array;
}

/** Puts gRPC's prefix before a message, without copying it. */
export function framed(pieces: Pieces, flags = 0): Pieces {
  const prefix = new Uint8Array(PREFIX_BYTES);
  prefix[0] = flags;
  new DataView(prefix.buffer).setUint32(1, byteLengthOf(pieces));
  return [prefix, ...pieces];
}

/**
 * Splits a body into frames, with one copy. Each frame ends on a multiple of 8 bytes: an Arrow body is the last field
 * of its message and a multiple of 8 long, so it lands aligned and the decoder need not copy it again.
 */
export async function* readFrames(chunks: AsyncIterable<Uint8Array>, maxBytes: number): AsyncGenerator<Frame, void> {
  const prefix = new Uint8Array(PREFIX_BYTES);
  let target: Uint8Array = prefix;
  let filled = 0;
  for await (const chunk of chunks) {
    let at = 0;
    for (;;) {
      const count = Math.min(target.length - filled, chunk.length - at);
      target.set(chunk.subarray(at, at + count), filled);
      at += count;
      filled += count;
      if (filled < target.length) break;
      filled = 0;
      if (target === prefix) {
        target = allocateFrame(prefix, maxBytes);
      } else {
        yield { flags: prefix[0], data: target };
        target = prefix;
      }
    }
  }
  if (target !== prefix || filled > 0)
    throw new RemoteError("UNAVAILABLE", "The stream ended in the middle of a message.");
}

function allocateFrame(prefix: Uint8Array, maxBytes: number): Uint8Array {
  if (prefix[0] !== 0 && prefix[0] !== TRAILERS_FLAG) {
    throw new RemoteError(
      "UNIMPLEMENTED",
      "A message is compressed by gRPC, or is not gRPC. Use Arrow's own compression.",
    );
  }
  const length = new DataView(prefix.buffer).getUint32(1);
  if (length > maxBytes) {
    throw new RemoteError(
      "RESOURCE_EXHAUSTED",
      `A message of ${length} bytes is over the limit of ${maxBytes}. Send smaller batches, or raise maxMessageBytes.`,
    );
  }
  const padding = -length & 7;
  return new Uint8Array(padding + length).subarray(padding);
}
