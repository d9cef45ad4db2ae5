import { field, float64, int64, list, string, struct, timestamp } from "@sheaf/core";
import { expect, test } from "vitest";
import { DECLARATIONS } from "../src/notebook/editor/types/generated/declarations.ts";
import { typedCellsOf } from "../src/notebook/editor/types/known-types.ts";
import { createChecker } from "../src/notebook/editor/types/language-service.ts";

const checker = createChecker(DECLARATIONS);
const fields = [
  field("delay", int64()),
  field("origin", string()),
  field("at", timestamp("ms")),
  field(`a "b"`, struct([field("xs", list(float64()))])),
];

/** About the first source, in a notebook with a file, a server and the other sources. */
function ask(...sources) {
  const cells = [
    ...sources.map((source, i) => ({ id: `code-${i}`, kind: "code", source })),
    { id: "file", kind: "file", name: "flights" },
    { id: "server", kind: "server", name: "spark", protocol: "spark" },
  ];
  const runs = new Map([["file", { tables: [{ name: "flights", kind: "frame", fields }] }]]);
  return { cells: typedCellsOf({ cells, runs }), cellId: "code-0" };
}

const flagged = (...sources) => checker.problems(ask(...sources)).map(({ from, to }) => sources[0].slice(from, to));
const suggested = (source) => checker.suggestions(ask(source), source.length).map(({ label }) => label);

test.each([
  `const worst = flights.groupBy("origin").aggregate({ n: countRows(), delay: col("delay").mean().round(1) })
     .filter(col("n").ge(200)).sortBy(["delay", "descending"]).limit(8);
   chart.bar(worst, { x: "delay", y: "origin" })`,
  `const [row] = (await flights.collect({ signal })).toRows(); const late: bigint | null = row.delay; row.at?.toDate()`,
  `const name = "shadows a worker's global", table = 1, twice = (x) => x * 2; console.log(name, twice(table))`,
  `(await spark.table("t")).filter(col("anything").gt(1)).join(flights, { on: "origin" })`,
  `flights.withColumns({ hub: call("utf8_lower", [col("origin")]) }).select("hub", col("at").dt.year())`,
  `const t: Table = await readTable(await (await fetch("a.csv")).blob());`,
])("sound cell %# has no error", (source) => {
  expect(checker.problems(ask(source))).toEqual([]);
});

test("an error points at the misspelt name", () => {
  expect.soft(flagged(`flights.filter(col("dealy").gt(1).and(col("origin").eq("SFO")))`)).toEqual([`"dealy"`]);
  expect(flagged(`flights.select("delay").sortBy("origin")`)).toEqual([`"origin"`]);
  expect(flagged(`flights.groupBy("orign")`)).toEqual([`"orign"`]);
  expect(flagged(`flights.aggregate({ mean: col("dealy").mean() })`)).toEqual([`"dealy"`]);
  expect(checker.problems(ask(`flights.select("at").filter(col("a").isNull())`))[0].message).toBe(
    `"a" is not one of "at".`,
  );
  expect(flagged(`flights.limt(1)`)).toEqual(["limt"]);
});

test("cells see each other's values and types, and lose them with the cell", () => {
  const other = "interface Point { x: number }\nconst { origin } = { origin: { x: 0 } };";
  expect(flagged("const p: Point = origin; p.y", other)).toEqual(["y"]);
  expect(flagged("let p: Point")).toEqual(["Point"]);
});

test("suggestions follow the types", () => {
  expect(suggested(`flights.groupBy("origin").`)).toEqual(["aggregate"]);
  expect(suggested(`flights.drop("at", "origin").select("`).toSorted()).toEqual([`a \\"b\\"`, "delay"]);
  expect(suggested("flights.")).not.toContain("planner");
  expect(checker.describe(ask("flights.distinct()"), 9)).toMatchObject({
    signature: expect.stringMatching(/^distinct\(/),
    documentation: expect.stringContaining("The first row"),
  });
});
