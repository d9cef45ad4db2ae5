import { expect, test } from "vitest";
import { call, col, frame, int32, lit, table } from "../../src/index.ts";
import { columnsOf, range } from "./support.ts";

const facts = frame(
  table({ id: range(100), text: Array.from(range(100), (i) => (i < 2 ? String(i) : "x")), unused: range(100) }),
);
const names = frame(table({ id: range(2), name: ["zero", "one"] }));
const lines = (query) => query.explain().split("\n");

test("filters and column choices move down to the scans", () => {
  const query = facts
    .join(names, { on: "id", how: "inner" })
    .filter(
      col("name")
        .eq("one")
        .and(col("id").lt(lit(2).add(3))),
    )
    .select("text");
  expect(lines(query)).toEqual([
    `Join inner on "id" = "id"`,
    `  Filter col("id").lt(5)`,
    `    Scan table: "id", "text"`,
    `  Filter col("name").eq("one")`,
    `    Scan table: "id", "name"`,
  ]);
  expect(columnsOf(query)).toEqual({ text: ["1"] });
});

test("a limit turns a sort into a top-k", () => {
  expect(lines(facts.sortBy(["id", "descending"]).select("text").slice(2, 3))[1]).toBe(
    `  Top 5 by ["id", "descending"]`,
  );
});

test("a much larger hashed side is cut down first", () => {
  expect(lines(names.join(facts, { on: "id" }))).toContain(`  Join right semi on "id" = "id"`);
});

test("a condition that can fail never meets a row that the query drops before it", () => {
  const parses = col("text").cast(int32()).ge(1);
  expect(columnsOf(facts.filter(col("id").lt(2)).filter(parses)).id).toEqual([1]);
  expect(columnsOf(facts.join(names, { on: "id", how: "inner" }).filter(parses)).id).toEqual([1]);
  expect(columnsOf(facts.limit(0).select({ x: lit("x").cast(int32()) })).x).toEqual([]);
});

test("random numbers are neither folded nor moved", () => {
  const query = facts.withColumns({ r: call("random", [], { initializer: 7 }) }).filter(col("id").ge(50));
  expect(columnsOf(query)).toEqual(columnsOf(query, { optimize: false, batchRows: 7 }));
  expect(new Set(columnsOf(query).r).size).toBe(50);
});

test("after a run, explain gives rows and times", () => {
  const query = facts
    .filter(col("id").lt(10))
    .groupBy("text")
    .aggregate({ top: col("id").max() });
  query.collectSync();
  const rows = lines(query).map((line) => /\[(\d+) rows?, \d+\.\d ms\]$/.exec(line)[1]);
  expect(rows).toEqual(["3", "10", "100"]);
});
