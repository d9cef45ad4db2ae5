/** What the LZ4 and ZSTD frame formats have in common, for parsers that do no I/O. */
import { SheafError } from "../base/error.ts";
import { allocateShared } from "../memory/allocate.ts";

/** Yields how many bytes it needs next, and is resumed with them, or with fewer at the end of the input. */
export type Parser<T = void> = Generator<number, T, Uint8Array>;

/** Where a frame's blocks go. */
export interface FrameOutput {
  /** Memory that ends at most `blockSize` bytes after `start`. The last `window` bytes of output lie just before. */
  reserve(blockSize: number, window: number): { readonly bytes: Uint8Array; readonly start: number };
  commit(decoded: Uint8Array): void;
}

export function* exactly(length: number): Parser<Uint8Array> {
  const bytes = yield length;
  if (bytes.length === length) return bytes;
  throw new SheafError("INVALID", "The compressed data is truncated: it ends inside a frame.");
}

/** Unsigned and little-endian. */
export function* integer(byteLength: number): Parser<number> {
  return (yield* exactly(byteLength)).reduceRight((value, byte) => value * 256 + byte, 0);
}

/** Reads a frame's magic number. False if the frame was one of a writer's own, which has then been skipped. */
export function* startFrame(codec: string, magic: number): Parser<boolean> {
  const found = yield* integer(4);
  if (found === magic) return true;
  if (found >>> 4 !== 0x184d2a5) throw corrupt(codec, "a frame starts with the wrong bytes");
  yield* exactly(yield* integer(4));
  return false;
}

/** Decodes frame after frame, to exactly `length` bytes. One byte of the codec stands for at most `maxRatio`. */
export function decodeFrames(
  codec: string,
  source: Uint8Array,
  length: number,
  maxRatio: number,
  parseFrame: (output: FrameOutput) => Parser,
): Uint8Array {
  if (length > source.length * maxRatio) throw corrupt(codec);
  const target = allocateShared(Uint8Array, length);
  let end = 0;
  const output: FrameOutput = {
    reserve(blockSize, window) {
      const start = Math.min(window, end);
      return { bytes: target.subarray(end - start, end + blockSize), start };
    },
    commit: (decoded) => (end += decoded.length),
  };
  for (let at = 0; at < source.length;) {
    const parser = parseFrame(output);
    for (let step = parser.next(); !step.done;) step = parser.next(source.subarray(at, (at += step.value)));
  }
  if (end !== length) throw corrupt(codec);
  return target;
}

export function corrupt(codec: string, reason = "it does not decode to its declared length"): SheafError {
  return new SheafError("INVALID", `The ${codec} data is corrupt: ${reason}.`);
}
