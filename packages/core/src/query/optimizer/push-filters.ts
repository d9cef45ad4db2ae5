/** Moves each condition of a filter towards the scans, so that the operators above it see fewer rows. */
import { bindCall } from "../plan/bind-call.ts";
import { filter, narrow } from "../plan/operators.ts";
import type { AggregatePlan, BoundExpr, Computed, Plan, ProjectPlan } from "../plan/plan.ts";
import { exprsOf, idsReadBy, mapInputs, referTo, substitute } from "../plan/walk.ts";
import { conjunctsOf, isVolatile, neverFails } from "./traits.ts";

/** A condition of more parts moves as one: put together again part by part, it would be too deep to walk. */
const MAX_PARTS = 64;

export function pushFilters(given: Plan): Plan {
  const plan = mapInputs(given, pushFilters);
  if (plan.op !== "filter") return plan;
  const parts = conjunctsOf(plan.predicate);
  return narrow((parts.length > MAX_PARTS ? [plan.predicate] : parts).reduce(place, plan.input), plan.columns);
}

/** `plan` with only the rows that meet the condition. */
function place(plan: Plan, condition: BoundExpr): Plan {
  const pushed = isVolatile(condition) || exprsOf(plan).some(isVolatile) ? undefined : pushInto(plan, condition);
  if (pushed !== undefined) return pushed;
  // One filter copies the columns once, where two would copy them twice.
  if (plan.op === "filter" && neverFails(condition)) {
    return { ...plan, predicate: bindCall("and_kleene", [plan.predicate, condition]) };
  }
  return filter(plan, condition);
}

function pushInto(plan: Plan, condition: BoundExpr): Plan | undefined {
  const reads = idsReadBy([condition]);
  const within = (ids: readonly { id: number }[]): boolean => reads.every((id) => ids.some((one) => one.id === id));
  switch (plan.op) {
    case "project":
      return throughRenames(plan, plan.computed, condition);
    case "aggregate":
      return plan.keys.length > 0 && within(plan.keys) ? throughRenames(plan, plan.keys, condition) : undefined;
    case "sort":
      return plan.limit === undefined ? { ...plan, input: place(plan.input, condition) } : undefined;
    case "explode":
      return reads.includes(plan.id) ? undefined : { ...plan, input: place(plan.input, condition) };
    case "filter": {
      const input = neverFails(condition) ? pushInto(plan.input, condition) : undefined;
      return input && { ...plan, input };
    }
    case "concat": {
      const inputs = plan.inputs.map((input) => {
        const renames = new Map(plan.columns.map(({ id }, i) => [id, referTo(input.columns[i])]));
        return place(input, substitute(condition, renames));
      });
      return { ...plan, inputs };
    }
    case "asof":
      return within(plan.left.columns) ? { ...plan, left: place(plan.left, condition) } : undefined;
    case "join": {
      const side = (["left", "right"] as const).find(
        (one) => within(plan[one].columns) && (plan.how === "inner" || plan.how.startsWith(one)),
      );
      // A row that the join would drop must not make the condition fail.
      if (side === undefined || (!plan.how.endsWith("outer") && !neverFails(condition))) return undefined;
      return { ...plan, [side]: place(plan[side], condition) };
    }
    default:
      return undefined;
  }
}

/** A condition on a computed column stays above it, or the column would be computed twice. */
function throughRenames(
  plan: ProjectPlan | AggregatePlan,
  computed: readonly Computed[],
  condition: BoundExpr,
): Plan | undefined {
  const definitions = new Map(computed.map(({ id, expr }) => [id, expr]));
  if (idsReadBy([condition]).some((id) => definitions.get(id)?.op === "call" || definitions.get(id)?.op === "case")) {
    return undefined;
  }
  return { ...plan, input: place(plan.input, substitute(condition, definitions)) };
}
