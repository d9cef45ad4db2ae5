/** Seeded columns, written straight into Arrow buffers. */
import { ArrowArray, type DataType, decimal128, float64, int32, int64, string } from "@sheaf/core";

export type Random = () => number;
/** Gives the next `length` rows of a column. */
export type ColumnMaker = (length: number, firstRow: number) => ArrowArray;
/** A whole number for each row. */
export type Draw = (row: number) => number;

export function seeded(seed: number): Random {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

/** The numbers from 1 to `count`, in random order. */
export function shuffled(count: number, random: Random): Int32Array {
  const numbers = new Int32Array(count);
  for (let i = 0; i < count; i++) {
    const other = Math.floor(random() * (i + 1));
    numbers[i] = numbers[other];
    numbers[other] = i + 1;
  }
  return numbers;
}

export function fixed(type: DataType, length: number, values: Int32Array | Float64Array): ArrowArray {
  return new ArrowArray({ type, length, buffers: [new Uint8Array(values.buffer)] });
}

export function integers(draw: Draw, type: DataType = int32()): ColumnMaker {
  return (length, first) =>
    fixed(
      type,
      length,
      new Int32Array(length).map((_, i) => draw(first + i)),
    );
}

export function floats(draw: Draw): ColumnMaker {
  return (length, first) =>
    fixed(
      float64(),
      length,
      new Float64Array(length).map((_, i) => draw(first + i)),
    );
}

/** Each number stands for one key, anywhere in 52 bits. */
export function sparseKeys(draw: Draw): ColumnMaker {
  return (length, first) => {
    const words = new Int32Array(2 * length);
    for (let i = 0; i < length; i++) {
      const key = draw(first + i);
      words[2 * i] = Math.imul(key, 0x9e3779b1);
      words[2 * i + 1] = Math.imul(key, 0x85ebca6b) >>> 12;
    }
    return fixed(int64(), length, words);
  };
}

/** Hundredths, from 0 up. */
export function money(draw: Draw): ColumnMaker {
  return (length, first) => {
    const words = new Int32Array(4 * length);
    for (let i = 0; i < length; i++) words[4 * i] = draw(first + i);
    return fixed(decimal128(15, 2), length, words);
  };
}

/** ASCII only. */
export function strings(textOf: (row: number) => string): ColumnMaker {
  return (length, first) => {
    const texts = Array.from({ length }, (_, i) => textOf(first + i));
    const offsets = new Int32Array(length + 1);
    texts.forEach((text, i) => (offsets[i + 1] = offsets[i] + text.length));
    return new ArrowArray({
      type: string(),
      length,
      buffers: [new Uint8Array(offsets.buffer), new TextEncoder().encode(texts.join(""))],
    });
  };
}

export function withNulls(make: ColumnMaker, share: number, random: Random): ColumnMaker {
  return (length, first) => {
    const { type, buffers } = make(length, first);
    const validity = new Uint8Array(Math.ceil(length / 8));
    for (let i = 0; i < length; i++) if (random() >= share) validity[i >>> 3] |= 1 << (i & 7);
    return new ArrowArray({ type, length, buffers, validity });
  };
}
