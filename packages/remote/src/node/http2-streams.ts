import type { IncomingHttpHeaders, Settings } from "node:http2";
import type { Writable } from "node:stream";
import type { Pieces } from "../rpc/message.ts";

/** Node's default window of 64 KiB would stall a stream many times in each batch. This bounds what a stream buffers. */
export const HTTP2_SETTINGS: Settings = { initialWindowSize: 4 * 2 ** 20, maxFrameSize: 2 ** 20 };
export const CONNECTION_WINDOW_BYTES = 2 ** 30;

/** In MB. Node refuses new streams above it, and counts the batches that wait to be sent. We bound those ourselves. */
export const MAX_SESSION_MEMORY = 2 ** 16;

export function webHeaders(headers: IncomingHttpHeaders): Headers {
  const result = new Headers();
  for (const [name, values] of Object.entries(headers)) {
    if (name.startsWith(":") || values === undefined) continue;
    for (const value of [values].flat()) result.append(name, value);
  }
  return result;
}

/** Hands the pieces to the stream as one write. Returns whether the stream has room for more. */
export function writePieces(stream: Writable, pieces: Pieces): boolean {
  let hasRoom = true;
  stream.cork();
  for (const piece of pieces) if (piece.length > 0) hasRoom = stream.write(piece);
  stream.uncork();
  return hasRoom;
}
