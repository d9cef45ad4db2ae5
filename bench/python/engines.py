"""Times the queries on native DuckDB, Polars or pyarrow. Each engine holds the tables in its own form first."""

import json
import sys
from datetime import date
from decimal import Decimal

import duckdb
import polars as pl
import pyarrow as pa
import pyarrow.compute as pc
from timing import best_time

IDS = ["id1", "id2", "id3", "id4", "id5", "id6"]
JOINS = {
    "j1": ("small", "id1", "inner"),
    "j2": ("medium", "id2", "inner"),
    "j3": ("medium", "id2", "left"),
    "j4": ("medium", "id5", "inner"),
    "j5": ("big", "id3", "inner"),
}


def polars_query(name, tables):
    c = pl.col
    if name in JOINS:
        right, on, how = JOINS[name]
        return tables["facts"].lazy().join(tables[right].lazy(), on=on, how=how)
    if name == "tpch-6":
        year = c("shipdate").is_between(date(1994, 1, 1), date(1995, 1, 1), closed="left")
        chosen = year & c("discount").is_between(Decimal("0.05"), Decimal("0.07")) & (c("quantity") < 24)
        # Polars rounds a product to the scale of its factors, so one is widened first.
        exact = c("extendedprice").cast(pl.Decimal(38, 4)) * c("discount")
        return tables["lineitem"].lazy().filter(chosen).select(revenue=exact.sum())
    if name == "tpch-1":
        discounted = c("extendedprice").cast(pl.Decimal(38, 6)) * (1 - c("discount"))
        return (
            tables["lineitem"]
            .lazy()
            .filter(c("shipdate") <= date(1998, 9, 2))
            .group_by("returnflag", "linestatus")
            .agg(
                quantity=c("quantity").sum(),
                base=c("extendedprice").sum(),
                discounted=discounted.sum(),
                charge=(discounted * (1 + c("tax"))).sum(),
                mean_quantity=c("quantity").mean().round(2),
                mean_price=c("extendedprice").mean().round(2),
                mean_discount=c("discount").mean().round(2),
                count=pl.len(),
            )
            .sort("returnflag", "linestatus")
        )
    x = tables["x"].lazy()
    return {
        "q1": x.group_by("id1").agg(c("v1").sum()),
        "q2": x.group_by("id1", "id2").agg(c("v1").sum()),
        "q3": x.group_by("id3").agg(c("v1").sum(), c("v3").mean()),
        "q4": x.group_by("id4").agg(c("v1", "v2", "v3").mean()),
        "q5": x.group_by("id6").agg(c("v1", "v2", "v3").sum()),
        "q6": x.group_by("id4", "id5").agg(median=c("v3").median(), sd=c("v3").std()),
        "q7": x.group_by("id3").agg(range=c("v1").max() - c("v2").min()),
        "q8": x.drop_nulls("v3").group_by("id6").agg(c("v3").top_k(2)).explode("v3"),
        "q9": x.group_by("id2", "id4").agg(r2=pl.corr("v1", "v2") ** 2),
        "q10": x.group_by(IDS).agg(c("v3").sum(), count=pl.len()),
        "sum-by": x.group_by("id3").agg(c("v1").sum()),
        "sum": x.select(c("v3").sum()),
        "filter": x.filter(c("v3") > 50),
        "sort-numbers": x.select("id6", "v3").sort("v3"),
        "sort-strings": x.select("id3", "v1").sort("id3"),
        "top-k": x.select("id3", "v3").sort("v3", "id3", descending=[True, False]).head(100),
        "distinct": x.select("id1", "id4").unique(),
        "search": x.filter(c("id3").str.contains("123", literal=True)).select("id3", "v1"),
    }[name]


def pyarrow_query(name, tables):
    """None for a query that pyarrow has no direct form of."""
    if name in JOINS:
        right, on, how = JOINS[name]
        kind = "left outer" if how == "left" else how
        return lambda: tables["facts"].join(tables[right], on, join_type=kind, right_suffix="_right")
    x = tables.get("x")

    def grouped(keys, **aggregates):
        names = {f"{column}_{function}": column for column, function in aggregates.items()}
        return lambda: x.group_by(keys).aggregate(list(aggregates.items())).rename_columns(names)

    return {
        "q1": grouped("id1", v1="sum"),
        "q2": grouped(["id1", "id2"], v1="sum"),
        "q3": grouped("id3", v1="sum", v3="mean"),
        "q4": grouped("id4", v1="mean", v2="mean", v3="mean"),
        "q5": grouped("id6", v1="sum", v2="sum", v3="sum"),
        "sum-by": grouped("id3", v1="sum"),
        "distinct": grouped(["id1", "id4"]),
        "sum": lambda: pa.table({"v3": [pc.sum(x["v3"])]}),
        "filter": lambda: x.filter(pc.field("v3") > 50),
        "sort-numbers": lambda: x.select(["id6", "v3"]).sort_by("v3"),
        "search": lambda: x.select(["id3", "v1"]).filter(pc.match_substring(pc.field("id3"), "123")),
    }.get(name)


def fingerprint(answer, sorted_by):
    found = {"rows": answer.height}
    for column in answer.get_columns():
        amounts = column.str.len_bytes() if column.dtype == pl.String else column
        numbers = amounts.cast(pl.Float64).fill_nan(None)
        found[f"count {column.name}"] = numbers.count()
        found[f"total {column.name}"] = numbers.sum()
    if sorted_by:
        found["sample"] = answer[sorted_by][answer.height // 3]
    return found


def main(request):
    engine, threads = request["engine"], request["threads"]
    pa.set_cpu_count(threads)
    tables = {name: pa.ipc.open_stream(path).read_all() for name, path in request["files"].items()}
    db = duckdb.connect(config={"threads": threads, "autoinstall_known_extensions": False})
    for name, table in tables.items():
        if engine == "duckdb":
            db.from_arrow(table).create(name)
        elif engine == "polars":
            tables[name] = pl.from_arrow(table, rechunk=True)

    outcomes = {}
    for query in request["queries"]:
        name, kept = query["name"], []
        if engine == "duckdb":
            run = lambda: db.execute(f"CREATE TEMP TABLE answer AS {query['sql']}")
        else:
            run = polars_query(name, tables).collect if engine == "polars" else pyarrow_query(name, tables)
        if run is None:
            continue

        def reset():
            kept.clear()
            db.execute("DROP TABLE IF EXISTS answer")

        ms = best_time(lambda: kept.append(run()), request["timing"], reset)
        answer = db.sql("FROM answer").pl() if engine == "duckdb" else pl.DataFrame(kept[0])
        outcomes[name] = {"ms": ms, "answer": fingerprint(answer, query.get("sortedBy"))}
    json.dump(outcomes, sys.stdout)


main(json.load(sys.stdin))
