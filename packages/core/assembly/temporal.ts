// Floored division of 64-bit ticks, on which fields, differences and rounding are all built. Blocks are padded, so a
// loop may run to the end of a vector.

/** Adding this to a whole float below 2^51 in size leaves that integer in the low bits. */
const MAGIC: f64 = 6755399441055744.0;

const QUOTIENT = 0;
const REMAINDER = 1;

function toFloats(pair: v128): v128 {
  // Each 32-bit half is made the low bits of a float, and the exponents that this brings in are taken off again.
  const high = v128.xor(i64x2.shr_u(pair, 32), i64x2.splat(0x4530000080000000));
  const low = v128.or(v128.and(pair, i64x2.splat(0xffffffff)), i64x2.splat(0x4330000000000000));
  return f64x2.add(f64x2.sub(high, i64x2.splat(0x4530000080100000)), low);
}

export function widen(source: usize, target: usize, count: usize): void {
  for (let i: usize = 0; i < count; i += 2) v128.store(target + i * 8, v128.load32x2_s(source + i * 4));
}

/** In place. The values fit 32 bits. */
export function narrow(values: usize, count: usize): void {
  for (let i: usize = 0; i < count; i += 4) {
    const at = values + i * 8;
    v128.store(values + i * 4, v128.shuffle<i32>(v128.load(at), v128.load(at, 16), 0, 2, 4, 6));
  }
}

/**
 * Divides each value plus `addend`, in place, and keeps the quotient, the remainder, or else the multiple of the
 * divisor plus `origin`. Says whether every quotient was below `limit` in size, which must be at most 2^50.
 */
export function divide(
  values: usize,
  count: usize,
  addend: i64,
  divisor: i64,
  keep: i32,
  origin: i64,
  limit: f64,
): bool {
  store<i64>(values + count * 8, 0);
  const addends = i64x2.splat(addend);
  const divisors = i64x2.splat(divisor);
  const origins = i64x2.splat(origin);
  const inverse = f64x2.splat(1 / <f64>divisor);
  const magic = f64x2.splat(MAGIC);
  let largest = f64x2.splat(0);
  for (let at = values; at < values + count * 8; at += 16) {
    const pair = i64x2.add(v128.load(at), addends);
    const estimate = f64x2.mul(toFloats(pair), inverse);
    largest = f64x2.pmax(largest, f64x2.abs(estimate));
    // The nearest whole number is the quotient, or one more, and then the remainder is negative.
    const nearest = i64x2.sub(f64x2.add(estimate, magic), magic);
    const rest = i64x2.sub(pair, i64x2.mul(nearest, divisors));
    const over = i64x2.lt_s(rest, i64x2.splat(0));
    const remainder = i64x2.add(rest, v128.and(over, divisors));
    if (keep == QUOTIENT) v128.store(at, i64x2.add(nearest, over));
    else v128.store(at, keep == REMAINDER ? remainder : i64x2.add(i64x2.sub(pair, remainder), origins));
  }
  return i64x2.all_true(f64x2.lt(largest, f64x2.splat(limit)));
}

/** Divides values from 0 to 2^47 in place, rounding down. */
export function divideSmall(values: usize, count: usize, divisor: f64): void {
  const inverse = f64x2.splat(1 / divisor);
  const magic = f64x2.splat(MAGIC);
  // Centred like this, the nearest whole number is the floor, and no product is near a tie.
  const centre = f64x2.splat((divisor - 1) / 2);
  for (let at = values; at < values + count * 8; at += 16) {
    const pair = f64x2.sub(f64x2.sub(i64x2.add(v128.load(at), magic), magic), centre);
    v128.store(at, i64x2.sub(f64x2.add(f64x2.mul(pair, inverse), magic), magic));
  }
}

export function subtract(values: usize, others: usize, count: usize): void {
  for (let i: usize = 0; i < count * 8; i += 16) {
    v128.store(values + i, i64x2.sub(v128.load(values + i), v128.load(others + i)));
  }
}

/** Replaces each day by `table[day - first]`, where the table holds 32-bit integers and covers every day. */
export function lookUp(days: usize, target: usize, count: usize, table: usize, first: i32): void {
  const base = table - <usize>(first * 4);
  for (let i: usize = 0; i < count; i++) store<i64>(target + i * 8, load<i32>(base + load<u32>(days + i * 4) * 4));
}

/** Writes the least and the greatest of 32-bit values to `bounds`. */
export function findBounds(values: usize, count: usize, bounds: usize): void {
  let least = v128.load32_splat(values);
  let most = least;
  v128.store(values + count * 4, least);
  for (let at = values; at < values + count * 4; at += 16) {
    least = i32x4.min_s(least, v128.load(at));
    most = i32x4.max_s(most, v128.load(at));
  }
  least = i32x4.min_s(least, v128.shuffle<i32>(least, least, 2, 3, 0, 1));
  most = i32x4.max_s(most, v128.shuffle<i32>(most, most, 2, 3, 0, 1));
  store<i32>(bounds, min(i32x4.extract_lane(least, 0), i32x4.extract_lane(least, 1)));
  store<i32>(bounds, max(i32x4.extract_lane(most, 0), i32x4.extract_lane(most, 1)), 4);
}
