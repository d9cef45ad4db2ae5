/** Decimals of 16 and 32 bytes, as little-endian limbs. The result's type has the digits for any result, so nothing overflows. */

function add128(subtracts: bool, a: usize, da: usize, b: usize, db: usize, out: usize, end: usize): void {
  for (; out < end; a += da, b += db, out += 16) {
    const x = load<u64>(a);
    const y = load<u64>(b);
    if (subtracts) {
      store<u64>(out, load<u64>(a, 8) - load<u64>(b, 8) - <u64>(x < y), 8);
      store<u64>(out, x - y);
    } else {
      store<u64>(out, load<u64>(a, 8) + load<u64>(b, 8) + <u64>(x + y < x), 8);
      store<u64>(out, x + y);
    }
  }
}

/** `flip` is 0 to add, and all ones to subtract, which adds the complement and one. */
export function addWide(
  width: usize,
  flip: u64,
  a: usize,
  aStep: usize,
  b: usize,
  bStep: usize,
  out: usize,
  rows: i32,
): void {
  if (width === 16) return add128(flip !== 0, a, aStep << 4, b, bStep << 4, out, out + 16 * <usize>rows);
  for (let row = 0; row < rows; row++, a += aStep * width, b += bStep * width, out += width) {
    let carry = flip & 1;
    for (let at: usize = 0; at < width; at += 8) {
      const x = load<u64>(a + at);
      const partial = x + (load<u64>(b + at) ^ flip);
      const sum = partial + carry;
      store<u64>(out + at, sum);
      carry = (<u64>(partial < x)) | (<u64>(sum < partial));
    }
  }
}

function highProduct(x: u64, y: u64): u64 {
  const LOW: u64 = 0xffffffff;
  const middle = (x >> 32) * (y & LOW) + (((x & LOW) * (y & LOW)) >> 32);
  return (x >> 32) * (y >> 32) + (middle >> 32) + (((x & LOW) * (y >> 32) + (middle & LOW)) >> 32);
}

/** A product modulo 2^128, which is right for either sign. */
function multiply128(a: usize, b: usize, out: usize): void {
  const x = load<u64>(a);
  const y = load<u64>(b);
  const xHigh = load<u64>(a, 8);
  const yHigh = load<u64>(b, 8);
  store<u64>(out, x * y);
  store<u64>(out, inline.always(highProduct(x, y)) + x * yHigh + xHigh * y, 8);
}

/** Long multiplication on 32-bit digits, modulo 2^256. */
function multiply256(a: usize, b: usize, out: usize): void {
  memory.fill(out, 0, 32);
  for (let i: usize = 0; i < 32; i += 4) {
    const digit = <u64>load<u32>(a + i);
    if (digit === 0) continue;
    let carry: u64 = 0;
    for (let k: usize = 0; i + k < 32; k += 4) {
      carry += digit * <u64>load<u32>(b + k) + <u64>load<u32>(out + i + k);
      store<u32>(out + i + k, <u32>carry);
      carry >>= 32;
    }
  }
}

/** Not 0 unless the 32 bytes hold a value that fits in 64 bits. */
function excess(at: usize): i64 {
  const sign = load<i64>(at) >> 63;
  return (load<i64>(at, 8) ^ sign) | (load<i64>(at, 16) ^ sign) | (load<i64>(at, 24) ^ sign);
}

export function multiplyWide(
  width: usize,
  a: usize,
  aStep: usize,
  b: usize,
  bStep: usize,
  out: usize,
  rows: i32,
): void {
  const end = out + width * <usize>rows;
  const da = aStep * width;
  const db = bStep * width;
  if (width === 16) for (; out < end; a += da, b += db, out += 16) inline.always(multiply128(a, b, out));
  for (; out < end; a += da, b += db, out += 32) {
    if ((excess(a) | excess(b)) !== 0) {
      multiply256(a, b, out);
    } else {
      multiply128(a, b, out);
      v128.store(out, i64x2.splat(load<i64>(out, 8) >> 63), 16);
    }
  }
}
