import { concatArrays } from "../../../data/concat.ts";
import { nulls } from "../../../data/gather.ts";
import type { DataType } from "../../../types/data-type.ts";
import { type ComputeFunction, vectorFunction } from "../../exec/declare.ts";
import type { ScalarDeclaration, VectorDeclaration } from "../../exec/kernel.ts";
import { decimal, either, numeric, ofId, temporal } from "../../exec/matchers.ts";
import { integerOption, withDefault } from "../../exec/options.ts";
import { bindScalar, type BoundScalar } from "../../exec/scalar-executor.ts";
import { subtract, subtractChecked } from "../arithmetic/add-subtract.ts";

const options = {
  period: withDefault(integerOption("How many rows back to look. A negative period looks ahead."), 1),
};

function differences({
  declaration,
}: ComputeFunction): Omit<VectorDeclaration<typeof options, readonly ["values"]>, "name" | "summary" | "contiguous"> {
  const bind = (type: DataType, name = declaration.name): BoundScalar =>
    bindScalar({ ...(declaration as ScalarDeclaration), name }, [type, type]);
  return {
    parameters: ["values"],
    options,
    aligned: true,
    kernels: [
      {
        inputs: [either(numeric, decimal, temporal, ofId("null"))],
        output: ([type]) => bind(type).type,
        run: ([values], { name, type, options: { period } }) => {
          const gap = Math.min(Math.abs(period), values.length);
          const pairs = values.length - gap;
          const [earlier, later] = [values.slice(0, pairs), values.slice(gap, pairs)];
          const { run } = bind(values.type, name);
          if (period < 0) return concatArrays([run([earlier, later], pairs), nulls(gap, type)]);
          return concatArrays([nulls(gap, type), run([later, earlier], pairs, gap)]);
        },
      },
    ],
  };
}

export const pairwiseDiff = vectorFunction({
  name: "pairwise_diff",
  summary: "Each value less the one a number of rows before it; integers wrap on overflow.",
  ...differences(subtract),
});

export const pairwiseDiffChecked = vectorFunction({
  name: "pairwise_diff_checked",
  summary: "Each value less the one a number of rows before it; overflow is an error.",
  ...differences(subtractChecked),
});
