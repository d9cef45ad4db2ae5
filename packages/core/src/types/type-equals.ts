import type { DataType, Field, Metadata } from "./data-type.ts";
import { childFieldsOf } from "./layout.ts";

export interface TypeEqualsOptions {
  /** Also compare fields' metadata, and the names that lists and maps give their children. */
  readonly checkMetadata?: boolean;
}

export function typeEquals(a: DataType, b: DataType, options: TypeEqualsOptions = {}): boolean {
  if (a === b) return true;
  if (a.id !== b.id || parametersOf(a) !== parametersOf(b)) return false;
  if (a.id === "dictionary" && b.id === "dictionary") return typeEquals(a.valueType, b.valueType, options);
  if (a.id === "extension" && b.id === "extension") return typeEquals(a.storageType, b.storageType, options);
  const named = options.checkMetadata || "fields" in a;
  const [left, right] = [a, b].map((type) => childFieldsOf(type.id === "map" && !named ? type.valueField.type : type));
  return (
    left.length === right.length &&
    left.every((child, i) => fieldEquals(child, named ? right[i] : { ...right[i], name: child.name }, options))
  );
}

export function fieldEquals(a: Field, b: Field, options: TypeEqualsOptions = {}): boolean {
  if (options.checkMetadata && !metadataEquals(a.metadata, b.metadata)) return false;
  return a.name === b.name && a.nullable === b.nullable && typeEquals(a.type, b.type, options);
}

export function metadataEquals(a: Metadata = new Map(), b: Metadata = new Map()): boolean {
  return a.size === b.size && [...a].every(([key, value]) => b.get(key) === value);
}

/** Everything but the id and the types inside. */
function parametersOf(type: DataType): string | number | boolean {
  if ("precision" in type) return `${type.precision} ${type.scale}`;
  if (type.id === "timestamp") return `${type.unit} ${type.tz ?? ""}`;
  if ("unit" in type) return type.unit;
  if ("typeCodes" in type) return type.typeCodes.join();
  if (type.id === "fixed_size_binary") return type.byteWidth;
  if (type.id === "fixed_size_list") return type.listSize;
  if (type.id === "map") return type.keysSorted;
  if (type.id === "dictionary") return `${type.indexType.id} ${type.ordered}`;
  return type.id === "extension" ? `${type.extensionName}\0${type.serialized}` : "";
}
