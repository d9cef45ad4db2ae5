import type { Plan } from "../plan/plan.ts";
import { foldConstants } from "./fold-constants.ts";
import { hintScans } from "./hint-scans.ts";
import { pruneColumns } from "./prune-columns.ts";
import { pushFilters } from "./push-filters.ts";
import { reduceBuildSides } from "./reduce-build-side.ts";
import { topKPerGroup } from "./top-k-per-group.ts";
import { topK } from "./top-k.ts";

/** No rule changes a query's values or their order. One may skip work that would have failed, but adds none. */
export function optimize(plan: Plan): Plan {
  return [foldConstants, pushFilters, hintScans, topK, topKPerGroup, reduceBuildSides, pruneColumns].reduce(
    (last, rule) => rule(last),
    plan,
  );
}
