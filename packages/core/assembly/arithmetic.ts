/** Element-wise arithmetic on a block. An operand whose step is 0 is one value, repeated to fill a vector. */
import {
  ABS,
  ADD,
  AND,
  CEIL,
  DIVIDE,
  FLOAT,
  FLOOR,
  MAX,
  MIN,
  MULTIPLY,
  NEGATE,
  NOT,
  OR,
  SIGNED,
  SQRT,
  SUBTRACT,
  TRUNC,
  UNSIGNED,
  XOR,
} from "../src/compute/functions/arithmetic/opcodes";
import { floatRows, integerRows } from "./lib/arithmetic-rows";
import { addWide, multiplyWide } from "./lib/arithmetic-wide";

/** Wrapping sums, differences and products. Returns whether a lane may have overflowed. */
function integerVectors<T>(op: i32, a: usize, aStep: usize, b: usize, bStep: usize, out: usize, rows: i32): bool {
  const bits = <i32>sizeof<T>() * 8;
  // Factors of half the width cannot overflow. The bias moves the signed ones to start at 0.
  const bias = v128.splat<T>(isSigned<T>() ? <T>((<u64>1) << (bits / 2 - 1)) : <T>0);
  let doubt = i32x4.splat(0);
  for (const end = out + <usize>rows * sizeof<T>(); out < end; out += 16, a += aStep << 4, b += bStep << 4) {
    const x = v128.load(a);
    const y = v128.load(b);
    if (op === ADD) {
      const sum = v128.add<T>(x, y);
      v128.store(out, sum);
      // An unsigned lane cannot carry unless a top bit is set.
      doubt = v128.or(doubt, isSigned<T>() ? v128.and(v128.xor(x, sum), v128.xor(y, sum)) : v128.or(x, y));
    } else if (op === SUBTRACT) {
      const difference = v128.sub<T>(x, y);
      v128.store(out, difference);
      doubt = v128.or(
        doubt,
        isSigned<T>() ? v128.and(v128.xor(x, y), v128.xor(x, difference)) : v128.or(y, difference),
      );
    } else if (sizeof<T>() > 1) {
      v128.store(out, v128.mul<T>(x, y));
      doubt = v128.or(doubt, v128.or(v128.add<T>(x, bias), v128.add<T>(y, bias)));
    }
  }
  return v128.any_true(v128.shr<T>(doubt, op === MULTIPLY ? bits / 2 : bits - 1));
}

function bitVectors(op: i32, a: usize, aStep: usize, b: usize, bStep: usize, out: usize, byteLength: usize): void {
  for (const end = out + byteLength; out < end; out += 16, a += aStep << 4, b += bStep << 4) {
    const x = v128.load(a);
    const y = v128.load(b);
    v128.store(
      out,
      op === AND ? v128.and(x, y) : op === OR ? v128.or(x, y) : op === XOR ? v128.xor(x, y) : v128.not(x),
    );
  }
}

/** Returns whether a lane was divided by zero, or was negative under a root. */
function floatVectors<T>(op: i32, a: usize, aStep: usize, b: usize, bStep: usize, out: usize, rows: i32): bool {
  const zero = i32x4.splat(0);
  let doubt = zero;
  for (const end = out + <usize>rows * sizeof<T>(); out < end; out += 16, a += aStep << 4, b += bStep << 4) {
    const x = v128.load(a);
    const y = v128.load(b);
    if (op === ADD) v128.store(out, v128.add<T>(x, y));
    else if (op === MULTIPLY) v128.store(out, v128.mul<T>(x, y));
    else if (op === SUBTRACT) v128.store(out, v128.sub<T>(x, y));
    else if (op === DIVIDE) {
      v128.store(out, v128.div<T>(x, y));
      doubt = v128.or(doubt, v128.eq<T>(y, zero));
    } else if (op === SQRT) {
      v128.store(out, v128.sqrt<T>(x));
      doubt = v128.or(doubt, v128.lt<T>(x, zero));
    } else if (op === NEGATE) v128.store(out, v128.neg<T>(x));
    else if (op === ABS) v128.store(out, v128.abs<T>(x));
    else if (op === CEIL) v128.store(out, v128.ceil<T>(x));
    else if (op === FLOOR) v128.store(out, v128.floor<T>(x));
    else if (op === TRUNC) v128.store(out, v128.trunc<T>(x));
  }
  return v128.any_true(doubt);
}

function applyAs<T>(
  op: i32,
  checked: bool,
  inOrder: bool,
  a: usize,
  aStep: usize,
  b: usize,
  bStep: usize,
  out: usize,
  validity: usize,
  rows: i32,
): i32 {
  if (isFloat<T>()) {
    const hasVectors = op !== MIN && op !== MAX;
    if (!inOrder && hasVectors && !(floatVectors<T>(op, a, aStep, b, bStep, out, rows) && checked)) return -1;
    return floatRows<T>(op, a, aStep, b, bStep, out, validity, rows);
  } else {
    const hasVectors = op === ADD || op === SUBTRACT || (op === MULTIPLY && sizeof<T>() > 1);
    if (!inOrder && hasVectors && !(integerVectors<T>(op, a, aStep, b, bStep, out, rows) && checked)) return -1;
    return integerRows<T>(op, checked, a, aStep, b, bStep, out, validity, rows);
  }
}

/**
 * Returns the first row that is not null and fails, or -1. `validity` is 0 where no row is null. With `inOrder`, each
 * row is written before the next is read, so an `a` that lies one row before `out` gives a running total.
 */
export function apply(
  op: i32,
  lane: i32,
  checked: bool,
  inOrder: bool,
  a: usize,
  aStep: usize,
  b: usize,
  bStep: usize,
  out: usize,
  validity: usize,
  rows: i32,
): i32 {
  const width = <usize>(lane % UNSIGNED);
  if (op >= AND && op <= NOT) bitVectors(op, a, aStep, b, bStep, out, <usize>rows * width);
  else if (width > 8 && op === MULTIPLY) multiplyWide(width, a, aStep, b, bStep, out, rows);
  else if (width > 8) addWide(width, op === ADD ? 0 : u64.MAX_VALUE, a, aStep, b, bStep, out, rows);
  else if (lane === SIGNED + 1) return applyAs<i8>(op, checked, inOrder, a, aStep, b, bStep, out, validity, rows);
  else if (lane === SIGNED + 2) return applyAs<i16>(op, checked, inOrder, a, aStep, b, bStep, out, validity, rows);
  else if (lane === SIGNED + 4) return applyAs<i32>(op, checked, inOrder, a, aStep, b, bStep, out, validity, rows);
  else if (lane === SIGNED + 8) return applyAs<i64>(op, checked, inOrder, a, aStep, b, bStep, out, validity, rows);
  else if (lane === UNSIGNED + 1) return applyAs<u8>(op, checked, inOrder, a, aStep, b, bStep, out, validity, rows);
  else if (lane === UNSIGNED + 2) return applyAs<u16>(op, checked, inOrder, a, aStep, b, bStep, out, validity, rows);
  else if (lane === UNSIGNED + 4) return applyAs<u32>(op, checked, inOrder, a, aStep, b, bStep, out, validity, rows);
  else if (lane === UNSIGNED + 8) return applyAs<u64>(op, checked, inOrder, a, aStep, b, bStep, out, validity, rows);
  else if (lane === FLOAT + 4) return applyAs<f32>(op, checked, inOrder, a, aStep, b, bStep, out, validity, rows);
  else return applyAs<f64>(op, checked, inOrder, a, aStep, b, bStep, out, validity, rows);
  return -1;
}
