import { type Datum, toChunked } from "../../compute/exec/operand.ts";
import { childOf } from "../../data/access.ts";
import { ChunkedArray } from "../../data/chunked-array.ts";
import { Table } from "../../data/table.ts";
import { field } from "../../types/field.ts";
import { Schema } from "../../types/schema.ts";

/** Any result as a table to show. A struct without nulls, such as `value_counts` gives, spreads into its fields. */
export function asTable(datum: Datum, name: string): Table {
  if (datum.kind === "table") return datum;
  if (datum.kind === "batch") return Table.fromBatches([datum]);
  const column = toChunked(datum);
  const { type, chunks, length } = column;
  if (type.id !== "struct" || column.nullCount > 0) return new Table(new Schema([field(name, type)]), [column]);
  const columns = type.fields.map(
    (child, i) =>
      new ChunkedArray(
        child.type,
        chunks.map((chunk) => childOf(chunk, i)),
      ),
  );
  return new Table(new Schema(type.fields), columns, length);
}
