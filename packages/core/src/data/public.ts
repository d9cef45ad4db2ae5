export { ArrowArray } from "./array.ts";
export { inferType } from "./build/infer-type.ts";
export { unionValue } from "./build/nested-writers.ts";
export { ChunkedArray, type Column } from "./chunked-array.ts";
export { concatArrays } from "./concat.ts";
export type { EqualsOptions } from "./equals.ts";
export {
  array,
  chunkedArray,
  type ColumnLike,
  emptyTable,
  recordBatch,
  scalar,
  table,
  tableFromRows,
  type TableOptions,
} from "./from-values.ts";
export { nulls } from "./gather.ts";
export type { PlainValue, ValueOptions } from "./plain-values.ts";
export { RecordBatch } from "./record-batch.ts";
export { repeat } from "./repeat.ts";
export { Scalar } from "./scalar.ts";
export { Table } from "./table.ts";
export type { PlainRow, Row } from "./tabular.ts";
export type { ValidateOptions } from "./validate.ts";
