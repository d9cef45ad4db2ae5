import { withPlace } from "../../base/error.ts";
import type { RecordBatch } from "../../data/record-batch.ts";
import { Table } from "../../data/table.ts";
import { type Bytes, toBytes } from "../../io/bytes.ts";
import { type ByteReader, readerOf } from "../../io/rope.ts";
import { BatchDecoder, type IPCReadOptions } from "./batch-decoder.ts";
import { laterMessage, startDecoding } from "./decoder.ts";
import { decodeDictionaries, decodeLoaded, footerOf, loadBlock } from "./file-blocks.ts";
import { FOOTER_PLACE } from "./footer.ts";
import { checkPresent, formatOf, messagePlace, PREFIX_BYTES, readPrefix } from "./framing.ts";
import { type Message, readMessage } from "./message.ts";

/**
 * Reads an Arrow IPC file (also known as Feather version 2) or stream, compressed or not, and checks its structure.
 * Aligned, uncompressed columns are views of `bytes`, so do not change it afterwards.
 */
export function readIPC(bytes: Bytes, options: IPCReadOptions = {}): Table {
  const input = toBytes(bytes);
  const { schema, batches } = (formatOf(input) === "file" ? readFile : readStream)(input, options);
  return Table.fromBatches(batches, schema);
}

interface Contents {
  readonly schema: Table["schema"];
  readonly batches: readonly RecordBatch[];
}

function readFile(bytes: Uint8Array, options: IPCReadOptions): Contents {
  const file = readerOf(bytes);
  const footer = footerOf(file, bytes.length);
  const decoder = withPlace(FOOTER_PLACE, () => new BatchDecoder(footer.schema, "file", options));
  decodeDictionaries(
    footer.dictionaries.map((block) => loadBlock(file, block, true)),
    decoder,
  );
  const batches = footer.batches.map((block) => decodeLoaded(loadBlock(file, block, false), decoder)!);
  return { schema: decoder.schema, batches };
}

function readStream(bytes: Uint8Array, options: IPCReadOptions): Contents {
  let at = 0;
  const take = (part: string, length: number): Uint8Array => {
    checkPresent(part, length, bytes.length - at);
    return bytes.subarray(at, (at += length));
  };
  const next = (): { message: Message; body: ByteReader } | undefined => {
    const prefix = readPrefix(bytes.subarray(at, at + PREFIX_BYTES));
    if (prefix === null) return undefined;
    at += prefix.size;
    const message = readMessage(take("metadata", prefix.metadataLength));
    return { message, body: readerOf(take("body", message.bodyLength)) };
  };

  const decoder = withPlace(messagePlace(0), () => startDecoding(next()?.message, "stream", options));
  const batches: RecordBatch[] = [];
  for (;;) {
    const batch = withPlace(messagePlace(at), () => {
      const found = next();
      return found && decoder.decode(laterMessage(found.message), found.body);
    });
    if (batch === undefined) return { schema: decoder.schema, batches };
    if (batch !== null) batches.push(batch);
  }
}
