import { formatCount, isSheafError, SheafError, throwIfCancelled, withPlace } from "../base/error.ts";
import { type Limits, resolveLimits } from "../base/limits.ts";
import { allocate } from "../memory/allocate.ts";
import { ByteBudget } from "./byte-budget.ts";
import { hasText } from "./bytes.ts";
import { type ChunkSource, chunksOf } from "./chunks.ts";
import type { FrameOutput, Parser } from "./frame-parser.ts";
import { InputStream } from "./input-stream.ts";
import { parseLz4Frame } from "./lz4-frame.ts";
import { throughTransform } from "./transform.ts";
import { XxHash64 } from "./xxhash64.ts";
import { parseZstdFrame } from "./zstd-frame.ts";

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
  if (compression === "gzip") return gunzip(input);
  return streamFrames(
    input,
    compression === "lz4" ? parseLz4Frame : (output) => parseZstdFrame(output, new XxHash64()),
  );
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

async function* streamFrames(
  input: InputStream,
  parseFrame: (output: FrameOutput) => Parser,
): AsyncGenerator<Uint8Array, void> {
  const ready: Uint8Array[] = [];
  const output = slidingOutput(ready);
  while ((await input.peek(1)).length > 0) {
    const parser = parseFrame(output);
    for (let step = parser.next(); !step.done;) {
      const place = `Byte ${formatCount(input.position)}`;
      const bytes = await input.read(step.value);
      step = withPlace(place, () => parser.next(bytes));
      yield* ready.splice(0);
    }
  }
}

/** Keeps only the output that matches can still reach. */
function slidingOutput(ready: Uint8Array[]): FrameOutput {
  let memory: Uint8Array = new Uint8Array(0);
  let end = 0;
  return {
    reserve(blockSize, window) {
      if (end + blockSize > memory.length) {
        const kept = memory.subarray(Math.max(0, end - window), end);
        memory = allocate(Uint8Array, 2 * (kept.length + blockSize));
        memory.set(kept);
        end = kept.length;
      }
      return { bytes: memory.subarray(0, end + blockSize), start: end };
    },
    commit(decoded) {
      end += decoded.length;
      // A copy, since the consumer may keep or change its chunk.
      if (decoded.length > 0) ready.push(decoded.slice());
    },
  };
}
