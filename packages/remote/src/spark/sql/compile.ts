/** Turns a plan into one statement of Spark SQL. Nothing here talks to a server. */
import { int32, type Plan } from "@sheaf/core";
import { concat, join } from "./combine.ts";
import { ascending } from "./keys.ts";
import { aggregate, distinct, window } from "./reductions.ts";
import { scan, type SparkSource } from "./scan.ts";
import { type LocalTable, type PlanOf, type Rows, sorted, Statement } from "./statement.ts";
import { refuse } from "./text.ts";

const MAX_LIMIT = 2 ** 31 - 1;

export interface Compiled {
  readonly sql: string;
  /** To send along, under the names that `sql` reads. */
  readonly tables: readonly LocalTable[];
  readonly sources: ReadonlySet<SparkSource>;
}

/** Throws `UNSUPPORTED` for what Spark cannot run with Sheaf's meaning. `prefix` starts the names of local tables. */
export function compile(root: Plan, prefix = "sheaf_local"): Compiled {
  const statement = new Statement(root);
  const sources = new Set<SparkSource>();

  function rowsOf(plan: Plan): Rows {
    switch (plan.op) {
      case "scan":
        if (plan.source.kind === "remote") sources.add(plan.source as SparkSource);
        return scan(plan, statement, prefix);
      case "filter":
        return statement.step(
          rowsOf(plan.input),
          statement.select(plan.columns),
          ` WHERE ${statement.value(plan.predicate).sql}`,
        );
      case "project": {
        const computed = new Map(plan.computed.map(({ id, expr }) => [id, () => statement.value(expr).sql]));
        return statement.step(rowsOf(plan.input), statement.select(plan.columns, computed));
      }
      case "aggregate":
        return aggregate(plan, rowsOf(plan.input), statement);
      case "window":
        return window(plan, rowsOf(plan.input), statement);
      case "distinct":
        return distinct(plan, rowsOf(plan.input), statement);
      case "sort": {
        const rows = sort(plan, rowsOf(plan.input), statement);
        return plan.limit === undefined ? rows : slice({ ...plan, offset: 0, length: plan.limit }, rows, statement);
      }
      case "slice":
        return slice(plan, rowsOf(plan.input), statement);
      case "explode":
        return explode(plan, rowsOf(plan.input), statement);
      case "join":
        return join(plan, rowsOf(plan.left), rowsOf(plan.right), statement);
      case "concat":
        return concat(plan, plan.inputs.map(rowsOf), statement);
      case "sample":
        return refuse("sample", "Spark would choose other rows. Start from sql() with TABLESAMPLE, or use limit.");
      case "asof":
        return refuse("joinAsof");
    }
  }

  return { sql: statement.finish(rowsOf(root), root.columns), tables: statement.tables, sources };
}

/** Sorts nothing yet. The earlier order breaks ties, which makes the sort stable. */
function sort(plan: PlanOf<"sort">, input: Rows, statement: Statement): Rows {
  const items = statement.select(plan.columns);
  const keys = plan.keys.map(({ expr, descending, nullsFirst }) => {
    const [{ sql, type }, name] = [statement.value(expr), statement.hiddenName("order")];
    items.push(`${sql} AS ${name}`);
    return { sql: name, type, descending, nullsFirst };
  });
  return { from: statement.step(input, items).from, order: [...keys, ...(input.order ?? [])] };
}

function slice(plan: Pick<PlanOf<"slice">, "columns" | "offset" | "length">, input: Rows, statement: Statement): Rows {
  const { offset, length } = plan;
  if (offset + (length === Infinity ? 0 : length) > MAX_LIMIT)
    refuse("A slice that ends after row 2,147,483,647", "Use a filter.");
  const bounds = `${length === Infinity ? "" : ` LIMIT ${length}`}${offset > 0 ? ` OFFSET ${offset}` : ""}`;
  return statement.step(input, statement.select(plan.columns), sorted(input) + bounds);
}

function explode(plan: PlanOf<"explode">, input: Rows, statement: Statement): Rows {
  const list = statement.value(plan.expr);
  if (list.type.id !== "list") refuse(`explode of a ${list.type.id}`);
  const place = statement.hiddenName("place");
  const order = input.order && [...input.order, ascending({ sql: place, type: int32() })];
  const view = ` LATERAL VIEW OUTER posexplode(${list.sql}) \`items\` AS ${place}, ${statement.nameOf(plan.id)}`;
  return statement.step({ ...input, order }, statement.select(plan.columns), view);
}
