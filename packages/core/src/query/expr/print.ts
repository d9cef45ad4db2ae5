/** Expressions as the code that builds them. */
import { fromPlainData } from "../plain-data.ts";
import type { CallNode, ExprNode, SortKeyNode } from "./node.ts";
import { printValue } from "./print-value.ts";

/** For a function that has a method: its name, then the options that it takes as arguments, in order. */
const METHODS: Readonly<Record<string, string>> = {
  equal: "eq",
  not_equal: "ne",
  less: "lt",
  less_equal: "le",
  greater: "gt",
  greater_equal: "ge",
  is_in: "isIn valueSet",
  is_null: "isNull",
  is_valid: "isValid",
  is_nan: "isNan",
  and_kleene: "and",
  or_kleene: "or",
  invert: "not",
  add_checked: "add",
  subtract_checked: "sub",
  multiply_checked: "mul",
  true_divide: "div",
  power_checked: "pow",
  negate_checked: "neg",
  abs_checked: "abs",
  round: "round ndigits",
  cast: "cast targetType",
  sum_checked: "sum",
  mean: "mean",
  min: "min",
  max: "max",
  count: "count",
  count_distinct: "countDistinct",
  median: "median",
  hash_quantile: "quantile q",
  stddev: "stddev",
  variance: "variance",
  correlation: "correlation",
  first: "first",
  last: "last",
  window_rank: "rank",
  window_shift: "lag rows",
  utf8_length: "str.length",
  utf8_lower: "str.lower",
  utf8_upper: "str.upper",
  utf8_trim_whitespace: "str.trim",
  match_substring: "str.contains pattern",
  starts_with: "str.startsWith pattern",
  ends_with: "str.endsWith pattern",
  match_like: "str.like pattern",
  match_substring_regex: "str.matches pattern",
  year: "dt.year",
  month: "dt.month",
  day: "dt.day",
  hour: "dt.hour",
  strftime: "dt.strftime format",
  list_value_length: "list.length",
};

export function printExpr(node: ExprNode): string {
  switch (node.op) {
    case "column":
      return `col(${JSON.stringify(node.name)})`;
    case "literal":
      return `lit(${printOperand(node)})`;
    case "call":
      return printCall(node);
    case "case": {
      const branches = node.branches.map(
        (one) => `when(${printOperand(one.condition)}).then(${printOperand(one.value)})`,
      );
      return `${branches.join(".")}.otherwise(${printOperand(node.otherwise)})`;
    }
    case "over": {
      const partitions = node.partitionBy.map(printKey).join(", ");
      const order = node.orderBy.map(printSortKey).join(", ");
      const window = order === "" ? partitions : `{ partitionBy: [${partitions}], orderBy: [${order}] }`;
      return `${printExpr(node.expr)}.over(${window})`;
    }
    case "alias":
      return `${printExpr(node.expr)}.as(${JSON.stringify(node.name)})`;
  }
}

export function printKey(node: ExprNode): string {
  return node.op === "column" ? JSON.stringify(node.name) : printExpr(node);
}

export function printSortKey({ expr, descending, nullsFirst }: SortKeyNode): string {
  if (!descending && !nullsFirst) return printKey(expr);
  return `[${printKey(expr)}, "${descending ? "descending" : "ascending"}"${nullsFirst ? `, "at_start"` : ""}]`;
}

function printOperand(node: ExprNode): string {
  return node.op === "literal" ? printValue(fromPlainData(node.value)) : printExpr(node);
}

function printCall({ name, args, options: packed }: CallNode): string {
  const options = (fromPlainData(packed) ?? {}) as Record<string, unknown>;
  const given = Object.keys(options);
  if (args.length === 0 && given.length === 0) {
    if (name === "count_all") return "countRows()";
    if (name === "window_row_number") return "rowNumber()";
  }
  const [method, ...positional] = Object.hasOwn(METHODS, name) ? METHODS[name].split(" ") : [];
  if (method !== undefined && args.length > 0 && given.join() === positional.join()) {
    const rest = [...args.slice(1).map(printOperand), ...positional.map((option) => printValue(options[option]))];
    return `${printExpr(args[0])}.${method}(${rest.join(", ")})`;
  }
  const tail = given.length === 0 ? "" : `, ${printValue(options)}`;
  return `call(${JSON.stringify(name)}, [${args.map(printOperand).join(", ")}]${tail})`;
}
