import type { ArrowArray } from "../../../data/array.ts";
import { pairwiseSum } from "./float-sum.ts";
import type { NullPolicy } from "./options.ts";
import { type Piece, PIECE_ROWS } from "./piece.ts";
import { Running } from "./running.ts";

/** A statistic of the count and of the sums of the deviations' second, third and fourth powers. */
export interface Statistic {
  /** The highest power that it uses. */
  readonly order: 2 | 4;
  /** With fewer values, the result is null. */
  readonly needed: number;
  readonly of: (count: number, m2: number, m3: number, m4: number) => number;
}

const ORIGIN = 1;
const MEAN = 2;
const M2 = 3;
const M3 = 4;
const M4 = 5;

let powers: Float64Array | undefined;

/**
 * Central moments, updated by the formulas of Welford and Pébay, which subtract no large sums.
 *
 * Cells: the count; an origin, which is the group's first value; the mean's distance from it; and the sums of powers.
 * Measuring from the origin keeps the digits of values that are large and close together.
 */
export class Moments extends Running {
  readonly #statistic: Statistic;
  /** The cells of one row, or of one piece. */
  readonly #part = new Float64Array(M4 + 1);

  constructor(policy: NullPolicy, statistic: Statistic) {
    super(2 + statistic.order, policy);
    this.#statistic = statistic;
  }

  protected add(piece: Piece): void {
    const values = piece.doubles();
    if (piece.allIds === null) return this.#addWhole(values);
    const ids = piece.ids();
    if (this.#statistic.order === 2) {
      const done = this.store.update([ids, values], (simd, cells, at) =>
        simd.addSquares(cells, ids.length, at[0], at[1]),
      );
      if (!done) addSquares(this.cells, ids, values);
      return;
    }
    const part = this.#part.fill(0);
    part[0] = 1;
    for (let row = 0; row < ids.length; row++) {
      part[ORIGIN] = values[row];
      // An infinity has no deviation: these are NaN for it, and 0 otherwise.
      part[M2] = part[M3] = part[M4] = values[row] - values[row];
      this.combine(ids[row] * this.stride, part, 0);
    }
  }

  protected override combine(at: number, other: Float64Array, from: number): void {
    const { cells } = this;
    const a = cells[at];
    if (a === 0) {
      for (let k = 0; k < this.stride; k++) cells[at + k] = other[from + k];
      return;
    }
    const b = other[from];
    const gap = other[from + ORIGIN] - cells[at + ORIGIN] + (other[from + MEAN] - cells[at + MEAN]);
    const step = gap / (a + b);
    const cross = gap * step * a * b;
    if (this.#statistic.order === 4) {
      const m2a = cells[at + M2];
      const m2b = other[from + M2];
      cells[at + M4] +=
        other[from + M4] +
        step * step * (cross * (a * a - a * b + b * b) + 6 * (a * a * m2b + b * b * m2a)) +
        4 * step * (a * other[from + M3] - b * cells[at + M3]);
      cells[at + M3] += other[from + M3] + step * (cross * (a - b) + 3 * (a * m2b - b * m2a));
    }
    cells[at + M2] += other[from + M2] + cross;
    cells[at + MEAN] += step * b;
    cells[at] = a + b;
  }

  finish(groupCount: number): ArrowArray {
    const { order, needed, of } = this.#statistic;
    return this.floats(groupCount, needed, (cells, at) => {
      return order === 2
        ? of(cells[at], cells[at + M2], 0, 0)
        : of(cells[at], cells[at + M2], cells[at + M3], cells[at + M4]);
    });
  }

  /** Two passes: one for the mean, and one for the deviations from it. */
  #addWhole(values: Float64Array): void {
    const part = this.#part;
    const terms = (powers ??= new Float64Array(PIECE_ROWS)).subarray(0, values.length);
    const [origin] = values;
    for (let i = 0; i < terms.length; i++) terms[i] = values[i] - origin;
    const mean = pairwiseSum(terms) / terms.length;
    part.set([terms.length, origin, mean]);
    for (let i = 0; i < terms.length; i++) terms[i] = (terms[i] - mean) * (terms[i] - mean);
    part[M2] = pairwiseSum(terms);
    for (let cell = M3; cell < this.stride; cell++) {
      for (let i = 0; i < terms.length; i++) terms[i] *= values[i] - origin - mean;
      part[cell] = pairwiseSum(terms);
    }
    this.combine(0, part, 0);
  }
}

function addSquares(cells: Float64Array, ids: Int32Array, values: Float64Array): void {
  for (let row = 0; row < ids.length; row++) {
    const at = 4 * ids[row];
    const count = ++cells[at];
    if (count === 1) cells[at + ORIGIN] = values[row];
    const gap = values[row] - cells[at + ORIGIN] - cells[at + MEAN];
    const step = gap / count;
    cells[at + MEAN] += step;
    cells[at + M2] += gap * (gap - step);
  }
}
