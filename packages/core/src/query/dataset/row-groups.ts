/** Skips the row groups of a Parquet file whose statistics show that no row can meet a condition. */
import { callFunction } from "../../compute/registry.ts";
import type { RecordBatch } from "../../data/record-batch.ts";
import type { Scalar } from "../../data/scalar.ts";
import type { ParquetReader, ParquetRowGroup } from "../../formats/parquet/reader.ts";
import { typeEquals } from "../../types/type-equals.ts";
import { neverFails } from "../optimizer/traits.ts";
import type { BoundExpr } from "../plan/plan.ts";

export function matchingBatches(
  reader: ParquetReader,
  columns: readonly string[],
  hints: readonly BoundExpr[],
  signal?: AbortSignal,
): AsyncIterable<RecordBatch> {
  const isStored = (expr: BoundExpr): boolean =>
    expr.op === "column" &&
    reader.schema.fields.some(({ name, type }) => name === expr.name && typeEquals(type, expr.type));
  const usable = hints.filter(neverFails);
  const rowGroups = reader.rowGroups.flatMap((group, i) =>
    usable.every((hint) => mayHold(hint, group, isStored)) ? [i] : [],
  );
  return reader.batches({ columns, rowGroups, signal });
}

/** Neither a null nor a NaN meets any of these comparisons, so the bounds, which leave both out, settle them. */
function mayHold(hint: BoundExpr, group: ParquetRowGroup, isStored: (expr: BoundExpr) => boolean): boolean {
  if (hint.op !== "call") return true;
  const { name, args } = hint;
  if (name === "or_kleene") return args.some((arg) => mayHold(arg, group, isStored));
  if (name === "and_kleene") return args.every((arg) => mayHold(arg, group, isStored));
  const position = args.findIndex(isStored);
  const [column, other] = [args[position], args[1 - position]];
  if (column?.op !== "column") return true;
  const { min, max, nullCount } = group.statistics(column.name) ?? {};
  if (name === "is_valid") return nullCount !== group.numRows;
  if (name === "is_null") return nullCount !== 0 || hint.options !== undefined;
  if (other?.op !== "literal" || !/^(equal|less|greater)/.test(name)) return true;
  if (min === undefined || max === undefined) return nullCount !== group.numRows;

  const holds = (test: string, bound: Scalar): boolean =>
    (callFunction(test, position === 0 ? [bound, other.value] : [other.value, bound]) as Scalar).value === true;
  if (name === "equal") return ["less_equal", "greater_equal"].every((test) => holds(test, min) || holds(test, max));
  return holds(name, min) || holds(name, max);
}
