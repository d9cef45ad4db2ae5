/** Hands a limit down to the sort that it follows, which then keeps only its best rows. */
import type { Plan } from "../plan/plan.ts";
import { mapInputs } from "../plan/walk.ts";

export function topK(given: Plan): Plan {
  const plan = mapInputs(given, topK);
  if (plan.op !== "slice" || plan.length === Infinity) return plan;
  return { ...plan, input: limited(plan.input, plan.offset + plan.length) };
}

function limited(plan: Plan, limit: number): Plan {
  if (plan.op === "sort") return { ...plan, limit: Math.min(limit, plan.limit ?? Infinity) };
  if (plan.op === "slice") return { ...plan, input: limited(plan.input, plan.offset + Math.min(limit, plan.length)) };
  return plan.op === "project" ? { ...plan, input: limited(plan.input, limit) } : plan;
}
