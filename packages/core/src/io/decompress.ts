import { Decompress } from "fzstd";
import { formatCount, isSheafError, SheafError, throwIfCancelled, withPlace } from "../base/error.ts";
import { type Limits, resolveLimits } from "../base/limits.ts";
import { ByteBudget } from "./byte-budget.ts";
import { hasText, joinBytes } from "./bytes.ts";
import { type ChunkSource, chunksOf } from "./chunks.ts";
import { corrupt, type Parser } from "./frame-parser.ts";
import { InputStream } from "./input-stream.ts";
import { LZ4_WINDOW } from "./lz4-block.ts";
import { parseLz4Frame } from "./lz4-frame.ts";
import { throughTransform } from "./transform.ts";
import { XxHash64 } from "./xxhash64.ts";
import { parseZstdFrame, withZstdErrors, zstdHeader } from "./zstd-frame.ts";

export type Compression = "gzip" | "zstd" | "lz4";

export interface DecompressOptions {
  /** By default it is found from the first bytes, and data that is not compressed passes through as it is. */
  readonly compression?: Compression;
  readonly limits?: Partial<Limits>;
  readonly signal?: AbortSignal;
}

/** The compression that a file's first 4 bytes announce, if any. */
export function detectCompression(start: Uint8Array): Compression | undefined {
  if (hasText(start, "\x1f\x8b\x08")) return "gzip";
  if (hasText(start, "\x04\x22\x4d\x18")) return "lz4";
  // pzstd starts with a skippable frame.
  return hasText(start, "\x28\xb5\x2f\xfd") || hasText(start, "\x50\x2a\x4d\x18") ? "zstd" : undefined;
}

/** Decompresses gzip, ZSTD or LZ4 frames as they arrive, and stops with `LIMIT` past `limits.maxDecodedBytes`. */
export async function* decompressChunks(
  chunks: ChunkSource,
  options: DecompressOptions = {},
): AsyncGenerator<Uint8Array, void> {
  const input = new InputStream(chunksOf(chunks, options.signal));
  const budget = new ByteBudget(resolveLimits(options.limits).maxDecodedBytes);
  try {
    const compression = options.compression ?? detectCompression(await input.peek(4));
    for await (const chunk of compression === undefined ? input : decoded(input, checkCompression(compression))) {
      throwIfCancelled(options.signal);
      budget.spend(chunk.length);
      yield chunk;
    }
  } finally {
    await input.close();
  }
}

export function checkCompression(name: Compression): Compression {
  if (name === "gzip" || name === "zstd" || name === "lz4") return name;
  throw new SheafError("INVALID", `The compression is "gzip", "zstd" or "lz4", not ${JSON.stringify(name)}.`);
}

function decoded(input: InputStream, compression: Compression): AsyncIterable<Uint8Array> {
  return compression === "gzip" ? gunzip(input) : decodeFrames(input, compression === "lz4" ? lz4Frame : zstdFrame);
}

async function* gunzip(input: InputStream): AsyncGenerator<Uint8Array, void> {
  try {
    yield* throughTransform(input, new DecompressionStream("gzip"));
  } catch (cause) {
    if (isSheafError(cause)) throw cause;
    const read = `${formatCount(input.position)} bytes`;
    throw new SheafError("INVALID", `The gzip data is truncated or corrupt within its first ${read}.`, { cause });
  }
}

type Emit = (chunk: Uint8Array) => void;

async function* decodeFrames(input: InputStream, parseFrame: (emit: Emit) => Parser): AsyncGenerator<Uint8Array, void> {
  const ready: Uint8Array[] = [];
  while ((await input.peek(1)).length > 0) {
    const parser = parseFrame((chunk) => chunk.length > 0 && ready.push(chunk));
    for (let step = parser.next(); !step.done;) {
      const place = `Byte ${formatCount(input.position)}`;
      const bytes = await input.read(step.value);
      step = withPlace(place, () => parser.next(bytes));
      yield* ready.splice(0);
    }
  }
}

function lz4Frame(emit: Emit): Parser {
  let bytes: Uint8Array = new Uint8Array(0);
  let start = 0;
  return parseLz4Frame({
    reserve(blockSize) {
      if (start + blockSize > bytes.length) {
        // What was emitted belongs to the consumer, so go on in new memory, after a copy of what matches can reach.
        const window = bytes.subarray(Math.max(0, start - LZ4_WINDOW), start);
        bytes = new Uint8Array(window.length + 2 * blockSize);
        bytes.set(window);
        start = window.length;
      }
      return { bytes, start };
    },
    commit(chunk) {
      start += chunk.length;
      emit(chunk);
    },
  });
}

function* zstdFrame(emit: Emit): Parser {
  let total = 0;
  let decoder: Decompress | undefined;
  const hash = new XxHash64();
  const checksum = yield* parseZstdFrame(({ frame, parts, last }) => {
    const header = decoder === undefined ? [zstdHeader(frame.window)] : [];
    const ready = (decoder ??= new Decompress((chunk) => {
      total += chunk.length;
      if (frame.hasChecksum) hash.update(chunk);
      emit(chunk);
    }));
    withZstdErrors(() => ready.push(joinBytes([...header, ...parts, ...(last ? [Uint8Array.of(1, 0, 0)] : [])]), last));
    if (last && total !== (frame.contentSize ?? total)) throw corrupt("ZSTD");
  });
  if (checksum !== undefined && checksum !== Number(hash.digest() & 0xffffffffn))
    throw corrupt("ZSTD", "its checksum is wrong");
}
