/** The arguments of `select`, `withColumns`, `groupBy` and `aggregate`, as named expressions. */
import { SheafError, withPlace } from "../../base/error.ts";
import { defaultName, type ExprNode } from "../expr/node.ts";
import { printExpr } from "../expr/print.ts";
import { columnNode, valueNode } from "../expr/to-node.ts";
import { isPlainObject } from "../plain-data.ts";
import type { Named } from "../plan/operators.ts";
import type { BoundExpr } from "../plan/plan.ts";

export interface NamedNode {
  readonly name: string;
  readonly node: ExprNode;
}

/** Each item is a column's name, an expression, an object of named expressions, or a list of these. */
export function namedNodes(items: readonly unknown[]): NamedNode[] {
  return items.flatMap((item): NamedNode[] => {
    if (Array.isArray(item)) return namedNodes(item);
    if (isPlainObject(item)) return Object.entries(item).map(([name, value]) => ({ name, node: valueNode(value) }));
    const node = columnNode(item);
    return [{ name: defaultName(node) ?? printExpr(node), node }];
  });
}

export function bindNamed(items: readonly NamedNode[], bind: (node: ExprNode) => BoundExpr): Named[] {
  return items.map(({ name, node }) => ({
    name,
    expr: node.op === "column" ? bind(node) : withPlace(`Column ${JSON.stringify(name)}`, () => bind(node)),
  }));
}

export function refuseRepeats(verb: string, items: readonly { readonly name: string }[]): void {
  const seen = new Set<string>();
  for (const { name } of items) {
    if (seen.has(name)) {
      throw new SheafError("INVALID", `${verb} would give two columns named ${JSON.stringify(name)}. Rename one.`);
    }
    seen.add(name);
  }
}

export function checkCount(what: string, value: number): number {
  if (value >= 0 && (Number.isInteger(value) || value === Infinity)) return value;
  throw new SheafError("INVALID", `${what} must be a whole number from 0 up, not ${String(value)}.`);
}
