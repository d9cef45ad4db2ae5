import { bytesOf } from "../../../data/byte-strings.ts";
import type { DataType } from "../../../types/data-type.ts";
import { struct } from "../../../types/nested-types.ts";
import { isDecimal, isNumeric, isStringOrBinary, isTemporal } from "../../../types/predicates.ts";
import { aggregateFunction, groupedFunction } from "../../exec/declare.ts";
import type { AggregateKernel } from "../../exec/kernel.ts";
import type { TypeMatcher } from "../../exec/matchers.ts";
import { type Extreme, Extremes } from "./extremes.ts";
import { groupedPickOptions, nullOptions, type NullPolicy } from "./options.ts";
import { Picker, type Preference, structOf } from "./picker.ts";

const quantity: TypeMatcher = {
  name: "bool | integer | float | decimal | temporal",
  matches: (type) =>
    isNumeric(type) || isDecimal(type) || isTemporal(type) || type.id === "bool" || type.id === "month_interval",
};

const text: TypeMatcher = {
  name: "null | string | binary",
  matches: (type) => type.id === "null" || (isStringOrBinary(type) && !type.id.endsWith("view")),
};

/** `direction` is -1 to prefer the least bytes, and 1 the greatest. */
function byBytes(direction: number): Preference {
  return (values) => {
    const { offsets, data } = bytesOf(values);
    return (row, best) => {
      const a = offsets[row];
      const b = offsets[best];
      const longer = offsets[row + 1] - a - (offsets[best + 1] - b);
      const shared = offsets[row + 1] - a - Math.max(0, longer);
      for (let k = 0; k < shared; k++)
        if (data[a + k] !== data[b + k]) return (data[a + k] - data[b + k]) * direction > 0;
      return longer * direction > 0;
    };
  };
}

/* @__NO_SIDE_EFFECTS__ */
function extremeKernels(extreme: Extreme, { grouped } = { grouped: false }): AggregateKernel<NullPolicy>[] {
  const output = ([type]: readonly DataType[]): DataType =>
    extreme === "both" ? struct({ min: type, max: type }) : type;
  const policyOf = (options: NullPolicy): NullPolicy => (grouped ? { ...options, minCount: 0 } : options);
  return [
    { inputs: [quantity], output, create: (context) => new Extremes(context, policyOf(context.options), extreme) },
    {
      inputs: [text],
      output,
      create: ({ types: [input], type, options }) => {
        const pick = (direction: number): Picker => {
          const preference = input.id === "null" ? "first" : byBytes(direction);
          return new Picker(input, { preference, picksNulls: false, policy: policyOf(options) });
        };
        return extreme === "both" ? structOf(type, [pick(-1), pick(1)]) : pick(extreme === "min" ? -1 : 1);
      },
    },
  ];
}

export const min = aggregateFunction({
  name: "min",
  summary: "The least value, ignoring NaN unless there is nothing else.",
  parameters: ["values"],
  options: nullOptions,
  kernels: extremeKernels("min"),
});

export const hashMin = groupedFunction({
  name: "hash_min",
  summary: "The least value of each group.",
  parameters: ["values"],
  options: groupedPickOptions,
  kernels: extremeKernels("min", { grouped: true }),
});

export const max = aggregateFunction({
  name: "max",
  summary: "The greatest value, ignoring NaN unless there is nothing else.",
  parameters: ["values"],
  options: nullOptions,
  kernels: extremeKernels("max"),
});

export const hashMax = groupedFunction({
  name: "hash_max",
  summary: "The greatest value of each group.",
  parameters: ["values"],
  options: groupedPickOptions,
  kernels: extremeKernels("max", { grouped: true }),
});

export const minMax = aggregateFunction({
  name: "min_max",
  summary: "The least and the greatest value, as a struct, ignoring NaN unless there is nothing else.",
  parameters: ["values"],
  options: nullOptions,
  kernels: extremeKernels("both"),
});

export const hashMinMax = groupedFunction({
  name: "hash_min_max",
  summary: "The least and the greatest value of each group, as a struct.",
  parameters: ["values"],
  options: groupedPickOptions,
  kernels: extremeKernels("both", { grouped: true }),
});
