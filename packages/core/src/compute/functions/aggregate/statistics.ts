import { float64 } from "../../../types/flat-types.ts";
import { aggregateFunction, groupedFunction } from "../../exec/declare.ts";
import type { AggregateKernel } from "../../exec/kernel.ts";
import { booleanOption, integerOption, withDefault } from "../../exec/options.ts";
import { Moments, type Statistic } from "./moments.ts";
import { anyNumber, minCountOption, type NullPolicy, skipNullsOption } from "./options.ts";

const varianceOptions = {
  ddof: /* @__PURE__ */ withDefault(
    /* @__PURE__ */ integerOption("Taken off the count in the divisor: 0 for a population, 1 for a sample."),
    0,
  ),
  skipNulls: skipNullsOption(),
  minCount: minCountOption(0),
};

const skewOptions = {
  skipNulls: skipNullsOption(),
  biased: /* @__PURE__ */ withDefault(
    /* @__PURE__ */ booleanOption("Whether the values are a whole population. If not, sample bias is corrected."),
    true,
  ),
  minCount: minCountOption(0),
};

/** Cubes that cancel leave about this much of a skew, in a way that depends on how the rows were split up. */
const ROUNDING_NOISE = 4e-15;

function varianceOf({ ddof }: { readonly ddof: number }): Statistic {
  return { order: 2, needed: Math.max(1, ddof + 1), of: (count, m2) => m2 / (count - ddof) };
}

function stddevOf({ ddof }: { readonly ddof: number }): Statistic {
  return { ...varianceOf({ ddof }), of: (count, m2) => Math.sqrt(m2 / (count - ddof)) };
}

function skewOf({ biased }: { readonly biased: boolean }): Statistic {
  const of: Statistic["of"] = (n, m2, m3) => {
    const ratio = m3 / n / Math.sqrt((m2 / n) ** 3);
    if (Math.abs(ratio) < ROUNDING_NOISE) return 0;
    return biased ? ratio : (ratio * Math.sqrt(n * (n - 1))) / (n - 2);
  };
  return { order: 4, needed: biased ? 1 : 3, of };
}

function kurtosisOf({ biased }: { readonly biased: boolean }): Statistic {
  const of: Statistic["of"] = (n, m2, _m3, m4) => {
    const ratio = m4 / n / (m2 / n) ** 2;
    return biased ? ratio - 3 : ((n * n - 1) * ratio - 3 * (n - 1) ** 2) / ((n - 2) * (n - 3));
  };
  return { order: 4, needed: biased ? 1 : 4, of };
}

/* @__NO_SIDE_EFFECTS__ */
function momentKernels<O>(statisticOf: (options: O) => Statistic): AggregateKernel<O & NullPolicy>[] {
  return [
    { inputs: [anyNumber], output: float64, create: ({ options }) => new Moments(options, statisticOf(options)) },
  ];
}

export const variance = aggregateFunction({
  name: "variance",
  summary: "The variance of the values, by default as a whole population.",
  parameters: ["values"],
  options: varianceOptions,
  kernels: momentKernels(varianceOf),
});

export const hashVariance = groupedFunction({
  name: "hash_variance",
  summary: "The variance of each group's values, by default as a whole population.",
  parameters: ["values"],
  options: varianceOptions,
  kernels: momentKernels(varianceOf),
});

export const stddev = aggregateFunction({
  name: "stddev",
  summary: "The standard deviation of the values, by default as a whole population.",
  parameters: ["values"],
  options: varianceOptions,
  kernels: momentKernels(stddevOf),
});

export const hashStddev = groupedFunction({
  name: "hash_stddev",
  summary: "The standard deviation of each group's values, by default as a whole population.",
  parameters: ["values"],
  options: varianceOptions,
  kernels: momentKernels(stddevOf),
});

export const skew = aggregateFunction({
  name: "skew",
  summary: "The skewness of the values, by default as a whole population.",
  parameters: ["values"],
  options: skewOptions,
  kernels: momentKernels(skewOf),
});

export const hashSkew = groupedFunction({
  name: "hash_skew",
  summary: "The skewness of each group's values, by default as a whole population.",
  parameters: ["values"],
  options: skewOptions,
  kernels: momentKernels(skewOf),
});

export const kurtosis = aggregateFunction({
  name: "kurtosis",
  summary: "The excess kurtosis of the values, by default as a whole population.",
  parameters: ["values"],
  options: skewOptions,
  kernels: momentKernels(kurtosisOf),
});

export const hashKurtosis = groupedFunction({
  name: "hash_kurtosis",
  summary: "The excess kurtosis of each group's values, by default as a whole population.",
  parameters: ["values"],
  options: skewOptions,
  kernels: momentKernels(kurtosisOf),
});
