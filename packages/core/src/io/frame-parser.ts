/** What the LZ4 and ZSTD frame formats have in common, for parsers that do no I/O. */
import { SheafError } from "../base/error.ts";
import { dataViewOf } from "./bytes.ts";

/** Yields how many bytes it needs next, and is resumed with them, or with fewer at the end of the input. */
export type Parser<T = void> = Generator<number, T, Uint8Array>;

export function* exactly(length: number): Parser<Uint8Array> {
  const bytes = yield length;
  if (bytes.length === length) return bytes;
  throw new SheafError("INVALID", "The compressed data is truncated: it ends inside a frame.");
}

export function* word(): Parser<number> {
  return dataViewOf(yield* exactly(4)).getUint32(0, true);
}

/** Reads a frame's magic number. False if the frame was one of a writer's own, which has then been skipped. */
export function* startFrame(codec: string, magic: number): Parser<boolean> {
  const found = yield* word();
  if (found === magic) return true;
  if (found >>> 4 !== 0x184d2a5) throw corrupt(codec, "a frame starts with the wrong bytes");
  yield* exactly(yield* word());
  return false;
}

/** Parses frame after frame, to the end of `source`. */
export function parseFrames(source: Uint8Array, parseFrame: () => Parser<unknown>): void {
  for (let at = 0; at < source.length;) {
    const parser = parseFrame();
    for (let step = parser.next(); !step.done;) step = parser.next(source.subarray(at, (at += step.value)));
  }
}

export function corrupt(codec: string, reason = "it does not decode to its declared length"): SheafError {
  return new SheafError("INVALID", `The ${codec} data is corrupt: ${reason}.`);
}
