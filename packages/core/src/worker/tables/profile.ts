import { isSheafError, throwIfCancelled } from "../../base/error.ts";
import { plainTypeOf } from "../../compute/exec/decode.ts";
import type { ChunkedArray } from "../../data/chunked-array.ts";
import { table } from "../../data/from-values.ts";
import { col } from "../../query/expr/build.ts";
import type { Expr } from "../../query/expr/expr.ts";
import { frame } from "../../query/data-frame.ts";
import type { Columns } from "../../types/data-type.ts";
import { isDecimal, isNumeric } from "../../types/predicates.ts";
import { nextTurn } from "../../base/next-turn.ts";
import { countNulls } from "./buckets.ts";
import { textAt } from "./cell-text.ts";
import type { ColumnProfile } from "./protocol.ts";

const MAX_TEXT = 200;

export async function profileColumn(column: ChunkedArray, signal: AbortSignal): Promise<ColumnProfile> {
  const source = frame<Columns>(table({ values: column }));
  const values: Expr = col("values");
  const type = plainTypeOf(column.type);

  /** Undefined where the type has no such statistic. */
  const text = async (statistic: Expr): Promise<string | undefined> => {
    await nextTurn();
    throwIfCancelled(signal);
    try {
      const result = await source.aggregate({ statistic }).collect({ signal });
      return textAt(result.columns[0], 0, MAX_TEXT) ?? undefined;
    } catch (error) {
      if (isSheafError(error) && (error.code === "TYPE" || error.code === "UNSUPPORTED")) return undefined;
      throw error;
    }
  };
  const number = async (statistic: Expr): Promise<number | undefined> => {
    const found = await text(statistic);
    return found === undefined ? undefined : Number(found);
  };

  const nulls = countNulls(column);
  return {
    values: column.length - nulls,
    nulls,
    distinct: await number(values.countDistinct()),
    min: await text(values.min()),
    max: await text(values.max()),
    ...((isNumeric(type) || isDecimal(type)) && {
      mean: await number(values.mean()),
      median: await number(values.median()),
      stddev: await number(values.stddev({ ddof: 1 })),
    }),
  };
}
