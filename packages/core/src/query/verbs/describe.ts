import { SheafError } from "../../base/error.ts";
import { plainTypeOf } from "../../compute/exec/decode.ts";
import type { Field } from "../../types/data-type.ts";
import { float64, string } from "../../types/flat-types.ts";
import { formatType } from "../../types/format-type.ts";
import { isDecimal, isNumeric, isString, isTemporal } from "../../types/predicates.ts";
import { call, col, lit } from "../expr/build.ts";
import type { Expr } from "../expr/expr.ts";
import type { Ids } from "../plan/bind.ts";
import { project } from "../plan/operators.ts";
import type { Plan } from "../plan/plan.ts";
import { referTo } from "../plan/walk.ts";
import { aggregate } from "./aggregate.ts";
import { stack } from "./concat.ts";
import { namedNodes } from "./selection.ts";

/** One row of statistics for each column. `source` gives a new copy of the input each time. */
export function describe(source: () => Plan, ids: Ids): Plan {
  const rows = source().columns.map(({ field }, i) => {
    const input = source();
    const alone = project(input, [{ name: "values", expr: referTo(input.columns[i]) }], ids);
    return aggregate(alone, [], namedNodes([statisticsOf(field)]), ids);
  });
  if (rows.length === 0) throw new SheafError("INVALID", "describe needs at least one column.");
  return stack(rows, ids);
}

function statisticsOf({ name, type }: Field): Record<string, Expr> {
  const values = col("values");
  const plain = plainTypeOf(type);
  const isNumber = isNumeric(plain) || isDecimal(plain);
  const hasOrder = isNumber || isString(plain) || isTemporal(plain) || plain.id === "bool";
  const floats = values.cast(float64(), { allowFloatTruncate: true });
  const ofNumbers = (statistic: Expr): Expr => (isNumber ? statistic : lit(null, float64()));
  const asText = (statistic: Expr): Expr => (hasOrder ? statistic.cast(string()) : lit(null, string()));
  return {
    column: lit(name),
    type: lit(formatType(type)),
    count: values.count(),
    nulls: call("count", [values], { mode: "only_null" }),
    mean: ofNumbers(floats.mean()),
    stddev: ofNumbers(floats.stddev({ ddof: 1 })),
    min: asText(values.min()),
    q25: ofNumbers(floats.quantile(0.25)),
    median: ofNumbers(floats.median()),
    q75: ofNumbers(floats.quantile(0.75)),
    max: asText(values.max()),
  };
}
