/** Resolves the names in expressions and checks their types. Aggregates and windows become operators of the plan. */
import { SheafError } from "../../base/error.ts";
import { suggest } from "../../base/suggest.ts";
import { bindAggregate } from "../../compute/exec/aggregate-executor.ts";
import type { AggregateDeclaration } from "../../compute/exec/kernel.ts";
import { findFunction, registry } from "../../compute/registry.ts";
import type { Scalar } from "../../data/scalar.ts";
import type { DataType } from "../../types/data-type.ts";
import { type CallNode, type CallOptions, childrenOf, type ExprNode, type SortKeyNode } from "../expr/node.ts";
import { fromPlainData } from "../plain-data.ts";
import { isWindowFunction, windowFunctionType } from "../window/functions.ts";
import { bindCall, bindCondition, unify } from "./bind-call.ts";
import { exprKey } from "./expr-key.ts";
import { literal, type Operand, settle } from "./literals.ts";
import type { BoundExpr, BoundSortKey, Plan, PlanColumn, Reduction } from "./plan.ts";
import { idsReadBy, referTo } from "./walk.ts";

/** Hands out the ids of one plan's columns. */
export class Ids {
  #next = 0;

  take(): number {
    return this.#next++;
  }

  column(name: string, type: DataType): PlanColumn {
    return { id: this.take(), field: { name, type, nullable: true } };
  }
}

export interface WindowSpec {
  readonly partitionBy: readonly BoundExpr[];
  readonly orderBy: readonly BoundSortKey[];
}

/** What the parts of an expression that are not element-wise mean, which depends on the verb. */
export interface Scope {
  column(name: string): BoundExpr;
  /** An aggregate, or a function of a whole column. */
  reduce(node: CallNode): BoundExpr;
  over(node: ExprNode & { op: "over" }): Operand;
}

export function bindExpr(node: ExprNode, scope: Scope): Operand {
  const bind = (child: ExprNode): Operand => bindExpr(child, scope);
  switch (node.op) {
    case "column":
      return scope.column(node.name);
    case "literal": {
      const value = fromPlainData(node.value);
      return node.typed ? literal(value as Scalar) : { op: "untyped", value };
    }
    case "call":
      return roleOf(node.name) === "row"
        ? bindCall(node.name, node.args.map(bind), optionsOf(node))
        : scope.reduce(node);
    case "case": {
      const operands = [node.otherwise, ...node.branches.map(({ value }) => value)].map(bind);
      const [otherwise, ...values] = unify(operands, "The values of when/then/otherwise");
      const branches = node.branches.map((one, i) => ({
        condition: bindCondition(bind(one.condition)),
        value: values[i],
      }));
      return { op: "case", type: otherwise.type, branches, otherwise };
    }
    case "over":
      return scope.over(node);
    case "alias":
      return bind(node.expr);
  }
}

export function roleOf(name: string): "row" | "aggregate" | "window" {
  if (name === "true_divide") return "row";
  if (isWindowFunction(name)) return "window";
  if (registry().has(`hash_${name}`)) return "aggregate";
  const declaration = findFunction(name);
  if (declaration.kind !== "vector") return declaration.kind === "scalar" ? "row" : "aggregate";
  if (declaration.aligned) return "window";
  const advice = "Call it on a collected column, or use a verb such as filter, sortBy or distinct.";
  throw new SheafError(
    "INVALID",
    `${name} does not give one value for each row, so no expression can hold it. ${advice}`,
  );
}

/** Whether the expression gives one value for all rows, and is more than a constant. */
export function isAggregated(node: ExprNode): boolean {
  const leaves = (one: ExprNode): string[] => {
    const role = one.op === "call" ? roleOf(one.name) : one.op === "column" || one.op === "over" ? "window" : "row";
    return role === "row" ? childrenOf(one).flatMap(leaves) : [role];
  };
  const found = leaves(node);
  return found.length > 0 && found.every((role) => role === "aggregate");
}

/** An aggregate goes by two names. This takes the one that suits, where the registry has it. */
export function bindReduction(node: CallNode, args: readonly BoundExpr[], grouped: boolean): Omit<Reduction, "id"> {
  const options = optionsOf(node);
  const types = args.map((arg) => arg.type);
  if (roleOf(node.name) === "window") {
    return { name: node.name, args, options, type: windowFunctionType(node.name, types, options) };
  }
  const isUngroupedToo = registry().get(node.name)?.declaration.kind === "aggregate";
  const name = registry().has(`hash_${node.name}`) && (grouped || !isUngroupedToo) ? `hash_${node.name}` : node.name;
  return { name, args, options, type: bindAggregate(findFunction(name) as AggregateDeclaration, types, options).type };
}

export function findColumn(columns: readonly PlanColumn[], name: string): PlanColumn {
  const found = columns.filter(({ field }) => field.name === name);
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const advice = "Give the table's columns different names first.";
    throw new SheafError("INVALID", `More than one column is named ${JSON.stringify(name)}. ${advice}`);
  }
  const names = columns.map(({ field }) => field.name);
  throw new SheafError("NOT_FOUND", `There is no column ${JSON.stringify(name)}.${suggest(name, names)}`);
}

/** Binds expressions that give a value for each row. An aggregate in one is computed over its window, or all rows. */
export class RowBinder {
  /** The input, under the window operators that the expressions have needed so far. */
  plan: Plan;
  readonly #columns: readonly PlanColumn[];
  readonly #ids: Ids;

  constructor(input: Plan, ids: Ids) {
    this.plan = input;
    this.#columns = input.columns;
    this.#ids = ids;
  }

  operand(node: ExprNode, window: WindowSpec = { partitionBy: [], orderBy: [] }): Operand {
    return bindExpr(node, {
      column: (name) => referTo(findColumn(this.#columns, name)),
      reduce: (call) => {
        const args = call.args.map((arg) => this.bind(arg, window));
        return this.#addWindow(bindReduction(call, args, window.partitionBy.length > 0), window);
      },
      over: ({ expr, partitionBy, orderBy }) =>
        this.operand(expr, { partitionBy: partitionBy.map((key) => this.bind(key)), orderBy: this.sortKeys(orderBy) }),
    });
  }

  bind(node: ExprNode, window?: WindowSpec): BoundExpr {
    return settle(this.operand(node, window));
  }

  sortKeys(keys: readonly SortKeyNode[]): BoundSortKey[] {
    return keys.map((key) => ({ ...key, expr: this.bind(key.expr) }));
  }

  #addWindow(reduction: Omit<Reduction, "id">, window: WindowSpec): BoundExpr {
    const column = this.#ids.column(reduction.name, reduction.type);
    const added = { ...reduction, id: column.id };
    const top = this.plan;
    const columns = [...top.columns, column];
    const reads = idsReadBy(reduction.args);
    const joinsTop =
      top.op === "window" &&
      exprKey([top.partitionBy, top.orderBy]) === exprKey([window.partitionBy, window.orderBy]) &&
      !top.functions.some(({ id }) => reads.includes(id));
    this.plan = joinsTop
      ? { ...top, columns, functions: [...top.functions, added] }
      : { op: "window", input: top, columns, ...window, functions: [added] };
    return referTo(column);
  }
}

function optionsOf(node: CallNode): CallOptions | undefined {
  return fromPlainData(node.options) as CallOptions | undefined;
}
