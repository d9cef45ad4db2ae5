import { SheafError, withPlace } from "../base/error.ts";
import { isArrowArray } from "./array.ts";
import { type Column, isChunkedArray } from "./chunked-array.ts";
import { isRecordBatch, type RecordBatch } from "./record-batch.ts";
import { isTable, type Table } from "./table.ts";
import { checkColumn, inColumn } from "./tabular.ts";
import { validateValues } from "./validate-values.ts";
import { checkType, validateShape } from "./validate-shape.ts";
import { validateArray } from "./validate.ts";

export interface ValidateOptions {
  /** Also check the values: UTF-8, decimal precision, times within a day, whole days in a date64, and view prefixes. */
  readonly full?: boolean;
}

/** Throws `INVALID`, naming the column, field and row, if the parts of `data` disagree with each other or their types. */
export function validate(data: Column | RecordBatch | Table, options: ValidateOptions = {}): void {
  if (isArrowArray(data)) {
    validateShape(data, data.type);
    validateArray(data);
    if (options.full) validateValues(data);
  } else if (isChunkedArray(data)) {
    data.chunks.forEach((chunk, i) =>
      withPlace(`Chunk ${i}`, () => {
        checkType(chunk.type, data.type);
        validate(chunk, options);
      }),
    );
  } else if (isTable(data) || isRecordBatch(data)) {
    validateColumns(data, options);
  } else {
    throw new SheafError("TYPE", "validate takes an array, a chunked array, a record batch or a table.");
  }
}

function validateColumns(
  { schema: { fields }, columns, numRows }: RecordBatch | Table,
  options: ValidateOptions,
): void {
  if (fields.length !== columns.length) {
    throw new SheafError("INVALID", `The schema has ${fields.length} fields for ${columns.length} columns.`);
  }
  columns.forEach((column, c) => {
    checkColumn(fields[c], column, numRows);
    inColumn(fields[c].name, () => validate(column, options));
  });
}
