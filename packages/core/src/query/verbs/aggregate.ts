import { SheafError } from "../../base/error.ts";
import { type CallNode, defaultName } from "../expr/node.ts";
import { printExpr } from "../expr/print.ts";
import { bindExpr, bindReduction, findColumn, type Ids, roleOf, RowBinder, type Scope } from "../plan/bind.ts";
import { exprKey } from "../plan/expr-key.ts";
import { settle } from "../plan/literals.ts";
import { keep, project } from "../plan/operators.ts";
import type { Plan, PlanColumn, Reduction } from "../plan/plan.ts";
import { referTo } from "../plan/walk.ts";
import { bindNamed, type NamedNode, refuseRepeats } from "./selection.ts";

/** An aggregate operator for the calls inside `items`, under a projection that combines their results. */
export function aggregate(input: Plan, keyNodes: readonly NamedNode[], items: readonly NamedNode[], ids: Ids): Plan {
  refuseRepeats("aggregate", [...keyNodes, ...items]);
  const rows = new RowBinder(input, ids);
  const named = bindNamed(keyNodes, (node) => rows.bind(node));
  const keyColumns = named.map(({ name, expr }) => ids.column(name, expr.type));
  const keys = named.map(({ expr }, i) => ({ id: keyColumns[i].id, expr }));
  const perGroup = { partitionBy: keys.map(({ expr }) => expr), orderBy: [] };
  const found = new Map<string, { reduction: Reduction; column: PlanColumn }>();

  const scope: Scope = {
    column(name) {
      const key = keyColumns.find(({ field }) => field.name === name);
      if (key !== undefined) return referTo(key);
      findColumn(input.columns, name);
      return refuse(printExpr({ op: "column", name }));
    },
    reduce(node) {
      if (roleOf(node.name) === "window") refuse(printExpr(node));
      const args = node.args.map((arg) => rows.bind(arg, perGroup));
      const reduction = bindReduction(node, args, keys.length > 0);
      const key = exprKey(reduction);
      if (!found.has(key)) {
        const column = ids.column(nameOf(node, items), reduction.type);
        found.set(key, { column, reduction: { ...reduction, id: column.id } });
      }
      return referTo(found.get(key)!.column);
    },
    over: (node) => refuse(printExpr(node)),
  };
  const outputs = bindNamed(items, (node) => settle(bindExpr(node, scope)));
  const aggregates = [...found.values()].map(({ reduction }) => reduction);
  const columns = [...keyColumns, ...[...found.values()].map(({ column }) => column)];
  const grouped: Plan = { op: "aggregate", input: rows.plan, keys, aggregates, columns };
  return project(grouped, [...keyColumns.map(keep), ...outputs], ids);
}

function refuse(code: string): never {
  throw new SheafError(
    "INVALID",
    `${code} has a value for each row. Aggregate it, as in ${code}.first(), or group by it.`,
  );
}

/** An aggregate that is a whole result has that result's name, and a part of one is named after its call. */
function nameOf(call: CallNode, items: readonly NamedNode[]): string {
  const whole = items.find(({ node }) => (node.op === "alias" ? node.expr : node) === call);
  return whole?.name ?? `${call.name}(${defaultName(call) ?? ""})`;
}
