import { bitsOf, numbersOf, validityOf, valuesOf } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { andBits, countBits, newBitmap } from "../../../memory/bitmap.ts";
import { bool, uint64 } from "../../../types/flat-types.ts";
import { byteWidthOf } from "../../../types/layout.ts";
import { isFloat } from "../../../types/predicates.ts";
import { vectorFunction } from "../../exec/declare.ts";
import { decimal, either, numeric } from "../../exec/matchers.ts";
import { indexArray } from "../../select/row-numbers.ts";
import { positionsOf } from "../../select/selection.ts";

export const indicesNonzero = vectorFunction({
  name: "indices_nonzero",
  summary: "The indices of the values that are not zero, false or null.",
  parameters: ["values"],
  contiguous: true,
  kernels: [
    {
      inputs: [either(bool(), numeric, decimal)],
      output: uint64(),
      run: ([values], { type }) => {
        const bits = andBits(nonzeroBits(values), validityOf(values), values.length)!;
        return indexArray(type, positionsOf(bits, countBits(bits, 0, values.length)));
      },
    },
  ],
});

function nonzeroBits(array: ArrowArray): Uint8Array {
  if (array.type.id === "bool") return bitsOf(array);
  const bits = newBitmap(array.length);
  const words = byteWidthOf(array.type) / 4;
  if (isFloat(array.type)) {
    const values = numbersOf(array);
    for (let i = 0; i < values.length; i++) bits[i >>> 3] |= +(values[i] !== 0) << (i & 7);
    return bits;
  }
  const values = words < 1 ? new Int32Array(numbersOf(array)) : valuesOf(array, Int32Array);
  for (let i = 0, at = 0; i < array.length; i++) {
    let any = values[at++];
    for (let k = 1; k < words; k++) any |= values[at++];
    bits[i >>> 3] |= +(any !== 0) << (i & 7);
  }
  return bits;
}
