export { ArrowArray } from "./array.ts";
export { ChunkedArray } from "./chunked-array.ts";
export { nulls } from "./gather.ts";
export { RecordBatch } from "./record-batch.ts";
export { repeat } from "./repeat.ts";
export { Scalar } from "./scalar.ts";
export { Table } from "./table.ts";
