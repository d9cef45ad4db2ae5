import type {
  BinaryType,
  DataType,
  DateType,
  DecimalType,
  DurationType,
  FixedSizeBinaryType,
  FixedSizeListType,
  FloatType,
  IntegerType,
  IntervalType,
  ListType,
  MapType,
  SignedType,
  StringType,
  TimestampType,
  TimeType,
  UnionType,
  UnsignedType,
} from "./data-type.ts";

export const isSigned = (type: DataType): type is SignedType => /^int\d/.test(type.id);
export const isUnsigned = (type: DataType): type is UnsignedType => type.id.startsWith("uint");
export const isInteger = (type: DataType): type is IntegerType => isSigned(type) || isUnsigned(type);
export const isFloat = (type: DataType): type is FloatType => type.id.startsWith("float");
export const isDecimal = (type: DataType): type is DecimalType => type.id.startsWith("decimal");
/** Integers and floats. Decimals are apart, as in Arrow. */
export const isNumeric = (type: DataType): type is IntegerType | FloatType => isInteger(type) || isFloat(type);

export const isString = (type: DataType): type is StringType => type.id.includes("string");
/** Plain, large, view and fixed-size binary. */
export const isBinary = (type: DataType): type is BinaryType | FixedSizeBinaryType => type.id.includes("binary");
export const isStringOrBinary = (type: DataType): type is StringType | BinaryType | FixedSizeBinaryType =>
  isString(type) || isBinary(type);

export const isDate = (type: DataType): type is DateType => type.id === "date32" || type.id === "date64";
export const isTime = (type: DataType): type is TimeType => type.id === "time32" || type.id === "time64";
export const isInterval = (type: DataType): type is IntervalType => type.id.endsWith("interval");
/** Dates, times, timestamps and durations: the types stored as one integer count of a unit. */
export const isTemporal = (type: DataType): type is DateType | TimeType | TimestampType | DurationType =>
  isDate(type) || isTime(type) || type.id === "timestamp" || type.id === "duration";

/** The five kinds of list, and maps. */
export const isListLike = (type: DataType): type is ListType | FixedSizeListType | MapType =>
  type.id.includes("list") || type.id === "map";
export const isUnion = (type: DataType): type is UnionType => type.id.endsWith("union");
export const isNested = (type: DataType): boolean => isListLike(type) || isUnion(type) || type.id === "struct";
