/**
 * ZSTD's two entropy codes, FSE and Huffman, as RFC 8878 defines them. Positions are in bits, within a copy of the
 * block that has padding on both sides, so that a read need not first test for an edge.
 */
import { corrupt } from "./frame-parser.ts";

export function check(holds: unknown): asserts holds {
  if (!holds) throw corrupt("ZSTD", "a block is broken or too long");
}

export const log2 = (value: number): number => 31 - Math.clz32(value);

/** Up to 25 bits. */
export function bitsAt(view: DataView, bit: number, count: number): number {
  return (view.getInt32(bit >>> 3, true) >>> (bit & 7)) & ((1 << count) - 1);
}

/** Coded streams are read backwards, from the highest set bit of the byte before `end`. */
export function streamTop(view: DataView, start: number, end: number): number {
  check(start < end && view.getUint8(end - 1) !== 0);
  return 8 * (end - 1) + log2(view.getUint8(end - 1));
}

/** For each state: its symbol in the low byte, then how many bits to read, and from bit 16 what to add to them. */
export type FseTable = Int32Array;

/** `counts` are the symbols' shares of `2 ** accuracy` states. A share of -1 is one state, at the table's end. */
export function buildFse(counts: readonly number[], accuracy: number): FseTable {
  const size = 1 << accuracy;
  const table = new Int32Array(size);
  let free = size;
  counts.forEach((count, symbol) => count < 0 && (table[--free] = symbol));
  let state = 0;
  counts.forEach((count, symbol) => {
    for (let k = 0; k < count; k++) {
      table[state] = symbol;
      do state = (state + (size >>> 1) + (size >>> 3) + 3) % size;
      while (state >= free);
    }
  });
  const next = counts.map(Math.abs);
  return table.map((symbol) => {
    const bits = accuracy - log2(next[symbol]);
    return symbol | (bits << 8) | (((next[symbol]++ << bits) - size) << 16);
  });
}

/** Reads a table's description from the bytes `start` to `end`. Also gives the byte after it. */
export function readFse(
  view: DataView,
  start: number,
  end: number,
  maxAccuracy: number,
  maxSymbol: number,
): [FseTable, number] {
  let bit = 8 * start;
  const take = (count: number): number => {
    check(bit + count <= 8 * end);
    return bitsAt(view, (bit += count) - count, count);
  };
  const accuracy = take(4) + 5;
  check(accuracy <= maxAccuracy);
  const counts: number[] = [];
  for (let left = 1 << accuracy; left > 0;) {
    // A value is at most `left + 1`. The codes that this leaves spare let the small values do with one bit less.
    const bits = log2(left + 1);
    const spare = (2 << bits) - left - 2;
    let value = take(bits);
    if (value >= spare && take(1)) value += (1 << bits) - spare;
    counts.push(value - 1);
    left -= Math.abs(value - 1);
    for (let zeros = 3; value === 1 && zeros === 3;) counts.push(...[0, 0, 0].slice(0, (zeros = take(2))));
    check(counts.length <= maxSymbol + 1);
  }
  return [buildFse(counts, accuracy), Math.ceil(bit / 8)];
}

/** The longest Huffman code. */
const CODE_BITS = 11;

/** For each value of the next 11 bits: the symbol in the low byte, and its code's length in the high one. */
export type HuffmanTable = Uint16Array;

/** Reads a table's description from the bytes `start` to `end`. Also gives the byte after it. */
export function readHuffman(view: DataView, start: number, end: number): [HuffmanTable, number] {
  const header = view.getUint8(start);
  const after = start + 1 + (header < 128 ? header : (header - 126) >>> 1);
  check(after <= end);
  const weights =
    header < 128
      ? codedWeights(view, start + 1, after)
      : Array.from({ length: header - 127 }, (_, i) => bitsAt(view, 8 * (start + 1) + 4 * (i ^ 1), 4));
  // The last symbol's weight is whatever fills the table.
  const total = weights.reduce((sum, weight) => sum + ((1 << weight) >>> 1), 0);
  const maxBits = log2(total) + 1;
  const rest = (1 << maxBits) - total;
  check(total > 0 && maxBits <= CODE_BITS && (rest & (rest - 1)) === 0);
  weights.push(log2(rest) + 1);
  const table = new Uint16Array(1 << CODE_BITS);
  for (let bits = maxBits, at = 0; bits > 0; bits--) {
    weights.forEach((weight, symbol) => {
      if (weight === maxBits + 1 - bits) table.fill(symbol | (bits << 8), at, (at += 1 << (CODE_BITS - bits)));
    });
  }
  return [table, after];
}

/** Two states take turns, until one runs out of bits. */
function codedWeights(view: DataView, start: number, end: number): number[] {
  const [table, first] = readFse(view, start, end, 6, CODE_BITS);
  let bit = streamTop(view, first, end);
  const take = (count: number): number => bitsAt(view, (bit -= count), count);
  const states = [take(log2(table.length)), take(log2(table.length))];
  const weights: number[] = [];
  for (let more = true; more;) {
    more = bit >= 8 * first;
    const entry = table[states.shift()!];
    states.push((entry >>> 16) + take((entry >>> 8) & 0xff));
    check(weights.push(entry & 0xff) < 256);
  }
  return weights;
}

/** Fills `target` from the stream in the bytes `start` to `end`, which must be used up exactly. */
export function decodeHuffman(
  table: HuffmanTable,
  view: DataView,
  start: number,
  end: number,
  target: Uint8Array,
): void {
  let bit = streamTop(view, start, end);
  let to = 0;
  for (; to < target.length && bit > 8 * start; to++) {
    const entry = table[bitsAt(view, bit - CODE_BITS, CODE_BITS)];
    target[to] = entry;
    bit -= entry >>> 8;
  }
  check(to === target.length && bit === 8 * start);
}
