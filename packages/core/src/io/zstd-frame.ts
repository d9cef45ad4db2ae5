/** ZSTD frames. `fzstd` decodes their blocks, but checks no size or limit: that is done here. */
import { decompress } from "fzstd";
import { formatCount, SheafError } from "../base/error.ts";
import { allocateShared } from "../memory/allocate.ts";
import { joinBytes } from "./bytes.ts";
import { corrupt, exactly, parseFrames, type Parser, startFrame } from "./frame-parser.ts";

const MAGIC = 0xfd2fb528;
const SINGLE_SEGMENT = 0x20;
const RESERVED = 0x08;
const CHECKSUM = 0x04;
const MAX_BLOCK_BYTES = 131_072;
const RLE_BLOCK = 1;
const COMPRESSED_BLOCK = 2;
/** `fzstd` reads at most 25 bits of a match's distance, and gives wrong bytes for a longer one. */
const MAX_WINDOW = 2 ** 26 - 4;

export interface ZstdFrame {
  /** How far back a match may reach. */
  readonly window: number;
  readonly contentSize: number | undefined;
  readonly hasChecksum: boolean;
}

export interface ZstdBlock {
  readonly frame: ZstdFrame;
  readonly last: boolean;
  /** The block's header and content, with its mark as the last block taken off. */
  readonly parts: readonly Uint8Array[];
  readonly maxLength: number;
}

/** Walks one frame, and gives its checksum if it has one. */
export function* parseZstdFrame(onBlock: (block: ZstdBlock) => void): Parser<number | undefined> {
  if (!(yield* startFrame("ZSTD", MAGIC))) return undefined;
  const [flags] = yield* exactly(1);
  if (flags & RESERVED) throw corrupt("ZSTD", "its header is not valid");
  const single = (flags & SINGLE_SEGMENT) !== 0;
  const windowCode = yield* integer(single ? 0 : 1);
  if ((yield* integer([0, 1, 2, 4][flags & 3])) !== 0) {
    throw new SheafError("UNSUPPORTED", "The ZSTD data needs a dictionary that is not part of it.");
  }
  const sizeBytes = [Number(single), 2, 4, 8][flags >>> 6];
  const contentSize = sizeBytes === 0 ? undefined : (yield* integer(sizeBytes)) + (sizeBytes === 2 ? 256 : 0);
  const window = single ? Infinity : 2 ** (7 + (windowCode >>> 3)) * (8 + (windowCode & 7));
  const frame = {
    window: Math.min(window, contentSize ?? Infinity),
    contentSize,
    hasChecksum: (flags & CHECKSUM) !== 0,
  };
  for (let last = false; !last;) {
    const header = yield* integer(3);
    const [type, size] = [(header >>> 1) & 3, header >>> 3];
    if (size > MAX_BLOCK_BYTES) throw corrupt("ZSTD", "a block is larger than the format allows");
    const content = yield* exactly(type === RLE_BLOCK ? 1 : size);
    if (type === COMPRESSED_BLOCK && hasEndlessWeights(content)) throw brokenBlock();
    last = (header & 1) === 1;
    const parts = [Uint8Array.of(header & ~1, header >>> 8, header >>> 16), content];
    onBlock({ frame, last, parts, maxLength: type === COMPRESSED_BLOCK ? MAX_BLOCK_BYTES : size });
  }
  return frame.hasChecksum ? yield* integer(4) : undefined;
}

const HUFFMAN_LITERALS = 2;

/**
 * Whether the Huffman weights of a block's literals are coded with a table in which one symbol has all the
 * probability. Such a symbol takes no bits, so `fzstd` would read it for ever.
 */
function hasEndlessWeights(block: Uint8Array): boolean {
  if (block.length < 2) return true;
  const weightsAt = [3, 3, 4, 5][(block[0] >>> 2) & 3];
  if ((block[0] & 3) !== HUFFMAN_LITERALS || block[weightsAt] >= 128) return false;
  let bit = 8 * (weightsAt + 1);
  const peek = (count: number): number =>
    ((block[bit >>> 3] | (block[(bit >>> 3) + 1] << 8)) >>> (bit & 7)) % 2 ** count;
  const accuracy = peek(4) + 5;
  bit += 4;
  // A value of 1 stands for a symbol that never occurs. Pairs of bits then count the further such symbols.
  while (peek(accuracy) === 1) {
    for (bit += accuracy; peek(2) === 3;) bit += 2;
    bit += 2;
  }
  return bit + accuracy >= 8 * block.length || peek(accuracy + 1) === 2 ** (accuracy + 1) - 1;
}

/** The header of a frame that has this window and no other option. */
export function zstdHeader(window: number): Uint8Array {
  if (window > MAX_WINDOW) {
    const sizes = `a window of ${formatCount(window)} bytes, and the limit is ${formatCount(MAX_WINDOW)}`;
    throw new SheafError(
      "UNSUPPORTED",
      `The ZSTD data has ${sizes}. Compress it at level 20 or below, without --long.`,
    );
  }
  const exponent = Math.ceil(Math.log2(Math.max(window, MAX_BLOCK_BYTES)));
  return Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0, (exponent - 10) << 3);
}

/** A last, raw block of 8 bytes. `fzstd` does not say how much it wrote, so we look at where this one lands. */
const END_MARK = [0x41, 0, 0, 0x9d, 0x1f, 0xe2, 0x4b, 0xc7, 0x36, 0xa8, 0x75];
const MARK_BYTES = 8;

/** Decodes frames that must hold exactly `length` bytes. Arrow's format has no checksums, so theirs are not verified. */
export function decompressZstd(source: Uint8Array, length: number): Uint8Array {
  // A block has at least 4 bytes.
  if (length > (source.length / 4) * MAX_BLOCK_BYTES) throw corrupt("ZSTD");
  let target: Uint8Array | undefined;
  let at = 0;
  let parts: Uint8Array[] = [];
  let maxLength = 0;
  const onBlock = (block: ZstdBlock): void => {
    parts.push(...block.parts);
    maxLength += block.maxLength;
    if (!block.last) return;
    const size = block.frame.contentSize ?? length - at;
    if (at + size > Math.min(length, maxLength)) throw corrupt("ZSTD");
    const frame = joinBytes([zstdHeader(Math.min(block.frame.window, size)), ...parts, Uint8Array.from(END_MARK)]);
    const output = (target ??= allocateShared(Uint8Array, length + MARK_BYTES)).subarray(at, at + size + MARK_BYTES);
    withZstdErrors(() => decompress(frame, output));
    if (END_MARK.slice(-MARK_BYTES).some((byte, i) => output[size + i] !== byte)) throw corrupt("ZSTD");
    output.fill(0, size);
    at += size;
    parts = [];
  };
  parseFrames(source, () => parseZstdFrame(onBlock));
  if (at !== length) throw corrupt("ZSTD");
  return target?.subarray(0, length) ?? new Uint8Array(0);
}

export function withZstdErrors(decode: () => unknown): void {
  try {
    decode();
  } catch {
    throw brokenBlock();
  }
}

function brokenBlock(): SheafError {
  return corrupt("ZSTD", "a block is broken or too long");
}

function* integer(byteLength: number): Parser<number> {
  return (yield* exactly(byteLength)).reduceRight((value, byte) => value * 256 + byte, 0);
}
