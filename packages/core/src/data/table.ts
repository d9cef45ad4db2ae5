import { hasKind } from "../base/kind.ts";
import type { Columns, DataType } from "../types/data-type.ts";
import { fieldIndex, type Schema } from "../types/schema.ts";
import type { ChunkedArray } from "./chunked-array.ts";

/** Named columns of equal length, each chunked in its own way. */
export class Table<C extends Columns = Columns> {
  readonly kind = "table";
  readonly schema: Schema;
  readonly columns: readonly ChunkedArray[];
  readonly numRows: number;

  /** Trusts that the columns match the schema and each other. */
  constructor(schema: Schema, columns: readonly ChunkedArray[], numRows = columns[0]?.length ?? 0) {
    this.schema = schema;
    this.columns = columns;
    this.numRows = numRows;
  }

  column<Key extends keyof C | number>(key: Key): ChunkedArray<(C & Record<number, DataType>)[Key]> {
    return this.columns[fieldIndex(this.schema.fields, key as string | number)] as ChunkedArray<
      (C & Record<number, DataType>)[Key]
    >;
  }
}

export function isTable(value: unknown): value is Table {
  return hasKind(value, "table");
}
