import { hasKind } from "../base/kind.ts";
import type { Columns, DataType } from "../types/data-type.ts";
import { fieldIndex, type Schema } from "../types/schema.ts";
import type { ArrowArray } from "./array.ts";

/** Named, contiguous columns of equal length. */
export class RecordBatch<C extends Columns = Columns> {
  readonly kind = "batch";
  readonly schema: Schema;
  readonly columns: readonly ArrowArray[];
  readonly numRows: number;

  /** Trusts that the columns match the schema and each other. */
  constructor(schema: Schema, columns: readonly ArrowArray[], numRows = columns[0]?.length ?? 0) {
    this.schema = schema;
    this.columns = columns;
    this.numRows = numRows;
  }

  column<Key extends keyof C | number>(key: Key): ArrowArray<(C & Record<number, DataType>)[Key]> {
    return this.columns[fieldIndex(this.schema.fields, key as string | number)] as ArrowArray<
      (C & Record<number, DataType>)[Key]
    >;
  }
}

export function isRecordBatch(value: unknown): value is RecordBatch {
  return hasKind(value, "batch");
}
