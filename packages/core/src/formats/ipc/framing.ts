/** How messages follow each other in a stream: a marker, the metadata's length, the metadata, the body. */
import { formatCount, SheafError } from "../../base/error.ts";
import { dataViewOf, hasText } from "../../io/bytes.ts";
import { corruptMetadata } from "./flatbuffer-reader.ts";

export const MAGIC = "ARROW1";
export const CONTINUATION = -1;
/** The longest prefix. Before Arrow 0.15 there was no marker, and so only 4 bytes. */
export const PREFIX_BYTES = 8;

export interface Prefix {
  readonly size: number;
  readonly metadataLength: number;
}

/** Reads the prefix from the next `PREFIX_BYTES` bytes, or as many as are left. Null at the end of the stream. */
export function readPrefix(bytes: Uint8Array): Prefix | null {
  if (bytes.length === 0) return null;
  const view = dataViewOf(bytes);
  const size = bytes.length >= 4 && view.getInt32(0, true) === CONTINUATION ? 8 : 4;
  checkPresent("length prefix", size, bytes.length);
  const metadataLength = view.getInt32(size - 4, true);
  if (metadataLength < 0) throw corruptMetadata("its length is negative");
  return metadataLength === 0 ? null : { size, metadataLength };
}

export function checkPresent(part: string, needed: number, present: number): void {
  if (present >= needed) return;
  const sizes = `${formatCount(Math.max(0, present))} of the ${formatCount(needed)} bytes of its ${part}`;
  throw new SheafError("INVALID", `The data is truncated: it ends after ${sizes}. Get a complete copy.`);
}

/** Tells the two formats apart by their first `PREFIX_BYTES` bytes, and refuses what is neither. */
export function formatOf(start: Uint8Array): "file" | "stream" {
  if (start.length === 0) throw new SheafError("INVALID", "The input is empty, so it is not Arrow data.");
  if (hasText(start, MAGIC.slice(0, start.length))) return "file";
  if (hasText(start, "FEA1")) {
    throw new SheafError("UNSUPPORTED", "This is a Feather version 1 file, which is not Arrow. Save it as version 2.");
  }
  // Without the marker, a stream starts with a length that keeps its body aligned, and is far below 2^29, unlike text.
  if (start[0] === 0xff || (start[0] % 4 === 0 && start[3] < 8)) return "stream";
  throw new SheafError("INVALID", "This is not Arrow data: byte 0 starts neither an IPC file nor an IPC stream.");
}

export function messagePlace(offset: number): string {
  return `Arrow message at byte ${formatCount(offset)}`;
}
