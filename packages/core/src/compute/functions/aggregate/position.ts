import { SheafError } from "../../../base/error.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { array } from "../../../data/from-values.ts";
import type { Scalar } from "../../../data/scalar.ts";
import { allocate } from "../../../memory/allocate.ts";
import type { DataType } from "../../../types/data-type.ts";
import { int64 } from "../../../types/flat-types.ts";
import { formatType } from "../../../types/format-type.ts";
import { isFloat } from "../../../types/predicates.ts";
import { aggregateFunction } from "../../exec/declare.ts";
import { scalarOption } from "../../exec/operand.ts";
import { int64Array } from "../../group/counts.ts";
import { createGrouper, type Grouper } from "../../group/grouper.ts";
import { castToMatch, isComparable } from "../sets/matching.ts";
import { anyDecoded } from "./options.ts";
import type { Piece } from "./piece.ts";
import { KEEP_ALL, Running } from "./running.ts";

/** Cells: the rows seen, nulls too, and the place of the first match plus one. */
class FirstMatch extends Running {
  readonly #wanted: Grouper;

  constructor(type: DataType, value: Scalar) {
    super(2, KEEP_ALL);
    this.#wanted = createGrouper([type]);
    const wanted = value.isValid ? castToMatch(value.array, type) : null;
    if (wanted === null) return;
    // Equality here is that of numbers, and not of keys: both zeros match, and NaN never does.
    const number = isFloat(type) ? wanted.get(0) : null;
    if (!Number.isNaN(number)) this.#wanted.add([number === 0 ? array([0, -0], type) : wanted]);
  }

  protected override choose(): null {
    return null;
  }

  protected add(piece: Piece): void {
    const { cells } = this;
    if (piece.allIds === null && cells[1] !== 0) return;
    const [ids, found] = [piece.ids(), this.#wanted.find(piece.args)];
    for (let row = 0; row < ids.length; row++) {
      const at = 2 * ids[row];
      cells[at]++;
      if (found[row] >= 0 && cells[at + 1] === 0) cells[at + 1] = cells[at];
    }
  }

  protected override combine(at: number, other: Float64Array, from: number): void {
    const { cells } = this;
    if (cells[at + 1] === 0 && other[from + 1] !== 0) cells[at + 1] = cells[at] + other[from + 1];
    cells[at] += other[from];
  }

  finish(groupCount: number): ArrowArray {
    this.reserve(groupCount);
    return int64Array(allocate(Float64Array, groupCount).map((_, group) => this.cells[2 * group + 1] - 1));
  }
}

export const index = aggregateFunction({
  name: "index",
  summary: "The position of the first value that equals a given one, or -1.",
  parameters: ["values"],
  options: { value: /* @__PURE__ */ scalarOption("The value to look for.") },
  kernels: [
    {
      inputs: [anyDecoded],
      output: ([type], { value }) => {
        if (isComparable(value.type, type)) return int64();
        throw new SheafError(
          "TYPE",
          `index cannot look for a ${formatType(value.type)} among ${formatType(type)} values.`,
        );
      },
      create: ({ types: [type], options }) => new FirstMatch(type, options.value),
    },
  ],
});
