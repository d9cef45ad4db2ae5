import { BLOCK_ROWS, KeyTable, LONG_STRING } from "./key-state";

export const HASHES = memory.data(4 * BLOCK_ROWS, 16);

/** Hashes four keys at a time, a 32-bit word of each per step. It may read 48 bytes past the last. */
export function hashKeys(table: KeyTable, keys: usize, rows: u32): void {
  const words = table.words;
  const factor = i32x4.splat(table.factor);
  const mask = i32x4.splat(table.hashMask);
  const top = i32x4.shl(factor, 31);
  // No word shifted down by 24 bits equals -1, so only strings are ever long.
  const longMark = i32x4.splat(table.hasStrings ? LONG_STRING : -1);
  for (let at = HASHES; at < HASHES + 4 * rows; at += 16, keys += 32 * words) {
    let state = factor;
    if (words === 1) {
      const ab = v128.load(keys);
      const cd = v128.load(keys, 16);
      state = stir(stir(state, i32x4.shuffle(ab, cd, 0, 2, 4, 6), factor), i32x4.shuffle(ab, cd, 1, 3, 5, 7), factor);
    } else if (words === 2) {
      const lowAB = i32x4.shuffle(v128.load(keys), v128.load(keys, 16), 0, 4, 1, 5);
      const highAB = i32x4.shuffle(v128.load(keys), v128.load(keys, 16), 2, 6, 3, 7);
      const lowCD = i32x4.shuffle(v128.load(keys, 32), v128.load(keys, 48), 0, 4, 1, 5);
      const highCD = i32x4.shuffle(v128.load(keys, 32), v128.load(keys, 48), 2, 6, 3, 7);
      const last = i64x2.shuffle(highAB, highCD, 1, 3);
      // A long string's address is no part of its value.
      const third = v128.andnot(i64x2.shuffle(highAB, highCD, 0, 2), i32x4.eq(i32x4.shr_u(last, 24), longMark));
      state = stir(stir(state, last, factor), third, factor);
      state = stir(stir(state, i64x2.shuffle(lowAB, lowCD, 1, 3), factor), i64x2.shuffle(lowAB, lowCD, 0, 2), factor);
    } else {
      // The last key stands in for those past it, since wide ones would reach beyond the padding.
      const left = 8 * words * (rows - 1 - (at - HASHES) / 4);
      for (let word = keys; word < keys + 8 * words; word += 4) {
        const ab = v128.load32_lane(word + min<usize>(8 * words, left), v128.load32_zero(word), 1);
        const c = v128.load32_zero(word + min<usize>(16 * words, left));
        state = stir(
          state,
          i64x2.shuffle(ab, v128.load32_lane(word + min<usize>(24 * words, left), c, 1), 0, 2),
          factor,
        );
      }
    }
    // The top bit keeps a tag from matching an empty slot. The low two are cleared, so that a hash names a bucket.
    v128.store(at, v128.or(v128.and(stir(state, factor, factor), mask), top));
  }
}

function stir(state: v128, words: v128, factor: v128): v128 {
  const product = i32x4.mul(v128.xor(state, words), factor);
  return v128.xor(product, i32x4.shr_u(product, 15));
}
