/** Constants, written so that Spark reads the very same value in the very same type. */
import { cast, type DataType, formatType, int32, int64, isSheafError, type Scalar, type StructType } from "@sheaf/core";
import { durationOf, timestampOf } from "./clock.ts";
import { quoteText, refuse } from "./text.ts";
import { castAs, plainType, wireType } from "./types.ts";

/** An expression, with its type after `plainType`. */
export interface Value {
  readonly sql: string;
  readonly type: DataType;
  readonly constant?: Scalar;
}

export function literal(constant: Scalar): Value {
  const type = plainType(constant.type);
  const wire = wireType(type);
  try {
    return { sql: spell(cast(constant, wire).value, wire), type, constant };
  } catch (error) {
    if (!isSheafError(error) || error.code !== "INVALID") throw error;
    return refuse(`The constant ${constant.toString()}`, "Spark counts time in whole microseconds.");
  }
}

export function doubleLiteral(value: number): string {
  // Spark's optimizer takes the constants 0 and -0 for the same. It does not look into a lambda.
  if (Object.is(value, -0)) return "transform(array(0D), zero -> -zero)[0]";
  return Number.isFinite(value) ? signed(`${value}D`) : `CAST('${value}' AS DOUBLE)`;
}

function signed(number: string): string {
  return number.startsWith("-") ? `(${number})` : number;
}

function spell(value: unknown, type: DataType): string {
  if (value === null) return castAs("NULL", type);
  switch (type.id) {
    case "bool":
      return value ? "TRUE" : "FALSE";
    case "int32":
      return signed(`${value as number}`);
    case "int64":
      return signed(`${value as bigint}L`);
    case "float64":
      return doubleLiteral(value as number);
    case "float32":
      return castAs(doubleLiteral(value as number), type);
    case "string":
      return quoteText(value as string);
    case "binary":
      return `X'${Array.from(value as Uint8Array, (byte) => byte.toString(16).padStart(2, "0")).join("")}'`;
    case "decimal128":
      return castAs(`${(value as { unscaled: bigint }).unscaled}E-${type.scale}BD`, type);
    case "date32":
      return `date_from_unix_date(${spell(Number((value as { ticks: bigint }).ticks), int32())})`;
    case "timestamp":
      return timestampOf(spell((value as { ticks: bigint }).ticks, int64()), type);
    case "duration":
      return durationOf(spell((value as { ticks: bigint }).ticks, int64()));
    case "list":
      return castAs(`array(${(value as unknown[]).map((item) => spell(item, type.valueField.type)).join(", ")})`, type);
    case "struct":
      return castAs(`struct(${spellFields(value as Record<string, unknown>, type)})`, type);
    case "int8":
    case "int16":
      return castAs(`${value as number}`, type);
    default:
      return refuse(`A constant of type ${formatType(type)}`, "Put it in a table, and join that.");
  }
}

function spellFields(value: Record<string, unknown>, { fields }: StructType): string {
  if (new Set(fields.map(({ name }) => name)).size < fields.length) refuse("A constant whose fields share a name");
  return fields.map(({ name, type }) => spell(value[name], type)).join(", ");
}
