/** The functions that only a window has, their options and their types. */
import { SheafError } from "../../base/error.ts";
import { bindAggregate } from "../../compute/exec/aggregate-executor.ts";
import { plainTypeOf } from "../../compute/exec/decode.ts";
import type { AggregateDeclaration, VectorDeclaration } from "../../compute/exec/kernel.ts";
import {
  booleanOption,
  choiceOption,
  integerOption,
  type ParsedOptions,
  parseOptions,
  withDefault,
} from "../../compute/exec/options.ts";
import { bindVector } from "../../compute/exec/vector-executor.ts";
import { findFunction } from "../../compute/registry.ts";
import type { DataType } from "../../types/data-type.ts";
import { float64, int64 } from "../../types/flat-types.ts";
import { isDecimal } from "../../types/predicates.ts";
import type { CallOptions } from "../expr/node.ts";

const OPTIONS = {
  window_row_number: {},
  window_rank: {
    descending: withDefault(booleanOption("Whether the largest value comes first."), false),
    ties: withDefault(choiceOption("What equal values get.", ["min", "max", "dense", "first"]), "min"),
  },
  window_shift: { rows: integerOption("How many rows back to look.") },
  window_cumulative: { aggregate: choiceOption("What to accumulate.", ["sum", "mean", "min", "max"]) },
  window_rolling: {
    aggregate: choiceOption("What to compute.", ["sum", "mean", "min", "max", "median", "stddev"]),
    size: integerOption("The rows in a window.", 1),
    minCount: withDefault(integerOption("The fewest values that give a result.", 1), null),
    ddof: withDefault(integerOption("Subtracted from the count in a standard deviation.", 0), 0),
  },
};

type Name = keyof typeof OPTIONS;
export type WindowOptionsOf<N extends Name> = ParsedOptions<(typeof OPTIONS)[N]>;

export function isWindowFunction(name: string): name is Name {
  return Object.hasOwn(OPTIONS, name);
}

export function windowOptions<N extends Name>(name: N, given: CallOptions | undefined): WindowOptionsOf<N> {
  return parseOptions(name, OPTIONS[name], given);
}

/** Also takes a registry function of whole columns, which runs once for each partition. */
export function windowFunctionType(name: string, types: readonly DataType[], given?: CallOptions): DataType {
  if (!isWindowFunction(name)) return bindVector(findFunction(name) as VectorDeclaration, types, given).type;
  const arity = name === "window_row_number" ? 0 : 1;
  if (types.length !== arity)
    throw new SheafError("INVALID", `${name} takes ${arity} argument(s), and got ${types.length}.`);
  windowOptions(name, given);
  switch (name) {
    case "window_row_number":
    case "window_rank":
      return int64();
    case "window_shift":
      return types[0];
    case "window_cumulative":
    case "window_rolling": {
      const { name: aggregate, options } = aggregateCall(windowOptions(name, given));
      if (name === "window_cumulative" && aggregate === "hash_mean") types = [cumulativeMeanType(types[0])];
      return bindAggregate(findFunction(aggregate) as AggregateDeclaration, types, options).type;
    }
  }
}

/** The grouped aggregate that gives the result of one cumulative or rolling window. */
export function aggregateCall({ aggregate, ddof }: { aggregate: string; ddof?: number }): {
  name: string;
  options: CallOptions;
} {
  return {
    name: aggregate === "sum" ? "hash_sum_checked" : `hash_${aggregate}`,
    options: aggregate === "stddev" ? { ddof } : {},
  };
}

/** A running mean is float64, also of decimals. Another type is left for the aggregate to refuse. */
function cumulativeMeanType(type: DataType): DataType {
  return isDecimal(plainTypeOf(type)) ? float64() : type;
}
