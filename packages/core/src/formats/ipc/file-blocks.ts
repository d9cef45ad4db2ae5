/** Reading the messages that a footer lists, out of a file that is in memory. */
import { withPlace } from "../../base/error.ts";
import type { RecordBatch } from "../../data/record-batch.ts";
import { Rope } from "../../io/rope.ts";
import type { BatchDecoder } from "./batch-decoder.ts";
import { type Block, type Footer, footerRange, readBlockMessage, readFooter, TRAILER_BYTES } from "./footer.ts";
import { messagePlace } from "./framing.ts";
import type { BatchMessage } from "./message.ts";

/** A message with the parts of its body that the decoder needs. */
export interface LoadedMessage {
  readonly offset: number;
  readonly message: BatchMessage;
  readonly body: Rope;
}

/** `file` holds at least the bytes from `start` on. */
export function footerOf(file: Rope, start = 0): Footer {
  const trailerBytes = Math.min(TRAILER_BYTES, file.end - start);
  const { offset, length } = footerRange(file.read(file.end - trailerBytes, trailerBytes), file.end);
  return readFooter(file.read(offset, length), offset);
}

export function loadBlock(file: Rope, block: Block, isDictionary: boolean, decoder: BatchDecoder): LoadedMessage {
  const { offset, metadataLength } = block;
  return withPlace(messagePlace(offset), () => {
    const message = readBlockMessage(file.read(offset, metadataLength), block, isDictionary);
    const body = new Rope();
    for (const range of decoder.rangesOf(message)) {
      body.add(file.read(offset + metadataLength + range.offset, range.length), range.offset);
    }
    return { offset, message, body };
  });
}

export function decodeLoaded({ offset, message, body }: LoadedMessage, decoder: BatchDecoder): RecordBatch | null {
  return withPlace(messagePlace(offset), () => decoder.decode(message, body));
}

export function decodeDictionaries(messages: readonly LoadedMessage[], decoder: BatchDecoder): void {
  const byRank = messages.toSorted((a, b) => decoder.rankOf(a.message) - decoder.rankOf(b.message));
  for (const loaded of byRank) decodeLoaded(loaded, decoder);
}
