import { reinterpret } from "../../../memory/allocate.ts";
import { storeProduct } from "../../../memory/wide-integer.ts";
import { formatType } from "../../../types/format-type.ts";
import { byteWidthOf } from "../../../types/layout.ts";
import { SECONDS_PER_DAY, TICKS_PER_SECOND } from "../../../types/time/units.ts";
import { unitOf } from "../../cast/clock.ts";
import { showRow } from "../../cast/conversion.ts";
import type { Batch } from "../../exec/kernel.ts";

/** Writes a time, which must be a whole number of the type's ticks. `nanoseconds` may be negative. */
export type StoreTime = (row: number, seconds: number, nanoseconds: number) => void;

/** For a batch whose result is a date, time or timestamp. A result out of the type's range fails. */
export function timeStore({ args, type, fail }: Batch, out: Uint8Array): StoreTime {
  const words = reinterpret(out, Int32Array);
  const perSecond = TICKS_PER_SECOND[unitOf(type)];
  const perTick = 1e9 / perSecond;
  const overflow = (row: number): never =>
    fail(row, `The result for ${showRow(args[0], row)} is out of range for ${formatType(type)}.`);
  if (byteWidthOf(type) === 8) {
    return (row, seconds, nanoseconds) => {
      const exact = Math.abs(seconds) <= Number.MAX_SAFE_INTEGER;
      if (!storeProduct(seconds, perSecond, nanoseconds / perTick, words, 2 * row) || !exact) overflow(row);
    };
  }
  return (row, seconds, nanoseconds) => {
    const ticks = type.id === "date32" ? seconds / SECONDS_PER_DAY : seconds * perSecond + nanoseconds / perTick;
    words[row] = ticks;
    if (words[row] !== ticks) overflow(row);
  };
}
