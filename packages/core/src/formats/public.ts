export { arrayFromJSON, type JsonValuesOptions, recordBatchFromJSON } from "./json-values/from-json.ts";
export { arrayToJSON, recordBatchToJSON } from "./json-values/to-json.ts";
export type {
  DateOrder,
  DecimalMark,
  FileFormat,
  JsonLayout,
  PerColumn,
  ReadOptions,
  ReadProgress,
  ReadSettings,
  ReadWarning,
  WarningCode,
} from "./read-options.ts";
export { readBatches, readSchema, readTable } from "./read-table.ts";
