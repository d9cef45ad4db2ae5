/** Tells a window that numbers rows when the filter above it keeps only each partition's first few. */
import { isInteger } from "../../types/predicates.ts";
import type { BoundExpr, Plan, WindowPlan } from "../plan/plan.ts";
import { exprsOf, mapInputs } from "../plan/walk.ts";
import { conjunctsOf, isVolatile, neverFails } from "./traits.ts";

export function topKPerGroup(given: Plan): Plan {
  const plan = mapInputs(given, topKPerGroup);
  if (plan.op !== "filter" || plan.input.op !== "window") return plan;
  const window = plan.input;
  if (window.orderBy.length === 0 || window.functions.some(({ name }) => name !== "window_row_number")) return plan;
  if (exprsOf(window).some(isVolatile)) return plan;
  const limit = Math.min(...conjunctsOf(plan.predicate).map((condition) => lastNumber(condition, window)));
  return limit < Infinity ? { ...plan, input: { ...window, limit } } : plan;
}

/** The highest row number that can meet the condition. */
function lastNumber(condition: BoundExpr, { functions }: WindowPlan): number {
  if (condition.op !== "call" || !neverFails(condition)) return Infinity;
  const [subject, bound] = condition.args;
  const isNumber = subject.op === "column" && functions.some(({ id }) => id === subject.id);
  if (!isNumber || !["less", "less_equal", "equal"].includes(condition.name)) return Infinity;
  return bound.op === "literal" && isInteger(bound.type) ? Math.max(1, Number(bound.value.value)) : Infinity;
}
