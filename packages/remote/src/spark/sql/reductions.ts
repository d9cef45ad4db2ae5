/** The operators that look at many rows at once: groups, windows and distinct rows. */
import type { Reduction } from "@sheaf/core";
import { AGGREGATE_RULES } from "./aggregates.ts";
import { fromKey, keyOf, type OrderKey } from "./keys.ts";
import type { Value } from "./literals.ts";
import { type Call, findRule, optionsFor, type Rule } from "./rule.ts";
import { partitionBy, type PlanOf, type Rows, selectList, type Statement } from "./statement.ts";
import { refuse } from "./text.ts";
import { plainType } from "./types.ts";
import { overClause, WINDOW_RULES } from "./windows.ts";

/** The input of an operator, which grows by the columns that its functions turn out to need. */
class Input {
  rows: Rows;
  readonly keys: readonly Value[];
  readonly #statement: Statement;
  readonly #order: readonly OrderKey[] | undefined;
  #position: string | undefined;

  constructor(statement: Statement, rows: Rows, keys: readonly Value[], order: readonly OrderKey[] | undefined) {
    this.#statement = statement;
    this.#order = order;
    [this.rows, this.keys] = statement.materialize(rows, keys);
  }

  /** `user` names what needs the order. */
  position(user: string): string {
    if (this.#order === undefined) {
      const advice = "Rows on a cluster have none until you give it: use sortBy first, or over({ orderBy }).";
      refuse(`${user} of rows that have no order`, advice);
    }
    if (this.#position !== undefined) return this.#position;
    const [rows, { sql }] = this.#statement.numbered(this.rows, partitionBy(this.keys), this.#order);
    this.rows = rows;
    return (this.#position = sql);
  }

  call(rule: Pick<Rule, "options">, reduction: Reduction): Call & { position: () => string } {
    const name = reduction.name.replace(/^hash_/, "");
    const options = optionsFor(rule, reduction.name, reduction.options);
    const [rows, args] = this.#statement.materialize(this.rows, reduction.args.map(this.#statement.value));
    this.rows = rows;
    return { name, args, options, type: plainType(reduction.type), position: () => this.position(name) };
  }

  aggregate(reduction: Reduction, over: string): string {
    const rule = findRule(AGGREGATE_RULES, reduction.name);
    return rule.write({ ...this.call(rule, reduction), over });
  }
}

/** Groups of ordered rows come in the order of their first rows. */
export function aggregate(plan: PlanOf<"aggregate">, rows: Rows, statement: Statement): Rows {
  const keys = plan.keys.map(({ expr }) => statement.value(expr));
  const input = new Input(statement, rows, keys, rows.order);
  const computed = new Map<number, () => string>([
    ...plan.keys.map(({ id }, i) => [id, () => fromKey(input.keys[i])] as const),
    ...plan.aggregates.map((call) => [call.id, () => input.aggregate(call, "")] as const),
  ]);
  const items = statement.select(plan.columns, computed);
  if (keys.length === 0) {
    // Without an aggregate, the step would keep every row.
    const list = items.length > 0 ? items : ["count(1) AS `nothing`"];
    return { from: statement.add(`${selectList(list)} FROM ${input.rows.from}`), order: [] };
  }
  const order = rows.order?.map((key) => {
    const name = statement.hiddenName("order");
    items.push(`min_by(${key.sql}, ${input.position("groupBy")}) AS ${name}`);
    return { ...key, sql: name };
  });
  const grouping = input.keys.map(keyOf).join(", ");
  return { from: statement.add(`${selectList(items)} FROM ${input.rows.from} GROUP BY ${grouping}`), order };
}

export function window(plan: PlanOf<"window">, rows: Rows, statement: Statement): Rows {
  const own = plan.orderBy.map((key) => ({ ...key, ...statement.value(key.expr) }));
  const order = own.length > 0 ? [...own, ...(rows.order ?? [])] : rows.order;
  const input = new Input(statement, rows, plan.partitionBy.map(statement.value), order);
  const partition = partitionBy(input.keys);
  const write = (reduction: Reduction): string => {
    const rule = WINDOW_RULES.find(({ names }) => names.includes(reduction.name));
    if (rule === undefined) return input.aggregate(reduction, overClause(partition));
    return rule.write({ ...input.call(rule, reduction), partition, order: order ?? [] });
  };
  const items = statement.select(plan.columns, new Map(plan.functions.map((call) => [call.id, () => write(call)])));
  return statement.step(input.rows, items);
}

/** The first row for each key, or any one of them where the rows have no order. */
export function distinct(plan: PlanOf<"distinct">, rows: Rows, statement: Statement): Rows {
  const [numbered, place] = statement.numbered(rows, partitionBy(plan.keys.map(statement.value)), rows.order);
  return statement.step(numbered, statement.select(plan.columns), ` WHERE ${place.sql} = 1`);
}
