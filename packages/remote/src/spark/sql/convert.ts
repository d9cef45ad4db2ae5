/** Casts. Where Spark's own would round, trim or guess, the query checks the value first and fails as Sheaf does. */
import { callFunction, cast, type DataType, formatType, isSheafError, nulls, typeEquals } from "@sheaf/core";
import { durationOf, localTime, microsecondsOf, timestampOf } from "./clock.ts";
import { doubleLiteral, literal, type Value } from "./literals.ts";
import { failIf, quoteText, refuse } from "./text.ts";
import { formatTime } from "./time-formats.ts";
import { asDecimal, castAs, isDate, isDecimal, isFloat, isInteger, isNumber } from "./types.ts";
import { MICROSECONDS, plainType, rangeOf, typeName } from "./types.ts";

type Loss = "allowIntOverflow" | "allowTimeTruncate" | "allowDecimalTruncate" | "allowFloatTruncate";
export type CastOptions = Readonly<Partial<Record<Loss | "safe", boolean | null>>>;

interface Conversion extends Value {
  readonly to: DataType;
  readonly options: CastOptions;
  readonly allows: (loss: Loss) => boolean;
  /** `result`, or a failure for a row that would change. */
  readonly unless: (isWrong: string, result: string) => string;
}

/** Arrow prints a smaller decimal with an exponent. */
const MAX_PLAIN_SCALE = 6;

export function convert(value: Value, target: DataType, options: CastOptions = {}): Value {
  const to = plainType(target);
  if (value.constant !== undefined) {
    try {
      return literal(cast(value.constant, target, options));
    } catch (error) {
      // The cast may stand in a branch that no row reaches.
      if (!isSheafError(error)) throw error;
    }
  }
  const what = `${formatType(value.type)} to ${formatType(target)}`;
  const conversion: Conversion = {
    ...value,
    to,
    options,
    allows: (loss) => options[loss] ?? options.safe === false,
    unless: (isWrong, result) => failIf(isWrong, `A value does not survive the cast from ${what}.`, result),
  };
  // Spark has no type that would check a fixed size.
  const sql = target.id.startsWith("fixed_size") ? undefined : write(conversion);
  return { sql: sql ?? refuse(`This cast from ${what}`), type: to };
}

/** The values in the one type that Sheaf would compare them in. */
export function unify(values: readonly Value[]): Value[] {
  const empty = values.map(({ type }) => nulls(0, type));
  const { type } = callFunction("coalesce", empty) as { type: DataType };
  return values.map((value) => convert(value, type));
}

/** A whole number of any Spark type as an integer of `type`. It fails out of range. */
export function toInteger(sql: string, type: DataType): string {
  if (!isInteger(type) || !type.id.startsWith("u")) return castAs(sql, type);
  const isWrong = `${sql} NOT BETWEEN 0 AND ${rangeOf(type)[1]}`;
  return failIf(isWrong, `A value is out of range for ${type.id}.`, castAs(sql, type));
}

function write(conversion: Conversion): string | undefined {
  const { sql, type, to } = conversion;
  if (typeEquals(type, to)) return sql;
  if (type.id === "null") return castAs("NULL", to);
  if (to.id === "string") return toText(conversion);
  if (type.id === "string") return fromText(conversion);
  if (type.id === "bool" && isNumber(to)) return castAs(sql, to);
  if (isNumber(type) && to.id === "bool") return `(${sql} <> 0)`;
  if (isNumber(type) && isNumber(to)) return isFloat(type) ? fromFloat(conversion) : fromExact(conversion);
  if (type.id === "list" && to.id === "list") {
    const item = convert(
      { sql: "item", type: plainType(type.valueField.type) },
      to.valueField.type,
      conversion.options,
    );
    return `transform(${sql}, item -> ${item.sql})`;
  }
  return betweenTimes(conversion);
}

function fromFloat({ sql, to, allows, unless }: Conversion): string | undefined {
  if (isFloat(to)) return castAs(sql, to);
  // Spark makes a decimal from a float's shortest spelling, not from its value.
  if (!isInteger(to) || to.id === "uint64" || allows("allowIntOverflow")) return undefined;
  const tooLarge = `${sql} >= ${doubleLiteral(2 ** 63)}`;
  const isWrong = allows("allowFloatTruncate") ? tooLarge : `${tooLarge} OR ${sql} <> rint(${sql})`;
  return unless(isWrong, toInteger(`CAST(${sql} AS BIGINT)`, to));
}

