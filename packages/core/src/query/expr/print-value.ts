/** Values and types as the code that builds them. */
import { isArrowArray } from "../../data/array.ts";
import { isChunkedArray } from "../../data/chunked-array.ts";
import { scalar } from "../../data/from-values.ts";
import { isScalar } from "../../data/scalar.ts";
import type { DataType } from "../../types/data-type.ts";
import { isDecimal, isTemporal } from "../../types/predicates.ts";
import { isPlainObject } from "../plain-data.ts";

export function printValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Date) return `new Date(${JSON.stringify(value)})`;
  if (value instanceof Map) return `new Map(${printValue([...(value as Map<unknown, unknown>)])})`;
  if (Array.isArray(value)) return `[${value.map(printValue).join(", ")}]`;
  if (ArrayBuffer.isView(value)) {
    return `new ${(value as Uint8Array)[Symbol.toStringTag]}(${printValue([...(value as Uint8Array)])})`;
  }
  if (isScalar(value)) return `scalar(${printStored(value.value, value.type)}, ${printType(value.type)})`;
  if (isArrowArray(value) || isChunkedArray(value)) {
    const items = value.toArray().map((item) => printStored(item, value.type));
    return `array([${items.join(", ")}], ${printType(value.type)})`;
  }
  if (!isPlainObject(value)) return `${printValue(scalar(value))}.value`;
  return typeof value.id === "string" ? printType(value as unknown as DataType) : printObject(value);
}

/** Beside its type, a decimal or a time can be spelled as text. */
function printStored(value: unknown, type: DataType): string {
  if (value === null) return "null";
  if (isDecimal(type) || (isTemporal(type) && type.id !== "duration")) return JSON.stringify(value);
  if (type.id === "duration") return printValue((value as { ticks: bigint }).ticks);
  return type.id.endsWith("_interval") && typeof value === "object" ? printObject(value) : printValue(value);
}

function printObject(value: object): string {
  const entries = Object.entries(value).map(([key, item]) => {
    const name = /^[a-z]\w*$/i.test(key) ? key : `[${JSON.stringify(key)}]`;
    return `${name}: ${printValue(item)}`;
  });
  return `{ ${entries.join(", ")} }`;
}

function printType(type: DataType): string {
  const maker = type.id === "null" ? "nullType" : type.id.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  if (isDecimal(type)) return `${maker}(${type.precision}, ${type.scale})`;
  if (type.id === "timestamp" && type.tz) return `timestamp("${type.unit}", ${JSON.stringify(type.tz)})`;
  if ("unit" in type) return `${maker}("${type.unit}")`;
  return Object.keys(type).length === 1 ? `${maker}()` : printObject(type);
}
