export type * from "./data-type.ts";
export { field, type FieldOptions, type MetadataLike } from "./field.ts";
export {
  binary,
  binaryView,
  bool,
  date32,
  date64,
  dayTimeInterval,
  decimal32,
  decimal64,
  decimal128,
  decimal256,
  duration,
  fixedSizeBinary,
  float16,
  float32,
  float64,
  int8,
  int16,
  int32,
  int64,
  largeBinary,
  largeString,
  monthDayNanoInterval,
  monthInterval,
  nullType,
  string,
  stringView,
  time32,
  time64,
  timestamp,
  uint8,
  uint16,
  uint32,
  uint64,
} from "./flat-types.ts";
export { formatType } from "./format-type.ts";
export {
  denseUnion,
  dictionary,
  fixedSizeList,
  largeList,
  largeListView,
  list,
  listView,
  map,
  runEndEncoded,
  sparseUnion,
  struct,
} from "./nested-types.ts";
export { appendField, insertField, pandasMetadata, removeField, Schema, schema, setField } from "./schema.ts";
export { fieldEquals, typeEquals, type TypeEqualsOptions } from "./type-equals.ts";
export type { Value, ValueOf } from "./value.ts";
export { CalendarDate } from "./values/calendar-date.ts";
export { DayTime } from "./values/day-time.ts";
export { Decimal } from "./values/decimal.ts";
export {
  decimalAbs,
  decimalAdd,
  decimalDivide,
  type DecimalLike,
  decimalMax,
  decimalMin,
  decimalMultiply,
  decimalNegate,
  decimalPower,
  decimalRemainder,
  decimalRescale,
  decimalRound,
  decimalSubtract,
  toDecimal,
} from "./values/decimal-functions.ts";
export type { RoundMode } from "./values/decimal-math.ts";
export { Duration } from "./values/duration.ts";
export { toCalendarDate, toTimestamp } from "./values/from-date.ts";
export { MonthDayNano } from "./values/month-day-nano.ts";
export { parseCalendarDate, parseDuration, parseTimeOfDay, parseTimestamp } from "./values/parse-iso.ts";
export { TimeOfDay } from "./values/time-of-day.ts";
export { Timestamp } from "./values/timestamp.ts";
export {
  bool8,
  fixedShapeTensor,
  json,
  tensorExtension,
  type TensorOptions,
  type TensorParameters,
  uuid,
} from "./canonical-extensions.ts";
export { findExtension, registerExtension, unregisterExtension } from "./extension-registry.ts";
export { defineExtension, type Extension, type ExtensionSpec, extensionType } from "./extension.ts";
export { byteWidthOf, childFieldsOf } from "./layout.ts";
export { type Promotion, unifySchemas } from "./unify-schemas.ts";
