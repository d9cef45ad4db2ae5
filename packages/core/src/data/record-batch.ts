import { hasKind } from "../base/kind.ts";
import type { Columns } from "../types/data-type.ts";
import { fieldIndex, type Schema } from "../types/schema.ts";
import type { ArrowArray } from "./array.ts";
import { type ColumnKeys, type Dropped, type KeyIn, type Selected, Tabular, type TypeAt } from "./tabular.ts";

/** Named, contiguous columns of equal length. */
export class RecordBatch<out C extends Columns = Columns> extends Tabular<C, ArrowArray, RecordBatch> {
  readonly kind = "batch";

  /** The column with this name or index. */
  column<S extends Columns, Key extends keyof S | number>(this: RecordBatch<S>, key: Key): ArrowArray<TypeAt<S, Key>> {
    return this.columns[fieldIndex(this.schema.fields, key as string | number)] as ArrowArray<TypeAt<S, Key>>;
  }

  /** The columns with these names or indices, in this order. Pass them one by one or as a list. */
  select<S extends Columns, const Keys extends ColumnKeys<S>>(
    this: RecordBatch<S>,
    ...keys: Keys
  ): RecordBatch<Selected<S, KeyIn<Keys>>> {
    return this.only(keys) as never;
  }

  /** All but the columns with these names or indices. */
  drop<S extends Columns, const Keys extends ColumnKeys<S>>(
    this: RecordBatch<S>,
    ...keys: Keys
  ): RecordBatch<Dropped<S, KeyIn<Keys>>> {
    return this.without(keys) as never;
  }

  protected rebuild(schema: Schema, columns: readonly ArrowArray[], numRows?: number): RecordBatch {
    return new RecordBatch(schema, columns, numRows);
  }
}

export function isRecordBatch(value: unknown): value is RecordBatch {
  return hasKind(value, "batch");
}
