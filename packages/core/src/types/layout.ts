import type { DataType, ExtensionType, Field } from "./data-type.ts";

/** How a type's values lie in memory. Each member lists the array's `buffers`; validity is held apart. */
export type Layout =
  /** None. */
  | { readonly kind: "null" }
  /** A bitmap of values. */
  | { readonly kind: "bits" }
  /** Values. */
  | { readonly kind: "fixed"; readonly byteWidth: number }
  /** Offsets, data. */
  | { readonly kind: "variable"; readonly offsetWidth: 4 | 8 }
  /** Views of 16 bytes, then any number of data buffers. */
  | { readonly kind: "view" }
  /** Offsets into the one child. Maps too. */
  | { readonly kind: "list"; readonly offsetWidth: 4 | 8 }
  /** Offsets into the one child, sizes. */
  | { readonly kind: "list_view"; readonly offsetWidth: 4 | 8 }
  /** None; one child. */
  | { readonly kind: "fixed_list"; readonly listSize: number }
  /** None; a child per field. */
  | { readonly kind: "struct" }
  /** Type codes and, if dense, 32-bit offsets; a child per field. No validity. */
  | { readonly kind: "union"; readonly dense: boolean; readonly typeCodes: readonly number[] }
  /** Indices into the array's `dictionary`. */
  | { readonly kind: "dictionary"; readonly byteWidth: number }
  /** None; the children are run ends and values. No validity. */
  | { readonly kind: "run_end" };

/** An extension type has the layout of its storage. */
export function layoutOf(type: DataType): Layout {
  switch (type.id) {
    case "null":
    case "struct":
      return { kind: type.id };
    case "bool":
      return { kind: "bits" };
    case "string":
    case "binary":
      return { kind: "variable", offsetWidth: 4 };
    case "large_string":
    case "large_binary":
      return { kind: "variable", offsetWidth: 8 };
    case "string_view":
    case "binary_view":
      return { kind: "view" };
    case "list":
    case "map":
      return { kind: "list", offsetWidth: 4 };
    case "large_list":
      return { kind: "list", offsetWidth: 8 };
    case "list_view":
      return { kind: "list_view", offsetWidth: 4 };
    case "large_list_view":
      return { kind: "list_view", offsetWidth: 8 };
    case "fixed_size_list":
      return { kind: "fixed_list", listSize: type.listSize };
    case "sparse_union":
    case "dense_union":
      return { kind: "union", dense: type.id === "dense_union", typeCodes: type.typeCodes };
    case "dictionary":
      return { kind: "dictionary", byteWidth: byteWidthOf(type) };
    case "run_end_encoded":
      return { kind: "run_end" };
    case "extension":
      return layoutOf(type.storageType);
    default:
      return { kind: "fixed", byteWidth: byteWidthOf(type) };
  }
}

/** Bytes per value of a fixed-width type, or per index of a dictionary. 0 for any other type. */
export function byteWidthOf(type: DataType): number {
  switch (type.id) {
    case "int8":
    case "uint8":
      return 1;
    case "int16":
    case "uint16":
    case "float16":
      return 2;
    case "int32":
    case "uint32":
    case "float32":
    case "decimal32":
    case "date32":
    case "time32":
    case "month_interval":
      return 4;
    case "int64":
    case "uint64":
    case "float64":
    case "decimal64":
    case "date64":
    case "time64":
    case "timestamp":
    case "duration":
    case "day_time_interval":
      return 8;
    case "decimal128":
    case "month_day_nano_interval":
      return 16;
    case "decimal256":
      return 32;
    case "fixed_size_binary":
      return type.byteWidth;
    case "dictionary":
      return byteWidthOf(type.indexType);
    case "extension":
      return byteWidthOf(type.storageType);
    default:
      return 0;
  }
}

/** The type itself, or the storage under an extension type. */
export function storageTypeOf(type: DataType): Exclude<DataType, ExtensionType> {
  return type.id === "extension" ? storageTypeOf(type.storageType) : type;
}

/** The fields of an array's `children`, in order. A dictionary's values are not a child. */
export function childFieldsOf(type: DataType): readonly Field[] {
  const storage = storageTypeOf(type);
  if (storage.id === "run_end_encoded") return [storage.runEndField, storage.valueField];
  return "fields" in storage ? storage.fields : "valueField" in storage ? [storage.valueField] : [];
}

/** Whether arrays of this layout can have a validity bitmap. The others hold their nulls in a child, or are all null. */
export function hasValidity(layout: Layout): boolean {
  return layout.kind !== "null" && layout.kind !== "union" && layout.kind !== "run_end";
}

/** How many `buffers` an array of this layout has, the validity aside. A view layout may have more. */
export function bufferCountOf(layout: Layout): number {
  if (["null", "fixed_list", "struct", "run_end"].includes(layout.kind)) return 0;
  return layout.kind === "variable" || layout.kind === "list_view" || (layout.kind === "union" && layout.dense) ? 2 : 1;
}
