/** The end of an IPC file: the Footer table of File.fbs, its length, and the magic bytes. */
import type { ByteBuffer } from "flatbuffers";
import { formatCount, SheafError, withPlace } from "../../base/error.ts";
import { dataViewOf, hasText, int64Bytes } from "../../io/bytes.ts";
import type { ByteRange } from "../../io/rope.ts";
import { asBytes } from "../../memory/allocate.ts";
import { encodeUtf8 } from "../../memory/utf8.ts";
import { corruptMetadata, FlatTable, readLong } from "./flatbuffer-reader.ts";
import { buildFlatbuffer, type FlatValue } from "./flatbuffer-writer.ts";
import { checkPresent, MAGIC, PREFIX_BYTES, readPrefix } from "./framing.ts";
import { type BatchMessage, readMessage, V5 } from "./message.ts";

/** Where a message lies in a file. */
export interface Block {
  readonly offset: number;
  /** With its prefix and padding. */
  readonly metadataLength: number;
  readonly bodyLength: number;
}

export interface Footer {
  readonly schema: FlatTable;
  readonly dictionaries: readonly Block[];
  readonly batches: readonly Block[];
}

export const TRAILER_BYTES = 10;
export const FOOTER_PLACE = "Arrow file footer";

/** Finds the footer from the last `TRAILER_BYTES` bytes of a file, or all of a shorter one. */
export function footerRange(trailer: Uint8Array, fileSize: number): ByteRange {
  if (trailer.length < TRAILER_BYTES || !hasText(trailer, MAGIC, 4)) {
    const problem = `it ends at byte ${formatCount(fileSize)} without its footer`;
    throw new SheafError("INVALID", `The Arrow file is truncated: ${problem}. Get a complete copy.`);
  }
  const length = dataViewOf(trailer).getInt32(0, true);
  const offset = fileSize - TRAILER_BYTES - length;
  if (length > 0 && offset >= MAGIC.length) return { offset, length };
  throw new SheafError("INVALID", `${FOOTER_PLACE}: its length, ${formatCount(length)}, does not fit in the file.`);
}

/** `offset` is where the footer starts, and so where the messages end. */
export function readFooter(bytes: Uint8Array, offset: number): Footer {
  return withPlace(FOOTER_PLACE, () => {
    const root = FlatTable.root(bytes);
    const schema = root.table(1);
    if (schema === undefined) throw corruptMetadata("it has no schema");
    const [dictionaries, batches] = [2, 3].map((id) => root.structs(id, 24, readBlock));
    let end = MAGIC.length;
    for (const block of [...dictionaries, ...batches].sort((a, b) => a.offset - b.offset)) {
      const overlaps = block.offset < end || block.metadataLength < PREFIX_BYTES || block.bodyLength < 0;
      end = block.offset + block.metadataLength + block.bodyLength;
      if (overlaps || end > offset) throw corruptMetadata(`no message fits at byte ${formatCount(block.offset)}`);
    }
    return { schema, dictionaries, batches };
  });
}

function readBlock(data: ByteBuffer, at: number): Block {
  return {
    offset: readLong(data, at),
    metadataLength: data.readInt32(at + 8),
    bodyLength: readLong(data, at + 16),
  };
}

/** The message in a block's `metadataLength` bytes, which the footer lists as a dictionary or as a record batch. */
export function readBlockMessage(bytes: Uint8Array, block: Block, isDictionary: boolean): BatchMessage {
  const prefix = readPrefix(bytes);
  if (prefix === null) throw corruptMetadata("it is empty");
  checkPresent("metadata", prefix.metadataLength, bytes.length - prefix.size);
  const message = readMessage(bytes.subarray(prefix.size, prefix.size + prefix.metadataLength));
  if ("schema" in message || "dictionary" in message !== isDictionary || message.bodyLength > block.bodyLength) {
    throw corruptMetadata("it is not the message that the footer describes");
  }
  return message;
}

export function writeFooter(
  schema: FlatValue,
  dictionaries: readonly Block[],
  batches: readonly Block[],
): Uint8Array[] {
  const [dictionaryBlocks, batchBlocks] = [dictionaries, batches].map((blocks) => ({
    structs: int64Bytes(blocks.flatMap((block) => [block.offset, block.metadataLength, block.bodyLength])),
    width: 24,
  }));
  const footer = buildFlatbuffer([{ int: V5, width: 2 }, schema, dictionaryBlocks, batchBlocks]);
  return [footer, asBytes(Int32Array.of(footer.length)), encodeUtf8(MAGIC)];
}
