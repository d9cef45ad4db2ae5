/** What the rules need to know about an expression before they move it. */
import { plainTypeOf } from "../../compute/exec/decode.ts";
import { findFunction } from "../../compute/registry.ts";
import { isSigned } from "../../types/predicates.ts";
import { typeEquals } from "../../types/type-equals.ts";
import type { BoundExpr } from "../plan/plan.ts";
import { subexpressionsOf } from "../plan/walk.ts";

const NEVER_FAILS =
  /^(equal|not_equal|(less|greater)(_equal)?|(and|or|and_not)(_kleene)?|xor|invert|is_(null|valid|nan|in)|(starts|ends)_with|match_(substring|like|substring_regex)|year|month|day)$/;

/** Whether two evaluations may differ. */
export function isVolatile(expr: BoundExpr): boolean {
  return subexpressionsOf(expr).some((one) => {
    const declaration = one.op === "call" ? findFunction(one.name) : undefined;
    return declaration?.kind === "scalar" && declaration.volatile === true;
  });
}

/** Whether it is safe to evaluate on rows that the query, as written, would have dropped before. */
export function neverFails(expr: BoundExpr): boolean {
  return subexpressionsOf(expr).every((one) => {
    if (one.op !== "call") return true;
    // Arguments of different types are cast first, and a cast can fail, except from one signed integer to a wider.
    const types = one.args.map(({ type }) => plainTypeOf(type));
    return NEVER_FAILS.test(one.name) && (types.every(isSigned) || types.every((type) => typeEquals(type, types[0])));
  });
}

/** The conditions that must all be true. */
export function conjunctsOf(expr: BoundExpr): BoundExpr[] {
  return expr.op === "call" && expr.name === "and_kleene" && expr.args.every(({ type }) => type.id === "bool")
    ? expr.args.flatMap(conjunctsOf)
    : [expr];
}
