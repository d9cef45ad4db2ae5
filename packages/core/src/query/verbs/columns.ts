/** The verbs that change columns and keep every row. */
import { SheafError } from "../../base/error.ts";
import { plainTypeOf } from "../../compute/exec/decode.ts";
import { Scalar } from "../../data/scalar.ts";
import { formatType } from "../../types/format-type.ts";
import { childrenOf, type ExprNode } from "../expr/node.ts";
import { bindCall } from "../plan/bind-call.ts";
import { findColumn, type Ids, isAggregated, roleOf, RowBinder } from "../plan/bind.ts";
import { fit, literal } from "../plan/literals.ts";
import { keep, type Named, narrow, project } from "../plan/operators.ts";
import type { Plan } from "../plan/plan.ts";
import { referTo } from "../plan/walk.ts";
import { isString } from "../../types/predicates.ts";
import { aggregate } from "./aggregate.ts";
import { bindNamed, type NamedNode, refuseRepeats } from "./selection.ts";

/** A selection of nothing but aggregates and constants gives one row. */
export function select(input: Plan, items: readonly NamedNode[], ids: Ids): Plan {
  refuseRepeats("select", items);
  const varying = items.filter(({ node }) => !isConstant(node));
  if (varying.length > 0 && varying.every(({ node }) => isAggregated(node))) return aggregate(input, [], items, ids);
  const binder = new RowBinder(input, ids);
  const outputs = bindNamed(items, (node) => binder.bind(node));
  return project(binder.plan, outputs, ids);
}

export function withColumns(input: Plan, items: readonly NamedNode[], ids: Ids): Plan {
  refuseRepeats("withColumns", items);
  const binder = new RowBinder(input, ids);
  const changed = new Map(bindNamed(items, (node) => binder.bind(node)).map((named) => [named.name, named]));
  const outputs = input.columns.map((column) => changed.get(column.field.name) ?? keep(column));
  for (const { name } of outputs) changed.delete(name);
  return project(binder.plan, [...outputs, ...changed.values()], ids);
}

/** Drops every column of each name, so that it also clears up names that repeat. */
export function drop(input: Plan, names: readonly string[]): Plan {
  const known = new Set(input.columns.map(({ field }) => field.name));
  for (const name of names) if (!known.has(name)) findColumn(input.columns, name);
  const dropped = new Set(names);
  const kept = input.columns.filter(({ field }) => !dropped.has(field.name));
  return narrow(input, kept);
}

export function rename(input: Plan, names: ReadonlyMap<string, string>, ids: Ids): Plan {
  for (const name of names.keys()) findColumn(input.columns, name);
  const outputs = input.columns.map(keep).map(({ name, expr }) => ({ name: names.get(name) ?? name, expr }));
  const targets = new Set(names.values());
  const affected = outputs.filter(({ name }) => targets.has(name));
  refuseRepeats("rename", affected);
  return project(input, outputs, ids);
}

/** Fills the nulls of every column that the value fits. Text does not stand for a date or a decimal here. */
export function fillEveryNull(input: Plan, value: unknown, ids: Ids): Plan {
  const outputs = input.columns.map((column): Named => {
    const type = plainTypeOf(column.field.type);
    const row = typeof value === "string" && !isString(type) ? undefined : fit(value, type);
    if (row === undefined) return keep(column);
    return { name: column.field.name, expr: bindCall("coalesce", [referTo(column), literal(new Scalar(row))]) };
  });
  return project(input, outputs, ids);
}

/** Puts a struct's fields in its place. */
export function unnest(input: Plan, names: readonly string[], ids: Ids): Plan {
  const chosen = new Set(names.map((name) => findColumn(input.columns, name)));
  const outputs = input.columns.flatMap((column): Named[] => {
    if (!chosen.has(column)) return [keep(column)];
    const type = plainTypeOf(column.field.type);
    if (type.id !== "struct") {
      throw new SheafError(
        "TYPE",
        `unnest takes a struct, and ${JSON.stringify(column.field.name)} is ${formatType(type)}.`,
      );
    }
    return type.fields.map(({ name }, i) => ({
      name,
      expr: bindCall("struct_field", [referTo(column)], { indices: [i] }),
    }));
  });
  refuseRepeats("unnest", outputs);
  return project(input, outputs, ids);
}

function isConstant(node: ExprNode): boolean {
  if (node.op === "column" || node.op === "over" || (node.op === "call" && roleOf(node.name) !== "row")) return false;
  return node.op === "literal" || (childrenOf(node).length > 0 && childrenOf(node).every(isConstant));
}
