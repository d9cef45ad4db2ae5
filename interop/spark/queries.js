// Queries that run once on local tables and once on the cluster. Each gives its rows in one certain order.
import * as s from "@sheaf/core";
import { APPROXIMATE, EXACT } from "./expressions.js";
import { local } from "./tables.js";

const { call, col, countRows, rowNumber, when } = s;
const [id, x, count, real, price, text, flag, delay] = "id x count real price text flag delay".split(" ").map(col);
const ODD = 'it\'s `odd` "${x}".y';
const JOINS = [
  "inner",
  "left outer",
  "right outer",
  "full outer",
  "left semi",
  "right semi",
  "left anti",
  "right anti",
];

/** Each is named by its code, so that a difference says where it is. */
const named = (exprs) => exprs.map((expr, i) => expr.as(`${i}: ${expr}`));
const inOrder = (things) => things.sortBy("id");

function selections(topics) {
  return Object.fromEntries(
    Object.entries(topics).map(([topic, exprs]) => [topic, ({ things }) => inOrder(things).select(...named(exprs))]),
  );
}

const perGroup =
  (...exprs) =>
  ({ things }) =>
    things
      .groupBy("group")
      .aggregate(...named(exprs))
      .sortBy("group");
const windowed =
  (...exprs) =>
  ({ things }) =>
    inOrder(things).select(...named(exprs.map((expr) => expr.over("group"))));

