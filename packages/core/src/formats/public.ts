export { arrayFromJSON, type JsonValuesOptions, recordBatchFromJSON } from "./json-values/from-json.ts";
export { arrayToJSON, recordBatchToJSON } from "./json-values/to-json.ts";
