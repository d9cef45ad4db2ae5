/** The exact median of a long column, in one pass that can pause. Selecting among all its values would hold up the rows. */
import type { ChunkedArray } from "../../data/chunked-array.ts";
import { scanNumbers } from "./numbers.ts";

const SAMPLE_SIZE = 8192;
/** Six standard deviations of the median's rank in the sample. */
const MARGIN = 3 * Math.sqrt(SAMPLE_SIZE);

/** The values around the median. Those from `low` to `high` are counted, and those strictly between are kept. */
interface Bracket {
  readonly low: number;
  readonly high: number;
  total: number;
  below: number;
  atLow: number;
  atHigh: number;
  readonly between: number[];
}

/** Skips nulls and NaN. Undefined where a sample misleads or finds too few values, and the caller must look at all. */
export async function sampledMedian(column: ChunkedArray, signal: AbortSignal): Promise<number | undefined> {
  const sample: number[] = [];
  const stride = Math.max(1, Math.floor(column.length / SAMPLE_SIZE));
  await scanNumbers([column], signal, ([values]) => {
    for (let i = Math.random() * stride; i < values.length; i += 2 * stride * Math.random() + 1) {
      if (!Number.isNaN(values[Math.floor(i)])) sample.push(values[Math.floor(i)]);
    }
  });
  if (sample.length < 4 * MARGIN) return undefined;
  const sorted = Float64Array.from(sample).sort();
  const [low, high] = [-MARGIN, MARGIN].map((offset) => sorted[Math.floor(sorted.length / 2 + offset)]);

  const bracket: Bracket = { low, high, total: 0, below: 0, atLow: 0, atHigh: 0, between: [] };
  await scanNumbers([column], signal, ([values]) => place(values, bracket));
  const { total, below, atLow, atHigh } = bracket;
  const between = Float64Array.from(bracket.between).sort();
  const [a, b] = [Math.floor((total - 1) / 2), Math.floor(total / 2)].map((rank) => {
    const inside = rank - below - atLow;
    if (rank < below || inside >= between.length + atHigh) return undefined;
    return inside < 0 ? low : (between[inside] ?? high);
  });
  if (a === undefined || b === undefined) return undefined;
  return a === b ? a : a / 2 + b / 2;
}

function place(values: Float64Array, bracket: Bracket): void {
  const { low, high, between } = bracket;
  let [total, below] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    // Half the values lie on each side, so a branch on the side would be mispredicted half the time.
    total += +(value === value);
    below += +(value < low);
    if ((+(value >= low) & +(value <= high)) === 0) continue;
    if (value === low) bracket.atLow++;
    else if (value === high) bracket.atHigh++;
    else between.push(value);
  }
  bracket.total += total;
  bracket.below += below;
}
