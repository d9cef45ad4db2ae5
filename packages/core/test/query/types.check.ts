// Never run: it must compile, and each marked line must not.
import { expectTypeOf } from "vitest";
import {
  array,
  col,
  countRows,
  type DataFrame,
  type Decimal,
  decimal128,
  frame,
  int32,
  int64,
  list,
  type Table,
  table,
  when,
} from "../../src/index.ts";

const flights = frame(
  table({ origin: ["a"], delay: array([1], int32()), miles: array([1], int64()), fare: array([], decimal128(9, 2)) }),
);
const airports = table({ origin: ["a"], city: ["b"], delay: [true], gates: array([], list(int32())) });

const grouped = flights
  .filter(col("delay").gt(60).and(col("miles").le(500)))
  .withColumns({ hub: col("origin").str.lower(), pace: col("miles").div(col("delay")) }, col("miles").add(1).as("more"))
  .groupBy("hub", "origin")
  .aggregate({
    worst: col("delay").max(),
    total: col("delay").sum(),
    pace: col("pace").mean(),
    n: countRows(),
    fare: col("fare").sum(),
    more: col("more").min(),
  });
const [row] = grouped.join(airports, { on: "origin" }).sortBy(["worst", "descending"], "hub").collectSync().toRows();
expectTypeOf(row.hub).toEqualTypeOf<string | null>();
expectTypeOf(row.worst).toEqualTypeOf<number | null>();
expectTypeOf(row.total).toEqualTypeOf<bigint | null>();
expectTypeOf(row.pace).toEqualTypeOf<number | null>();
expectTypeOf(row.n).toEqualTypeOf<bigint | null>();
expectTypeOf(row.more).toEqualTypeOf<bigint | null>();
expectTypeOf(row.fare).toEqualTypeOf<Decimal | null>();
expectTypeOf(row.city).toEqualTypeOf<string | null>();

const joined = flights.join(airports, { on: ["origin"] });
expectTypeOf(joined.collectSync().column("delay_right").get(0)).toEqualTypeOf<boolean | null>();
expectTypeOf(joined.explode("gates").rename({ gates: "gate" }).collectSync().column("gate").get(0)).toEqualTypeOf<
  number | null
>();
expectTypeOf(flights.cast({ miles: int32() }).select("miles").collectSync().toRows()).toEqualTypeOf<
  { miles: number | null }[]
>();

// @ts-expect-error A misspelt name.
flights.select("dealy");
// @ts-expect-error A misspelt name deep in an expression.
flights.filter(col("delay").gt(1).or(col("mils").gt(1)));
// @ts-expect-error The same in a branch.
flights.withColumns({ x: when(col("delay").gt(1)).then(col("mils")) });
// @ts-expect-error The same in a window.
flights.withColumns({ x: col("delay").sum().over("orign") });
// @ts-expect-error The same in an aggregate.
flights.groupBy("origin").aggregate({ x: col("dealy").sum() });
// @ts-expect-error A column that is gone.
grouped.sortBy("delay");
// @ts-expect-error A dropped column.
flights.drop("delay").select("delay");
// @ts-expect-error A misspelt key.
flights.join(airports, { on: "orign" });
// @ts-expect-error A key that the right side lacks.
flights.join(airports, { on: "miles" });
// @ts-expect-error A semi join adds no column.
flights.join(airports, { on: "origin", how: "left semi" }).select("city");
// @ts-expect-error A misspelt name to rename.
flights.rename({ dealy: "x" });

declare const fromFile: Table;
declare const chosen: string;
frame(fromFile)
  .filter(col("anything").gt(1))
  .withColumns({ x: col("y") })
  .join(airports, { on: "origin" })
  .select("x", "other");
flights.filter(col(chosen).isNull()).join(fromFile, { on: "origin" }).select("unknown");
export const widened: DataFrame = flights;
