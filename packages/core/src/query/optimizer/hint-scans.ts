/** Tells a scan of files what the filter right above it keeps, so that it can skip whole files and row groups. */
import type { Plan } from "../plan/plan.ts";
import { mapInputs } from "../plan/walk.ts";
import { conjunctsOf, isVolatile } from "./traits.ts";

export function hintScans(plan: Plan): Plan {
  if (plan.op !== "filter" || plan.input.op !== "scan" || plan.input.source.kind !== "stream") {
    return mapInputs(plan, hintScans);
  }
  const hints = conjunctsOf(plan.predicate).filter((condition) => !isVolatile(condition));
  return { ...plan, input: { ...plan.input, hints } };
}
