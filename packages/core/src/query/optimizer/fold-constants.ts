/** Computes once what does not depend on the row, and drops filters that keep every row or none. */
import { isSheafError } from "../../base/error.ts";
import type { ScalarDeclaration } from "../../compute/exec/kernel.ts";
import { executeScalar } from "../../compute/exec/scalar-executor.ts";
import { findFunction } from "../../compute/registry.ts";
import type { Scalar } from "../../data/scalar.ts";
import { literal } from "../plan/literals.ts";
import { narrow } from "../plan/operators.ts";
import type { BoundExpr, Plan } from "../plan/plan.ts";
import { mapExprs, mapInputs, mapOperands } from "../plan/walk.ts";
import { isVolatile } from "./traits.ts";

export function foldConstants(given: Plan): Plan {
  const plan = mapExprs(mapInputs(given, foldConstants), fold);
  if (plan.op !== "filter" || plan.predicate.op !== "literal") return plan;
  const { input, columns } = plan;
  return plan.predicate.value.value === true
    ? narrow(input, columns)
    : { op: "slice", input, columns, offset: 0, length: 0 };
}

function fold(given: BoundExpr): BoundExpr {
  const expr = mapOperands(given, fold);
  if (expr.op !== "call") return expr;
  const values = expr.args.flatMap((arg) => (arg.op === "literal" ? [arg.value] : []));
  if (values.length < expr.args.length || isVolatile(expr)) return expr;
  try {
    return literal(executeScalar(findFunction(expr.name) as ScalarDeclaration, values, expr.options) as Scalar);
  } catch (error) {
    // It fails when it runs, if any row gets that far.
    if (isSheafError(error)) return expr;
    throw error;
  }
}
