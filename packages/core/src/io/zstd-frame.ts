/** The ZSTD frame format of RFC 8878, for reading. */
import { SheafError } from "../base/error.ts";
import { corrupt, decodeFrames, exactly, type FrameOutput, integer, type Parser, startFrame } from "./frame-parser.ts";
import type { XxHash64 } from "./xxhash64.ts";
import { type BlockHistory, decodeZstdBlock, MAX_BLOCK_BYTES } from "./zstd-block.ts";
import { check } from "./zstd-entropy.ts";

const MAGIC = 0xfd2fb528;
const SINGLE_SEGMENT = 0x20;
const CHECKSUM = 0x04;
const RAW_BLOCK = 0;
const RLE_BLOCK = 1;
const COMPRESSED_BLOCK = 2;

/** Verifies the frame's checksum only if given a hash to do it with. */
export function* parseZstdFrame(output: FrameOutput, hash?: XxHash64): Parser {
  if (!(yield* startFrame("ZSTD", MAGIC))) return;
  const flags = yield* integer(1);
  const single = (flags & SINGLE_SEGMENT) !== 0;
  const windowCode = yield* integer(single ? 0 : 1);
  if ((yield* integer([0, 1, 2, 4][flags & 3])) !== 0) {
    throw new SheafError("UNSUPPORTED", "The ZSTD data needs a dictionary that is not part of it.");
  }
  const sizeBytes = [Number(single), 2, 4, 8][flags >>> 6];
  const contentSize = (yield* integer(sizeBytes)) + (sizeBytes === 2 ? 256 : 0);
  const window = single ? contentSize : 2 ** (7 + (windowCode >>> 3)) * (8 + (windowCode & 7));
  const history: BlockHistory = { tables: [], distances: [1, 4, 8] };
  let total = 0;
  for (let header = 0; (header & 1) === 0;) {
    header = yield* integer(3);
    const [type, size] = [(header >>> 1) & 3, header >>> 3];
    check(size <= MAX_BLOCK_BYTES && type <= COMPRESSED_BLOCK);
    const block = yield* exactly(type === RLE_BLOCK ? 1 : size);
    const { bytes, start } = output.reserve(MAX_BLOCK_BYTES, window);
    const floor = start - Math.min(total, window);
    const end = type === COMPRESSED_BLOCK ? decodeZstdBlock(block, bytes, start, floor, history) : start + size;
    check(end <= bytes.length);
    if (type === RAW_BLOCK) bytes.set(block, start);
    if (type === RLE_BLOCK) bytes.fill(block[0], start, end);
    if (flags & CHECKSUM) hash?.update(bytes.subarray(start, end));
    output.commit(bytes.subarray(start, end));
    total += end - start;
  }
  if (sizeBytes > 0 && total !== contentSize) throw corrupt("ZSTD");
  if (flags & CHECKSUM) {
    const checksum = yield* integer(4);
    if (hash && checksum !== Number(hash.digest() & 0xffffffffn)) throw corrupt("ZSTD", "its checksum is wrong");
  }
}

/** Decodes frames that must hold exactly `length` bytes. Their checksums, which Arrow leaves out, are not verified. */
export function decompressZstd(source: Uint8Array, length: number): Uint8Array {
  // A block has at least 4 bytes.
  return decodeFrames("ZSTD", source, length, MAX_BLOCK_BYTES / 4, parseZstdFrame);
}
