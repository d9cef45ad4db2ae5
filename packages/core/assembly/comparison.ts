/** Compares two runs of values into a bitmap. An operand whose step is 0 is one value, repeated to fill a vector. */
import { EQUAL, FLOAT, LESS, SIGNED, UNSIGNED } from "../src/compute/functions/arithmetic/opcodes";

// As type arguments, these give each test and width a loop of its own.
class Equal {}
class Less {}
class LessEqual {}

function test<T, Test>(a: v128, b: v128): v128 {
  if (idof<Test>() === idof<Equal>()) return v128.eq<T>(a, b);
  if (sizeof<T>() === 8 && !isSigned<T>() && !isFloat<T>()) {
    // There is no unsigned order on 64-bit lanes. Flipping the top bits turns it into the signed one.
    const top = i64x2.splat(i64.MIN_VALUE);
    return test<i64, Test>(v128.xor(a, top), v128.xor(b, top));
  } else {
    return idof<Test>() === idof<Less>() ? v128.lt<T>(a, b) : v128.le<T>(a, b);
  }
}

/** The low halves of the 64-bit lanes of two masks. */
function narrow(low: v128, high: v128): v128 {
  return v128.shuffle<i32>(low, high, 0, 2, 4, 6);
}

function compareLanes<T, Test>(a: usize, aStep: usize, b: usize, bStep: usize, out: usize, rows: i32, flip: i32): void {
  const da = aStep << 4;
  const db = bStep << 4;
  const end = out + <usize>((rows + 7) >> 3);
  while (out < end) {
    const first = test<T, Test>(v128.load(a), v128.load(b));
    a += da;
    b += db;
    if (sizeof<T>() === 1) {
      store<u16>(out++, i8x16.bitmask(first) ^ flip);
      out++;
    } else if (sizeof<T>() === 2) {
      store<u8>(out++, i16x8.bitmask(first) ^ flip);
    } else {
      const second = test<T, Test>(v128.load(a), v128.load(b));
      a += da;
      b += db;
      if (sizeof<T>() === 4) {
        store<u8>(out++, (i32x4.bitmask(first) | (i32x4.bitmask(second) << 4)) ^ flip);
      } else {
        const third = test<T, Test>(v128.load(a), v128.load(b));
        const fourth = test<T, Test>(v128.load(a + da), v128.load(b + db));
        a += da << 1;
        b += db << 1;
        store<u8>(out++, (i32x4.bitmask(narrow(first, second)) | (i32x4.bitmask(narrow(third, fourth)) << 4)) ^ flip);
      }
    }
  }
}

function compareAs<T>(op: i32, a: usize, aStep: usize, b: usize, bStep: usize, out: usize, rows: i32, flip: i32): void {
  if (op === EQUAL) compareLanes<T, Equal>(a, aStep, b, bStep, out, rows, flip);
  else if (op === LESS) compareLanes<T, Less>(a, aStep, b, bStep, out, rows, flip);
  else if (isFloat<T>()) compareLanes<T, LessEqual>(a, aStep, b, bStep, out, rows, flip);
  else compareLanes<T, Less>(b, bStep, a, aStep, out, rows, ~flip);
}

/** Read from memory so that it stays in a register. It turns the unsigned order of a low limb into a signed one. */
const LOW_SIGN = memory.data<i64>([i64.MIN_VALUE, 0]);

/** The tests of the two limbs of a decimal, as the low and the high lane. */
function testLimbs<Test>(a: usize, b: usize, lowSign: v128): v128 {
  return test<i64, Test>(v128.xor(v128.load(a), lowSign), v128.xor(v128.load(b), lowSign));
}

/** Four bits for two decimals of 16 bytes: one for each limb. */
function limbBits<Test>(a: usize, da: usize, b: usize, db: usize, lowSign: v128): i32 {
  const first = inline.always(testLimbs<Test>(a, b, lowSign));
  return i32x4.bitmask(narrow(first, inline.always(testLimbs<Test>(a + da, b + db, lowSign))));
}

