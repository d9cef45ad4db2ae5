import { dataViewOf, joinBytes } from "./bytes.ts";

const PRIME_1 = 0x9e3779b185ebca87n;
const PRIME_2 = 0xc2b2ae3d27d4eb4fn;
const PRIME_3 = 0x165667b19e3779f9n;
const PRIME_4 = 0x85ebca77c2b2ae63n;
const PRIME_5 = 0x27d4eb2f165667c5n;
const STRIPE_BYTES = 32;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (word: bigint, bits: bigint): bigint => wrap(word << bits) | (wrap(word) >> (64n - bits));
const round = (lane: bigint, word: bigint): bigint => wrap(rotate(lane + word * PRIME_2, 31n) * PRIME_1);

/** XXH64 with seed 0, whose low 32 bits are the checksum of ZSTD frames. */
export class XxHash64 {
  readonly #lanes = BigUint64Array.of(PRIME_1 + PRIME_2, PRIME_2, 0n, -PRIME_1);
  #tail: Uint8Array = new Uint8Array(0);
  #length = 0;

  update(input: Uint8Array): this {
    this.#length += input.length;
    const bytes = this.#tail.length === 0 ? input : joinBytes([this.#tail, input]);
    const end = bytes.length - (bytes.length % STRIPE_BYTES);
    mixStripes(new Int32Array(this.#lanes.buffer), dataViewOf(bytes), end);
    this.#tail = bytes.slice(end);
    return this;
  }

  digest(): bigint {
    const [a, b, c, d] = this.#lanes;
    const tail = dataViewOf(this.#tail);
    let hash = PRIME_5;
    if (this.#length >= STRIPE_BYTES) {
      hash = rotate(a, 1n) + rotate(b, 7n) + rotate(c, 12n) + rotate(d, 18n);
      for (const lane of this.#lanes) hash = (hash ^ round(0n, lane)) * PRIME_1 + PRIME_4;
    }
    hash += BigInt(this.#length);
    let at = 0;
    for (; at + 8 <= tail.byteLength; at += 8) {
      hash = rotate(hash ^ round(0n, tail.getBigUint64(at, true)), 27n) * PRIME_1 + PRIME_4;
    }
    for (; at + 4 <= tail.byteLength; at += 4) {
      hash = rotate(hash ^ (BigInt(tail.getUint32(at, true)) * PRIME_1), 23n) * PRIME_2 + PRIME_3;
    }
    for (; at < tail.byteLength; at++) hash = rotate(hash ^ (BigInt(tail.getUint8(at)) * PRIME_5), 11n) * PRIME_1;
    hash = wrap(hash);
    hash = wrap((hash ^ (hash >> 33n)) * PRIME_2);
    hash = wrap((hash ^ (hash >> 29n)) * PRIME_3);
    return hash ^ (hash >> 32n);
  }
}

/** `round` for every word, on 32-bit halves, since a BigInt per word would be slower than decompressing. */
function mixStripes(lanes: Int32Array, view: DataView, end: number): void {
  for (let at = 0; at < end; at += 8) {
    const lane = (at >>> 2) & 6;
    const wordLow = view.getInt32(at, true);
    const productLow = Math.imul(wordLow, 0x27d4eb4f);
    const low = (lanes[lane] + productLow) | 0;
    const carry = Number(low >>> 0 < productLow >>> 0);
    const high =
      (lanes[lane + 1] + productHigh(wordLow, view.getInt32(at + 4, true), 0x27d4eb4f, 0xc2b2ae3d | 0) + carry) | 0;
    const rotatedLow = (low << 31) | (high >>> 1);
    lanes[lane] = Math.imul(rotatedLow, 0x85ebca87 | 0);
    lanes[lane + 1] = productHigh(rotatedLow, (high << 31) | (low >>> 1), 0x85ebca87 | 0, 0x9e3779b1 | 0);
  }
}

/** Bits 32 to 63 of a product of two 64-bit numbers. */
function productHigh(aLow: number, aHigh: number, bLow: number, bHigh: number): number {
  const cross = (Math.imul(aLow >>> 16, bLow & 0xffff) + (Math.imul(aLow & 0xffff, bLow & 0xffff) >>> 16)) | 0;
  const middle = (Math.imul(aLow & 0xffff, bLow >>> 16) + (cross & 0xffff)) | 0;
  const carried = Math.imul(aLow >>> 16, bLow >>> 16) + (cross >>> 16) + (middle >>> 16);
  return (carried + Math.imul(aLow, bHigh) + Math.imul(aHigh, bLow)) | 0;
}
