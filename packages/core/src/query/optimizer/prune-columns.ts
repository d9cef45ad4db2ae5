/** Cuts every operator down to the columns that those above it read. */
import { narrow } from "../plan/operators.ts";
import type { Plan } from "../plan/plan.ts";
import { exprsOf, idsReadBy, mapInputs } from "../plan/walk.ts";

export function pruneColumns(plan: Plan): Plan {
  return prune(plan, new Set(plan.columns.map(({ id }) => id)));
}

function prune(given: Plan, wanted: ReadonlySet<number>): Plan {
  const isWanted = ({ id }: { readonly id: number }): boolean => wanted.has(id);
  let plan: Plan = { ...given, columns: given.columns.filter(isWanted) };
  if (plan.op === "scan") return { ...plan, positions: plan.positions.filter((_, i) => isWanted(given.columns[i])) };
  if (plan.op === "concat") {
    const inputs = plan.inputs.map((input) =>
      prune(input, new Set(input.columns.filter((_, i) => isWanted(given.columns[i])).map(({ id }) => id))),
    );
    return { ...plan, inputs };
  }
  if (plan.op === "project") plan = { ...plan, computed: plan.computed.filter(isWanted) };
  if (plan.op === "aggregate") plan = { ...plan, aggregates: plan.aggregates.filter(isWanted) };
  if (plan.op === "window") plan = { ...plan, functions: plan.functions.filter(isWanted) };
  const isIdle =
    (plan.op === "project" && plan.computed.length === 0) || (plan.op === "window" && plan.functions.length === 0);
  if (isIdle && "input" in plan)
    return narrow(prune(plan.input, new Set(plan.columns.map(({ id }) => id))), plan.columns);

  const needed = new Set([...plan.columns.map(({ id }) => id), ...idsReadBy(exprsOf(plan))]);
  return mapInputs(plan, (input) => prune(input, needed));
}