function compare128(op: i32, a: usize, aStep: usize, b: usize, bStep: usize, out: usize, rows: i32, flip: i32): void {
  if (op !== EQUAL && op !== LESS) return compare128(LESS, b, bStep, a, aStep, out, rows, ~flip);
  const lowSign = v128.load(LOW_SIGN);
  const da = aStep << 4;
  const db = bStep << 4;
  for (const end = out + <usize>((rows + 7) >> 3); out < end; out++) {
    let less = 0;
    let equal = 0;
    for (let shift = 0; shift < 16; shift += 4, a += da << 1, b += db << 1) {
      less |= inline.always(limbBits<Less>(a, da, b, db, lowSign)) << shift;
      equal |= inline.always(limbBits<Equal>(a, da, b, db, lowSign)) << shift;
    }
    // The low limb settles a tie of the high one. Each row's answer is then in an even bit, and these are packed.
    let bits = (op === EQUAL ? (equal >> 1) & equal : (less >> 1) | ((equal >> 1) & less)) & 0x5555;
    bits = (bits | (bits >> 1)) & 0x3333;
    bits = (bits | (bits >> 2)) & 0x0f0f;
    store<u8>(out, (bits | (bits >> 4)) ^ flip);
  }
}

/** The top limb is signed, and each lower one settles a tie of those above. */
function compare256(op: i32, a: usize, aStep: usize, b: usize, bStep: usize, out: usize, rows: i32, flip: i32): void {
  const wantsLess = <i32>(op !== EQUAL);
  const wantsEqual = <i32>(op !== LESS);
  for (let row = 0; row < rows; row += 8) {
    let bits = 0;
    for (let bit = 0; bit < 8; bit++, a += aStep << 5, b += bStep << 5) {
      let less = <i32>(load<i64>(a, 24) < load<i64>(b, 24));
      let equal = <i32>(load<i64>(a, 24) === load<i64>(b, 24));
      for (let at = 16; at >= 0; at -= 8) {
        less |= equal & (<i32>(load<u64>(a + at) < load<u64>(b + at)));
        equal &= <i32>(load<u64>(a + at) === load<u64>(b + at));
      }
      bits |= ((less & wantsLess) | (equal & wantsEqual)) << bit;
    }
    store<u8>(out++, bits ^ flip);
  }
}

/** Reads whole groups of 8 rows, or 16 of bytes. `flip` is -1 to invert the result, else 0. */
export function compare(
  op: i32,
  lane: i32,
  a: usize,
  aStep: usize,
  b: usize,
  bStep: usize,
  out: usize,
  rows: i32,
  flip: i32,
): void {
  if (lane === SIGNED + 1) compareAs<i8>(op, a, aStep, b, bStep, out, rows, flip);
  else if (lane === SIGNED + 2) compareAs<i16>(op, a, aStep, b, bStep, out, rows, flip);
  else if (lane === SIGNED + 4) compareAs<i32>(op, a, aStep, b, bStep, out, rows, flip);
  else if (lane === SIGNED + 8) compareAs<i64>(op, a, aStep, b, bStep, out, rows, flip);
  else if (lane === UNSIGNED + 1) compareAs<u8>(op, a, aStep, b, bStep, out, rows, flip);
  else if (lane === UNSIGNED + 2) compareAs<u16>(op, a, aStep, b, bStep, out, rows, flip);
  else if (lane === UNSIGNED + 4) compareAs<u32>(op, a, aStep, b, bStep, out, rows, flip);
  else if (lane === UNSIGNED + 8) compareAs<u64>(op, a, aStep, b, bStep, out, rows, flip);
  else if (lane === FLOAT + 4) compareAs<f32>(op, a, aStep, b, bStep, out, rows, flip);
  else if (lane === FLOAT + 8) compareAs<f64>(op, a, aStep, b, bStep, out, rows, flip);
  else if (lane === SIGNED + 16) compare128(op, a, aStep, b, bStep, out, rows, flip);
  else compare256(op, a, aStep, b, bStep, out, rows, flip);
}
