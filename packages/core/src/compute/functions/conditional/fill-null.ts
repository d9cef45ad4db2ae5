import type { ArrowArray } from "../../../data/array.ts";
import { ChunkedArray } from "../../../data/chunked-array.ts";
import { logicalValidityOf } from "../../../data/logical-validity.ts";
import { allocate } from "../../../memory/allocate.ts";
import { getBit } from "../../../memory/bitmap.ts";
import { vectorFunction } from "../../exec/declare.ts";
import { anyType } from "../../exec/matchers.ts";
import { rowTaker } from "../../select/take-rows.ts";

export const fillNullForward = vectorFunction({
  name: "fill_null_forward",
  summary: "Replaces each null with the nearest value before it.",
  parameters: ["values"],
  aligned: true,
  kernels: [{ inputs: [anyType], output: ([type]) => type, runChunked: ([values]) => carry(values, 1) }],
});

export const fillNullBackward = vectorFunction({
  name: "fill_null_backward",
  summary: "Replaces each null with the nearest value after it.",
  parameters: ["values"],
  aligned: true,
  kernels: [{ inputs: [anyType], output: ([type]) => type, runChunked: ([values]) => carry(values, -1) }],
});

/** Walks the column in the direction of `step`, carrying the last row that held a value. */
function carry(column: ChunkedArray, step: 1 | -1): ChunkedArray {
  const inOrder = (chunks: readonly ArrowArray[]): readonly ArrowArray[] => (step > 0 ? chunks : chunks.toReversed());
  const take = rowTaker(column);
  let next = step > 0 ? 0 : column.length - 1;
  let carried = -1;
  const filled = inOrder(column.chunks.filter((chunk) => chunk.length > 0)).map((chunk) => {
    const { length } = chunk;
    const validity = logicalValidityOf(chunk);
    const first = step > 0 ? next : next - length + 1;
    next += step * length;
    if (validity === null) {
      carried = next - step;
      return chunk;
    }
    const rows = allocate(Int32Array, length);
    for (let i = step > 0 ? 0 : length - 1; i >= 0 && i < length; i += step) {
      if (getBit(validity, i)) carried = first + i;
      rows[i] = carried;
    }
    return take(rows);
  });
  return new ChunkedArray(column.type, inOrder(filled));
}
