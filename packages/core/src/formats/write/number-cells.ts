/** Numbers as JSON and CSV both spell them. Only long values go through a string. */
import { numbersOf, valuesOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { WORD } from "../../memory/wide-integer.ts";
import { shortestFloat32 } from "../../text/format-value.ts";
import type { DecimalType } from "../../types/data-type.ts";
import { byteWidthOf } from "../../types/layout.ts";
import { decimalText } from "../../types/values/decimal-math.ts";
import type { CellWriter, Output } from "./output.ts";

const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];
/** A decimal of up to 15 digits is the shortest spelling of the float nearest to it. These are split 9 and 6. */
const [SHORT_BELOW, SHORT_SCALE] = [1e9, 1e6];

export function integerCells(array: ArrowArray, output: Output): CellWriter {
  if (byteWidthOf(array.type) < 8) {
    const values = Float64Array.from(numbersOf(array));
    return (row) => output.integer(values[row]);
  }
  const words = valuesOf(array, Int32Array);
  const isUnsigned = array.type.id === "uint64";
  const exact = isUnsigned ? valuesOf(array, BigUint64Array) : valuesOf(array, BigInt64Array);
  return (row) => {
    const high = words[2 * row + 1];
    const value = (isUnsigned ? high >>> 0 : high) * WORD + (words[2 * row] >>> 0);
    if (Number.isSafeInteger(value)) output.integer(value);
    else output.ascii(String(exact[row]));
  };
}

/** The fewest digits that give the same float. A whole number gets ".0", so that a reader takes it for a float. */
export function floatCells(array: ArrowArray, output: Output, spellNonFinite: (value: number) => string): CellWriter {
  const isSingle = array.type.id !== "float64";
  const values = isSingle ? Float64Array.from(numbersOf(array)) : valuesOf(array, Float64Array);
  return (row) => {
    const value = isSingle ? shortestSingle(values[row]) : values[row];
    const magnitude = Math.abs(value);
    const scaled = Math.round(magnitude * SHORT_SCALE);
    if (magnitude < SHORT_BELOW && scaled / SHORT_SCALE === magnitude) {
      if (value < 0 || 1 / value < 0) output.byte(MINUS);
      writeScaled(output, scaled, SHORT_SCALE, 6);
      while (output.bytes[output.size - 1] === ZERO && output.bytes[output.size - 2] !== POINT) output.size--;
    } else if (Number.isFinite(value)) {
      // Past 2^53, plain digits would be read as an integer other than the float.
      output.ascii(magnitude > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value));
      if (Number.isSafeInteger(value)) output.ascii(".0");
    } else output.ascii(spellNonFinite(value));
  };
}

export function decimalCells(array: ArrowArray<DecimalType>, output: Output): CellWriter {
  const { scale } = array.type;
  const words = valuesOf(array, Int32Array);
  const count = byteWidthOf(array.type) / 4;
  const divisor = Number(`1e${scale}`);
  return (row) => {
    const at = row * count;
    let value = count === 1 ? words[at] : words[at + 1] * WORD + (words[at] >>> 0);
    for (let k = 2; k < count; k++) if (words[at + k] !== words[at + 1] >> 31) value = NaN;
    if (!(Math.abs(value) < 1e15) || scale < 0 || scale > 15)
      return output.ascii(decimalText(array.get(row)!.unscaled, scale));
    if (scale === 0) return output.integer(value);
    if (value < 0) output.byte(MINUS);
    writeScaled(output, Math.abs(value), divisor, scale);
  };
}

function writeScaled(output: Output, scaled: number, divisor: number, places: number): void {
  const whole = Math.floor(scaled / divisor);
  output.integer(whole);
  output.byte(POINT);
  output.integer(scaled - whole * divisor, places);
}

/** Most float32 values came from a few decimals, which are found without a string. */
function shortestSingle(value: number): number {
  for (let scale = 1; scale <= SHORT_SCALE && Math.abs(value) < 2 ** 24; scale *= 10) {
    const candidate = Math.round(value * scale) / scale;
    if (Math.fround(candidate) === value) return candidate;
  }
  return shortestFloat32(value);
}
