/** The session is in ANSI mode, so Spark's integer arithmetic fails on overflow, as the checked functions do. */
import { type DataType, int64, timestamp } from "@sheaf/core";
import { durationOf, microsecondsOf, timestampOf } from "../clock.ts";
import { convert, toInteger } from "../convert.ts";
import { doubleLiteral, type Value } from "../literals.ts";
import { type Call, int32Of, refuseTypes, type Rule } from "../rule.ts";
import { failIf } from "../text.ts";
import { asDecimal, castAs, isDate, isDecimal, isFloat, isInteger, isNumber } from "../types.ts";

const OPERATORS: Readonly<Record<string, string>> = { add: "+", subtract: "-", multiply: "*" };
const NOT_WRAPPING = "On integers, only the checked form.";
const [NAN, MINUS_INFINITY] = /* @__PURE__ */ [NaN, -Infinity].map(doubleLiteral);

/** IEEE division, where Spark fails on a zero divisor. The reciprocal of a zero is the infinity of its sign. */
export function floatQuotient(a: string, b: string): string {
  return `IF(${b} = 0, ${a} * pow(${b}, -1), ${a} / ${b})`;
}

function operandsOf({ args, type }: Call): string[] {
  return args.map((arg) => convert(arg, type).sql);
}

/** Spark has no arithmetic that wraps around in a session that checks. */
function refuseWrapping(call: Call): void {
  if (isFloat(call.type) || isDecimal(call.type) || call.name.endsWith("_checked")) return;
  refuseTypes(call, `It would wrap around on overflow. Use ${call.name}_checked.`);
}

function combine(call: Call): string {
  const { name, args, type } = call;
  const operator = OPERATORS[name.replace("_checked", "")];
  if (args.some((arg) => arg.type.id === "null")) return castAs("NULL", type);
  if (!isNumber(type)) return combineTimes(call, operator);
  refuseWrapping(call);
  if (isDecimal(type))
    return castAs(args.map((arg) => convert(arg, asDecimal(arg.type)).sql).join(` ${operator} `), type);
  const result = `(${operandsOf(call).join(` ${operator} `)})`;
  return type.id.startsWith("uint") ? toInteger(result, type) : result;
}

/** In microseconds, so that a day is always 24 hours. */
function combineTimes(call: Call, operator: string): string {
  const countOf = (arg: Value): string => {
    if (isInteger(arg.type)) return convert(arg, int64()).sql;
    return microsecondsOf(isDate(arg.type) ? convert(arg, timestamp("us")) : arg);
  };
  const ticks = `(${call.args.map(countOf).join(` ${operator} `)})`;
  return call.type.id === "duration" ? durationOf(ticks) : timestampOf(ticks, call.type);
}

function divide(call: Call): string {
  const { name, args, type } = call;
  if (args.every((arg) => arg.type.id === "duration")) {
    const [a, b] = args.map((arg) => `CAST(${microsecondsOf(arg)} AS DOUBLE)`);
    return name === "divide" ? floatQuotient(a, b) : `(${a} / ${b})`;
  }
  if (!isFloat(type) && (!isInteger(type) || type.id === "uint64")) refuseTypes(call);
  const [a, b] = operandsOf(call);
  if (isInteger(type)) return castAs(`${a} div ${b}`, type);
  const isPlain = name === "divide_checked" || Number(args[1].constant?.value ?? 0) !== 0;
  return narrowed(isPlain ? `(${a} / ${b})` : floatQuotient(a, b), type);
}

function power(call: Call): string {
  refuseWrapping(call);
  if (call.type.id === "uint64") refuseTypes(call);
  const [x, y] = operandsOf(call);
  const orNull = (result: string): string => `IF(${x} IS NULL OR ${y} IS NULL, NULL, ${result})`;
  if (isFloat(call.type)) {
    const isOne = `${x} = 1 OR (${x} = -1 AND abs(${y}) = ${doubleLiteral(Infinity)})`;
    return narrowed(orNull(`IF(${isOne}, 1D, pow(${x}, ${y}))`), call.type);
  }
  // Beyond 64 factors, only 0, 1 and -1 have not overflowed.
  const factors = `array_repeat(CAST(${x} AS BIGINT), CAST(least(${y}, 64 + ${y} % 2) AS INT))`;
  const product = toInteger(`aggregate(${factors}, 1L, (product, factor) -> product * factor)`, call.type);
  return orNull(failIf(`${y} < 0`, "An integer has no negative powers.", product));
}

