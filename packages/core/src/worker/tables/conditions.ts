/** A view as expressions. The grid runs the very expressions that "Add as code" prints, so the two cannot disagree. */
import { isSheafError, SheafError } from "../../base/error.ts";
import { castArray } from "../../compute/cast/cast-array.ts";
import { plainTypeOf } from "../../compute/exec/decode.ts";
import { array } from "../../data/from-values.ts";
import { call, col, lit } from "../../query/expr/build.ts";
import type { Expr, ExprLike } from "../../query/expr/expr.ts";
import type { DataType, Field } from "../../types/data-type.ts";
import { string } from "../../types/flat-types.ts";
import { formatType } from "../../types/format-type.ts";
import { isDecimal, isInteger, isNumeric, isString, isTemporal } from "../../types/predicates.ts";
import { fieldIndex } from "../../types/schema.ts";
import type { ColumnFilter, View } from "./protocol.ts";

/** One condition per filter, and one for the search. `nameOf` gives the name to use for a column. */
export function conditionsOf(fields: readonly Field[], view: View, nameOf: (column: number) => string): Expr[] {
  const conditions = (view.filters ?? []).map((filter) =>
    conditionOf(filter, col(nameOf(filter.column)), fields[fieldIndex(fields, filter.column)]),
  );
  const { search } = view;
  if (!search) return conditions;
  const matches = fields.flatMap(({ type }, i) => {
    const pattern = patternFor(plainTypeOf(type), search);
    return pattern === undefined ? [] : contains(col(nameOf(i)), type, pattern);
  });
  return [...conditions, anyOf(matches)];
}

export function sortKeysOf(
  { sort = [] }: View,
  nameOf: (column: number) => string,
): (string | [string, "descending"])[] {
  return sort.map(({ column, order }) => (order === "ascending" ? nameOf(column) : [nameOf(column), order]));
}

function conditionOf(filter: ColumnFilter, column: Expr, field: Field): Expr {
  const valueOf = (text: string): ExprLike => parseLiteral(text, field);
  switch (filter.op) {
    case "null":
      return column.isNull();
    case "valid":
      return column.isValid();
    case "contains":
      return contains(column, field.type, filter.value);
    case "in":
      return anyOf(filter.values.map((text) => column.eq(valueOf(text))));
    case "range": {
      const low = filter.from === null ? undefined : column.ge(valueOf(filter.from));
      const high = filter.to === null ? undefined : column.lt(valueOf(filter.to));
      return low && high ? low.and(high) : (low ?? high ?? column.isValid());
    }
    default:
      return column[filter.op](valueOf(filter.value));
  }
}

/** Joined as a balanced tree, so that a search of thousands of columns nests only a dozen deep. */
function anyOf(conditions: readonly Expr[]): Expr {
  if (conditions.length <= 1) return conditions[0] ?? lit(false);
  const middle = conditions.length <= 8 ? conditions.length - 1 : conditions.length >> 1;
  return anyOf(conditions.slice(0, middle)).or(anyOf(conditions.slice(middle)));
}

function contains(column: Expr, type: DataType, pattern: string): Expr {
  const text = isString(plainTypeOf(type)) ? column : column.cast(string());
  return call("match_substring", [text], { pattern, ignoreCase: true });
}

/** The search as a column's text would spell it, or undefined where it could not, which spares printing the column. */
function patternFor(type: DataType, search: string): string | undefined {
  if (isNumeric(type) || isDecimal(type)) {
    // The grid separates thousands.
    const digits = search.replace(/(?<=\d),(?=\d|$)/g, "");
    return /^[\d.-]+$/.test(digits) ? digits : undefined;
  }
  if (isTemporal(type)) return /^[\d:. -]+$/.test(search) ? search : undefined;
  return isString(type) || (type.id === "bool" && /^(true|false)$/i.test(search)) ? search : undefined;
}

/** The plainest literal that means `text` in this column. */
function parseLiteral(text: string, field: Field): ExprLike {
  const type = plainTypeOf(field.type);
  if (isString(type)) return text;
  const number = text.trim() === "" ? NaN : Number(text);
  if (isInteger(type) && /^-?\d+$/.test(text) && !Number.isSafeInteger(number)) return BigInt(text);
  if ((isInteger(type) || type.id === "float64") && Number.isFinite(number)) return number;
  if (isDecimal(type) && String(number) === text) return number;
  try {
    if (type.id === "duration" && Number.isInteger(number)) return lit(BigInt(text), type);
    const value = castArray(array([text], string()), type).get(0);
    if (typeof value === "boolean") return value;
    return isTemporal(type) || isDecimal(type) ? text : lit(value, type);
  } catch (error) {
    if (!isSheafError(error)) throw error;
    const problem = `${JSON.stringify(text)} is not a value of type ${formatType(type)}`;
    throw new SheafError("INVALID", `Column ${JSON.stringify(field.name)}: ${problem}. Write it as the grid shows it.`);
  }
}
