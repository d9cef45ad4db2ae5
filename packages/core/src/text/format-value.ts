import { numberToHalf } from "../memory/float16.ts";
import type { DataType } from "../types/data-type.ts";
import { objectKeysOf } from "../types/field.ts";
import type { Value } from "../types/value.ts";

/**
 * The exact text of a value of `type`, as `get` returns it. Floats have the fewest digits that tell them from their
 * neighbours, binary is hexadecimal, and dates and times are ISO 8601. Strings are quoted only inside a nested value.
 */
export function formatValue(value: Value, type: DataType): string {
  return typeof value === "string" ? value : nestedText(value, type);
}

/** The number with the fewest digits that rounds to the same float32. */
export function shortestFloat32(value: number): number {
  // Rounding to 6 digits finds any shorter form too, except among subnormals, which lie further apart.
  return shortest(value, Math.abs(value) < 2 ** -126 ? 1 : 6, Math.fround);
}

export function hexText(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += (byte < 16 ? "0" : "") + byte.toString(16);
  return text;
}

function shortest(value: number, fewest: number, narrow: (value: number) => number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const wanted = narrow(value);
  for (let digits = fewest; digits <= 9; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (narrow(candidate) === wanted) return candidate;
  }
  return value;
}

/** The type is not known under a union, whose value does not say which member it came from. */
function nestedText(value: Value, type: DataType | undefined): string {
  if (value === null) return "null";
  switch (type?.id) {
    case "dictionary":
      return nestedText(value, type.valueType);
    case "run_end_encoded":
      return nestedText(value, type.valueField.type);
    case "extension":
      return type.extensionName === "arrow.uuid" && value instanceof Uint8Array
        ? hexText(value).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-")
        : nestedText(value, type.storageType);
    case "map": {
      const [key, item] = type.valueField.type.fields;
      const entries = value as [Value, Value][];
      return `{${entries.map(([k, v]) => `${nestedText(k, key.type)}: ${nestedText(v, item.type)}`).join(", ")}}`;
    }
    case "struct": {
      const members = objectKeysOf(type.fields).map((key, i) =>
        memberText(type.fields[i].name, (value as Record<string, Value>)[key], type.fields[i].type),
      );
      return `{${members.join(", ")}}`;
    }
    case "month_interval":
      return `P${value as number}M`;
    default:
      return ownText(value, type);
  }
}

function ownText(value: NonNullable<Value>, type: DataType | undefined): string {
  if (typeof value === "number") return numberText(value, type);
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object") return String(value);
  if (value instanceof Uint8Array) return hexText(value);
  if (Array.isArray(value)) {
    const itemType = type && "valueField" in type ? type.valueField.type : undefined;
    return `[${value.map((item) => nestedText(item, itemType)).join(", ")}]`;
  }
  if (typeof value.toJSON === "function") return value.toJSON();
  const members = Object.entries(value as Record<string, Value>).map(([name, member]) => memberText(name, member));
  return `{${members.join(", ")}}`;
}

function memberText(name: string, value: Value, type?: DataType): string {
  return `${/^[\p{L}_][\p{L}\d_]*$/u.test(name) ? name : JSON.stringify(name)}: ${nestedText(value ?? null, type)}`;
}

function numberText(value: number, type: DataType | undefined): string {
  if (Object.is(value, -0)) return "-0";
  if (type?.id === "float32") return String(shortestFloat32(value));
  return String(type?.id === "float16" && !Number.isInteger(value) ? shortest(value, 1, numberToHalf) : value);
}
