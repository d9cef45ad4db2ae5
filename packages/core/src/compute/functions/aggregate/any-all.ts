import { bitsOf } from "../../../data/access.ts";
import type { ArrowArray } from "../../../data/array.ts";
import { boolArray } from "../../../data/assemble.ts";
import { andBits, bitmapOf, countBits } from "../../../memory/bitmap.ts";
import { bool } from "../../../types/flat-types.ts";
import { aggregateFunction, groupedFunction } from "../../exec/declare.ts";
import type { AggregateKernel } from "../../exec/kernel.ts";
import { ofId } from "../../exec/matchers.ts";
import { nullOptions, type NullPolicy } from "./options.ts";
import type { Piece } from "./piece.ts";
import { Running } from "./running.ts";

/** Cells: the count, and how many are true. */
class Quantifier extends Running {
  readonly #minCount: number;
  /** The value of which one settles the result, nulls or not: true for `any`. */
  readonly #decisive: boolean;

  constructor(policy: NullPolicy, decisive: boolean) {
    super(2, policy);
    this.#minCount = policy.minCount;
    this.#decisive = decisive;
  }

  protected add(piece: Piece): void {
    const { cells } = this;
    if (piece.allIds === null) {
      cells[0] += piece.length;
      cells[1] += countBits(andBits(bitsOf(piece.args[0]), piece.chosen, piece.span)!, 0, piece.span);
      return;
    }
    const [ids, values] = [piece.ids(), piece.words()];
    for (let row = 0; row < ids.length; row++) {
      cells[2 * ids[row]]++;
      cells[2 * ids[row] + 1] += values[row];
    }
  }

  finish(groupCount: number): ArrowArray {
    this.reserve(groupCount);
    const { cells } = this;
    const settled = (group: number): boolean => cells[2 * group + 1] !== (this.#decisive ? 0 : cells[2 * group]);
    return boolArray(
      groupCount,
      bitmapOf(groupCount, (group) => settled(group) === this.#decisive),
      bitmapOf(groupCount, (group) => cells[2 * group] >= this.#minCount && (settled(group) || !this.sawNull(group))),
    );
  }
}

/* @__NO_SIDE_EFFECTS__ */
function quantifierKernels(decisive: boolean): AggregateKernel<NullPolicy>[] {
  return [{ inputs: [ofId("bool", "null")], output: bool, create: ({ options }) => new Quantifier(options, decisive) }];
}

export const any = aggregateFunction({
  name: "any",
  summary: "Whether any value is true, by Kleene's logic where nulls are not skipped.",
  parameters: ["values"],
  options: nullOptions,
  kernels: quantifierKernels(true),
});

export const hashAny = groupedFunction({
  name: "hash_any",
  summary: "Whether any of each group's values is true.",
  parameters: ["values"],
  options: nullOptions,
  kernels: quantifierKernels(true),
});

export const all = aggregateFunction({
  name: "all",
  summary: "Whether every value is true, by Kleene's logic where nulls are not skipped.",
  parameters: ["values"],
  options: nullOptions,
  kernels: quantifierKernels(false),
});

export const hashAll = groupedFunction({
  name: "hash_all",
  summary: "Whether all of each group's values are true.",
  parameters: ["values"],
  options: nullOptions,
  kernels: quantifierKernels(false),
});
