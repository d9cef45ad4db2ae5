/**
 * Every parser that is fuzzed. A target has `samples(seed)`, `mutate(sample, below)` and `check(input, below)`, which
 * says whether the input was accepted, and throws on a fault.
 */
export { buffers, integrationJson, ipc, jsonValues } from "./arrow.ts";
export { lz4, zstd } from "./codecs.ts";
export { notebook } from "./notebook.ts";
export { parquetFooter } from "./parquet.ts";
export { csv, encodings, json } from "./text.ts";
export { formats, values } from "./values.ts";
