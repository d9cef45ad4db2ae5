import { gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compressedSink } from "../../src/io/compressed-sink.ts";
import { decompressChunks } from "../../src/io/decompress.ts";
import { compressLz4, decompressLz4 } from "../../src/io/lz4-frame.ts";
import { growingSink } from "../../src/io/memory-sinks.ts";
import { XxHash32 } from "../../src/io/xxhash32.ts";
import { XxHash64 } from "../../src/io/xxhash64.ts";
import { decompressZstd } from "../../src/io/zstd-frame.ts";
import { drain, expectBytes, inChunks, joined, sheafError } from "../support/bytes.ts";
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

test("ZSTD refuses Huffman weights that would never end, and a window that it would decode wrongly", async () => {
  expectBytes(decompressZstd(SQUARES_ZSTD, SQUARES.length), SQUARES);
  const header = [0x28, 0xb5, 0x2f, 0xfd, 0, 0x58];
  const endless = joined(header, [0x4d, 0, 0], [0x42, 0x40, 0x01], [4, 0xf0, 0x03, 0xff, 0xff, 0]);
  expect(() => decompressZstd(endless, 4)).toThrow(sheafError("INVALID", /broken/));
  await expect(inflate(PIPED_ZSTD.with(5, 0x88))).rejects.toThrow(sheafError("UNSUPPORTED", /window of 134,217,728/));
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
