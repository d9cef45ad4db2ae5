import { SheafError } from "../../base/error.ts";
import type { DataType, Field } from "../../types/data-type.ts";
import { date32, time32, timestamp } from "../../types/flat-types.ts";
import { formatType } from "../../types/format-type.ts";
import { isDecimal, isInterval, isUnion } from "../../types/predicates.ts";

/** A field under the type that goes to and from the codec. */
export function storableField({ name, type, nullable }: Field): Field {
  return { name, type: storableType(type), nullable };
}

/** Whether a dictionary of such values is decoded as a dictionary. Others are stored as their values. */
export function keepsDictionary({ id }: DataType): boolean {
  return id === "string" || id === "binary";
}

/** The nearest type that Parquet has and other readers know. It has no seconds, and no dates in milliseconds. */
function storableType(type: DataType): DataType {
  if (!fitsParquet(type)) {
    throw new SheafError("UNSUPPORTED", `Parquet cannot hold a ${formatType(type)}. Cast it, or write Arrow instead.`);
  }
  switch (type.id) {
    case "extension":
      return storableType(type.storageType);
    case "dictionary":
      return keepsDictionary(type.valueType) ? type : storableType(type.valueType);
    case "run_end_encoded":
      return storableType(type.valueField.type);
    case "date64":
      return date32();
    case "time32":
      return time32("ms");
    case "timestamp":
      return timestamp(type.unit === "s" ? "ms" : type.unit, type.tz ? "UTC" : undefined);
    case "list_view":
    case "large_list_view":
      return { id: "list", valueField: storableField(type.valueField) };
    case "struct":
      return { id: "struct", fields: type.fields.map(storableField) };
    default:
      return "valueField" in type ? ({ ...type, valueField: storableField(type.valueField) } as DataType) : type;
  }
}

function fitsParquet(type: DataType): boolean {
  if (isDecimal(type)) return type.scale >= 0 && type.scale <= type.precision;
  if (type.id === "struct") return type.fields.length > 0;
  return type.id === "fixed_size_binary" ? type.byteWidth > 0 : !isUnion(type) && !isInterval(type);
}
