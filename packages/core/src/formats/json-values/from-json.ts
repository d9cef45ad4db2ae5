/** Arrays and batches from JSON under a given type. Nothing is inferred, and a value that does not fit is an error. */
import { formatCount, SheafError, withPlace } from "../../base/error.ts";
import type { ArrowArray } from "../../data/array.ts";
import { isRecord, propertyOf, unionValue } from "../../data/build/nested-writers.ts";
import { misfit, wrongKind } from "../../data/build/writer.ts";
import { arrayBuilder, type Builder, recordBatchBuilder } from "../../data/builder.ts";
import { toSchema } from "../../data/from-values.ts";
import { rethrowAt } from "../../data/plain-values.ts";
import type { RecordBatch } from "../../data/record-batch.ts";
import { objectOf } from "../../data/value-reader.ts";
import type { Columns, DataType, Field, TimeUnit } from "../../types/data-type.ts";
import { objectKeysOf } from "../../types/field.ts";
import { isBinary, isDecimal, isFloat, isInteger, isListLike, isTemporal, isUnion } from "../../types/predicates.ts";
import type { Schema } from "../../types/schema.ts";
import { decimalRound, toDecimal } from "../../types/values/decimal-functions.ts";
import { Duration } from "../../types/values/duration.ts";
import { numberText, parseJson } from "./parse.ts";

export interface JSONValuesOptions {
  /** One value a line, as in JSON Lines, in place of one JSON array. */
  readonly lines?: boolean;
}

/** Turns parsed JSON into what a builder takes. What it does not recognise passes through, for the builder to refuse. */
type Converter = (json: unknown) => unknown;

/** An array of `type` from the JSON that `arrayToJSON` writes. 64-bit integers and decimals keep every digit. */
export function arrayFromJSON<T extends DataType>(text: string, type: T, options?: JSONValuesOptions): ArrowArray<T> {
  return build(arrayBuilder(type), converterOf(type), parseRows(text, options));
}

/** A batch with this schema from an object for each row. A missing key is null, and other keys are ignored. */
export function recordBatchFromJSON(
  text: string,
  schema: Schema | readonly Field[] | Columns,
  options?: JSONValuesOptions,
): RecordBatch {
  const resolved = toSchema(schema);
  return build(recordBatchBuilder(resolved), structConverter(resolved.fields, "Column"), parseRows(text, options));
}

function build<Result>(builder: Builder<Result>, convert: Converter, rows: readonly unknown[]): Result {
  const values = rows.map((json, row) => {
    try {
      return convert(json);
    } catch (error) {
      return rethrowAt(`Row ${formatCount(row)}`, error);
    }
  });
  return builder.appendValues(values).finish();
}

function parseRows(text: string, options: JSONValuesOptions = {}): unknown[] {
  if (typeof text !== "string")
    throw new SheafError("TYPE", "Pass the JSON as a string. For parsed values, use array.");
  if (options.lines) {
    return text
      .split("\n")
      .flatMap((line, i) =>
        line.trim() === "" ? [] : [withPlace(`Line ${formatCount(i + 1)}`, () => parseJson(line))],
      );
  }
  const rows = parseJson(text);
  if (Array.isArray(rows)) return rows;
  throw new SheafError("INVALID", "The JSON is not an array. Pass { lines: true } for one value a line.");
}

function converterOf(type: DataType): Converter {
  const convert = presentConverter(type);
  return (json) => (json == null ? null : convert(json));
}

function presentConverter(type: DataType): Converter {
  if (isInteger(type)) return (json) => integerOf(json, type, true);
  if (isDecimal(type)) return (json) => numberText(json) ?? json;
  if (isFloat(type)) return floatOf;
  if (isBinary(type)) return (json) => bytesOfBase64(json, type);
  if (isTemporal(type)) return (json) => (type.id === "duration" && durationOf(json)) || integerOf(json, type, false);
  if (isUnion(type)) {
    const members = new Map<unknown, Converter>(
      type.fields.map((member, i) => [type.typeCodes[i], converterOf(member.type)]),
    );
    return (json) => {
      const [code, value] = Array.isArray(json) && json.length === 2 ? (json as unknown[]) : [];
      const convert = members.get(code) ?? wrongKind(json, type, "[type code, value]");
      return unionValue(code as number, convert(value));
    };
  }
  if (isListLike(type)) {
    const item = converterOf(type.valueField.type);
    const itemsIn = (json: unknown): unknown => (type.id === "map" && isObject(json) ? Object.entries(json) : json);
    return (json) => {
      const items = itemsIn(json);
      return Array.isArray(items) ? items.map(item) : plain(json);
    };
  }
  switch (type.id) {
    case "struct":
      return structConverter(type.fields, "Field");
    case "month_interval":
      return (json) => (isObject(json) && "months" in json ? json.months : json);
    case "month_day_nano_interval":
      return (json) =>
        isObject(json) && "nanoseconds" in json
          ? { ...json, nanoseconds: integerOf(json.nanoseconds, type, true) }
          : json;
    case "dictionary":
      return presentConverter(type.valueType);
    case "run_end_encoded":
      return presentConverter(type.valueField.type);
    case "extension":
      return presentConverter(type.storageType);
    default:
      return plain;
  }
}

function structConverter(fields: readonly Field[], noun: string): Converter {
  const keys = objectKeysOf(fields);
  const converters = fields.map((field) => converterOf(field.type));
  const convert = (c: number, json: unknown): unknown =>
    withPlace(`${noun} ${JSON.stringify(keys[c])}`, () => converters[c](json));
  return (json) => {
    if (Array.isArray(json) && json.length === keys.length) return json.map((item, c) => convert(c, item));
    return isObject(json) ? objectOf(keys, (c) => convert(c, propertyOf(json, keys[c]))) : plain(json);
  };
}

function isObject(json: unknown): json is Record<string, unknown> {
  return isRecord(json) && numberText(json) === undefined;
}

function plain(json: unknown): unknown {
  const text = numberText(json);
  return text === undefined ? json : Number(text);
}

function floatOf(json: unknown): unknown {
  return json === "NaN" || json === "Infinity" || json === "-Infinity" ? Number(json) : plain(json);
}

/** Many writers quote 64-bit integers. */
function integerOf(json: unknown, type: DataType, mayBeQuoted: boolean): unknown {
  if (typeof json === "number") return json;
  const text = mayBeQuoted && typeof json === "string" && /^-?\d+$/.test(json) ? json : numberText(json);
  if (text === undefined) return json;
  const decimal = toDecimal(text);
  const whole = decimalRound(decimal);
  return whole.equals(decimal) ? whole.unscaled : misfit(decimal, type, "it is not a whole number");
}

/** A count with its unit, such as "10ms". ISO 8601 is left to the builder. */
function durationOf(json: unknown): Duration | undefined {
  const match = typeof json === "string" ? /^(-?\d{1,19})([mun]?s)$/.exec(json) : null;
  return match ? new Duration(BigInt(match[1]), match[2] as TimeUnit) : undefined;
}

function bytesOfBase64(json: unknown, type: DataType): Uint8Array {
  if (typeof json !== "string") return wrongKind(plain(json), type, "base64 text");
  try {
    return Uint8Array.from(atob(json), (character) => character.charCodeAt(0));
  } catch {
    return misfit(json, type, "it is not base64");
  }
}