export const EXACT_QUERIES = {
  ...selections(EXACT),
  "every type as it is": ({ things }) => inOrder(things),
  "names and values with quotes and backticks": ({ things }) =>
    things
      .filter(col(ODD).isIn(["`", "\\'", '"']))
      .groupBy(col(ODD).as("`; --"))
      .aggregate(countRows().as("__proto__"), id.max().as("ID"), id.min().as("id"), text.max().as(""))
      .sortBy("`; --"),
  "a filter that keeps nothing": ({ things }) => things.filter(id.lt(0)).select("text", "tags"),
  "a filter on zero keeps its sign": ({ things }) =>
    inOrder(things).filter(x.eq(0), s.lit(1).div(x).lt(0)).select("id", "x"),
  "dropping and filling nulls": ({ things }) => inOrder(things).select("x", "count", "text").dropNulls("x").fillNull(0),
  "no columns": ({ things }) => things.filter(flag).select(),

  ...Object.fromEntries(
    ["ascending", "descending"].flatMap((order) =>
      ["at_end", "at_start"].map((nulls) => [
        `floats sorted ${order}, with NaN and nulls ${nulls}`,
        ({ things }) => things.sortBy(["x", order, nulls], "id").select("id", "x"),
      ]),
    ),
  ),
  "strings and binary sorted by their bytes": ({ things }) =>
    things.sortBy(["flag", "descending"], "bytes", "text", "id").select("id"),
  "a second sort is stable": ({ things }) => things.sortBy(["id", "descending"]).sortBy("group").select("id"),
  "order survives projections, filters and slices": ({ things }) =>
    things
      .sortBy(count.neg(), "id")
      .select("text", "flag")
      .filter(flag)
      .slice(2)
      .withColumns({ n: text.str.length() })
      .slice(1, 6)
      .drop("flag"),
  "the first row of each key": ({ things }) => things.sortBy(["id", "descending"]).distinct("x").select("id", "x"),
  "distinct rows in order of appearance": ({ things }) =>
    things.sortBy(["text", "descending"], "id").select("group", "flag").distinct().limit(9),

  "float keys": ({ things }) => inOrder(things).groupBy("x", "single").aggregate({ n: countRows() }),
  "counts and extremes": perGroup(
    ...[countRows(), x.count(), x.countDistinct(), text.countDistinct(), call("count", [x], { mode: "only_null" })],
    ...[call("count_distinct", [flag], { mode: "all" }), flag.any(), flag.all()],
    ...["single", "text", "day", "instant", "price", "flag"].flatMap((name) => [col(name).min(), col(name).max()]),
  ),
  "exact sums and means": perGroup(
    col("tiny").sum(),
    flag.sum(),
    price.sum(),
    price.mean(),
    count.mean(),
    price.sum().sub(price.min()),
    col("wall").sub(col("day")).sum(),
  ),
  "a sum that overflows only on the way": ({ things }) => things.aggregate({ total: col("big").sum() }),
  "aggregates of no rows": ({ things }) =>
    things
      .filter(id.lt(0))
      .aggregate(
        ...named([countRows(), x.sum(), count.mean(), price.mean(), x.max(), x.median(), x.stddev(), flag.all()]),
      ),
  "first, last and lists": ({ things }) =>
    things
      .sortBy(["id", "descending"])
      .groupBy("group")
      .aggregate({ first: x.first(), last: count.last(), all: call("list", [x]) }),

  ...Object.fromEntries(
    JOINS.map((how) => [
      `a join: ${how}`,
      ({ things, others }) =>
        inOrder(things).select("id", "group", "count").join(others.sortBy("key"), { on: "group", how }),
    ]),
  ),
  "a join on floats": ({ things, others }) => inOrder(things).select("id", "x").join(others.sortBy("key"), { on: "x" }),
  "a join on two keys of mixed widths": ({ things, others }) =>
    things
      .select("id", "group", "count")
      .join(others, { on: ["group", "count"], how: "full outer" })
      .sortBy("id", "key"),
  "a cross join with a total": ({ things }) =>
    things.aggregate({ top: id.max() }).join(inOrder(things).select("id"), { how: "cross" }),
  "a join with a local table": ({ things }) => inOrder(things).select("id", "group").join(local, { on: "group" }),
  "a local table keeps its order": ({ things }) => s.frame(local).join(things, { on: "group", how: "left anti" }),

  "a local table of many chunks": ({ things }) => {
    const ids = s.chunkedArray([0, 3, 6].map((first) => s.array([first, first + 1, null], s.int32()).slice(1)));
    return s.frame(s.table({ id: ids })).join(things.select("id", "text"), { on: "id" });
  },
  "a local table of many rows": ({ things }) =>
    s
      .frame(s.table({ id: s.array(Int32Array.from({ length: 70_000 }, (_, i) => i % 100)) }))
      .join(things, { on: "id", how: "left semi" })
      .aggregate(countRows().as("n")),
  "a local table of no rows": ({ things }) =>
    inOrder(things).select("id", "group").join(local.slice(0, 0), { on: "group" }),
  "any row of each key": ({ things }) => things.distinct("group").select("group").sortBy("group"),
  "constant keys": ({ things }) =>
    things
      .groupBy({ two: s.lit(2), none: s.lit(null) })
      .aggregate({ n: countRows() })
      .sortBy(s.lit(7), "none")
      .withColumns({ place: rowNumber().over(s.lit(3)) }),

  ranks: windowed(
    rowNumber(),
    ...["min", "max", "dense", "first"].flatMap((ties) => [x.rank({ ties }), count.rank({ ties, descending: true })]),
  ),
  shifts: windowed(
    text.lag(),
    x.lead(2),
    id.lag(0),
    id.lag(1e12),
    call("fill_null_forward", [count]),
    call("fill_null_backward", [count]),
  ),
  "running and rolling values": windowed(
    ...[count.cumSum(), flag.cumSum(), count.cumMean(), col("single").cumMax(), count.cumMin(), count.rollingSum(2)],
    ...[
      count.rollingMean(3, { minCount: 1 }),
      price.rollingMean(2),
      col("single").rollingMax(2, { minCount: 1 }),
      text.rollingMin(3),
    ],
    count.rollingMedian(3, { minCount: 2 }),
  ),
  "aggregates over partitions": windowed(
    count.sub(count.mean()),
    x.countDistinct(),
    col("bytes").countDistinct(),
    text.first(),
    x.last(),
    countRows(),
  ),
  "a window with its own order": ({ things }) =>
    things
      .withColumns({ n: rowNumber().over({ partitionBy: "x", orderBy: [["text", "descending"], "id"] }) })
      .filter(id.gt(id.mean()))
      .sortBy("id")
      .select("id", "n"),

  "concatenated frames": ({ things, others }) =>
    things.sortBy(["id", "descending"]).select("id", "count").concat(others.sortBy("key"), local.select("byte")),
  "exploded lists and unnested structs": ({ things }) =>
    inOrder(things).select("id", "tags", "point").explode("tags").unnest("point"),
  "a pivot": ({ things }) =>
    inOrder(things).pivot({ on: "group", values: "count", index: "flag", aggregate: "sum", names: ["a", "null", "'"] }),
  "an unpivot": ({ things }) =>
    inOrder(things)
      .limit(3)
      .unpivot({ index: "id", on: ["tiny", "count"] }),
  "a long chain of steps": ({ things }) =>
    Array.from({ length: 110 }).reduce((chain) => chain.withColumns({ id: id.add(1) }), inOrder(things).select("id")),

  "flights: delays by airport": ({ flights }) =>
    flights
      .groupBy("origin")
      .aggregate({ flights: countRows(), mean: delay.mean(), worst: delay.max() })
      .sortBy(["flights", "descending"], "origin"),
  "flights: late short hops by month and weekday": ({ flights }) =>
    flights
      .filter(delay.gt(60).and(col("distance").le(500)))
      .groupBy({ month: col("date").dt.floor("month"), weekday: col("date").dt.dayOfWeek() })
      .aggregate({
        minutes: delay.sum(),
        median: delay.median(),
        night: when(col("date").dt.hour().lt(6)).then(1).otherwise(0).sum(),
      })
      .sortBy("month", "weekday"),
  "flights: the worst twenty": ({ flights }) =>
    flights.sortBy(["delay", "descending"], "date", "origin", "destination", "distance").limit(20),
  "flights: the top routes of some hubs, from a local table": ({ flights }) =>
    flights
      .join(s.table({ origin: ["SFO", "ORD", "O'Hare"], city: ["San Francisco", "Chicago", "none"] }), {
        on: "origin",
        how: "inner",
      })
      .groupBy("city", "destination")
      .aggregate({ flights: countRows() })
      .filter(col("flights").rank({ descending: true }).over("city").le(3))
      .sortBy("city", "destination"),
  "flights: a result of many batches": ({ flights }) =>
    flights.filter(delay.gt(45)).sortBy("date", "origin", "destination", "delay", "distance"),
};

/** Floats are added up in another order. */
export const APPROXIMATE_QUERIES = {
  ...selections(APPROXIMATE),
  statistics: perGroup(
    ...[real, x, count].flatMap((value) => [value.sum(), value.mean(), value.stddev(), value.variance({ ddof: 1 })]),
    ...[real.median(), col("single").median(), price.quantile(0.3), count.correlation(id), id.correlation(s.lit(1))],
  ),
  "statistics of single rows": ({ things }) =>
    things
      .groupBy("id")
      .aggregate(...named([x.stddev(), real.stddev({ ddof: 1 }), real.correlation(count), x.median()]))
      .sortBy("id"),
  "running and rolling floats": windowed(
    real.cumSum(),
    x.rollingSum(2),
    count.rollingStddev(3, { minCount: 1, ddof: 1 }),
  ),
  "a description": ({ things }) => things.select("count", "text", "day").describe(),
  "flights: spread and correlation": ({ flights }) =>
    flights.aggregate({
      spread: delay.stddev(),
      r: delay.correlation(col("distance")),
      perMile: delay.div(col("distance")).mean(),
    }),
};
