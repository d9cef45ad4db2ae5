import { hasKind } from "../base/kind.ts";
import type { Columns } from "../types/data-type.ts";
import { fieldIndex, type Schema } from "../types/schema.ts";
import type { ArrowArray } from "./array.ts";
import { type Column, toContiguous } from "./chunked-array.ts";
import { type Dropped, type Selected, Tabular, type TypeAt } from "./tabular.ts";

/** Named, contiguous columns of equal length. */
export class RecordBatch<C extends Columns = Columns> extends Tabular<C, ArrowArray, RecordBatch> {
  readonly kind = "batch";

  /** The column with this name or index. */
  column<Key extends keyof C | number>(key: Key): ArrowArray<TypeAt<C, Key>> {
    return this.columns[fieldIndex(this.schema.fields, key as string | number)] as ArrowArray<TypeAt<C, Key>>;
  }

  /** The columns with these names or indices, in this order. Pass them one by one or as a list. */
  select<Key extends keyof C | number>(...keys: readonly (Key | readonly Key[])[]): RecordBatch<Selected<C, Key>> {
    return this.only(keys.flat() as Key[]) as never;
  }

  /** All but the columns with these names or indices. */
  drop<Key extends keyof C | number>(...keys: readonly (Key | readonly Key[])[]): RecordBatch<Dropped<C, Key>> {
    return this.without(keys.flat() as Key[]) as never;
  }

  protected rebuild(schema: Schema, columns: readonly Column[], numRows?: number): RecordBatch {
    return new RecordBatch(schema, columns.map(toContiguous), numRows);
  }
}

export function isRecordBatch(value: unknown): value is RecordBatch {
  return hasKind(value, "batch");
}
