/** What was done in the grid, a chart form or the function panel, as code for a cell. */
import { printValue } from "../query/expr/print-value.ts";
import type { Schema } from "../types/schema.ts";
import type { ChartSpec } from "./charts/protocol.ts";
import { callCode, chain } from "./functions/apply.ts";
import type { FunctionCall } from "./functions/protocol.ts";
import { conditionsOf } from "./tables/conditions.ts";
import type { View } from "./tables/protocol.ts";

/** What follows a view's filters and sort, if anything does. */
export interface CodeEnding {
  /** Further method calls, as code. */
  readonly steps?: readonly string[];
  readonly call?: FunctionCall;
  readonly chart?: ChartSpec;
}

export function codeFor(
  schema: Schema,
  source: string,
  view: View,
  { steps: further = [], call, chart }: CodeEnding,
): string {
  const nameOf = (column: number): string => schema.field(column).name;
  const steps = conditionsOf(schema.fields, view, nameOf).map((condition) => `filter(${String(condition)})`);
  const keys = (view.sort ?? []).map(({ column, order }) =>
    order === "ascending" ? nameOf(column) : [nameOf(column), order],
  );
  if (keys.length > 0) steps.push(`sortBy(${keys.map(printValue).join(", ")})`);

  steps.push(...further);

  if (call !== undefined) return callCode(source, steps, call);
  const data = chain(source, steps);
  if (chart === undefined) return data;
  const { kind, ...given } = chart;
  const options = printValue(Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)));
  return steps.length === 0
    ? `chart.${kind}(${data}, ${options})`
    : `chart.${kind}(\n  ${data.replaceAll("\n", "\n  ")},\n  ${options},\n)`;
}
