/** Arrow's types as plain data, told apart by `id`. They survive `structuredClone`. */

export type TimeUnit = "s" | "ms" | "us" | "ns";
export type Metadata = ReadonlyMap<string, string>;

export interface Field<T extends DataType = DataType, Name extends string = string> {
  readonly name: Name;
  readonly type: T;
  readonly nullable: boolean;
  readonly metadata?: Metadata;
}

/** A type with no parameters. */
export interface SimpleType<Id extends string> {
  readonly id: Id;
}
type Simple<Id extends string> = Id extends string ? SimpleType<Id> : never;

export type NullType = Simple<"null">;
export type BoolType = Simple<"bool">;
export type SignedType = Simple<"int8" | "int16" | "int32" | "int64">;
export type UnsignedType = Simple<"uint8" | "uint16" | "uint32" | "uint64">;
export type IntegerType = SignedType | UnsignedType;
export type FloatType = Simple<"float16" | "float32" | "float64">;
export type StringType = Simple<"string" | "large_string" | "string_view">;
export type BinaryType = Simple<"binary" | "large_binary" | "binary_view">;
export type DateType = Simple<"date32" | "date64">;
export type IntervalType = Simple<"month_interval" | "day_time_interval" | "month_day_nano_interval">;

export interface DecimalType {
  readonly id: "decimal32" | "decimal64" | "decimal128" | "decimal256";
  readonly precision: number;
  readonly scale: number;
}

export interface FixedSizeBinaryType {
  readonly id: "fixed_size_binary";
  readonly byteWidth: number;
}

export interface TimeType {
  readonly id: "time32" | "time64";
  readonly unit: TimeUnit;
}

export interface TimestampType {
  readonly id: "timestamp";
  readonly unit: TimeUnit;
  /** A zone name or a fixed offset such as "+05:30". Without one, values are wall-clock times. */
  readonly tz?: string;
}

export interface DurationType {
  readonly id: "duration";
  readonly unit: TimeUnit;
}

export interface ListType<T extends DataType = DataType> {
  readonly id: "list" | "large_list" | "list_view" | "large_list_view";
  readonly valueField: Field<T>;
}

export interface FixedSizeListType<T extends DataType = DataType> {
  readonly id: "fixed_size_list";
  readonly valueField: Field<T>;
  readonly listSize: number;
}

export interface StructType<Fields extends readonly Field[] = readonly Field[]> {
  readonly id: "struct";
  readonly fields: Fields;
}

/** Stored as a list of entries, each a struct of a key and an item. */
export interface MapType {
  readonly id: "map";
  readonly valueField: Field<StructType>;
  readonly keysSorted: boolean;
}

export interface UnionType {
  readonly id: "sparse_union" | "dense_union";
  readonly fields: readonly Field[];
  /** The code that stands for each field in the data. */
  readonly typeCodes: readonly number[];
}

export interface DictionaryType<T extends DataType = DataType> {
  readonly id: "dictionary";
  readonly indexType: IntegerType;
  readonly valueType: T;
  readonly ordered: boolean;
}

export interface RunEndEncodedType<T extends DataType = DataType> {
  readonly id: "run_end_encoded";
  readonly runEndField: Field<SignedType>;
  readonly valueField: Field<T>;
}

/** A named meaning laid over a storage type. What the name means, if anything, is in the extension registry. */
export interface ExtensionType {
  readonly id: "extension";
  readonly extensionName: string;
  readonly storageType: DataType;
  /** The type's parameters, as they are written to IPC. */
  readonly serialized: string;
}

export type DataType =
  | NullType
  | BoolType
  | IntegerType
  | FloatType
  | DecimalType
  | StringType
  | BinaryType
  | FixedSizeBinaryType
  | DateType
  | TimeType
  | TimestampType
  | DurationType
  | IntervalType
  | ListType
  | FixedSizeListType
  | StructType
  | MapType
  | UnionType
  | DictionaryType
  | RunEndEncodedType
  | ExtensionType;

export type TypeId = DataType["id"];

/** What the compiler knows of a table: each column's name and type. This widest form accepts any name. */
export type Columns = Record<string, DataType>;
