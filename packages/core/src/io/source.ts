import { SheafError, throwIfCancelled } from "../base/error.ts";
import { type Limits, resolveLimits } from "../base/limits.ts";
import { ByteBudget } from "./byte-budget.ts";
import { type Bytes, isBytes } from "./bytes.ts";
import { type ChunkSource, chunksOf, rangesOf, untilAborted } from "./chunks.ts";
import { checkResponse, type FetchOptions, fetchUrl, nameOfUrl, openRanges, sizeOfResponse } from "./http.ts";
import { checkedAccess, type RandomAccess, type RandomAccessLike } from "./random-access.ts";
import { Rope } from "./rope.ts";

/** Anything that bytes can be read from. A string is a URL. A stream must not change a chunk that it has handed over. */
export type Source =
  Bytes | Blob | URL | string | Response | ReadableStream<Bytes> | AsyncIterable<Bytes> | RandomAccessLike;

export interface SourceOptions extends FetchOptions {
  readonly limits?: Partial<Limits>;
}

export interface ByteStream {
  /** Can be read once. Leaving the loop early cancels a download. */
  readonly chunks: AsyncIterable<Uint8Array>;
  /** In bytes, where it is known ahead. */
  readonly size?: number;
  /** Of a File, or the last part of a URL's path. */
  readonly name?: string;
}

/** Opens a source to read it from start to end. Bytes in memory come as one chunk, which is not a copy. */
export async function openStream(source: Source, options: SourceOptions = {}): Promise<ByteStream> {
  const { signal } = options;
  throwIfCancelled(signal);
  if (isBytes(source)) return { chunks: chunksOf([source], signal), size: source.byteLength };
  if (isUrl(source))
    return { ...(await openStream(await fetchUrl(source, options), options)), name: nameOfUrl(source) };
  if (isResponse(source)) {
    const chunks = chunksOf(checkResponse(source).body ?? [], signal);
    return { chunks, size: sizeOfResponse(source), name: nameOfUrl(source.url) };
  }
  if (isChunkSource(source)) return { chunks: chunksOf(source, signal) };
  const access = await openRandomAccess(source);
  return { chunks: chunksOf(rangesOf(access), signal), size: access.size, name: access.name };
}

/**
 * Opens a source to read ranges of it. A URL is read by HTTP range requests. A stream, and a URL whose server does not
 * serve ranges, are first read into memory, up to `limits.maxDecodedBytes`.
 */
export async function openRandomAccess(source: Source, options: SourceOptions = {}): Promise<RandomAccess> {
  const { signal } = options;
  throwIfCancelled(signal);
  const opened = isUrl(source) ? await openRanges(source, options) : source;
  const inner =
    isBytes(opened) || isResponse(opened) || isChunkSource(opened)
      ? await inMemory(opened, options)
      : rangedSource(opened);
  return checkedAccess({
    size: inner.size,
    name: inner.name,
    read: (offset, length) => untilAborted(() => inner.read(offset, length), signal),
    close: () => inner.close?.(),
  });
}

async function inMemory(source: Source, options: SourceOptions): Promise<RandomAccessLike> {
  const { chunks, name } = await openStream(source, options);
  const budget = new ByteBudget(isBytes(source) ? Infinity : resolveLimits(options.limits).maxDecodedBytes);
  const rope = new Rope();
  for await (const chunk of chunks) {
    budget.spend(chunk.length);
    rope.add(chunk);
  }
  return { size: rope.end, name, read: (offset, length) => rope.read(offset, length) };
}

function rangedSource(source: Blob | RandomAccessLike): RandomAccessLike {
  if (has(source, "read")) return source as RandomAccessLike;
  if (has(source, "slice") && has(source, "arrayBuffer")) {
    const blob = source as Blob & { name?: string };
    return {
      size: blob.size,
      name: blob.name,
      read: (offset, length) => blob.slice(offset, offset + length).arrayBuffer(),
    };
  }
  const kinds = "bytes, a Blob, a URL, a Response, a stream of bytes, or an object with size and read(offset, length)";
  throw new SheafError("TYPE", `A source is ${kinds}.`);
}

// Sources are told apart by their methods, since `instanceof` fails for objects from another frame.
function has(value: unknown, method: string | symbol): boolean {
  return typeof (value as Record<string | symbol, unknown> | null)?.[method] === "function";
}

export function isUrl(source: Source): source is string | URL {
  return typeof source === "string" || Object.prototype.toString.call(source) === "[object URL]";
}

export function isResponse(source: Source): source is Response {
  return has(source, "arrayBuffer") && has(source, "clone");
}

export function isChunkSource(source: Source): source is Exclude<ChunkSource, Iterable<Bytes>> {
  return has(source, "getReader") || has(source, Symbol.asyncIterator);
}
