import { gunzipSync, gzipSync } from "node:zlib";
import * as reference from "@bokuweb/zstd-wasm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compressedSink } from "../../src/io/compressed-sink.ts";
import { decompressChunks } from "../../src/io/decompress.ts";
import { compressLz4, decompressLz4 } from "../../src/io/lz4-frame.ts";
import { growingSink } from "../../src/io/memory-sinks.ts";
import { XxHash32 } from "../../src/io/xxhash32.ts";
import { XxHash64 } from "../../src/io/xxhash64.ts";
import { loadZstdEncoder } from "../../src/io/zstd-encoder.ts";
import { decompressZstd } from "../../src/io/zstd-frame.ts";
import { randomBelow } from "../fuzz/mutate.ts";
import { bytesOf, drain, expectBytes, inChunks, joined, sheafError } from "../support/bytes.ts";
import { SEED } from "../support/settings.ts";
import { HASHES, LINKED_LZ4, PIPED_ZSTD, ROWS, SQUARES, SQUARES_ZSTD } from "./samples.ts";

const SAMPLES = { lz4: LINKED_LZ4, zstd: PIPED_ZSTD, gzip: new Uint8Array(gzipSync(ROWS)) };
const flipped = (bytes, at) => bytes.with(at, bytes.at(at) ^ 1);
const inflate = (bytes, size = 1000, options = {}) => drain(decompressChunks(inChunks(bytes, size), options));

test.each(HASHES)("the checksums of %i bytes, fed in two parts, are the reference's", (length, hash32, hash64) => {
  const bytes = Uint8Array.from({ length }, (_, i) => i * 167 + 13);
  const [head, tail] = [bytes.subarray(0, 7), bytes.subarray(7)];
  expect(new XxHash32().update(head).update(tail).digest()).toBe(hash32);
  expect(new XxHash64().update(head).update(tail).digest()).toBe(hash64);
});

describe.each([
  ["lz4", decompressLz4],
  ["zstd", decompressZstd],
])("a whole %s buffer", (name, decompress) => {
  const sample = SAMPLES[name];

  test("decodes with blocks that refer to earlier ones", () => expectBytes(decompress(sample, ROWS.length), ROWS));

  test.each([-1000, -1, 1, 1000, 2 ** 40])("is refused when its declared length is off by %i", (error) => {
    expect(() => decompress(sample, ROWS.length + error)).toThrow(sheafError("INVALID", /corrupt/));
  });
});

test("LZ4 checks its descriptor, each block and the whole", () => {
  expect(() => decompressLz4(flipped(LINKED_LZ4, -1), ROWS.length)).toThrow(/its checksum/);
  expect(() => decompressLz4(flipped(LINKED_LZ4, 6), ROWS.length)).toThrow(/descriptor's checksum/);
  expect(() => decompressLz4(flipped(LINKED_LZ4, 25), ROWS.length)).toThrow(/block's checksum/);
});

test("LZ4 gives back runs, repeats and noise of any length", () => {
  const piece = fc.tuple(fc.uint8Array({ maxLength: 300, size: "max" }), fc.nat(12), fc.nat(400));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      const bytes = joined(
        ...pieces.flatMap(([noise, period, times]) => [noise, ...Array(times).fill(noise.subarray(0, period))]),
      );
      expectBytes(decompressLz4(compressLz4(bytes), bytes.length), bytes);
    }),
    { seed: SEED },
  );
  expect(compressLz4(ROWS).length).toBeLessThan(ROWS.length / 100);
});

test("ZSTD decodes what the reference encoder makes of text, runs and noise, at any level", async () => {
  await loadZstdEncoder();
  const below = randomBelow(SEED);
  const text = (count, range) => bytesOf(Array.from({ length: count }, () => below(range)).join());
  const noise = (length, range) => Uint8Array.from({ length }, () => below(range));
  const mixed = joined(
    text(30_000, 50),
    new Uint8Array(300_000),
    noise(140_000, 256),
    text(30_000, 1e6),
    noise(50_000, 5),
    ROWS,
  );
  for (const bytes of [bytesOf(""), bytesOf("a"), SQUARES, noise(200, 3), text(400, 9), mixed]) {
    for (const level of [-5, 1, 7, 16]) {
      const frame = reference.compress(bytes, level);
      expectBytes(decompressZstd(frame, bytes.length), bytes);
      expectBytes(await inflate(frame, 50_000), bytes);
    }
  }
  expectBytes(decompressZstd(SQUARES_ZSTD, SQUARES.length), SQUARES);
});

test.each([
  ["Huffman weights that take no bits", [0x42, 0x40, 0x01, 4, 0xf0, 0x03, 0xff, 0xff, 0]],
  ["20,000 long matches in no bits", [8, 65, 0xce, 0x20, 0x54, 1, 0, 52, 1]],
])("ZSTD refuses a block of %s", (_, block) => {
  const frame = joined([0x28, 0xb5, 0x2f, 0xfd, 0, 0x58], [(block.length << 3) | 5, 0, 0], block);
  expect(() => decompressZstd(frame, 4)).toThrow(sheafError("INVALID", /broken/));
});

test("a ZSTD stream allocates for its data, not for the window that it claims", async () => {
  expectBytes(await inflate(PIPED_ZSTD.with(5, 0xff)), ROWS);
});

describe.each(Object.entries(SAMPLES))("a %s stream", (name, sample) => {
  test.each([1, 7, 10_000])("is recognised and decoded from chunks of %i bytes", async (size) => {
    expectBytes(await inflate(sample, size), ROWS);
  });

  test("may be several frames, one after another", async () => {
    expectBytes(await inflate(joined(sample, sample)), joined(ROWS, ROWS));
  });

  test("is refused when cut short or changed", async () => {
    for (const end of [5, 30, -5, -1])
      await expect(inflate(sample.slice(0, end))).rejects.toThrow(sheafError("INVALID", /truncated/));
    await expect(inflate(flipped(sample, -2))).rejects.toThrow(sheafError("INVALID", /corrupt/));
  });

  test("stops at the limit on decoded bytes", async () => {
    const limits = { maxDecodedBytes: ROWS.length - 1 };
    await expect(inflate(sample, 1000, { limits })).rejects.toThrow(sheafError("LIMIT", /maxDecodedBytes/));
  });

  test("reports the failure of its source", async () => {
    async function* failing() {
      yield sample.subarray(0, 40);
      throw new Error("connection reset");
    }
    await expect(drain(decompressChunks(failing()))).rejects.toThrow(sheafError("IO", /connection reset/));
  });

  test.each([0, 40])("is written by a compressed sink, from %i writes", async (writes) => {
    const memory = growingSink();
    const sink = compressedSink(memory, name);
    for (let i = 0; i < writes; i++) await sink.write(ROWS);
    await sink.close();
    const expected = Buffer.concat(Array(writes).fill(ROWS));
    expect(memory.closed).toBe(true);
    expect(memory.position).toBeLessThan(expected.length / 50 + 30);
    expectBytes(name === "gzip" ? gunzipSync(memory.toBytes()) : await inflate(memory.toBytes()), expected);
  });

  test("is not reported as written when its destination fails", async () => {
    const sink = compressedSink({ write: () => Promise.reject(new Error("disk full")) }, name);
    await expect(sink.write(ROWS).then(() => sink.close())).rejects.toThrow(sheafError("IO", /disk full/));
  });
});

test("data that is not compressed passes through", async () => expectBytes(await inflate(SQUARES, 3), SQUARES));
