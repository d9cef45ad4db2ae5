import { isSheafError } from "../../base/error.ts";
import { plainTypeOf } from "../../compute/exec/decode.ts";
import type { ArrowArray } from "../../data/array.ts";
import type { ChunkedArray } from "../../data/chunked-array.ts";
import { table } from "../../data/from-values.ts";
import { col } from "../../query/expr/build.ts";
import type { Expr } from "../../query/expr/expr.ts";
import { frame } from "../../query/data-frame.ts";
import type { Columns } from "../../types/data-type.ts";
import { isDecimal, isNumeric, isString } from "../../types/predicates.ts";
import { countNulls } from "./buckets.ts";
import { textAt } from "./cell-text.ts";
import { groupRows } from "./frequent-values.ts";
import { sampledMedian } from "./median.ts";
import type { ColumnProfile } from "./protocol.ts";

const MAX_TEXT = 200;
/** Below this many rows, selecting the median outright takes less than a frame. */
const LONG_COLUMN = 200_000;

export async function profileColumn(column: ChunkedArray, signal: AbortSignal): Promise<ColumnProfile> {
  const values: Expr = col("values");
  const type = plainTypeOf(column.type);
  const nulls = countNulls(column);
  const counts = { values: column.length - nulls, nulls };
  if (!isNumeric(type) && !isDecimal(type)) {
    // Hashing text is quicker than comparing it, and most of it repeats.
    const source = isString(type) ? await groupRows(column, signal) : column;
    const [min, max] = await statistics(source, [values.min(), values.max()], signal);
    return { ...counts, min, max };
  }
  const wanted = [values.min(), values.max(), values.mean(), values.stddev({ ddof: 1 })];
  const [min, max, mean, stddev] = await statistics(column, wanted, signal);
  const median =
    (column.length > LONG_COLUMN ? await sampledMedian(column, signal) : undefined) ??
    numberOf((await statistics(column, [values.median()], signal))[0]);
  return { ...counts, min, max, median, mean: numberOf(mean), stddev: numberOf(stddev) };
}

/** It may cost more than all the profile, and so is asked for apart from it. */
export async function countDistinct(column: ChunkedArray, signal: AbortSignal): Promise<number | undefined> {
  return numberOf((await statistics(column, [col("values").countDistinct()], signal))[0]);
}

/** Aggregates of the column "values", as text. Where its type lacks one of them, there are none. */
async function statistics(
  values: ChunkedArray | ArrowArray,
  aggregates: readonly Expr[],
  signal: AbortSignal,
): Promise<(string | undefined)[]> {
  try {
    // One thread: the others would keep the table's memory until their own garbage is collected.
    const { columns } = await frame<Columns>(table({ values }))
      .aggregate(...aggregates.map((aggregate, i) => aggregate.as(String(i))))
      .collect({ signal, threads: 1 });
    return columns.map((column) => textAt(column, 0, MAX_TEXT) ?? undefined);
  } catch (error) {
    if (isSheafError(error) && (error.code === "TYPE" || error.code === "UNSUPPORTED")) return [];
    throw error;
  }
}

function numberOf(text: string | undefined): number | undefined {
  return text === undefined ? undefined : Number(text);
}
