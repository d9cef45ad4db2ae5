// Steps of numeric casts, on blocks of 64-bit values. A step that moves values returns where they now are, or 0 to give
// up. Loops that only convert may run into the padding after a block; loops that check stop at its end.
import { floatMagic } from "./lib/float-magic";

const MAGIC_LIMIT: i64 = 0x7ffffffffffff;

function widenEach<T>(source: usize, target: usize, count: usize): usize {
  for (let i: usize = 0; i < count; i++) store<i64>(target + i * 8, <i64>load<T>(source + i * sizeof<T>()));
  return target;
}

function widen32(source: usize, target: usize, count: usize, unsigned: bool): usize {
  const mask = i64x2.splat(unsigned ? 0xffffffff : -1);
  for (let i: usize = 0; i < count; i += 2) {
    v128.store(target + i * 8, v128.and(v128.load32x2_s(source + i * 4), mask));
  }
  return target;
}

function widen128(source: usize, target: usize, count: usize): usize {
  // An odd row is paired with a zero.
  memory.fill(source + count * 16, 0, 16);
  let excess = i64x2.splat(0);
  for (let at = target; at < target + count * 8; at += 16, source += 32) {
    const first = v128.load(source);
    const second = v128.load(source, 16);
    const low = v128.shuffle<i64>(first, second, 0, 2);
    const signs = i32x4.shr_s(v128.shuffle<i32>(low, low, 1, 1, 3, 3), 31);
    excess = v128.or(excess, v128.xor(v128.shuffle<i64>(first, second, 1, 3), signs));
    v128.store(at, low);
  }
  return v128.any_true(excess) ? 0 : target;
}

/** Gives up if a value does not fit an int64. */
export function widen(source: usize, target: usize, count: usize, width: usize, unsigned: bool): usize {
  if (width === 1) return unsigned ? widenEach<u8>(source, target, count) : widenEach<i8>(source, target, count);
  if (width === 2) return unsigned ? widenEach<u16>(source, target, count) : widenEach<i16>(source, target, count);
  if (width === 4) return widen32(source, target, count, unsigned);
  if (width === 8) return !unsigned || within(source, count, 0, i64.MAX_VALUE) ? source : 0;
  if (width === 16) return widen128(source, target, count);
  let excess: i64 = 0;
  for (let i: usize = 0; i < count; i++) {
    const low = load<i64>(source + i * width);
    for (let k: usize = 8; k < width; k += 8) excess |= load<i64>(source + i * width + k) ^ (low >> 63);
    store<i64>(target + i * 8, low);
  }
  return excess === 0 ? target : 0;
}

function narrowEach<T>(source: usize, target: usize, count: usize): usize {
  for (let i: usize = 0; i < count; i++) store<T>(target + i * sizeof<T>(), load<T>(source + i * 8));
  return target;
}

/** Keeps the low bytes, or extends the sign. */
export function narrow(source: usize, target: usize, count: usize, width: usize): usize {
  if (width === 1) return narrowEach<u8>(source, target, count);
  if (width === 2) return narrowEach<u16>(source, target, count);
  if (width === 8) return source;
  if (width === 4) {
    for (let i: usize = 0; i < count; i += 4) {
      const at = source + i * 8;
      v128.store(target + i * 4, v128.shuffle<i32>(v128.load(at), v128.load(at, 16), 0, 2, 4, 6));
    }
    return target;
  }
  for (let i: usize = 0; i < count; i++) {
    const value = load<i64>(source + i * 8);
    store<i64>(target + i * width, value);
    for (let k: usize = 8; k < width; k += 8) store<i64>(target + i * width + k, value >> 63);
  }
  return target;
}

export function within(values: usize, count: usize, min: i64, max: i64): bool {
  if (min === i64.MIN_VALUE && max === i64.MAX_VALUE) return true;
  memory.fill(values + count * 8, 0, 32);
  const least = i64x2.splat(min);
  const most = i64x2.splat(max);
  let outside = i64x2.splat(0);
  for (let at = values; at < values + count * 8; at += 32) {
    const first = v128.load(at);
    const second = v128.load(at, 16);
    const below = v128.or(i64x2.gt_s(least, first), i64x2.gt_s(least, second));
    outside = v128.or(outside, v128.or(below, v128.or(i64x2.gt_s(first, most), i64x2.gt_s(second, most))));
  }
  return !v128.any_true(outside);
}

export function multiply(values: usize, count: usize, factor: i64): void {
  for (let at = values; at < values + count * 8; at += 8) store<i64>(at, load<i64>(at) * factor);
}

/** Towards zero. Says whether every division was exact. */
export function divide(values: usize, count: usize, divisor: i64): bool {
  let rest: i64 = 0;
  for (let at = values; at < values + count * 8; at += 8) {
    const value = load<i64>(at);
    const quotient = value / divisor;
    rest |= value - quotient * divisor;
    store<i64>(at, quotient);
  }
  return rest === 0;
}

export function int32ToFloats(source: usize, target: usize, count: usize): usize {
  for (let i: usize = 0; i < count; i += 2) {
    v128.store(target + i * 8, f64x2.convert_low_i32x4_s(v128.load64_zero(source + i * 4)));
  }
  return target;
}

/** Gives up if a value is past `limit` in size. */
export function integersToFloats(values: usize, count: usize, limit: i64, divisor: f64): bool {
  const small = min(limit, MAGIC_LIMIT);
  const end = values + count * 8;
  const magic = floatMagic();
  if (within(values, count, -small, small)) {
    for (let at = values; at < end; at += 16) v128.store(at, f64x2.sub(i64x2.add(v128.load(at), magic), magic));
  } else {
    if (!within(values, count, -limit, limit)) return false;
    for (let at = values; at < end; at += 8) store<f64>(at, <f64>load<i64>(at));
  }
  if (divisor === 1) return true;
  for (let at = values; at < end; at += 16) v128.store(at, f64x2.div(v128.load(at), f64x2.splat(divisor)));
  return true;
}

/** Says whether each value times `factor` was within `tolerance` of its integer, and small enough to be trusted. */
export function floatsToIntegers(values: usize, count: usize, factor: f64, round: bool, tolerance: f64): bool {
  store<f64>(values + count * 8, 0);
  const magic = floatMagic();
  // Below 2^40, the error of the product is too small to carry it over a tie.
  const limit = f64x2.splat(round ? <f64>((<i64>1) << 40) : <f64>MAGIC_LIMIT);
  const factors = f64x2.splat(factor);
  const tolerances = f64x2.splat(tolerance);
  let good = i64x2.splat(-1);
  for (let at = values; at < values + count * 8; at += 16) {
    const pair = f64x2.mul(v128.load(at), factors);
    const whole = round ? f64x2.nearest(pair) : f64x2.trunc(pair);
    const near = f64x2.le(f64x2.abs(f64x2.sub(pair, whole)), tolerances);
    good = v128.and(good, v128.and(near, f64x2.le(f64x2.abs(whole), limit)));
    v128.store(at, i64x2.sub(f64x2.add(whole, magic), magic));
  }
  return i64x2.all_true(good);
}

export function promote(source: usize, target: usize, count: usize): usize {
  for (let i: usize = 0; i < count; i += 2) {
    v128.store(target + i * 8, f64x2.promote_low_f32x4(v128.load64_zero(source + i * 4)));
  }
  return target;
}

export function demote(source: usize, target: usize, count: usize): usize {
  for (let i: usize = 0; i < count; i += 2) {
    v128.store64_lane(target + i * 4, f32x4.demote_f64x2_zero(v128.load(source + i * 8)), 0);
  }
  return target;
}
