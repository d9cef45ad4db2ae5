/** What the selection functions share to run on a table or a record batch. */
import { SheafError } from "../../../base/error.ts";
import { ChunkedArray } from "../../../data/chunked-array.ts";
import { RecordBatch } from "../../../data/record-batch.ts";
import { Table } from "../../../data/table.ts";
import { formatType } from "../../../types/format-type.ts";
import { plainTypeOf, toPlain } from "../../exec/decode.ts";
import { accepts, describeInput, type Input } from "../../exec/matchers.ts";
import { type Datum, refuseTables, toChunked, toContiguous } from "../../exec/operand.ts";

export type Tabular = Table | RecordBatch;

export interface Rows {
  readonly numRows: number;
  readonly columns: readonly ChunkedArray[];
}

/** Replaces the rows of a table or a record batch, and gives back the same kind. */
export function mapRows(datum: Datum, select: (rows: Rows) => Rows): Tabular {
  const { kind, schema, columns, numRows } = datum as Tabular;
  const result = select({ numRows, columns: columns.map(toChunked) });
  return kind === "table"
    ? new Table(schema, result.columns, result.numRows)
    : new RecordBatch(schema, result.columns.map(toContiguous), result.numRows);
}

/** The mask or the indices that go with a table, decoded and checked. */
export function selectorOf(functionName: string, datum: Datum, input: Input): ChunkedArray {
  const column = toChunked(refuseTables(functionName, [datum])[0]);
  const type = plainTypeOf(column.type);
  if (accepts(input, type)) return new ChunkedArray(type, column.chunks.map(toPlain));
  const types = `${describeInput(input)}, not ${formatType(column.type)}`;
  throw new SheafError("TYPE", `${functionName}: the second argument must be of type ${types}.`);
}
