/** Aggregates, written once for groups, partitions and the frames of windows. */
import { type DataType, type DecimalType, float64, type StructType } from "@sheaf/core";
import { durationOf, microsecondsOf } from "./clock.ts";
import { toInteger } from "./convert.ts";
import { floatQuotient } from "./functions/arithmetic.ts";
import { largestNumber } from "./functions/comparison.ts";
import { structOf } from "./functions/nested.ts";
import { keyOf } from "./keys.ts";
import { doubleLiteral } from "./literals.ts";
import { type Call, refuseTypes, type Rule } from "./rule.ts";
import { failIf, quoteText, refuse } from "./text.ts";
import { castAs, isDecimal, isFloat, isNested, isNumber, MAX_DECIMAL_DIGITS } from "./types.ts";

export interface AggregateCall extends Call {
  /** What follows each of Spark's aggregates: an OVER clause, or nothing for a group. */
  readonly over: string;
  /** A column that numbers the rows of each group in their order. Refuses the query if they have none. */
  readonly position: () => string;
}

/** Spark keeps this many places of a product, however many digits it has. */
const KEPT_SCALE = 6;

function doublesOf(call: Call): string[] {
  const isKnown = ({ id }: DataType): boolean => id === "bool" || id === "null";
  if (!call.args.every(({ type }) => isNumber(type) || isKnown(type))) refuseTypes(call);
  return call.args.map(({ sql, type }) => (type.id === "float64" ? sql : castAs(sql, float64())));
}

/** In a type so wide that only the final total can overflow, whatever the order of the rows. */
function total(call: AggregateCall): string {
  const [{ sql, type }] = call.args;
  if (type.id === "duration") return `sum(CAST(${microsecondsOf(call.args[0])} AS DECIMAL(20, 0)))${call.over}`;
  if (isFloat(type)) return `sum(${doublesOf(call)[0]})${call.over}`;
  if (isDecimal(type)) return `sum(CAST(${sql} AS DECIMAL(${MAX_DECIMAL_DIGITS}, ${type.scale})))${call.over}`;
  return `sum(CAST(${sql} AS ${type.id.endsWith("64") ? "DECIMAL(20, 0)" : "BIGINT"}))${call.over}`;
}

function sum(call: AggregateCall): string {
  const { name, args, type } = call;
  if (name === "sum" && /int64|duration/.test(args[0].type.id)) {
    refuseTypes(call, "It would wrap around on overflow. Use sum_checked.");
  }
  return type.id === "duration" ? durationOf(`CAST(${total(call)} AS BIGINT)`) : toInteger(total(call), type);
}

function mean(call: AggregateCall): string {
  const count = `count(${call.args[0].sql})${call.over}`;
  if (isDecimal(call.type)) return decimalMean(call, call.type, count);
  return isFloat(call.type) ? `(CAST(${total(call)} AS DOUBLE) / nullif(${count}, 0))` : refuseTypes(call);
}

/** Rounded once, with halves away from zero. Spark's `avg` has four more places, and would be rounded twice. */
function decimalMean(call: AggregateCall, { precision, scale }: DecimalType, count: string): string {
  if (precision + scale >= MAX_DECIMAL_DIGITS && scale > KEPT_SCALE) refuseTypes(call, "Cast it to fewer digits.");
  const units = `sum(CAST(${call.args[0].sql} * 1E${scale}BD AS DECIMAL(${MAX_DECIMAL_DIGITS}, 0)))${call.over}`;
  const shifted = `(abs(${units}) + ${count} div 2)`;
  const size = `CAST((${shifted} - ${shifted} % ${count}) / ${count} AS DECIMAL(${precision}, 0))`;
  return castAs(`IF(${units} < 0, -${size}, ${size}) * 1E-${scale}BD`, call.type);
}

function extreme(call: AggregateCall): string {
  const { name, args, type, over } = call;
  if (isNested(type)) refuseTypes(call);
  if (name === "min" || !isFloat(type)) return `${name}(${args[0].sql})${over}`;
  return largestNumber((each) => `max(${each(args[0].sql)})${over}`);
}

