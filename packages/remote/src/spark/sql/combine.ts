/** The operators with more than one input. */
import { bool, int32 } from "@sheaf/core";
import { ascending, keyOf, type OrderKey } from "./keys.ts";
import { type PlanOf, type Rows, selectList, type Statement } from "./statement.ts";

/** Rows keep the order of the leading side, and a row's matches keep that of the other. */
export function join(plan: PlanOf<"join">, left: Rows, right: Rows, statement: Statement): Rows {
  const [side, kind = "inner"] = plan.how.split(" ");
  const [given, other] = side === "right" ? [right, left] : [left, right];
  const onlyFilters = kind === "semi" || kind === "anti";
  let leading = given;
  if (side === "full" && given.order !== undefined) {
    // The right rows without a match come last.
    const marker = statement.hiddenName("left");
    const order = [ascending({ sql: marker, type: bool() }), ...given.order];
    leading = { ...statement.extend(given, [`TRUE AS ${marker}`]), order };
  }
  let order = leading.order;
  if (order !== undefined && !onlyFilters) order = order.length > 0 ? [...order, ...(other.order ?? [])] : other.order;

  const equalities = plan.leftKeys.map((key, i) =>
    [key, plan.rightKeys[i]].map((one) => keyOf(statement.value(one))).join(" = "),
  );
  const words = side === "full" ? "FULL OUTER" : kind === "inner" ? "INNER" : `LEFT ${kind.toUpperCase()}`;
  const clause =
    equalities.length > 0 ? `${words} JOIN ${other.from} ON ${equalities.join(" AND ")}` : `CROSS JOIN ${other.from}`;
  return statement.step({ from: leading.from, order }, statement.select(plan.columns), ` ${clause}`);
}

/** The inputs follow one another, if any of them has an order. */
export function concat(plan: PlanOf<"concat">, inputs: readonly Rows[], statement: Statement): Rows {
  const isOrdered = inputs.some(({ order }) => order !== undefined);
  const part = statement.hiddenName("part");
  const order: OrderKey[] = [ascending({ sql: part, type: int32() }), ...inputs.flatMap((input) => input.order ?? [])];
  const selects = inputs.map((input, i) => {
    const renamed = plan.columns.map(
      ({ id }, k) => [id, () => statement.nameOf(plan.inputs[i].columns[k].id)] as const,
    );
    const keys = order.map((key) =>
      input.order?.includes(key) ? key.sql : `${key.sql === part ? i : "NULL"} AS ${key.sql}`,
    );
    const items = [...statement.select(plan.columns, new Map(renamed)), ...(isOrdered ? keys : [])];
    return `${selectList(items)} FROM ${input.from}`;
  });
  return { from: statement.add(selects.join(" UNION ALL ")), order: isOrdered ? order : undefined };
}
