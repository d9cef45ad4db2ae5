import { dataViewOf, joinBytes } from "./bytes.ts";

const PRIME_1 = 0x9e3779b1 | 0;
const PRIME_2 = 0x85ebca77 | 0;
const PRIME_3 = 0xc2b2ae3d | 0;
const PRIME_4 = 0x27d4eb2f;
const PRIME_5 = 0x165667b1;
const STRIPE_BYTES = 16;

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));
const round = (lane: number, word: number): number => Math.imul(rotate(lane + Math.imul(word, PRIME_2), 13), PRIME_1);

/** XXH32 with seed 0, the checksum of LZ4 frames. */
export class XxHash32 {
  #lanes = [(PRIME_1 + PRIME_2) | 0, PRIME_2, 0, -PRIME_1];
  #tail: Uint8Array = new Uint8Array(0);
  #length = 0;

  update(input: Uint8Array): this {
    this.#length += input.length;
    const bytes = this.#tail.length === 0 ? input : joinBytes([this.#tail, input]);
    const view = dataViewOf(bytes);
    const end = bytes.length - (bytes.length % STRIPE_BYTES);
    let [a, b, c, d] = this.#lanes;
    for (let at = 0; at < end; at += STRIPE_BYTES) {
      a = round(a, view.getInt32(at, true));
      b = round(b, view.getInt32(at + 4, true));
      c = round(c, view.getInt32(at + 8, true));
      d = round(d, view.getInt32(at + 12, true));
    }
    this.#lanes = [a, b, c, d];
    this.#tail = bytes.slice(end);
    return this;
  }

  digest(): number {
    const [a, b, c, d] = this.#lanes;
    const tail = dataViewOf(this.#tail);
    let hash = this.#length < STRIPE_BYTES ? PRIME_5 : rotate(a, 1) + rotate(b, 7) + rotate(c, 12) + rotate(d, 18);
    hash += this.#length;
    let at = 0;
    for (; at + 4 <= tail.byteLength; at += 4) {
      hash = Math.imul(rotate(hash + Math.imul(tail.getInt32(at, true), PRIME_3), 17), PRIME_4);
    }
    for (; at < tail.byteLength; at++) {
      hash = Math.imul(rotate(hash + Math.imul(tail.getUint8(at), PRIME_5), 11), PRIME_1);
    }
    hash = Math.imul(hash ^ (hash >>> 15), PRIME_2);
    hash = Math.imul(hash ^ (hash >>> 13), PRIME_3);
    return (hash ^ (hash >>> 16)) >>> 0;
  }
}

export function xxHash32(bytes: Uint8Array): number {
  return new XxHash32().update(bytes).digest();
}
