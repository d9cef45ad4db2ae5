/** Integers of 64 bits and more, held as little-endian 32-bit words so that no BigInt is needed. */

export const WORD = 2 ** 32;

/** Writes a whole number below 2^63 in size to `count` words from `at`. */
export function storeNumber(value: number, words: Int32Array, at: number, count = 2): void {
  words[at] = value;
  for (let k = 1; k < count; k++) words[at + k] = k === 1 ? Math.floor(value / WORD) : value < 0 ? -1 : 0;
}

/** Writes the low `count` words of a value, from `at`. */
export function storeBigInt(value: bigint, words: Int32Array, at: number, count = 2): void {
  for (let k = 0; k < count; k++, value >>= 32n) words[at + k] = Number(BigInt.asIntN(32, value));
}

/**
 * Writes `value * factor + addend` to two words from `at`, and says whether it fits an int64. All three are safe
 * integers.
 */
export function storeProduct(value: number, factor: number, addend: number, words: Int32Array, at: number): boolean {
  // The low word is exact in modular arithmetic, and the rounded product is near enough to give the high word.
  const low = (Math.imul(value, factor) + (addend | 0)) >>> 0;
  const high = Math.floor((value * factor + addend - low) / WORD + 0.5);
  words[at] = low;
  words[at + 1] = high;
  return high >= -0x80000000 && high <= 0x7fffffff;
}
