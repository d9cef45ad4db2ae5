import type { ArrowArray } from "../../data/array.ts";
import { bytesOf } from "../../data/byte-strings.ts";
import type { RecordBatch } from "../../data/record-batch.ts";
import type { Table } from "../../data/table.ts";
import { getBit } from "../../memory/bitmap.ts";
import { childFieldsOf, hasValidity, layoutOf, storageTypeOf } from "../../types/layout.ts";
import { isNested } from "../../types/predicates.ts";
import { batchesOf, checkTabular } from "../ipc/batches.ts";
import { DictionaryChanges } from "../ipc/dictionary-changes.ts";
import { specOfSchema } from "../ipc/schema-spec.ts";
import { shareDictionaries } from "../ipc/share-dictionaries.ts";
import { trim } from "../ipc/trim.ts";
import { bytesToJson, elementBuffersOf } from "./elements.ts";
import { stringifyExact, toHex } from "./json-text.ts";

/** A table in the JSON format with which Arrow's implementations test each other. It spells out every buffer. */
export function writeIntegrationJSON(data: Table | RecordBatch): string {
  checkTabular(data);
  const batches = batchesOf(data.kind === "table" ? shareDictionaries(data) : data);
  const changes = new DictionaryChanges({ deltas: false, replacements: false });
  const dictionaries = batches.flatMap((batch) => changes.before(batch));
  return stringifyExact({
    schema: specOfSchema(data.schema),
    dictionaries: dictionaries.map(({ id, values }) => ({
      id,
      data: { count: values.length, columns: [columnOf(`DICT${id}`, values)] },
    })),
    batches: batches.map(({ numRows, columns }) => ({
      count: numRows,
      columns: columns.map((array, i) => columnOf(data.schema.fields[i].name, array)),
    })),
  });
}

function columnOf(name: string, array: ArrowArray): object {
  const { type, length } = array;
  const layout = layoutOf(type);
  const { validity, buffers, children } = trim(array);
  const rows = <T>(count: number, valueOf: (i: number) => T): T[] =>
    Array.from({ length: count }, (_, i) => valueOf(i));
  const column: Record<string, unknown> = { name, count: length };
  if (hasValidity(layout)) column.VALIDITY = rows(length, (i) => Number(validity === null || getBit(validity, i)));
  elementBuffersOf(type).forEach(([key, element], b) => {
    const { width } = element;
    column[key] = rows(width === 0 ? length : buffers[b].length / width, (i) =>
      element.toJson(buffers[b].subarray(i * width, (i + 1) * width)),
    );
  });
  if (layout.kind === "bits") column.DATA = rows(length, (i) => getBit(buffers[0], i));
  if (layout.kind === "view") column.VARIADIC_DATA_BUFFERS = buffers.slice(1).map(toHex);
  if (layout.kind === "variable") {
    const { offsets, data } = bytesOf(array);
    column.DATA = rows(length, (i) => bytesToJson(type, data.subarray(offsets[i], offsets[i + 1])));
  }
  if (isNested(storageTypeOf(type)) || layout.kind === "run_end") {
    column.children = childFieldsOf(type).map((child, i) => columnOf(child.name, children[i]));
  }
  return column;
}
