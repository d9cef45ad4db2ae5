export { listFlatten, listParentIndices } from "./list-items.ts";
export { listElement, listSlice, listValueLength } from "./lists.ts";
export { mapLookup } from "./map-lookup.ts";
export { runEndDecode, runEndEncode } from "./runs.ts";
export { makeStruct, structField } from "./structs.ts";
