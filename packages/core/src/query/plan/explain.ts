/** A plan as an indented tree, one operator on each line. */
import { formatCount } from "../../base/error.ts";
import type { OperatorStats } from "../exec/profile.ts";
import type { CallOptions, ExprNode } from "../expr/node.ts";
import { printExpr, printKey, printSortKey } from "../expr/print.ts";
import { toPlainData } from "../plain-data.ts";
import type { BoundExpr, BoundSortKey, Plan, Reduction } from "./plan.ts";
import { inputsOf } from "./walk.ts";

const MAX_ITEMS = 12;
const MAX_ITEM_LENGTH = 200;

export function explainPlan(plan: Plan, stats: ReadonlyMap<number, OperatorStats>, indent = ""): string {
  const own = plan.label === undefined ? undefined : stats.get(plan.label);
  const figures = own ? `  [${formatCount(own.rows)} row${own.rows === 1 ? "" : "s"}, ${own.ms.toFixed(1)} ms]` : "";
  const inputs = inputsOf(plan).map((input) => explainPlan(input, stats, `${indent}  `));
  return [indent + describe(plan) + figures, ...inputs].join("\n");
}

function describe(plan: Plan): string {
  const names = plan.columns.map(({ field }) => JSON.stringify(field.name));
  const nameOf = (id: number): string => `${names[plan.columns.findIndex((column) => column.id === id)]} = `;
  switch (plan.op) {
    case "scan":
      return `Scan ${plan.source.kind === "table" ? "table" : plan.source.name}: ${listOf(names) || "no columns"}`;
    case "filter":
      return `Filter ${listOf([code(plan.predicate)])}`;
    case "project": {
      const definitions = new Map(plan.computed.map(({ id, expr }) => [id, ` = ${code(expr)}`]));
      return `Project ${listOf(plan.columns.map(({ id }, i) => names[i] + (definitions.get(id) ?? "")))}`;
    }
    case "aggregate":
      return `Aggregate${clause(
        "",
        plan.aggregates.map((one) => `${nameOf(one.id)}${reduction(one)}`),
      )}${clause(
        "by ",
        plan.keys.map(({ expr }) => key(expr)),
      )}`;
    case "window": {
      const window = clause("over ", plan.partitionBy.map(key)) + clause("ordered by ", plan.orderBy.map(sortKey));
      return `Window ${listOf(plan.functions.map(reduction))}${window}${plan.limit === undefined ? "" : `, first ${plan.limit} of each`}`;
    }
    case "sort":
      return `${plan.limit === undefined ? "Sort" : `Top ${formatCount(plan.limit)}`} by ${listOf(plan.keys.map(sortKey))}`;
    case "slice":
      return `Slice ${plan.length === Infinity ? "all" : formatCount(plan.length)} from ${formatCount(plan.offset)}`;
    case "distinct":
      return `Distinct by ${listOf(plan.keys.map(key))}`;
    case "sample":
      return `Sample ${"rows" in plan.size ? formatCount(plan.size.rows) : plan.size.fraction}, seed ${plan.seed}`;
    case "explode":
      return `Explode ${key(plan.expr)}`;
    case "join":
    case "asof": {
      const pairs = plan.leftKeys.map((left, i) => `${key(left)} = ${key(plan.rightKeys[i])}`);
      if (plan.op === "asof") return `Join as of ${key(plan.leftOn)}, ${plan.direction}${clause("by ", pairs)}`;
      return pairs.length === 0 ? "Join cross" : `Join ${plan.how} on ${listOf(pairs)}`;
    }
    case "concat":
      return "Concat";
  }
}

function clause(word: string, items: readonly string[]): string {
  return items.length === 0 ? "" : ` ${word}${listOf(items)}`;
}

function listOf(items: readonly string[]): string {
  const shown = items
    .slice(0, MAX_ITEMS)
    .map((item) => (item.length > MAX_ITEM_LENGTH ? `${item.slice(0, MAX_ITEM_LENGTH)}…` : item));
  return shown.join(", ") + (items.length > MAX_ITEMS ? `, and ${formatCount(items.length - MAX_ITEMS)} more` : "");
}

const code = (expr: BoundExpr): string => printExpr(toNode(expr));
const key = (expr: BoundExpr): string => printKey(toNode(expr));
const sortKey = (one: BoundSortKey): string => printSortKey({ ...one, expr: toNode(one.expr) });
const reduction = (one: Reduction): string =>
  printExpr(toNode({ ...one, op: "call", name: one.name.replace(/^hash_(?!quantile)/, "") }));

function toNode(expr: BoundExpr): ExprNode {
  switch (expr.op) {
    case "column":
      return expr;
    case "literal": {
      const { value } = expr.value;
      const plain = typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
      return {
        op: "literal",
        typed: false,
        value: toPlainData(typeof plain === "object" && plain !== null ? expr.value : plain),
      };
    }
    case "call":
      return {
        op: "call",
        name: expr.name,
        args: expr.args.map(toNode),
        options: toPlainData(expr.options) as CallOptions,
      };
    case "case": {
      const branches = expr.branches.map(({ condition, value }) => ({
        condition: toNode(condition),
        value: toNode(value),
      }));
      return { op: "case", branches, otherwise: toNode(expr.otherwise) };
    }
  }
}
