/** Types as Arrow's Schema.fbs describes them. IPC metadata and the integration JSON are two spellings of this form. */
import { SheafError } from "../../base/error.ts";
import type {
  DataType,
  DecimalType,
  DictionaryType,
  ExtensionType,
  Field,
  SignedType,
  StructType,
  TimeUnit,
} from "../../types/data-type.ts";
import {
  decimalOf,
  duration,
  fixedSizeBinary,
  MAX_PRECISION,
  time32,
  time64,
  timestamp,
} from "../../types/flat-types.ts";
import { byteWidthOf } from "../../types/layout.ts";
import { fixedSizeListOf, runEndEncodedOf, unionOf } from "../../types/nested-types.ts";

export interface TypeSpec {
  readonly name: string;
  readonly bitWidth?: number;
  readonly isSigned?: boolean;
  readonly precision?: number | string;
  readonly scale?: number;
  readonly unit?: string;
  readonly timezone?: string;
  readonly mode?: string;
  readonly typeIds?: readonly number[];
  readonly byteWidth?: number;
  readonly listSize?: number;
  readonly keysSorted?: boolean;
}

/** Dictionaries and extensions belong to a field in this form, not to its type. */
export type PlainType = Exclude<DataType, DictionaryType | ExtensionType>;

export const UNIT_NAMES = ["SECOND", "MILLISECOND", "MICROSECOND", "NANOSECOND"];
const UNITS: readonly TimeUnit[] = ["s", "ms", "us", "ns"];

/** The types whose id alone decides their description. */
const FIXED_SPECS: Readonly<Record<string, TypeSpec>> = {
  null: { name: "null" },
  bool: { name: "bool" },
  int8: { name: "int", isSigned: true, bitWidth: 8 },
  int16: { name: "int", isSigned: true, bitWidth: 16 },
  int32: { name: "int", isSigned: true, bitWidth: 32 },
  int64: { name: "int", isSigned: true, bitWidth: 64 },
  uint8: { name: "int", isSigned: false, bitWidth: 8 },
  uint16: { name: "int", isSigned: false, bitWidth: 16 },
  uint32: { name: "int", isSigned: false, bitWidth: 32 },
  uint64: { name: "int", isSigned: false, bitWidth: 64 },
  float16: { name: "floatingpoint", precision: "HALF" },
  float32: { name: "floatingpoint", precision: "SINGLE" },
  float64: { name: "floatingpoint", precision: "DOUBLE" },
  string: { name: "utf8" },
  large_string: { name: "largeutf8" },
  string_view: { name: "utf8view" },
  binary: { name: "binary" },
  large_binary: { name: "largebinary" },
  binary_view: { name: "binaryview" },
  date32: { name: "date", unit: "DAY" },
  date64: { name: "date", unit: "MILLISECOND" },
  month_interval: { name: "interval", unit: "YEAR_MONTH" },
  day_time_interval: { name: "interval", unit: "DAY_TIME" },
  month_day_nano_interval: { name: "interval", unit: "MONTH_DAY_NANO" },
  list: { name: "list" },
  large_list: { name: "largelist" },
  list_view: { name: "listview" },
  large_list_view: { name: "largelistview" },
  struct: { name: "struct" },
  run_end_encoded: { name: "runendencoded" },
};

export function specOfType(type: PlainType): TypeSpec {
  const bitWidth = 8 * byteWidthOf(type);
  const unit = "unit" in type ? UNIT_NAMES[UNITS.indexOf(type.unit)] : undefined;
  if ("precision" in type) return { name: "decimal", precision: type.precision, scale: type.scale, bitWidth };
  switch (type.id) {
    case "time32":
    case "time64":
      return { name: "time", unit, bitWidth };
    case "timestamp":
      return { name: "timestamp", unit, timezone: type.tz };
    case "duration":
      return { name: "duration", unit };
    case "fixed_size_binary":
      return { name: "fixedsizebinary", byteWidth: type.byteWidth };
    case "fixed_size_list":
      return { name: "fixedsizelist", listSize: type.listSize };
    case "map":
      return { name: "map", keysSorted: type.keysSorted };
    case "sparse_union":
    case "dense_union":
      return { name: "union", mode: type.id === "dense_union" ? "DENSE" : "SPARSE", typeIds: type.typeCodes };
    default:
      return FIXED_SPECS[type.id];
  }
}

export function typeOfSpec(spec: TypeSpec, children: readonly Field[]): DataType {
  const unit = UNITS[UNIT_NAMES.indexOf(spec.unit ?? "")];
  const child = (count = 1): Field => {
    if (children.length === count) return children[0];
    throw new SheafError("INVALID", `A ${spec.name} has ${children.length} child fields, and needs ${count}.`);
  };
  switch (spec.name) {
    case "decimal": {
      const id = `decimal${spec.bitWidth ?? 128}`;
      if (id in MAX_PRECISION) return decimalOf(id as DecimalType["id"], Number(spec.precision), Number(spec.scale));
      break;
    }
    case "time":
      if (spec.bitWidth === 32) return time32(unit as "s");
      if (spec.bitWidth === 64) return time64(unit as "us");
      break;
    case "timestamp":
      return timestamp(unit, spec.timezone);
    case "duration":
      return duration(unit);
    case "fixedsizebinary":
      return fixedSizeBinary(Number(spec.byteWidth));
    case "fixedsizelist":
      return fixedSizeListOf(child(), Number(spec.listSize));
    case "struct":
      return { id: "struct", fields: children };
    case "map": {
      const entries = child();
      if (entries.type.id !== "struct" || entries.type.fields.length !== 2) {
        throw new SheafError("INVALID", "The entries of a map must be a struct of a key and an item.");
      }
      return { id: "map", valueField: entries as Field<StructType>, keysSorted: spec.keysSorted === true };
    }
    case "union":
      if (spec.mode !== "DENSE" && spec.mode !== "SPARSE") break;
      return unionOf(
        spec.mode === "DENSE" ? "dense_union" : "sparse_union",
        children,
        spec.typeIds?.length ? spec.typeIds : undefined,
      );
    case "runendencoded":
      return runEndEncodedOf(child(2) as Field<SignedType>, children[1]);
  }
  const matches = (known: TypeSpec): boolean =>
    known.name === spec.name && Object.entries(known).every(([key, value]) => spec[key as keyof TypeSpec] === value);
  const id = Object.keys(FIXED_SPECS).find((key) => matches(FIXED_SPECS[key]));
  if (id === undefined) throw new SheafError("UNSUPPORTED", `Arrow has no type ${JSON.stringify(spec)}.`);
  return (id.includes("list") ? { id, valueField: child() } : { id }) as DataType;
}
