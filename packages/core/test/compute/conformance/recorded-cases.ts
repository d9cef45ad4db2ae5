/** pyarrow's recorded calls and answers, from the test data folder. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { ChunkedArray } from "../../../src/data/chunked-array.ts";
import { Table } from "../../../src/data/table.ts";
import { readIPC } from "../../../src/formats/ipc/read.ts";
import { field } from "../../../src/types/field.ts";
import { Schema } from "../../../src/types/schema.ts";
import { TEST_DATA } from "../../support/settings.ts";

const unzip = (name) => gunzipSync(readFileSync(join(TEST_DATA, "compute", name)));

export const recorded = TEST_DATA ? JSON.parse(unzip("cases.json.gz")) : { functions: [], cases: [], inputs: {} };
const streams = TEST_DATA && unzip("data.bin.gz");
const inputs = new Map();

export const tableAt = ([start, end]) => readIPC(new Uint8Array(streams.subarray(start, end)));

function input(name) {
  if (!inputs.has(name)) inputs.set(name, tableAt(recorded.inputs[name]).column(0).chunks[0]);
  return inputs.get(name);
}

export const whole = (values) => values;

/** Cuts each column at other places than the one before, with an empty chunk among the pieces. */
export function unevenChunks(seed) {
  return (values) => {
    const first = 1 + (seed++ % 4);
    const second = 3 + (seed % 7);
    const pieces = [
      values.slice(0, first),
      values.slice(0, 0),
      values.slice(first, second),
      values.slice(first + second),
    ];
    return new ChunkedArray(values.type, pieces);
  };
}

export function tableOf(entries) {
  const columns = entries.map(([, column]) => (column.chunks ? column : new ChunkedArray(column.type, [column])));
  return new Table(new Schema(entries.map(([name, column]) => field(name, column.type))), columns);
}

/** An argument or an option's value. `arrange` lays out each column. */
export function resolve(form, arrange) {
  if (form === null || typeof form !== "object" || Array.isArray(form)) return form;
  if ("typeOf" in form) return input(form.typeOf).type;
  if ("table" in form) return tableOf(Object.entries(form.table).map(([name, one]) => [name, resolve(one, arrange)]));
  if ("scalar" in form) return input(form.input).scalar(form.scalar);
  return arrange(input(form.input).slice(form.offset, form.length));
}
