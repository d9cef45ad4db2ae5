import { decompressChunks } from "../../../src/io/decompress.ts";
import { compressLz4, decompressLz4 } from "../../../src/io/lz4-frame.ts";
import { xxHash32 } from "../../../src/io/xxhash32.ts";
import { compressZstd, loadZstdEncoder } from "../../../src/io/zstd-encoder.ts";
import { decompressZstd } from "../../../src/io/zstd-frame.ts";
import { LINKED_LZ4, PIPED_ZSTD, SQUARES, SQUARES_ZSTD } from "../../io/samples.ts";
import { mutate, mutateWithin, randomBelow } from "../mutate.ts";
import { attempt, attemptAsync, checkAlike } from "../outcome.ts";
import { encode, inPieces, LIMITS } from "./input.ts";

/** From one repeated byte to noise, so that every kind of block and table occurs. */
function contentsOf(seed) {
  const below = randomBelow(seed);
  const noise = (length, symbols) => Uint8Array.from({ length }, () => below(1 + below(symbols)));
  const words = (length) => encode(Array.from({ length }, () => `w${below(40) ** 3}`).join(" "));
  return [SQUARES, noise(900, 1), noise(40, 256), noise(700, 4), noise(3000, 90), words(30), words(300), words(2000)];
}

function codecTarget(compression, decompress, samples) {
  const streamed = (chunks) =>
    attemptAsync(async () => {
      const parts = [];
      for await (const part of decompressChunks(chunks, { compression, limits: LIMITS })) parts.push(part);
      return Buffer.concat(parts);
    });
  const show = (bytes) => `${bytes.length} bytes with the hash ${xxHash32(bytes)}`;
  return {
    samples,
    mutate: (sample, below) => (below(3) ? mutateWithin(sample, below, 4, sample.length, 2) : mutate(sample, below)),
    async check(input, below) {
      const whole = await streamed([input]);
      checkAlike(`${compression} differs in pieces`, whole, await streamed(inPieces(input, 1 + below(500))), show);
      const atOnce = attempt(() => decompress(input, whole.value?.length ?? below(4000)));
      if (whole.value && atOnce.value) checkAlike(`${compression} differs as a buffer`, whole, atOnce, show);
      return whole.value !== undefined;
    },
  };
}

/** Without the checksum, which would refuse nearly every damaged block. */
function uncheckedLz4(content) {
  const frame = compressLz4(content);
  const descriptor = Uint8Array.of(0x40, 0x40);
  const check = Uint8Array.of(xxHash32(descriptor) >>> 8);
  return new Uint8Array(Buffer.concat([frame.subarray(0, 4), descriptor, check, frame.subarray(7, -4)]));
}

export const lz4 = codecTarget("lz4", decompressLz4, (seed) => [LINKED_LZ4, ...contentsOf(seed).map(uncheckedLz4)]);

export const zstd = codecTarget("zstd", decompressZstd, async (seed) => {
  await loadZstdEncoder();
  return [PIPED_ZSTD, SQUARES_ZSTD, ...contentsOf(seed).map((content) => compressZstd(content).slice())];
});
