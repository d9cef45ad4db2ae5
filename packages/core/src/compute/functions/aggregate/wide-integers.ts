/** Two's complement integers of several 32-bit words, least significant first, as BigInts. */

export function readWords(words: Int32Array, from: number, width: number): bigint {
  let value = BigInt(words[from + width - 1]);
  for (let k = width - 2; k >= 0; k--) value = (value << 32n) | BigInt(words[from + k] >>> 0);
  return value;
}

/** Wraps. */
export function writeWords(value: bigint, words: Int32Array, to: number, width: number): void {
  for (let k = 0; k < width; k++, value >>= 32n) words[to + k] = Number(BigInt.asIntN(32, value));
}

/** Halves round away from zero. The divisor is positive. */
export function divideRounded(dividend: bigint, divisor: bigint): bigint {
  return (2n * dividend + (dividend < 0n ? -divisor : divisor)) / (2n * divisor);
}
