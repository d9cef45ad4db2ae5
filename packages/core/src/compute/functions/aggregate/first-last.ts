import { struct } from "../../../types/nested-types.ts";
import { aggregateFunction, groupedFunction } from "../../exec/declare.ts";
import type { AggregateKernel } from "../../exec/kernel.ts";
import { anyDecoded, groupedPickOptions, nullOptions, type NullPolicy } from "./options.ts";
import { Picker, structOf } from "./picker.ts";
import { KEEP_ALL } from "./running.ts";

/* @__NO_SIDE_EFFECTS__ */
function endKernels(end: "first" | "last" | "both", { grouped } = { grouped: false }): AggregateKernel<NullPolicy>[] {
  return [
    {
      inputs: [anyDecoded],
      output: ([type]) => (end === "both" ? struct({ first: type, last: type }) : type),
      create: ({ types: [input], type, options }) => {
        // A null that is not skipped matters only where it is itself the first or the last.
        const policy = { skipNulls: true, minCount: grouped ? 0 : options.minCount };
        const pick = (preference: "first" | "last"): Picker =>
          new Picker(input, { preference, picksNulls: !options.skipNulls, policy });
        return end === "both" ? structOf(type, [pick("first"), pick("last")]) : pick(end);
      },
    },
  ];
}

const oneKernel: AggregateKernel = {
  inputs: [anyDecoded],
  output: ([type]) => type,
  create: ({ type }) => new Picker(type, { preference: "first", picksNulls: false, policy: KEEP_ALL }),
};

export const first = aggregateFunction({
  name: "first",
  summary: "The first value, by default skipping nulls.",
  parameters: ["values"],
  options: nullOptions,
  kernels: endKernels("first"),
});

export const hashFirst = groupedFunction({
  name: "hash_first",
  summary: "The first value of each group, by default skipping nulls.",
  parameters: ["values"],
  options: groupedPickOptions,
  kernels: endKernels("first", { grouped: true }),
});

export const last = aggregateFunction({
  name: "last",
  summary: "The last value, by default skipping nulls.",
  parameters: ["values"],
  options: nullOptions,
  kernels: endKernels("last"),
});

export const hashLast = groupedFunction({
  name: "hash_last",
  summary: "The last value of each group, by default skipping nulls.",
  parameters: ["values"],
  options: groupedPickOptions,
  kernels: endKernels("last", { grouped: true }),
});

export const firstLast = aggregateFunction({
  name: "first_last",
  summary: "The first and the last value, as a struct, by default skipping nulls.",
  parameters: ["values"],
  options: nullOptions,
  kernels: endKernels("both"),
});

export const hashFirstLast = groupedFunction({
  name: "hash_first_last",
  summary: "The first and the last value of each group, as a struct, by default skipping nulls.",
  parameters: ["values"],
  options: groupedPickOptions,
  kernels: endKernels("both", { grouped: true }),
});

export const hashOne = groupedFunction({
  name: "hash_one",
  summary: "One value of each group, which is null only if all are.",
  parameters: ["values"],
  kernels: [oneKernel],
});