/** Spark's float functions give a DOUBLE. */
function narrowed(sql: string, type: DataType): string {
  return type.id === "float64" ? sql : castAs(sql, type);
}

function round(call: Call): string {
  const [{ type }, [x], digits] = [call, operandsOf(call), call.options.ndigits as number];
  if (!isFloat(type)) return toInteger(`bround(${castAs(x, asDecimal(type))}, ${int32Of(digits)})`, type);
  if (digits === 0) return narrowed(`rint(${x})`, type);
  // Spark would round the shortest spelling. Sheaf rounds the scaled float.
  const size = narrowed(doubleLiteral(Number(`1e${Math.abs(digits)}`)), type);
  const scaled = narrowed(`(${x} ${digits > 0 ? "*" : "/"} ${size})`, type);
  return narrowed(`IF(${scaled} = rint(${scaled}), ${x}, rint(${scaled}) ${digits > 0 ? "/" : "*"} ${size})`, type);
}

function toWhole(call: Call): string {
  const [{ name, type }, [x]] = [call, operandsOf(call)];
  // Spark's floor of a float is a BIGINT, which holds neither NaN nor a large number.
  const floatFloor = (sql: string): string => `IF(rint(${sql}) > ${sql}, rint(${sql}) - 1, rint(${sql}))`;
  const [floor, ceil] = isFloat(type) ? [floatFloor(x), `(-${floatFloor(`(-${x})`)})`] : [`floor(${x})`, `ceil(${x})`];
  return narrowed(name === "floor" ? floor : name === "ceil" ? ceil : `IF(${x} < 0, ${ceil}, ${floor})`, type);
}

function logarithm(call: Call): string {
  const [x] = operandsOf(call);
  const [name, isChecked] = [call.name.replace("_checked", ""), call.name.endsWith("_checked")];
  const pole = name === "log1p" ? "-1" : "0";
  const result = isChecked
    ? failIf(`${x} <= ${pole}`, `${name} is not defined for a value.`, `${name}(${x})`)
    : `CASE WHEN ${x} < ${pole} THEN ${NAN} WHEN ${x} = ${pole} THEN ${MINUS_INFINITY} ELSE ${name}(${x}) END`;
  return narrowed(result, call.type);
}

export const ARITHMETIC: readonly Rule[] = [
  {
    names: ["add", "add_checked", "subtract", "subtract_checked", "multiply", "multiply_checked"],
    note: NOT_WRAPPING,
    write: combine,
  },
  { names: ["divide", "divide_checked"], note: "Integers, floats, and a duration by a duration.", write: divide },
  { names: ["power", "power_checked"], note: NOT_WRAPPING, write: power },
  {
    names: ["negate", "negate_checked", "abs", "abs_checked"],
    note: NOT_WRAPPING,
    write: (call) => {
      refuseWrapping(call);
      const [x] = operandsOf(call);
      return call.name.startsWith("abs") ? `abs(${x})` : toInteger(`(-${x})`, call.type);
    },
  },
  {
    names: ["sign"],
    write: (call) =>
      isNumber(call.args[0].type) ? castAs(`signum(${call.args[0].sql}) + 0D`, call.type) : refuseTypes(call),
  },
  { names: ["round"], options: ["ndigits"], write: round },
  { names: ["floor", "ceil", "trunc"], write: toWhole },
  { names: ["ln", "log2", "log10", "log1p"].flatMap((name) => [name, `${name}_checked`]), write: logarithm },
  {
    names: ["sqrt", "exp", "expm1", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "hypot"],
    write: (call) => narrowed(`${call.name}(${operandsOf(call).join(", ")})`, call.type),
  },
  {
    names: ["sqrt_checked"],
    write: (call) => {
      const [x] = operandsOf(call);
      return failIf(`${x} < 0`, "A negative number has no square root.", narrowed(`sqrt(${x})`, call.type));
    },
  },
];
