/** A statement under construction: a chain of named steps, one or a few for each operator. */
import { type BoundExpr, int32, type Plan, type PlanColumn, type Table } from "@sheaf/core";
import { translate } from "./expression.ts";
import { ascending, keyOf, orderBy, type OrderKey } from "./keys.ts";
import type { Value } from "./literals.ts";
import { quoteName } from "./text.ts";

export type PlanOf<Op extends Plan["op"]> = Extract<Plan, { op: Op }>;

export interface Rows {
  /** The name of the step that gives them. */
  readonly from: string;
  /**
   * SQL keeps no order from step to step, so the keys of the last sort go along as columns of their own, and apply
   * wherever order counts. Absent if the rows have no order, and empty if there is at most one row.
   */
  readonly order?: readonly OrderKey[];
}

export interface LocalTable {
  readonly name: string;
  readonly table: Table;
}

export class Statement {
  readonly tables: LocalTable[] = [];
  readonly #steps: string[] = [];
  readonly #names = new Map<number, string>();
  readonly #read = new Set<number>();
  #hidden = 0;

  constructor(root: Plan) {
    this.#survey(root, root.columns);
  }

  /** Whether any operator or the result uses this column. The others are left out, so their types do not matter. */
  readonly isRead = ({ id }: { readonly id: number }): boolean => this.#read.has(id);

  /** The quoted name of a column. Ids keep names apart, whatever the user called them. */
  readonly nameOf = (id: number): string => quoteName(`${this.#names.get(id) ?? "column"}_${id}`);

  readonly value = (expr: BoundExpr): Value => translate(expr, this.nameOf);

  /** The quoted name of a new column that the plan does not have. */
  hiddenName(role: string): string {
    return quoteName(`${role}${++this.#hidden}`);
  }

  /** The items of a SELECT for these columns. `computed` has the SQL of those that the input does not have. */
  select(columns: readonly PlanColumn[], computed?: ReadonlyMap<number, () => string>): string[] {
    return columns.filter(this.isRead).map(({ id }) => {
      const write = computed?.get(id);
      return write ? `${write()} AS ${this.nameOf(id)}` : this.nameOf(id);
    });
  }

  /** Adds a step, and returns its name. */
  add(query: string): string {
    const name = quoteName(`sheaf_step_${this.#steps.length + 1}`);
    this.#steps.push(`${name} AS (${query})`);
    return name;
  }

  /** A step that selects `items` and keeps the columns of the input's order. */
  step(input: Rows, items: readonly string[], rest = ""): Rows {
    const kept = input.order?.map(({ sql }) => sql) ?? [];
    return { from: this.add(`${selectList([...items, ...kept])} FROM ${input.from}${rest}`), order: input.order };
  }

  /** The same rows, with one more column for each value that is not a column already. */
  materialize<V extends Value>(input: Rows, values: readonly V[]): [Rows, V[]] {
    const added: string[] = [];
    const columns = values.map((value) => {
      if (/^`\w+`$/.test(value.sql)) return value;
      const name = this.hiddenName("value");
      added.push(`${value.sql} AS ${name}`);
      return { ...value, sql: name, constant: undefined };
    });
    return [added.length === 0 ? input : this.extend(input, added), columns];
  }

  extend(input: Rows, items: readonly string[]): Rows {
    return { ...input, from: this.add(`SELECT *, ${items.join(", ")} FROM ${input.from}`) };
  }

  /** The same rows, with a column that numbers those of each partition from 1. */
  numbered(input: Rows, partition: string, order: readonly OrderKey[] = []): [Rows, OrderKey] {
    const name = this.hiddenName("place");
    const window = `${partition} ${order.length > 0 ? orderBy(order) : "ORDER BY NULL"}`.trim();
    return [this.extend(input, [`row_number() OVER (${window}) AS ${name}`]), ascending({ sql: name, type: int32() })];
  }

  finish(rows: Rows, columns: readonly PlanColumn[]): string {
    return `WITH\n  ${this.#steps.join(",\n  ")}\n${selectList(this.select(columns))} FROM ${rows.from}${sorted(rows)}`;
  }

  /** Goes from the result down, so that what only unused columns read is unused too. */
  #survey(plan: Plan, wanted: readonly PlanColumn[] = []): void {
    for (const { id } of wanted) this.#read.add(id);
    for (const { id, field } of plan.columns) this.#names.set(id, field.name.replace(/\W+/g, "_").slice(0, 32));
    const exprs = exprsOf(plan, this.isRead);
    for (const expr of exprs) {
      if (expr.op === "column") this.#read.add(expr.id);
      else if (expr.op === "call") exprs.push(...expr.args);
      else if (expr.op === "case")
        exprs.push(expr.otherwise, ...expr.branches.flatMap((one) => [one.condition, one.value]));
    }
    if (plan.op === "concat") {
      for (const input of plan.inputs)
        this.#survey(
          input,
          input.columns.filter((_, i) => this.isRead(plan.columns[i])),
        );
    } else if ("input" in plan) this.#survey(plan.input);
    else if ("left" in plan) [plan.left, plan.right].forEach((side) => this.#survey(side));
  }
}

/** SQL has no SELECT of nothing. */
export function selectList(items: readonly string[]): string {
  return `SELECT ${items.length > 0 ? items.join(", ") : "TRUE AS `nothing`"}`;
}

/** The ORDER BY clause of the rows, with a space before it, or nothing. */
export function sorted({ order = [] }: Rows): string {
  return order.length > 0 ? ` ${orderBy(order)}` : "";
}

export function partitionBy(keys: readonly Value[]): string {
  return keys.length > 0 ? `PARTITION BY ${keys.map(keyOf).join(", ")}` : "";
}

function exprsOf(plan: Plan, isRead: (column: { readonly id: number }) => boolean): BoundExpr[] {
  switch (plan.op) {
    case "filter":
      return [plan.predicate];
    case "project":
      return plan.computed.filter(isRead).map(({ expr }) => expr);
    case "aggregate":
      return [...plan.keys.map(({ expr }) => expr), ...plan.aggregates.filter(isRead).flatMap(({ args }) => args)];
    case "window": {
      const args = plan.functions.filter(isRead).flatMap((call) => call.args);
      return [...plan.partitionBy, ...plan.orderBy.map(({ expr }) => expr), ...args];
    }
    case "sort":
      return plan.keys.map(({ expr }) => expr);
    case "distinct":
      return [...plan.keys];
    case "explode":
      return [plan.expr];
    case "join":
      return [...plan.leftKeys, ...plan.rightKeys];
    default:
      return [];
  }
}
