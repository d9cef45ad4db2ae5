/** Fields of the time of day. A timestamp with a zone gives those of its local time. */
import type { ArrowArray } from "../../../data/array.ts";
import { reinterpret } from "../../../memory/allocate.ts";
import { float64, int64 } from "../../../types/flat-types.ts";
import { CLOCK_ROWS } from "../../cast/clock.ts";
import { fillBlocks, tickBlocks } from "../../cast/tick-blocks.ts";
import { type ScalarFunction, scalarFunction } from "../../exec/declare.ts";
import type { Batch } from "../../exec/kernel.ts";
import type { NoOptions } from "../../exec/options.ts";
import { localClock, timed } from "./inputs.ts";

/** The field is a count of `source`, divided by `size`, modulo `cycle`. */
/* @__NO_SIDE_EFFECTS__ */
function timePart(
  name: string,
  summary: string,
  source: "seconds" | "nanoseconds",
  size: number,
  cycle: number,
): ScalarFunction<readonly ["values"], NoOptions> {
  const fill = ({ args, length }: Batch, out: Uint8Array): void => {
    if (fillBySimd(args[0], source === "seconds" ? size * 1e9 : size, cycle, out)) return;
    const clock = localClock(args[0]);
    const words = reinterpret(out, Int32Array);
    for (let start = 0; start < length; start += CLOCK_ROWS) {
      writeField(clock[source], clock.read(start), size, cycle, words.subarray(2 * start));
    }
  };
  return scalarFunction({
    name,
    summary,
    parameters: ["values"],
    kernels: [{ inputs: [timed], output: int64(), nulls: "propagate", fill }],
  });
}

/** `unit` is in nanoseconds. */
function fillBySimd(array: ArrowArray, unit: number, cycle: number, out: Uint8Array): boolean {
  const blocks = tickBlocks(array);
  if (blocks === undefined) return false;
  // A field finer than the ticks is 0.
  if (unit < blocks.tick) return true;
  return fillBlocks(blocks, array.length, out, (start, count) =>
    blocks.clockFields(start, count, unit / blocks.tick, cycle),
  );
}

/** Multiplies where it might divide. The added half keeps a product's rounding away from whole numbers. */
function writeField(counts: Int32Array, length: number, size: number, cycle: number, words: Int32Array): void {
  const perUnit = 1 / size;
  const perCycle = 1 / (size * cycle);
  for (let i = 0; i < length; i++) {
    const count = counts[i] + 0.5;
    words[2 * i] = ((count * perUnit) | 0) - Math.imul(count * perCycle, cycle);
  }
}

export const hour = timePart("hour", "The hour of each time, from 0 to 23.", "seconds", 3600, 24);
export const minute = timePart("minute", "The minute of each time, from 0 to 59.", "seconds", 60, 60);
export const second = timePart("second", "The whole second of each time, from 0 to 59.", "seconds", 1, 60);
export const millisecond = timePart(
  "millisecond",
  "The milliseconds since each time's last whole second.",
  "nanoseconds",
  1e6,
  1000,
);
export const microsecond = timePart(
  "microsecond",
  "The microseconds since each time's last whole millisecond.",
  "nanoseconds",
  1e3,
  1000,
);
export const nanosecond = timePart(
  "nanosecond",
  "The nanoseconds since each time's last whole microsecond.",
  "nanoseconds",
  1,
  1000,
);

export const subsecond = scalarFunction({
  name: "subsecond",
  summary: "The fraction of a second since each time's last whole second.",
  parameters: ["values"],
  kernels: [{ inputs: [timed], output: float64(), nulls: "propagate", fill: writeFractions }],
});

function writeFractions({ args, length }: Batch, out: Uint8Array): void {
  const clock = localClock(args[0]);
  const fractions = reinterpret(out, Float64Array);
  for (let start = 0; start < length; start += CLOCK_ROWS) {
    const count = clock.read(start);
    for (let i = 0; i < count; i++) fractions[start + i] = clock.nanoseconds[i] / 1e9;
  }
}
