/** Reading either format from start to end, without going back. */
import { SheafError, throwIfCancelled, withPlace } from "../../base/error.ts";
import { resolveLimits } from "../../base/limits.ts";
import type { RecordBatch } from "../../data/record-batch.ts";
import { ByteBudget } from "../../io/byte-budget.ts";
import { hasText } from "../../io/bytes.ts";
import type { InputStream } from "../../io/input-stream.ts";
import { Rope } from "../../io/rope.ts";
import type { Schema } from "../../types/schema.ts";
import { BatchDecoder, type IPCReadOptions } from "./batch-decoder.ts";
import { bodyRanges } from "./body-ranges.ts";
import { laterMessage, startDecoding } from "./decoder.ts";
import type { FieldParts } from "./field-parts.ts";
import { decodeDictionaries, decodeLoaded, footerOf, loadBlock, type LoadedMessage } from "./file-blocks.ts";
import { type Block, FOOTER_PLACE } from "./footer.ts";
import { checkPresent, formatOf, messagePlace, PREFIX_BYTES, readPrefix } from "./framing.ts";
import { type Message, readMessage } from "./message.ts";

/** The schema, then the batches. */
type Items = AsyncGenerator<Schema | RecordBatch, void>;

/** Closes the input when it ends, for whatever reason. */
export async function* readInOrder(
  input: InputStream,
  options: IPCReadOptions & { readonly signal?: AbortSignal },
): Items {
  try {
    const format = formatOf(await input.peek(PREFIX_BYTES));
    for await (const item of (format === "file" ? fileItems : streamItems)(input, options)) {
      yield item;
      throwIfCancelled(options.signal);
    }
  } finally {
    await input.close();
  }
}

async function* streamItems(input: InputStream, options: IPCReadOptions): Items {
  const decoder = await readSchemaMessage(input, "stream", options);
  yield decoder.schema;
  for (let loaded; (loaded = await loadNext(input, decoder));) {
    const batch = decodeLoaded(loaded, decoder);
    if (batch !== null) yield batch;
  }
}

/** The magic bytes are padded to the writer's alignment, which is at most this. */
const MAX_ALIGNMENT = 64;

/** How far a file was read as a stream. */
interface Progress {
  decoder?: BatchDecoder;
  /** The positions of the messages decoded, in order. */
  readonly dictionaries: number[];
  readonly batches: number[];
  /** A message that came before its dictionaries. */
  waiting?: LoadedMessage;
}

/**
 * A file is meant to be a stream between its magic bytes and its footer, and is read as one for as long as that holds.
 * Some writers leave the schema out or unframed, or put dictionaries last: from there, the file is held to its end.
 */
async function* fileItems(input: InputStream, options: IPCReadOptions): Items {
  const startsWith = async (text: string): Promise<boolean> => hasText(await input.peek(text.length), text);
  const atMarker = (): Promise<boolean> => startsWith("\xff\xff\xff\xff");
  do await input.skip(8);
  while (input.position < MAX_ALIGNMENT && (await startsWith("\0".repeat(8))));

  const progress: Progress = { dictionaries: [], batches: [] };
  if ((await atMarker()) && (await atSchema(input))) {
    const decoder = (progress.decoder = await readSchemaMessage(input, "file", options));
    const waits = ({ type, children }: FieldParts): boolean => decoder.awaitsValues(type) || children.some(waits);
    yield decoder.schema;
    for (let loaded; (await atMarker()) && (loaded = await loadNext(input, decoder));) {
      if (decoder.partsOf(loaded.message).some(waits)) {
        progress.waiting = loaded;
        break;
      }
      const batch = decodeLoaded(loaded, decoder);
      (batch === null ? progress.dictionaries : progress.batches).push(loaded.offset);
      if (batch !== null) yield batch;
    }
  }
  yield* itemsByFooter(input, progress, options);
}

