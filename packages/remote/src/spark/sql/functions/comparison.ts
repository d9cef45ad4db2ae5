/** In Spark, NaN equals itself and is above every number. In Sheaf, no comparison with it holds but `not_equal`. */
import { array, type ArrowArray, cast, type Column, concatArrays, isSheafError, timestamp } from "@sheaf/core";
import { convert, unify } from "../convert.ts";
import { keyOf } from "../keys.ts";
import { doubleLiteral, literal, type Value } from "../literals.ts";
import { type Call, refuseTypes, type Rule } from "../rule.ts";
import { refuse } from "../text.ts";
import { asDecimal, isDate, isDecimal, isFloat, isNested, isNumber, MAX_DECIMAL_DIGITS } from "../types.ts";

const MAX_SET_VALUES = 10_000;

function comparable(call: Call): Value[] {
  const types = call.args.map(({ type }) => type);
  if (types.some(isFloat) || types.some(({ id }) => id === "binary")) return unify(call.args);
  if (types.some(({ id }) => id === "timestamp")) {
    return call.args.map((arg) => (isDate(arg.type) ? convert(arg, timestamp("us")) : arg));
  }
  if (types.every(isNumber) && types.some(isDecimal)) {
    const [a, b] = types.map(asDecimal);
    const digits = Math.max(a.precision - a.scale, b.precision - b.scale) + Math.max(a.scale, b.scale);
    if (digits > MAX_DECIMAL_DIGITS) refuseTypes(call, "Spark would round one of them. Cast both to one type.");
  }
  return [...call.args];
}

function isNumberConstant({ constant }: Value): boolean {
  return constant?.isValid === true && !Number.isNaN(constant.value);
}

function compare(a: Value, operator: "=" | "<" | "<=", b: Value): string {
  const plain = `(${a.sql} ${operator} ${b.sql})`;
  if (!isFloat(a.type)) return plain;
  if (operator === "=" && [a, b].some((side) => isNumberConstant(side) && side.constant!.value !== 0)) return plain;
  // From an equality, Spark's optimizer would conclude that it may put 0 for -0.
  const test = operator === "=" ? `(${a.sql} >= ${b.sql} AND ${a.sql} <= ${b.sql})` : plain;
  if (isNumberConstant(b)) return test;
  if (isNumberConstant(a)) return `(${test} AND NOT isnan(${b.sql}))`;
  return `IF(isnan(${b.sql}), ${a.sql} < ${doubleLiteral(-Infinity)}, ${test})`;
}

function comparison(call: Call): string {
  const [a, b] = comparable(call);
  if (call.name === "less" || call.name === "greater") {
    return call.name === "less" ? compare(a, "<", b) : compare(b, "<", a);
  }
  if (call.name === "equal") return compare(a, "=", b);
  if (call.name === "not_equal") return `(NOT ${compare(a, "=", b)})`;
  return call.name === "less_equal" ? compare(a, "<=", b) : compare(b, "<=", a);
}

/** The larger of values that Spark's `greatest` or `max` was applied to: NaN only where there is no number. */
export function largestNumber(largest: (each: (sql: string) => string) => string): string {
  return `coalesce(${largest((sql) => `nanvl(${sql}, NULL)`)}, ${largest((sql) => sql)})`;
}

function extreme({ name, args, type }: Call): string {
  const values = args.map((arg) => convert(arg, type).sql);
  if (values.length === 1) return values[0];
  if (name === "min_element_wise") return `least(${values.join(", ")})`;
  const greatest = (each: (sql: string) => string): string => `greatest(${values.map(each).join(", ")})`;
  return isFloat(type) ? largestNumber(greatest) : greatest(String);
}

function valueSetOf(given: unknown): ArrowArray {
  if (!(typeof given === "object" && given !== null && "kind" in given)) return array(given as unknown[]);
  const column = given as Column;
  if (column.kind === "array") return column;
  return column.chunks.length > 0 ? concatArrays(column.chunks) : array([], column.type);
}

function membership(call: Call): string {
  const [value] = call.args;
  const set = valueSetOf(call.options.valueSet);
  if (isNested(value.type) || value.type.id === "null") refuseTypes(call);
  if (set.length > MAX_SET_VALUES) refuse("is_in with more than 10,000 values", "Use a semi join with a table.");
  const members: string[] = [];
  let holdsNull = false;
  for (let row = 0; row < set.length; row++) {
    try {
      const member = cast(set.scalar(row), value.type);
      if (member.isValid) members.push(keyOf(literal(member)));
      else holdsNull = true;
    } catch (error) {
      // A number that the column's type cannot hold matches no row.
      if (!isSheafError(error) || !isNumber(set.type) || !isNumber(value.type)) throw error;
    }
  }
  const found = members.length === 0 ? "FALSE" : `${keyOf(value)} IN (${members.join(", ")})`;
  return `(${value.sql} ${holdsNull && !call.options.skipNulls ? "IS NULL OR" : "IS NOT NULL AND"} ${found})`;
}

export const COMPARISON: readonly Rule[] = [
  { names: ["equal", "not_equal", "less", "less_equal", "greater", "greater_equal"], write: comparison },
  { names: ["min_element_wise", "max_element_wise"], write: extreme },
  { names: ["is_in"], options: ["valueSet", "skipNulls"], note: "Up to 10,000 values.", write: membership },
];
