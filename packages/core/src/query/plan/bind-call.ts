/** Type-checks calls of element-wise functions, and settles the plain values among their arguments. */
import { isSheafError, SheafError } from "../../base/error.ts";
import { commonType } from "../../compute/cast/implicit.ts";
import { plainTypeOf } from "../../compute/exec/decode.ts";
import type { ScalarDeclaration } from "../../compute/exec/kernel.ts";
import { bindScalar } from "../../compute/exec/scalar-executor.ts";
import { findFunction } from "../../compute/registry.ts";
import { concatArrays } from "../../data/concat.ts";
import { emptyArray } from "../../data/gather.ts";
import type { DataType, DecimalType } from "../../types/data-type.ts";
import { bool, float64 } from "../../types/flat-types.ts";
import { formatType } from "../../types/format-type.ts";
import { isDecimal, isInteger, isNumeric, isString } from "../../types/predicates.ts";
import { typeEquals } from "../../types/type-equals.ts";
import type { CallOptions } from "../expr/node.ts";
import { fit, type Operand, settle } from "./literals.ts";
import type { BoundExpr } from "./plan.ts";

/** Their first argument chooses among the others, and says nothing of their type. */
const CHOOSERS = ["if_else", "case_when", "choose"];
const MAX_DECIMAL128_DIGITS = 38;

export function bindCall(name: string, operands: readonly Operand[], given?: CallOptions): BoundExpr {
  if (name === "true_divide") return bindDivision(operands);
  const first = CHOOSERS.includes(name) ? 1 : 0;
  const met =
    name === "make_struct" ? undefined : operands.slice(first).find((operand) => operand.op !== "untyped")?.type;
  const options = met !== undefined && (name === "is_in" || name === "index_in") ? fitValueSet(given, met) : given;
  if (met !== undefined && operands.some(({ op }) => op === "untyped")) {
    try {
      const args = operands.map((operand, i) => settle(operand, i < first ? undefined : met));
      return checked(name, args, options);
    } catch (error) {
      // The argument has another role, such as a number of digits.
      if (!isSheafError(error) || error.code !== "TYPE") throw error;
    }
  }
  const args = operands.map((operand) => settle(operand));
  return checked(name, args, options);
}

export function castTo(expr: BoundExpr, type: DataType, options?: CallOptions): BoundExpr {
  return typeEquals(expr.type, type) ? expr : checked("cast", [expr], { targetType: type, ...options });
}

export function bindCondition(operand: Operand): BoundExpr {
  const condition = settle(operand, bool());
  if (["bool", "null"].includes(plainTypeOf(condition.type).id)) return castTo(condition, bool());
  throw new SheafError("TYPE", `A condition must be true or false, and this one is ${formatType(condition.type)}.`);
}

/** The operands, cast to one type that holds them all. `what` names them in an error. */
export function unify(operands: readonly Operand[], what: string): BoundExpr[] {
  const met = operands.find((operand) => operand.op !== "untyped")?.type;
  const exprs = operands.map((operand) => settle(operand, met));
  const types = exprs.map((expr) => expr.type);
  const type = types.every((one) => typeEquals(one, types[0])) ? types[0] : commonType(types.map(plainTypeOf));
  if (type !== undefined) return exprs.map((expr) => castTo(expr, type));
  const names = [...new Set(types.map(formatType))].join(" and ");
  throw new SheafError("TYPE", `${what} have no common type: ${names}. Cast one of them.`);
}

function checked(name: string, given: readonly BoundExpr[], options?: CallOptions): BoundExpr {
  const args = withinDecimalPrecision(name, given);
  const types = args.map((arg) => arg.type);
  const { type } = bindScalar(findFunction(name) as ScalarDeclaration, types, options);
  return { op: "call", type, name, args, ...(options && { options }) };
}

function bindDivision(operands: readonly Operand[]): BoundExpr {
  const met = operands.find((operand) => operand.op !== "untyped")?.type;
  const args = operands.map((operand) => settle(operand, met));
  const types = args.map((arg) => plainTypeOf(arg.type));
  const areNumbers = types.every((type) => isNumeric(type) || isDecimal(type) || type.id === "null");
  if (!areNumbers) return checked("divide_checked", args);
  const type = types.every(({ id }) => id === "float32") ? types[0] : float64();
  const floats = args.map((arg, i) => castTo(arg, type, isInteger(types[i]) ? { allowFloatTruncate: true } : {}));
  return checked("divide", floats);
}

/**
 * Arrow refuses decimal arithmetic whose result could have more than 38 digits, which rules out adding two sums. The
 * checked functions narrow their operands instead, so that only a value that is really too large fails.
 */
function withinDecimalPrecision(name: string, args: readonly BoundExpr[]): readonly BoundExpr[] {
  if (args.length !== 2 || args.some(({ type }) => type.id !== "decimal128")) return args;
  const [a, b] = args.map(({ type }) => type as DecimalType);
  const room = MAX_DECIMAL128_DIGITS - 1;
  let digits = [a.precision, b.precision];
  if (name === "add_checked" || name === "subtract_checked") {
    digits = [a, b].map(({ precision, scale }) => Math.min(precision, room - Math.max(a.scale, b.scale) + scale));
  } else if (name === "multiply_checked") {
    const forB = Math.min(b.precision, Math.max(room - a.precision, Math.floor(room / 2)));
    digits = [Math.min(a.precision, room - forB), forB];
  }
  if (digits[0] <= a.scale || digits[1] <= b.scale) return args;
  return args.map((arg, i) => castTo(arg, { ...(arg.type as DecimalType), precision: digits[i] }));
}

function fitValueSet(options: CallOptions | undefined, type: DataType): CallOptions | undefined {
  if (!Array.isArray(options?.valueSet)) return options;
  const values = options.valueSet as unknown[];
  const isPlain = isInteger(plainTypeOf(type))
    ? Number.isSafeInteger
    : (value: unknown) => isString(plainTypeOf(type)) && typeof value === "string";
  // A long list of ids needs no look at each: `is_in` compares integers of any width, and strings, as they are.
  if (values.length > 0 && values.every((value) => isPlain(value))) return options;
  const rows = [emptyArray(plainTypeOf(type))];
  for (const value of values) {
    const row = fit(value, type);
    if (row === undefined) return options;
    rows.push(row);
  }
  return { ...options, valueSet: concatArrays(rows) };
}
