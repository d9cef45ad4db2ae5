/** The LZ4 frame format: a descriptor, then blocks that may be linked, with checksums. */
import { formatCount, SheafError } from "../base/error.ts";
import { allocate, asBytes } from "../memory/allocate.ts";
import { dataViewOf, getInt64 } from "./bytes.ts";
import { corrupt, decodeFrames, exactly, type FrameOutput, integer, type Parser, startFrame } from "./frame-parser.ts";
import { decodeLz4Block, encodeLz4Block, LZ4_WINDOW, lz4BlockBound } from "./lz4-block.ts";
import { XxHash32, xxHash32 } from "./xxhash32.ts";

const MAGIC = 0x184d2204;
const VERSION_1 = 0x40;
const INDEPENDENT_BLOCKS = 0x20;
const BLOCK_CHECKSUMS = 0x10;
const CONTENT_SIZE = 0x08;
const CONTENT_CHECKSUM = 0x04;
const DICTIONARY = 0x01;
/** Set in the size of a block that is not compressed. */
const STORED = 2 ** 31;
/** One byte of a match's length stands for at most this many. */
const MAX_RATIO = 255;

export function* parseLz4Frame(output: FrameOutput): Parser {
  if (!(yield* startFrame("LZ4", MAGIC))) return;
  const [flags, sizes] = yield* exactly(2);
  if ((flags & 0xc2) !== VERSION_1 || (sizes & 0xcf) !== 0x40) throw corrupt("LZ4", "its descriptor is not valid");
  if (flags & DICTIONARY)
    throw new SheafError("UNSUPPORTED", "The LZ4 data needs a dictionary that is not part of it.");
  const declared = yield* exactly(flags & CONTENT_SIZE ? 8 : 0);
  const [check] = yield* exactly(1);
  if (check !== descriptorChecksum([flags, sizes, ...declared]))
    throw corrupt("LZ4", "its descriptor's checksum is wrong");

  const blockSize = blockSizeOf(sizes);
  const content = flags & CONTENT_CHECKSUM ? new XxHash32() : null;
  let total = 0;
  for (let size = yield* integer(4); size !== 0; size = yield* integer(4)) {
    if (size % STORED > blockSize) throw corrupt("LZ4", "a block is larger than its frame allows");
    const block = yield* exactly(size % STORED);
    if (flags & BLOCK_CHECKSUMS && (yield* integer(4)) !== xxHash32(block))
      throw corrupt("LZ4", "a block's checksum is wrong");
    const { bytes: target, start } = output.reserve(blockSize, LZ4_WINDOW);
    const floor = flags & INDEPENDENT_BLOCKS ? start : Math.max(0, start - total);
    const end = size >= STORED ? start + block.length : decodeLz4Block(block, target, start, floor);
    if (end < 0 || end > target.length)
      throw corrupt("LZ4", `the block after ${formatCount(total)} bytes is broken or too long`);
    if (size >= STORED) target.set(block, start);
    content?.update(target.subarray(start, end));
    output.commit(target.subarray(start, end));
    total += end - start;
  }
  if (declared.length > 0 && getInt64(dataViewOf(declared), 0) !== total) throw corrupt("LZ4");
  if (content !== null && (yield* integer(4)) !== content.digest()) throw corrupt("LZ4", "its checksum is wrong");
}

/** Decodes frames that must hold exactly `length` bytes. */
export function decompressLz4(source: Uint8Array, length: number): Uint8Array {
  return decodeFrames("LZ4", source, length, MAX_RATIO, parseLz4Frame);
}

/** Blocks of 256 KiB: the window is 64 KiB, so larger ones gain little. */
const WRITTEN_SIZES = 0x50;

/** One frame of independent blocks, with a checksum of the content. */
export function compressLz4(source: Uint8Array): Uint8Array {
  const blockSize = blockSizeOf(WRITTEN_SIZES);
  const descriptor = [VERSION_1 | INDEPENDENT_BLOCKS | CONTENT_CHECKSUM, WRITTEN_SIZES];
  const frame = allocate(Uint8Array, lz4BlockBound(source.length) + 32);
  let at = 0;
  const put = (bytes: ArrayLike<number>): void => {
    frame.set(bytes, at);
    at += bytes.length;
  };
  const putWord = (value: number): void => put(asBytes(Uint32Array.of(value)));
  putWord(MAGIC);
  put([...descriptor, descriptorChecksum(descriptor)]);
  for (let from = 0; from < source.length; from += blockSize) {
    const block = source.subarray(from, from + blockSize);
    const size = encodeLz4Block(block, frame.subarray(at + 4));
    putWord(size < block.length ? size : STORED + block.length);
    if (size < block.length) at += size;
    else put(block);
  }
  putWord(0);
  putWord(xxHash32(source));
  return frame.subarray(0, at);
}

function blockSizeOf(sizes: number): number {
  return 2 ** (8 + 2 * (sizes >>> 4));
}

function descriptorChecksum(descriptor: readonly number[]): number {
  return (xxHash32(Uint8Array.from(descriptor)) >>> 8) & 0xff;
}