function count({ name, args: [value], options: { mode }, over }: AggregateCall): string {
  const nulls = `count_if(${value.sql} IS NULL)${over}`;
  if (name === "count") return mode === "only_null" ? nulls : `count(${mode === "all" ? "1" : value.sql})${over}`;
  // A window takes no DISTINCT.
  const distinct = over === "" ? `count(DISTINCT ${keyOf(value)})` : `size(collect_set(${hashable(value)})${over})`;
  const terms = [...(mode === "only_null" ? [] : [distinct]), ...(mode === "only_valid" ? [] : [`least(${nulls}, 1)`])];
  return `CAST(${terms.join(" + ")} AS BIGINT)`;
}

/** `collect_set` compares binary inside a struct or list by identity. */
function hashable(value: Call["args"][number]): string {
  return isNested(value.type) ? refuse("count_distinct of nested values in a window") : keyOf(value);
}

function quantile(call: AggregateCall): string {
  const [q = 0.5, ...more] = [call.options.q].flat() as (number | undefined)[];
  if (more.length > 0 || call.type.id !== "float64") refuse(`${call.name} in this form`, "Use the method quantile(q).");
  return `percentile(nanvl(${doublesOf(call)[0]}, NULL), ${doubleLiteral(q)})${call.over}`;
}

function spread(call: AggregateCall): string {
  const [[x], { over }, ddof] = [doublesOf(call), call, call.options.ddof as number];
  const count = `count(${x})${over}`;
  const variance = `IF(${count} > ${ddof}, var_pop(${x})${over} * (${count} / (${count} - (${ddof}))), NULL)`;
  return call.name === "stddev" ? `sqrt(${variance})` : variance;
}

function correlation(call: AggregateCall): string {
  const [x, y] = doublesOf(call);
  const deviation = (own: string, other: string): string =>
    `stddev_pop(IF(${other} IS NULL, NULL, ${own}))${call.over}`;
  return floatQuotient(`covar_pop(${x}, ${y})${call.over}`, `(${deviation(x, y)} * ${deviation(y, x)})`);
}

function pivotWider({ args: [key, value], type, options, over }: AggregateCall): string {
  const cells = (options.keyNames as string[]).map((name) => {
    const cell = `IF(CAST(${key.sql} AS STRING) = ${quoteText(name)}, ${value.sql}, NULL)`;
    const problem = `A pivot has more than one value for ${JSON.stringify(name)}. Give it an aggregate.`;
    return failIf(`count(${cell})${over} > 1`, problem, `first(${cell}, TRUE)${over}`);
  });
  return structOf(type as StructType, cells);
}

export const AGGREGATE_RULES: readonly Rule<AggregateCall>[] = [
  { names: ["count_all"], write: ({ over }) => `count(1)${over}` },
  { names: ["count", "count_distinct"], options: ["mode"], write: count },
  { names: ["sum", "sum_checked"], note: "On 64-bit integers, only the checked form.", write: sum },
  { names: ["mean"], note: "Not of durations.", write: mean },
  { names: ["min", "max"], write: extreme },
  {
    names: ["any", "all"],
    write: ({ name, args, over }) => `bool_${name === "any" ? "or" : "and"}(${args[0].sql})${over}`,
  },
  { names: ["median", "quantile"], options: ["q"], note: "Exact. One quantile at a time.", write: quantile },
  { names: ["stddev", "variance"], options: ["ddof"], write: spread },
  { names: ["correlation"], write: correlation },
  {
    names: ["first", "last"],
    note: "Needs an order.",
    write: ({ name, args: [{ sql }], over, position }) =>
      `${name === "first" ? "min" : "max"}_by(${sql}, IF(${sql} IS NULL, NULL, ${position()}))${over}`,
  },
  {
    names: ["list"],
    note: "Needs an order.",
    write: ({ args: [{ sql }], over, position }) => {
      const pairs = `collect_list(named_struct('place', ${position()}, 'item', ${sql}))${over}`;
      return `array_sort(${pairs}, (a, b) -> a.place - b.place).item`;
    },
  },
  { names: ["pivot_wider"], options: ["keyNames"], write: pivotWider },
];
