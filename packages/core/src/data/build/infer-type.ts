import { formatCount, SheafError } from "../../base/error.ts";
import { DEFAULT_LIMITS } from "../../base/limits.ts";
import type { TypedArray } from "../../memory/allocate.ts";
import type { DataType, DecimalType, TimeUnit } from "../../types/data-type.ts";
import { field } from "../../types/field.ts";
import { decimalOf, duration, MAX_PRECISION, timestamp } from "../../types/flat-types.ts";
import { formatType } from "../../types/format-type.ts";
import { list, map, struct } from "../../types/nested-types.ts";
import { TIME_UNITS } from "../../types/time/units.ts";
import { typeEquals } from "../../types/type-equals.ts";
import { describeValue } from "../describe.ts";
import { isValueObject, rethrowAt, type ValueObject } from "../plain-values.ts";
import { isScalar } from "../scalar.ts";
import { isUint8Array } from "./bytes-writer.ts";
import { isRecord } from "./nested-writers.ts";
import { isIterable, isTypedArray, itemsOf } from "./writer.ts";

/** The type that holds every value exactly. No values, or only nulls, give the null type. */
export function inferType(values: Iterable<unknown>): DataType {
  if (isTypedArray(values)) return typeOfElements(values);
  const survey = new Survey(0);
  const items = itemsOf(values);
  let row = 0;
  try {
    for (; row < items.length; row++) survey.add(items[row]);
  } catch (error) {
    rethrowAt(`Row ${formatCount(row)}`, error);
  }
  return survey.type();
}

function typeOfElements(values: TypedArray): DataType {
  return { id: values[Symbol.toStringTag].replace(/Big|Clamped|Array/g, "").toLowerCase() } as DataType;
}

/** Values of one family can share a column. */
type Family =
  | "null"
  | "number"
  | "string"
  | "bool"
  | "binary"
  | "list"
  | "map"
  | "struct"
  | "zoned timestamp"
  | Exclude<ValueObject["kind"], "decimal">;

/** What the values seen at one place in the rows have needed so far. */
class Survey {
  readonly #depth: number;
  readonly #children = new Map<string, Survey>();
  #family: Family = "null";
  /** The type that scalars or typed arrays have stated. */
  #stated: DataType | undefined;
  #fractional = false;
  #least: number | bigint = 0;
  #largest: number | bigint = 0;
  #wholeDigits = 0;
  /** Set by the first decimal. */
  #scale: number | undefined;
  #unit = -1;
  #tz: string | undefined;

  constructor(depth: number) {
    if (depth > DEFAULT_LIMITS.maxDepth) {
      throw new SheafError(
        "LIMIT",
        `The value is nested more than ${DEFAULT_LIMITS.maxDepth} deep, or contains itself.`,
      );
    }
    this.#depth = depth;
  }

  add(value: unknown): void {
    if (value == null) return;
    if (typeof value === "number" || typeof value === "bigint") {
      this.#join("number", value);
      if (typeof value === "number" && !Number.isSafeInteger(value)) this.#fractional = true;
      else if (value > this.#largest) this.#largest = value;
      else if (value < this.#least) this.#least = value;
    } else if (typeof value === "string") this.#join("string", value);
    else if (typeof value === "boolean") this.#join("bool", value);
    else if (isScalar(value)) this.#state(value.type);
    else if (isValueObject(value)) this.#addValueObject(value);
    else if (value instanceof Date) this.#addInstant(value, "ms", "UTC");
    else if (isUint8Array(value) || value instanceof ArrayBuffer) this.#join("binary", value);
    else this.#addNested(value);
  }

  type(): DataType {
    if (this.#stated !== undefined) return this.#stated;
    const unit = TIME_UNITS[this.#unit];
    switch (this.#family) {
      case "number":
        if (this.#scale !== undefined) return this.#decimalType(this.#scale);
        return { id: this.#fractional ? "float64" : this.#largest >= 2n ** 63n ? "uint64" : "int64" };
      case "calendar_date":
        return { id: unit === undefined ? "date32" : "date64" };
      case "time_of_day":
        return { id: this.#unit < 2 ? "time32" : "time64", unit };
      case "timestamp":
      case "zoned timestamp":
        return timestamp(unit, this.#tz);
      case "duration":
        return duration(unit);
      case "day_time":
      case "month_day_nano":
        return { id: `${this.#family}_interval` };
      case "list":
        return list(this.#child("item").type());
      case "map": {
        const key = this.#child("key").type();
        return map(key.id === "null" ? { id: "string" } : key, this.#child("value").type());
      }
      case "struct":
        return struct(Array.from(this.#children, ([name, child]) => field(name, child.type())));
      default:
        return { id: this.#family };
    }
  }

  #join(family: Family, value: unknown): void {
    if (this.#family === family) return;
    if (this.#family !== "null") {
      const problem = `${describeValue(value)} cannot share a column with the ${this.#family.replaceAll("_", " ")} values before it`;
      throw new SheafError("TYPE", `${problem}. Convert it, or pass a type such as a union.`);
    }
    this.#family = family;
  }

  #state(type: DataType): void {
    if (type.id === "null" || typeEquals((this.#stated ??= type), type)) return;
    throw new SheafError("TYPE", `Both ${formatType(this.#stated)} and ${formatType(type)} occur. Pass a type.`);
  }

  #child(name: string): Survey {
    let child = this.#children.get(name);
    if (child === undefined) this.#children.set(name, (child = new Survey(this.#depth + 1)));
    return child;
  }

  #addValueObject(value: ValueObject): void {
    if (value.kind === "timestamp") return this.#addInstant(value, value.unit, value.tz);
    this.#join(value.kind === "decimal" ? "number" : value.kind, value);
    if ("unit" in value) this.#unit = Math.max(this.#unit, TIME_UNITS.indexOf(value.unit as TimeUnit));
    if (value.kind !== "decimal") return;
    this.#scale = Math.max(this.#scale ?? 0, value.scale);
    this.#wholeDigits = Math.max(this.#wholeDigits, value.precision - value.scale);
  }

  #addInstant(value: unknown, unit: TimeUnit, tz: string | undefined): void {
    this.#join(tz ? "zoned timestamp" : "timestamp", value);
    this.#unit = Math.max(this.#unit, TIME_UNITS.indexOf(unit));
    this.#tz ??= tz;
  }

  #addNested(value: unknown): void {
    if (value instanceof Map) {
      this.#join("map", value);
      for (const [key, item] of value) {
        this.#child("key").add(key);
        this.#child("value").add(item);
      }
    } else if (isIterable(value)) {
      this.#join("list", value);
      const child = this.#child("item");
      if (isTypedArray(value)) child.#state(typeOfElements(value));
      else for (const item of value) child.add(item);
    } else if (isRecord(value)) {
      this.#join("struct", value);
      for (const name of Object.keys(value)) {
        try {
          this.#child(name).add(value[name]);
        } catch (error) {
          rethrowAt(`Field ${JSON.stringify(name)}`, error);
        }
      }
    } else
      throw new SheafError(
        "TYPE",
        `Arrow has no type for ${typeof value === "object" ? Object.prototype.toString.call(value) : describeValue(value)}.`,
      );
  }

  #decimalType(scale: number): DecimalType {
    const integerDigits = [-this.#least, this.#largest].map((size) => (size > 0 ? String(size).length : 0));
    const precision = Math.max(1, Math.max(this.#wholeDigits, ...integerDigits) + scale);
    return decimalOf(precision > MAX_PRECISION.decimal128 ? "decimal256" : "decimal128", precision, scale);
  }
}