function fromExact({ sql, type, to, allows, unless }: Conversion): string | undefined {
  if (isFloat(to)) {
    const exact = to.id === "float32" ? 2n ** 24n : 2n ** 53n;
    const mayRound = isInteger(type) && rangeOf(type)[1] > exact && !allows("allowFloatTruncate");
    return mayRound ? unless(`${sql} NOT BETWEEN -${exact} AND ${exact}`, castAs(sql, to)) : castAs(sql, to);
  }
  if (isInteger(type) && isInteger(to)) {
    const [[low, high], [min, max]] = [rangeOf(type), rangeOf(to)];
    if (low >= min && high <= max) return castAs(sql, to);
  }
  if (isInteger(to) && allows("allowIntOverflow")) return undefined;
  const { scale } = asDecimal(to);
  if (asDecimal(type).scale <= scale) return toInteger(sql, to);
  if (!allows("allowDecimalTruncate")) return unless(`${sql} % 1E-${scale}BD <> 0`, toInteger(sql, to));
  return isInteger(to) && to.id !== "uint64" ? toInteger(`CAST(${sql} AS BIGINT)`, to) : undefined;
}

function toText(conversion: Conversion): string | undefined {
  const { sql, type } = conversion;
  if (type.id === "binary") return `validate_utf8(CAST(${sql} AS STRING))`;
  if (isDate(type)) return formatTime(conversion, "%F");
  if (type.id === "timestamp") return formatTime(conversion, `%F %T${type.tz === "UTC" ? "Z" : type.tz ? "%z" : ""}`);
  const printsAlike = type.id === "bool" || isInteger(type) || (isDecimal(type) && type.scale <= MAX_PLAIN_SCALE);
  return printsAlike ? `CAST(${sql} AS STRING)` : undefined;
}

function fromText({ sql, to, unless }: Conversion): string | undefined {
  if (to.id === "binary") return castAs(sql, to);
  const form = formOf(to);
  return form && unless(`NOT regexp_like(${sql}, ${quoteText(`(?i)\\A(?:${form})\\z`)})`, toInteger(sql, to));
}

/** The spellings of a type that Sheaf and Spark read alike. */
function formOf(type: DataType): string | undefined {
  const date = String.raw`\d{4}-\d\d-\d\d`;
  if (type.id === "bool") return "true|false|1|0";
  if (isInteger(type)) return String.raw`-?\d+`;
  if (isFloat(type)) return String.raw`[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|inf|infinity)|nan`;
  if (isDecimal(type)) return String.raw`[+-]?\d+(\.\d{0,${type.scale}}0*)?`;
  if (isDate(type)) return date;
  if (type.id !== "timestamp") return undefined;
  const fraction = type.unit === "s" ? "" : String.raw`(\.\d{1,${type.unit === "ms" ? 3 : 6}})?`;
  const time = String.raw`[T ]\d\d:\d\d:\d\d${fraction}`;
  return type.tz ? String.raw`${date}${time}(Z|[+-]\d\d(:?\d\d)?)` : String.raw`${date}(${time}|[T ]\d\d:\d\d)?`;
}

function betweenTimes(conversion: Conversion): string | undefined {
  const { sql, type, to, allows, unless } = conversion;
  if (isDate(type) && (isDate(to) || to.id === "timestamp")) return castAs(sql, to);
  if (type.id === "timestamp" && isDate(to)) return `CAST(${localTime(conversion)} AS DATE)`;
  if (type.id === "date32" && to.id === "int32") return `unix_date(${sql})`;
  if (type.id === "int32" && to.id === "date32") return `date_from_unix_date(${sql})`;
  if ((type.id === "timestamp" || type.id === "duration") && to.id === "int64") {
    return `(${microsecondsOf(conversion)} ${type.unit === "ns" ? "* 1000" : `div ${MICROSECONDS[type.unit]}`})`;
  }
  if (to.id !== "timestamp" && to.id !== "duration") return undefined;
  const step = MICROSECONDS[to.unit];
  const make = (ticks: string): string => (to.id === "duration" ? durationOf(ticks) : timestampOf(ticks, to));
  if (type.id === "int64") return to.unit === "ns" ? undefined : make(`(${sql} * ${step})`);
  if (type.id !== to.id) return undefined;
  const same = typeName(type) === typeName(to) ? sql : castAs(sql, to);
  if (step <= MICROSECONDS[type.unit]) return same;
  const ticks = microsecondsOf(conversion);
  return allows("allowTimeTruncate")
    ? make(`(${ticks} div ${step} * ${step})`)
    : unless(`${ticks} % ${step} <> 0`, same);
}
