import type { BoundExpr } from "@sheaf/core";
import { ARITHMETIC } from "./functions/arithmetic.ts";
import { COMPARISON } from "./functions/comparison.ts";
import { CONDITIONAL, LOGIC } from "./functions/logic.ts";
import { NESTED } from "./functions/nested.ts";
import { STRINGS } from "./functions/strings.ts";
import { TEMPORAL } from "./functions/temporal.ts";
import { literal, type Value } from "./literals.ts";
import { findRule, optionsFor } from "./rule.ts";
import { sharing } from "./text.ts";
import { castAs, plainType } from "./types.ts";

export const SCALAR_RULES = [
  ...ARITHMETIC,
  ...COMPARISON,
  ...LOGIC,
  ...CONDITIONAL,
  ...STRINGS,
  ...TEMPORAL,
  ...NESTED,
];

/** `nameOf` gives the quoted name of a column. */
export function translate(expr: BoundExpr, nameOf: (id: number) => string): Value {
  const type = plainType(expr.type);
  const sqlOf = (child: BoundExpr): string => translate(child, nameOf).sql;
  switch (expr.op) {
    case "column":
      return { sql: nameOf(expr.id), type };
    case "literal":
      return literal(expr.value);
    case "case": {
      const branches = expr.branches.map(({ condition, value }) => `WHEN ${sqlOf(condition)} THEN ${sqlOf(value)}`);
      return { sql: `CASE ${branches.join(" ")} ELSE ${sqlOf(expr.otherwise)} END`, type };
    }
    case "call": {
      const { name } = expr;
      const rule = findRule(SCALAR_RULES, name);
      const options = optionsFor(rule, name, expr.options);
      const args = expr.args.map((arg) => translate(arg, nameOf));
      if (type.id === "null") return { sql: castAs("NULL", type), type };
      const write = (operands: readonly string[]): string =>
        rule.write({ name, type, options, args: args.map((arg, i) => ({ ...arg, sql: operands[i] })) });
      return {
        sql: sharing(
          args.map(({ sql }) => sql),
          write,
        ),
        type,
      };
    }
  }
}
