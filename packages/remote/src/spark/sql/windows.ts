/** The functions that only a window has. */
import { AGGREGATE_RULES, type AggregateCall } from "./aggregates.ts";
import { ascending, orderBy, type OrderKey } from "./keys.ts";
import { type Call, findRule, int32Of, type Rule } from "./rule.ts";

export interface WindowCall extends Call, Pick<AggregateCall, "position"> {
  /** The PARTITION BY clause, or nothing. */
  readonly partition: string;
  /** The window's own order, then that of the input. */
  readonly order: readonly OrderKey[];
}

const FROM_START = "ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW";

export function overClause(...parts: string[]): string {
  return ` OVER (${parts.filter((part) => part !== "").join(" ")})`;
}

function inOrder({ partition, position }: WindowCall, frame = ""): string {
  return overClause(partition, `ORDER BY ${position()}`, frame);
}

function rank({ args, options: { descending, ties = "min" }, partition, order }: WindowCall): string {
  const key = { ...ascending(args[0]), descending: descending === true };
  const over = overClause(partition, orderBy(ties === "first" ? [key, ...order] : [key]));
  const counter = { min: "rank()", max: "count(1)", dense: "dense_rank()", first: "row_number()" }[ties as string]!;
  return `CAST(${counter}${over} AS BIGINT)`;
}

function aggregateOver(call: WindowCall, over: string): string {
  const { aggregate, ddof = 0 } = call.options;
  const name = aggregate === "sum" ? "sum_checked" : (aggregate as string);
  return findRule(AGGREGATE_RULES, name).write({ ...call, name, over, options: { ddof } });
}

export const WINDOW_RULES: readonly Rule<WindowCall>[] = [
  {
    names: ["window_row_number"],
    note: "`rowNumber()`. Needs an order.",
    write: ({ position }) => `CAST(${position()} AS BIGINT)`,
  },
  { names: ["window_rank"], options: ["descending", "ties"], note: "`rank`", write: rank },
  {
    names: ["window_shift"],
    options: ["rows"],
    note: "`lag` and `lead`. Needs an order.",
    write: (call) => {
      const rows = call.options.rows as number;
      return `${rows < 0 ? "lead" : "lag"}(${call.args[0].sql}, ${int32Of(Math.abs(rows))})${inOrder(call)}`;
    },
  },
  {
    names: ["window_cumulative"],
    options: ["aggregate"],
    note: "`cumSum` and the like. Needs an order.",
    write: (call) => `IF(${call.args[0].sql} IS NULL, NULL, ${aggregateOver(call, inOrder(call, FROM_START))})`,
  },
  {
    names: ["window_rolling"],
    options: ["aggregate", "size", "minCount", "ddof"],
    note: "`rollingSum` and the like. Needs an order.",
    write: (call) => {
      const { size, minCount = size } = call.options as { size: number; minCount?: number };
      const over = inOrder(call, `ROWS BETWEEN ${int32Of(size - 1)} PRECEDING AND CURRENT ROW`);
      return `IF(count(${call.args[0].sql})${over} < ${int32Of(minCount)}, NULL, ${aggregateOver(call, over)})`;
    },
  },
  {
    names: ["fill_null_forward"],
    note: "Needs an order.",
    write: (call) => `last(${call.args[0].sql}, TRUE)${inOrder(call, FROM_START)}`,
  },
  {
    names: ["fill_null_backward"],
    note: "Needs an order.",
    write: ({ args, partition, position }) =>
      `last(${args[0].sql}, TRUE)${overClause(partition, `ORDER BY ${position()} DESC`, FROM_START)}`,
  },
];