async function atSchema(input: InputStream): Promise<boolean> {
  const place = messagePlace(input.position);
  const start = await input.peek(PREFIX_BYTES);
  const length = withPlace(place, () => readPrefix(start))?.metadataLength ?? 0;
  const metadata = (await input.peek(PREFIX_BYTES + length)).subarray(PREFIX_BYTES);
  return length > 0 && metadata.length === length && "schema" in withPlace(place, () => readMessage(metadata));
}

async function* itemsByFooter(input: InputStream, progress: Progress, options: IPCReadOptions): Items {
  const start = input.position;
  const rest = new Rope().add(new Uint8Array(0), start);
  const budget = new ByteBudget(resolveLimits(options.limits).maxDecodedBytes);
  for await (const chunk of input) {
    budget.spend(chunk.length);
    rest.add(chunk);
  }
  const footer = footerOf(rest, rest.end, start);
  const fromFooter = withPlace(FOOTER_PLACE, () => new BatchDecoder(footer.schema, "file", options));
  const { decoder = fromFooter, waiting } = progress;
  const done = new Set(progress.dictionaries);
  const dictionaries = footer.dictionaries.filter(({ offset }) => !done.has(offset));
  const agrees =
    decoder.schema.equals(fromFooter.schema) &&
    footer.dictionaries.length === dictionaries.length + done.size &&
    progress.batches.every((offset, i) => footer.batches[i]?.offset === offset);
  if (!agrees)
    throw new SheafError("INVALID", `${FOOTER_PLACE}: it does not describe the messages that come before it.`);

  if (progress.decoder === undefined) yield decoder.schema;
  const load = (block: Block, isDictionary: boolean): LoadedMessage =>
    waiting?.offset === block.offset && "dictionary" in waiting.message === isDictionary
      ? waiting
      : loadBlock(rest, block, isDictionary);
  decodeDictionaries(
    dictionaries.map((block) => load(block, true)),
    decoder,
  );
  for (const block of footer.batches.slice(progress.batches.length)) yield decodeLoaded(load(block, false), decoder)!;
}

async function readSchemaMessage(
  input: InputStream,
  format: "file" | "stream",
  options: IPCReadOptions,
): Promise<BatchDecoder> {
  const place = messagePlace(input.position);
  const message = await nextMessage(input, place);
  const decoder = withPlace(place, () => startDecoding(message, format, options));
  await input.skip(message!.bodyLength);
  return decoder;
}

async function nextMessage(input: InputStream, place: string): Promise<Message | undefined> {
  // A live stream may send nothing after its end marker, which in the old format has only 4 bytes.
  if (hasText(await input.peek(4), "\0\0\0\0")) return undefined;
  const start = await input.peek(PREFIX_BYTES);
  const prefix = withPlace(place, () => readPrefix(start));
  if (prefix === null) return undefined;
  await input.skip(prefix.size);
  const metadata = await input.read(prefix.metadataLength);
  return withPlace(place, () => {
    checkPresent("metadata", prefix.metadataLength, metadata.length);
    return readMessage(metadata);
  });
}

/** Holds only the ranges of the body that the chosen columns need. */
async function loadNext(input: InputStream, decoder: BatchDecoder): Promise<LoadedMessage | undefined> {
  const offset = input.position;
  const place = messagePlace(offset);
  const next = await nextMessage(input, place);
  if (next === undefined) return undefined;
  const message = withPlace(place, () => laterMessage(next));
  const start = input.position;
  const body = new Rope();
  const skipTo = (at: number): Promise<number> =>
    input.skip(Math.min(start + at, Number.MAX_SAFE_INTEGER) - input.position);
  for (const range of withPlace(place, () => bodyRanges(message, decoder))) {
    await skipTo(range.offset);
    body.add(await input.readShared(range.length), range.offset);
  }
  await skipTo(message.bodyLength);
  withPlace(place, () => checkPresent("body", message.bodyLength, input.position - start));
  return { offset, message, body };
}
