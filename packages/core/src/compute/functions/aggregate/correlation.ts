import type { ArrowArray } from "../../../data/array.ts";
import { float64 } from "../../../types/flat-types.ts";
import { aggregateFunction, groupedFunction } from "../../exec/declare.ts";
import type { AggregateKernel } from "../../exec/kernel.ts";
import { anyNumber } from "./options.ts";
import type { Piece } from "./piece.ts";
import { KEEP_ALL, Running } from "./running.ts";

const ORIGIN_X = 1;
const ORIGIN_Y = 2;
const MEAN_X = 3;
const MEAN_Y = 4;
const XX = 5;
const YY = 6;
const XY = 7;
const STRIDE = 8;

/** Cells: the count, each side's origin and mean as `Moments` has them, and the sums of the deviations' products. */
class Correlation extends Running {
  protected add(piece: Piece): void {
    const [ids, xs, ys] = [piece.ids(), piece.doubles(0), piece.doubles(1)];
    const done = this.store.update([ids, xs, ys], (simd, cells, at) =>
      simd.addPairs(cells, ids.length, at[0], at[1], at[2]),
    );
    if (!done) addPairs(this.cells, ids, xs, ys);
  }

  protected override combine(at: number, other: Float64Array, from: number): void {
    const { cells } = this;
    if (cells[at] === 0) return super.combine(at, other, from);
    const ahead = (cell: number): number => other[from + cell] - cells[at + cell];
    const [gapX, gapY] = [ahead(ORIGIN_X) + ahead(MEAN_X), ahead(ORIGIN_Y) + ahead(MEAN_Y)];
    const share = other[from] / (cells[at] + other[from]);
    const weight = cells[at] * share;
    cells[at + XX] += other[from + XX] + gapX * gapX * weight;
    cells[at + YY] += other[from + YY] + gapY * gapY * weight;
    cells[at + XY] += other[from + XY] + gapX * gapY * weight;
    cells[at + MEAN_X] += gapX * share;
    cells[at + MEAN_Y] += gapY * share;
    cells[at] += other[from];
  }

  finish(groupCount: number): ArrowArray {
    return this.floats(groupCount, 1, (cells, at) => {
      const ratio = cells[at + XY] / (Math.sqrt(cells[at + XX]) * Math.sqrt(cells[at + YY]));
      return Math.max(-1, Math.min(1, ratio));
    });
  }
}

function addPairs(cells: Float64Array, ids: Int32Array, xs: Float64Array, ys: Float64Array): void {
  for (let row = 0; row < ids.length; row++) {
    const at = STRIDE * ids[row];
    const count = ++cells[at];
    if (count === 1) {
      cells[at + ORIGIN_X] = xs[row];
      cells[at + ORIGIN_Y] = ys[row];
    }
    const share = 1 / count;
    const gapX = xs[row] - cells[at + ORIGIN_X] - cells[at + MEAN_X];
    const gapY = ys[row] - cells[at + ORIGIN_Y] - cells[at + MEAN_Y];
    cells[at + MEAN_X] += gapX * share;
    cells[at + MEAN_Y] += gapY * share;
    cells[at + XX] += gapX * gapX * (1 - share);
    cells[at + YY] += gapY * gapY * (1 - share);
    cells[at + XY] += gapX * gapY * (1 - share);
  }
}

const correlationKernel: AggregateKernel = {
  inputs: [anyNumber, anyNumber],
  output: float64,
  create: () => new Correlation(STRIDE, KEEP_ALL),
};

export const correlation = aggregateFunction({
  name: "correlation",
  summary: "Pearson's correlation over the rows where neither side is null, or NaN if a side is constant.",
  parameters: ["x", "y"],
  kernels: [correlationKernel],
});

export const hashCorrelation = groupedFunction({
  name: "hash_correlation",
  summary: "Pearson's correlation in each group, over the rows where neither side is null.",
  parameters: ["x", "y"],
  kernels: [correlationKernel],
});
