import { bool, type DataType } from "@sheaf/core";
import { convert } from "../convert.ts";
import { doubleLiteral } from "../literals.ts";
import type { Call, Rule } from "../rule.ts";
import { isFloat } from "../types.ts";

function connective(write: (a: string, b: string) => string): Rule["write"] {
  return ({ args }) => {
    const [a, b] = args.map((arg) => convert(arg, bool()).sql);
    return `(${write(a, b)})`;
  };
}

function floatClass({ name, args: [{ sql, type }] }: Call): string {
  const infinity = doubleLiteral(Infinity);
  if (!isFloat(type)) return `IF(${sql} IS NULL, NULL, ${name === "is_finite" ? "TRUE" : "FALSE"})`;
  return `(abs(${sql}) ${name === "is_finite" ? "<" : name === "is_inf" ? "=" : ">"} ${infinity})`;
}

export const LOGIC: readonly Rule[] = [
  { names: ["and_kleene"], write: connective((a, b) => `${a} AND ${b}`) },
  { names: ["or_kleene"], write: connective((a, b) => `${a} OR ${b}`) },
  { names: ["and_not_kleene"], write: connective((a, b) => `${a} AND NOT ${b}`) },
  { names: ["and"], write: connective((a, b) => `CAST(${a} AS INT) + CAST(${b} AS INT) = 2`) },
  { names: ["or"], write: connective((a, b) => `CAST(${a} AS INT) + CAST(${b} AS INT) > 0`) },
  { names: ["xor"], write: connective((a, b) => `${a} <> ${b}`) },
  { names: ["invert"], write: connective((a) => `NOT ${a}`) },
  { names: ["is_valid"], write: ({ args }) => `(${args[0].sql} IS NOT NULL)` },
  {
    names: ["is_null"],
    options: ["nanIsNull"],
    write: ({ args: [{ sql, type }], options }) =>
      `(${options.nanIsNull && isFloat(type) ? `nanvl(${sql}, NULL)` : sql} IS NULL)`,
  },
  { names: ["is_nan", "is_inf", "is_finite"], write: floatClass },
];

export const CONDITIONAL: readonly Rule[] = [
  {
    names: ["coalesce"],
    write: ({ args, type }) => `coalesce(${args.map((arg) => convert(arg, type).sql).join(", ")})`,
  },
  {
    names: ["if_else"],
    write: ({ args, type }) => {
      const [test, yes, no] = args.map((arg, i) => convert(arg, i === 0 ? bool() : type).sql);
      return `CASE WHEN ${test} THEN ${yes} WHEN NOT ${test} THEN ${no} END`;
    },
  },
  {
    names: ["cast"],
    options: [
      "targetType",
      "safe",
      "allowIntOverflow",
      "allowTimeTruncate",
      "allowDecimalTruncate",
      "allowFloatTruncate",
    ],
    note: "See [Casts](#casts).",
    write: ({ args, options }) => convert(args[0], options.targetType as DataType, options).sql,
  },
];
