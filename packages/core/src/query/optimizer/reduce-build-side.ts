/**
 * A join streams the side whose order it keeps, and hashes the other. Where the hashed side is much the larger, a semi
 * join against the small side first cuts it down to the rows that can match. That costs about as much as swapping the
 * sides, and keeps the order.
 */
import type { JoinPlan, Plan } from "../plan/plan.ts";
import { exprsOf, mapInputs, operatorsOf } from "../plan/walk.ts";
import { isVolatile } from "./traits.ts";

const MUCH_LARGER = 8;

export function reduceBuildSides(given: Plan): Plan {
  const plan = mapInputs(given, reduceBuildSides);
  if (plan.op !== "join" || plan.how === "full outer" || plan.leftKeys.length === 0) return plan;
  const [streamed, hashed] = plan.how.startsWith("right") ? (["right", "left"] as const) : (["left", "right"] as const);
  if (!(mostRows(plan[streamed]) * MUCH_LARGER < mostRows(plan[hashed]))) return plan;
  if (!isCheapToRepeat(plan[streamed])) return plan;
  const reduced: JoinPlan = { ...plan, how: `${hashed} semi`, columns: plan[hashed].columns };
  return { ...plan, [hashed]: reduced };
}

function mostRows(plan: Plan): number {
  switch (plan.op) {
    case "scan":
      return plan.source.kind === "remote" ? Infinity : (plan.source.numRows ?? Infinity);
    case "filter":
    case "project":
    case "window":
    case "sort":
      return mostRows(plan.input);
    case "slice":
      return Math.min(plan.length, mostRows(plan.input));
    case "concat":
      return plan.inputs.reduce((total, input) => total + mostRows(input), 0);
    default:
      return NaN;
  }
}

function isCheapToRepeat(plan: Plan): boolean {
  return operatorsOf(plan).every(
    (one) => ["scan", "filter", "project", "slice", "concat"].includes(one.op) && !exprsOf(one).some(isVolatile),
  );
}
