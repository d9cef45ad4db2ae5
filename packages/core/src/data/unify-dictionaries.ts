import type { Columns, DataType } from "../types/data-type.ts";
import type { ArrowArray } from "./array.ts";
import { ChunkedArray } from "./chunked-array.ts";
import { Table } from "./table.ts";
import { inColumn } from "./tabular.ts";

/**
 * The same values in the same chunks, where all chunks of a column share one dictionary. Dictionaries inside nested
 * types are unified too. A column that needs no change is returned as it is.
 */
export function unifyDictionaries<T extends DataType>(column: ChunkedArray<T>): ChunkedArray<T>;
export function unifyDictionaries<C extends Columns>(table: Table<C>): Table<C>;
export function unifyDictionaries(data: ChunkedArray | Table): ChunkedArray | Table {
  if (data.kind === "table") {
    const { names } = data.schema;
    const columns = data.columns.map((column, c) => inColumn(names[c], () => unifyDictionaries(column)));
    return new Table(data.schema, columns, data.numRows);
  }
  if (data.chunks.every((chunk) => sharesDictionaries(chunk, data.chunks[0]))) return data;
  const combined = data.combineChunks();
  let end = 0;
  return new ChunkedArray(
    data.type,
    data.chunks.map(({ length }) => combined.slice((end += length) - length, length)),
  );
}

function sharesDictionaries(a: ArrowArray, b: ArrowArray): boolean {
  return a.dictionary === b.dictionary && a.children.every((child, c) => sharesDictionaries(child, b.children[c]));
}
