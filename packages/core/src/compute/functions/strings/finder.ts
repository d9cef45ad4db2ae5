/** Looks for a pattern in one value at a time. */
export interface Finder {
  /** The last match's bounds, as positions in the data. */
  readonly start: number;
  readonly end: number;
  /** Chooses the value to search. */
  load(data: Uint8Array, start: number, end: number): void;
  /** Finds the first match at or after `from`. With `asStart`, anchors take `from` for the start of the value. */
  find(from: number, asStart: boolean): boolean;
}

/** Knuth, Morris and Pratt's search, which takes linear time whatever the pattern. */
export class LiteralFinder implements Finder {
  start = 0;
  end = 0;
  readonly #pattern: Uint8Array;
  /** For each count of matched bytes, how many still match after the pattern is moved on. */
  readonly #fallback: Int32Array;
  #data: Uint8Array = new Uint8Array(0);
  #valueStart = 0;
  #valueEnd = 0;

  constructor(pattern: Uint8Array) {
    this.#pattern = pattern;
    this.#fallback = new Int32Array(pattern.length + 1);
    for (let i = 1; i < pattern.length; i++) this.#fallback[i + 1] = this.#advance(this.#fallback[i], pattern[i]);
  }

  load(data: Uint8Array, start: number, end: number): void {
    this.#data = data;
    this.#valueStart = start;
    this.#valueEnd = end;
  }

  find(from: number): boolean {
    const data = this.#data;
    const end = this.#valueEnd;
    const size = this.#pattern.length;
    let matched = 0;
    let at = from;
    while (matched < size && at < end) matched = this.#advance(matched, data[at++]);
    this.start = at - size;
    this.end = at;
    return matched === size;
  }

  /** Finds the last place before `from` that holds the pattern's bytes in reverse order. */
  findMirrored(from: number): boolean {
    const size = this.#pattern.length;
    let matched = 0;
    let at = from;
    while (matched < size && at > this.#valueStart) matched = this.#advance(matched, this.#data[--at]);
    this.start = at;
    this.end = at + size;
    return matched === size;
  }

  #advance(matched: number, byte: number): number {
    const pattern = this.#pattern;
    while (matched > 0 && pattern[matched] !== byte) matched = this.#fallback[matched];
    return pattern[matched] === byte ? matched + 1 : 0;
  }
}
