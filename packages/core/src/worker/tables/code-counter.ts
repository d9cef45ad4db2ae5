/** Counts the matching rows in each bucket of a header. Every visible header does so on every move of a brush. */
import { popcount } from "../../memory/bitmap.ts";
import { NO_BUCKET } from "./frequent-values.ts";

/** A set of rows, as a bitmap, and how many of them have each code. */
interface Tally {
  readonly words: Int32Array;
  readonly counts: Int32Array;
}

export class CodeCounter {
  readonly #codes: Uint8Array;
  /** The rows that are in some bucket. Among many distinct values, they are few. */
  readonly #all: Tally;
  #last: Tally;

  /** `totals` counts all the rows of each code. */
  constructor(codes: Uint8Array, totals: Int32Array) {
    this.#codes = codes;
    this.#all = this.#last = { words: bucketedRows(codes), counts: totals };
  }

  /** It starts from no rows, all rows or the last answer, whichever differs least, and visits only the difference. */
  count(words: Int32Array): Int32Array {
    const mask = this.#all.words;
    const starts = [undefined, this.#all, this.#last];
    const distances = starts.map((start) => estimateDistance(words, start?.words, mask));
    const start = starts[distances.indexOf(Math.min(...distances))];
    const counts = start?.counts.slice() ?? new Int32Array(this.#all.counts.length);
    adjust(counts, this.#codes, words, start?.words, mask);
    this.#last = { words, counts };
    return counts;
  }
}

function bucketedRows(codes: Uint8Array): Int32Array {
  const words = new Int32Array(Math.ceil(codes.length / 32));
  for (let i = 0; i < words.length; i++) {
    let word = 0;
    const end = Math.min(32 * i + 32, codes.length);
    for (let row = 32 * i; row < end; row++) word |= +(codes[row] !== NO_BUCKET) << row;
    words[i] = word;
  }
  return words;
}

/** From one word in every few. */
function estimateDistance(words: Int32Array, before: Int32Array | undefined, mask: Int32Array): number {
  let distance = 0;
  for (let i = 0; i < words.length; i += 61) distance += popcount((words[i] ^ (before?.[i] ?? 0)) & mask[i]);
  return distance;
}

function adjust(
  counts: Int32Array,
  codes: Uint8Array,
  words: Int32Array,
  before: Int32Array | undefined,
  mask: Int32Array,
): void {
  for (let i = 0; i < words.length; i++) {
    const last = 32 * i + 31;
    const now = words[i] & mask[i];
    const then = before === undefined ? 0 : before[i] & mask[i];
    for (let added = now & ~then; added !== 0; added &= added - 1) counts[codes[last - Math.clz32(added & -added)]]++;
    for (let gone = then & ~now; gone !== 0; gone &= gone - 1) counts[codes[last - Math.clz32(gone & -gone)]]--;
  }
}
