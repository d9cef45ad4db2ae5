import type { DataType, Field } from "./data-type.ts";

/** A type in pyarrow's notation, except that floats are float16, float32 and float64: `list<item: timestamp[ms]>`. */
export function formatType(type: DataType): string {
  if ("precision" in type) return `${type.id}(${type.precision}, ${type.scale})`;
  switch (type.id) {
    case "fixed_size_binary":
      return `${type.id}[${type.byteWidth}]`;
    case "time32":
    case "time64":
    case "duration":
      return `${type.id}[${type.unit}]`;
    case "timestamp":
      return `timestamp[${type.unit}${type.tz ? `, tz=${type.tz}` : ""}]`;
    case "fixed_size_list":
      return `${type.id}<${formatField(type.valueField)}>[${type.listSize}]`;
    case "struct":
      return `struct<${type.fields.map(formatField).join(", ")}>`;
    case "map": {
      const parts = type.valueField.type.fields.map((child) => formatType(child.type));
      return `map<${parts.join(", ")}${type.keysSorted ? ", keys_sorted" : ""}>`;
    }
    case "sparse_union":
    case "dense_union":
      return `${type.id}<${type.fields.map((child, i) => `${formatField(child)}=${type.typeCodes[i]}`).join(", ")}>`;
    case "dictionary":
      return `dictionary<values=${formatType(type.valueType)}, indices=${type.indexType.id}, ordered=${Number(type.ordered)}>`;
    case "run_end_encoded":
      return `${type.id}<run_ends: ${type.runEndField.type.id}, values: ${formatType(type.valueField.type)}>`;
    case "extension":
      return `extension<${type.extensionName}>`;
    default:
      return "valueField" in type ? `${type.id}<${formatField(type.valueField)}>` : type.id;
  }
}

export function formatField({ name, type, nullable }: Field): string {
  return `${name}: ${formatType(type)}${nullable ? "" : " not null"}`;
}
