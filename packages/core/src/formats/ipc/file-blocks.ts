/** Reading the messages that a footer lists, out of a file that is in memory. */
import { withPlace } from "../../base/error.ts";
import type { RecordBatch } from "../../data/record-batch.ts";
import type { ByteReader } from "../../io/rope.ts";
import type { BatchDecoder } from "./batch-decoder.ts";
import { type Block, type Footer, footerRange, readBlockMessage, readFooter, TRAILER_BYTES } from "./footer.ts";
import { messagePlace } from "./framing.ts";
import type { BatchMessage } from "./message.ts";

/** A message with the parts of its body that the decoder needs. */
export interface LoadedMessage {
  readonly offset: number;
  readonly message: BatchMessage;
  readonly body: ByteReader;
}

/** `file` holds at least the bytes from `start` on. */
export function footerOf(file: ByteReader, size: number, start = 0): Footer {
  const trailerBytes = Math.min(TRAILER_BYTES, size - start);
  const { offset, length } = footerRange(file.read(size - trailerBytes, trailerBytes), size);
  return readFooter(file.read(offset, length), offset);
}

export function loadBlock(file: ByteReader, block: Block, isDictionary: boolean): LoadedMessage {
  const { offset, metadataLength } = block;
  const message = withPlace(messagePlace(offset), () =>
    readBlockMessage(file.read(offset, metadataLength), block, isDictionary),
  );
  return { offset, message, body: { read: (at, length) => file.read(offset + metadataLength + at, length) } };
}

export function decodeLoaded({ offset, message, body }: LoadedMessage, decoder: BatchDecoder): RecordBatch | null {
  return withPlace(messagePlace(offset), () => decoder.decode(message, body));
}

export function decodeDictionaries(messages: readonly LoadedMessage[], decoder: BatchDecoder): void {
  const byRank = messages.toSorted((a, b) => decoder.rankOf(a.message) - decoder.rankOf(b.message));
  for (const loaded of byRank) decodeLoaded(loaded, decoder);
}
