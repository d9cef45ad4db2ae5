/** Bitmaps 32 rows at a time. */
import { allocate, asBytes } from "../../../memory/allocate.ts";
import { getBit } from "../../../memory/bitmap.ts";

export function newWords(length: number): Int32Array {
  return allocate(Int32Array, Math.ceil(length / 32));
}

/** The words of a bitmap, where null stands for all set and a scalar's one bit for every row. May share its memory. */
export function wordsOf(bits: Uint8Array | null, length: number, isScalar = false): Int32Array {
  if (bits === null || isScalar) return newWords(length).fill(bits === null || getBit(bits, 0) ? -1 : 0);
  const count = Math.ceil(length / 32);
  if (bits.byteOffset % 4 === 0 && bits.byteOffset + 4 * count <= bits.buffer.byteLength) {
    return new Int32Array(bits.buffer, bits.byteOffset, count);
  }
  const words = newWords(length);
  asBytes(words).set(bits.subarray(0, 4 * count));
  return words;
}

export function invertBits(bits: Uint8Array, length: number): Uint8Array {
  const words = wordsOf(bits, length);
  const inverted = newWords(length);
  for (let i = 0; i < inverted.length; i++) inverted[i] = ~words[i];
  return asBytes(inverted);
}
