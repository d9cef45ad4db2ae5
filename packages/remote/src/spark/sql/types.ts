/** Which of Spark's types holds the values of each of Sheaf's. */
import * as sheaf from "@sheaf/core";
import type { DataType, DecimalType, Field, IntegerType, ListType, TimeUnit } from "@sheaf/core";
import { quoteName, refuse } from "./text.ts";

export const MAX_DECIMAL_DIGITS = 38;

/** Spark counts in microseconds, so a time in nanoseconds must be a whole number of them. */
export const MICROSECONDS: Readonly<Record<TimeUnit, number>> = { s: 1e6, ms: 1e3, us: 1, ns: 1 };

/** Without encodings and extensions, and with one id for each of strings, binary and lists. */
export function plainType(type: DataType): DataType {
  switch (type.id) {
    case "dictionary":
      return plainType(type.valueType);
    case "run_end_encoded":
      return plainType(type.valueField.type);
    case "extension":
      return plainType(type.storageType);
    case "large_string":
    case "string_view":
      return sheaf.string();
    case "large_binary":
    case "binary_view":
    case "fixed_size_binary":
      return sheaf.binary();
    case "large_list":
    case "list_view":
    case "large_list_view":
    case "fixed_size_list":
      return { id: "list", valueField: type.valueField };
    default:
      return type;
  }
}

/** The Arrow type in which Spark takes and gives such values. Unsigned integers move up one width. */
export function wireType(given: DataType): DataType {
  const type = plainType(given);
  const onWire = (field: Field): Field => ({ name: field.name, type: wireType(field.type), nullable: true });
  if (isDecimal(type) && type.precision <= MAX_DECIMAL_DIGITS && type.scale >= 0 && type.scale <= type.precision) {
    return sheaf.decimal128(type.precision, type.scale);
  }
  switch (type.id) {
    case "uint8":
      return sheaf.int16();
    case "uint16":
      return sheaf.int32();
    case "uint32":
      return sheaf.int64();
    case "uint64":
      return sheaf.decimal128(20, 0);
    case "date64":
      return sheaf.date32();
    case "timestamp":
      return sheaf.timestamp("us", type.tz ? "UTC" : null);
    case "duration":
      return sheaf.duration("us");
    case "list":
      return sheaf.list(onWire(type.valueField));
    case "struct":
      return { id: "struct", fields: type.fields.map(onWire) };
    case "map":
      return sheaf.map(wireType(type.valueField.type.fields[0].type), wireType(type.valueField.type.fields[1].type));
    default:
      return FLAT_NAMES.has(type.id) ? type : refuse(`The type ${sheaf.formatType(type)}`, "Cast it to another.");
  }
}

const FLAT_NAMES = /* @__PURE__ */ new Map([
  ["null", "VOID"],
  ["bool", "BOOLEAN"],
  ["int8", "TINYINT"],
  ["int16", "SMALLINT"],
  ["int32", "INT"],
  ["int64", "BIGINT"],
  ["float32", "FLOAT"],
  ["float64", "DOUBLE"],
  ["string", "STRING"],
  ["binary", "BINARY"],
  ["date32", "DATE"],
]);

export function typeName(given: DataType): string {
  const type = wireType(given);
  switch (type.id) {
    case "decimal128":
      return `DECIMAL(${type.precision}, ${type.scale})`;
    case "timestamp":
      return type.tz ? "TIMESTAMP_LTZ" : "TIMESTAMP_NTZ";
    case "duration":
      return "INTERVAL DAY TO SECOND";
    case "list":
      return `ARRAY<${typeName(type.valueField.type)}>`;
    case "struct":
      return `STRUCT<${type.fields.map((field) => `${quoteName(field.name)}: ${typeName(field.type)}`).join(", ")} >`;
    case "map":
      return `MAP<${type.valueField.type.fields.map((field) => typeName(field.type)).join(", ")}>`;
    default:
      return FLAT_NAMES.get(type.id)!;
  }
}

/** Spark's own cast, with none of Sheaf's checks. */
export function castAs(sql: string, type: DataType): string {
  return `CAST(${sql} AS ${typeName(type)})`;
}

export function isInteger(type: DataType): type is IntegerType {
  return /^u?int\d/.test(type.id);
}

export function isFloat({ id }: DataType): boolean {
  return id.startsWith("float");
}

export function isDecimal(type: DataType): type is DecimalType {
  return type.id.startsWith("decimal");
}

export function isNumber(type: DataType): boolean {
  return isInteger(type) || isFloat(type) || isDecimal(type);
}

export function isDate({ id }: DataType): boolean {
  return id === "date32" || id === "date64";
}

export function isNested(type: DataType): boolean {
  return ["list", "struct", "map"].includes(type.id);
}

export function itemTypeOf(type: DataType): DataType {
  return plainType((type as ListType).valueField.type);
}

/** Whether the type, or any type inside it, passes the test. */
export function holds(given: DataType, test: (type: DataType) => boolean): boolean {
  const type = plainType(given);
  return test(type) || sheaf.childFieldsOf(type).some((field) => holds(field.type, test));
}

export function rangeOf({ id }: IntegerType): [min: bigint, max: bigint] {
  const bits = BigInt(id.replace(/\D+/, ""));
  return id.startsWith("u") ? [0n, 2n ** bits - 1n] : [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n];
}

/** The narrowest decimal that holds every value of an integer or decimal type. */
export function asDecimal(type: DataType): DecimalType {
  return isDecimal(type) ? type : sheaf.decimal128(String(rangeOf(type as IntegerType)[1]).length, 0);
}
