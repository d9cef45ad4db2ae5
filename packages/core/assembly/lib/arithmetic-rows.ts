/** Arithmetic one row at a time: what has no vector instruction, running totals, and the search for a row that fails. */
import {
  ABS,
  ADD,
  DIVIDE,
  MAX,
  MIN,
  MULTIPLY,
  NEGATE,
  POWER,
  SHIFT_LEFT,
  SHIFT_RIGHT,
  SIGN,
  SQRT,
  SUBTRACT,
  TO_NEAREST,
} from "../../src/compute/functions/arithmetic/opcodes";

function isNull(validity: usize, row: i32): bool {
  return validity !== 0 && ((<i32>load<u8>(validity + <usize>(row >> 3))) & (1 << (row & 7))) === 0;
}

function productOverflows<T>(x: T, y: T): bool {
  if (sizeof<T>() < 8) {
    const exact = <i64>x * <i64>y;
    return exact !== <i64>(<T>exact);
  } else {
    if (abs(<f64>x * <f64>y) < 9e18) return false;
    if (isSigned<T>() && <i64>x === -1) return <i64>y === i64.MIN_VALUE;
    return (x * y) / x !== y;
  }
}

/** The result wraps if it is out of range. */
function roundTo<T>(op: i32, x: T, multiple: T): T {
  const quotient = <T>(x / multiple);
  const inward = <T>(quotient * multiple);
  if (inward === x) return x;
  const isNegative = <i32>(x < 0);
  const toInward = <T>(isNegative ? inward - x : x - inward);
  const toOutward = <T>(multiple - toInward);
  const up = (op >> (2 * (1 - isNegative) + (((<i32>quotient) & 1) ^ isNegative))) & 1;
  const goesOut = (op & TO_NEAREST) !== 0 && toInward !== toOutward ? toInward > toOutward : up !== isNegative;
  return select<T>(<T>(isNegative ? inward - multiple : inward + multiple), inward, goesOut);
}

/** Returns the first row that fails, or -1. A null row takes its left operand, which carries a running total over it. */
export function integerRows<T>(
  op: i32,
  checked: bool,
  a: usize,
  aStep: usize,
  b: usize,
  bStep: usize,
  out: usize,
  validity: usize,
  rows: i32,
): i32 {
  const digits = <u64>(sizeof<T>() * 8 - (isSigned<T>() ? 1 : 0));
  const lowest = isSigned<T>() ? <T>((<u64>1) << digits) : <T>0;
  for (let row = 0; row < rows; row++, a += aStep * sizeof<T>(), b += bStep * sizeof<T>()) {
    const x = load<T>(a);
    const y = load<T>(b);
    let result = x;
    let overflows = false;
    if (!isNull(validity, row)) {
      switch (op) {
        case ADD:
          result = <T>(x + y);
          overflows = isSigned<T>() ? <T>((x ^ result) & (y ^ result)) < 0 : result < x;
          break;
        case SUBTRACT:
          result = <T>(x - y);
          overflows = isSigned<T>() ? <T>((x ^ y) & (x ^ result)) < 0 : x < y;
          break;
        case MULTIPLY:
          result = <T>(x * y);
          overflows = productOverflows<T>(x, y);
          break;
        case DIVIDE:
          if (y === 0) return row;
          overflows = isSigned<T>() && x === lowest && <i64>y === -1;
          result = overflows ? <T>0 : <T>(x / y);
          break;
        case POWER:
          if (y < 0) return row;
          result = 1;
          for (let bit = 63 - clz(<i64>y); bit >= 0; bit--) {
            overflows = overflows || productOverflows<T>(result, result);
            result = <T>(result * result);
            if ((((<i64>y) >> bit) & 1) === 0) continue;
            overflows = overflows || productOverflows<T>(result, x);
            result = <T>(result * x);
          }
          break;
        case NEGATE:
          result = <T>(0 - x);
          overflows = isSigned<T>() ? x === lowest : x !== 0;
          break;
        case ABS:
          result = select<T>(<T>(0 - x), x, x < 0);
          overflows = result < 0;
          break;
        case SIGN:
          store<i8>(out + <usize>row, <i32>(x > 0) - <i32>(x < 0));
          continue;
        case MIN:
          result = select<T>(y, x, y < x);
          break;
        case MAX:
          result = select<T>(y, x, y > x);
          break;
        case SHIFT_LEFT:
        case SHIFT_RIGHT:
          overflows = <u64>y >= digits;
          if (!overflows) result = op === SHIFT_LEFT ? <T>(x << y) : <T>(x >> y);
          break;
        default:
          result = roundTo<T>(op, x, y);
          // Rounding never ends nearer to zero than cutting off the remainder does, unless it wraps.
          overflows = x < 0 ? result > <T>(x - (x % y)) : result < <T>(x - (x % y));
      }
      if (checked && overflows) return row;
    }
    if (op !== SIGN) store<T>(out + <usize>row * sizeof<T>(), result);
    else if (isNull(validity, row)) store<i8>(out + <usize>row, 0);
  }
  return -1;
}

/** As `integerRows`. DIVIDE and SQRT come here only to find the row that fails. MIN and MAX pass over NaN. */
export function floatRows<T>(
  op: i32,
  a: usize,
  aStep: usize,
  b: usize,
  bStep: usize,
  out: usize,
  validity: usize,
  rows: i32,
): i32 {
  for (let row = 0; row < rows; row++, a += aStep * sizeof<T>(), b += bStep * sizeof<T>()) {
    const x = load<T>(a);
    const y = load<T>(b);
    let result = x;
    if (!isNull(validity, row)) {
      if (op === ADD) result = x + y;
      else if (op === MULTIPLY) result = x * y;
      else if (op === MIN || op === MAX)
        result = select<T>(y, x, (<i32>(op === MIN ? y < x : y > x)) | (<i32>isNaN(x)));
      else if (op === SQRT ? x < 0 : y === 0) return row;
      else continue;
    }
    store<T>(out + <usize>row * sizeof<T>(), result);
  }
  return -1;
}
