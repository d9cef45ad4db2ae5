// Run by `npm run test:spark`. One cluster serves every test, in turn, and the last one kills it.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { inspect, isDeepStrictEqual } from "node:util";
import { col, countRows, formatType, frame, readTable, writeTable } from "@sheaf/core";
import { connectSpark as connectFromBrowser } from "@sheaf/remote";
import { connectSpark, serveGateway, sparkService } from "@sheaf/remote/node";
import { exchangeFolder } from "../peer.js";
import { startCluster } from "./cluster.js";
import { FAILING } from "./expressions.js";
import { APPROXIMATE_QUERIES, EXACT_QUERIES } from "./queries.js";
import { others, things } from "./tables.js";

const FLIGHTS = fileURLToPath(new URL("../../node_modules/vega-datasets/data/flights-3m.parquet", import.meta.url));
const TOLERANCE = 1e-10;
/** For a test that would otherwise wait for a job of an hour. */
const BOUNDED = { timeout: 240_000 };

const folder = exchangeFolder();
const cluster = await startCluster(folder);
const spark = await connectSpark(cluster.url, { token: cluster.token });

/** Two files that are read in either order, so that no test can lean on the order of a source. */
async function upload(name, table) {
  const half = table.numRows >> 1;
  for (const [i, part] of [table.slice(half), table.slice(0, half)].entries()) {
    writeFileSync(join(folder, `${name} it's ${i}.parquet`), await writeTable(part, { format: "parquet" }));
  }
  return await spark.parquet(join(folder, `${name} it's *.parquet`));
}

const here = { things: frame(things), others: frame(others), flights: frame(await readTable(readFileSync(FLIGHTS))) };
const there = {
  things: await upload("things", things),
  others: await upload("others", others),
  flights: await spark.parquet(FLIGHTS),
};

/** Files and Spark choose their own names for the items of a list, and their own width of string. */
function shapeOf({ schema }) {
  return schema.fields.map(({ name, type }) => [
    name,
    formatType(type)
      .replace(/element:/g, "item:")
      .replace("large_string", "string"),
  ]);
}

function assertSame(actual, expected, tolerance) {
  assert.deepEqual(shapeOf(actual), shapeOf(expected));
  assert.equal(actual.numRows, expected.numRows);
  const differences = expected.columns.flatMap((column, i) => {
    const [wanted, got] = [column.toArray(), actual.columns[i].toArray()];
    const isClose = (value, row) =>
      typeof value === "number" &&
      got[row] !== null &&
      Number.isFinite(value) &&
      Math.abs(got[row] - value) < tolerance * Math.abs(value);
    const row = wanted.findIndex((value, at) => !isDeepStrictEqual(got[at], value) && !isClose(value, at));
    return row < 0
      ? []
      : [`${expected.schema.fields[i].name}, row ${row}: ${inspect(got[row])} is not ${inspect(wanted[row])}`];
  });
  assert.equal(differences.length, 0, differences.join("\n"));
}

test("both executors read flights", async () => {
  const command = "reflect('java.lang.System', 'getProperty', 'sun.java.command')";
  const executor = `regexp_extract(${command}, '--executor-id ([0-9]+)')`;
  const late = await spark.sql(`SELECT ${executor} AS executor FROM parquet.\`${FLIGHTS}\` WHERE delay > 120`);
  const counts = await late.groupBy("executor").aggregate({ rows: countRows() }).sortBy("executor").collect();
  assert.deepEqual(counts.column("executor").toArray(), ["0", "1"]);
  const [first, second] = counts.column("rows").toArray();
  assert.equal(Number(first + second), here.flights.filter(col("delay").gt(120)).collectSync().numRows);
});

for (const [queries, tolerance] of [
  [EXACT_QUERIES, 0],
  [APPROXIMATE_QUERIES, TOLERANCE],
]) {
  for (const [name, query] of Object.entries(queries)) {
    test(`the same answer: ${name}`, async () => {
      assertSame(await query(there).collect(), query(here).collectSync(), tolerance);
    });
  }
}

for (const [name, expr] of Object.entries(FAILING)) {
  test(`the same failure: ${name}`, async () => {
    assert.throws(() => here.things.select({ value: expr }).collectSync(), { code: "INVALID" });
    // An error in the SQL itself would be of another class.
    const message = /\[(\w*OVERFLOW|DIVIDE_BY_ZERO|USER_RAISED_EXCEPTION|INVALID_ARRAY_INDEX)\]/;
    await assert.rejects(there.things.select({ value: expr }).collect(), { code: "INVALID", message });
  });
}

test("a table's strings compare by their bytes, whatever their collation", async () => {
  const text = "text COLLATE UTF8_LCASE";
  await spark.run(
    `CREATE TEMPORARY VIEW \`a.b\`\`c\` AS SELECT ${text} AS text, array(${text}) AS list FROM VALUES ('a'), ('B'), ('A') AS t(text)`,
  );
  const view = await spark.table(["a.b`c"]);
  const sorted = await view
    .explode("list")
    .filter(col("list").ne("b"))
    .select("text")
    .distinct()
    .sortBy("text")
    .collect();
  assert.deepEqual(sorted.column("text").toArray(), ["A", "B", "a"]);

  await spark.run("CREATE OR REPLACE TEMPORARY VIEW `a.b``c` AS SELECT 1.5 AS text");
  await assert.rejects(view.collect(), { code: "INVALID", message: /have changed on Spark/ });
});

test("a query's columns may share a name, and have types that only pass through", async () => {
  const rows = await spark.sql(
    "SELECT 1 AS a, 2 AS A, 3 AS a, INTERVAL 14 MONTHS AS months, map('k', 1) AS entries -- note",
  );
  const result = await rows.filter(col("A").eq(2)).collect();
  assert.deepEqual(result.schema.names, ["a", "A", "a", "months", "entries"]);
  assert.deepEqual(
    result.columns.slice(0, 4).map((column) => column.get(0)),
    [1, 2, 3, 14],
  );
  assert.equal(result.column("entries").nullCount, 0);
});

test("batches stream with progress, and collect keeps to its budget", async () => {
  const numbers = await spark.sql("SELECT id FROM range(0, 400000, 1, 4)");
  const sizes = [];
  let progress;
  for await (const batch of numbers.batches({ onProgress: (latest) => (progress = latest) })) sizes.push(batch.numRows);
  assert.ok(sizes.length >= 4);
  assert.deepEqual(progress, { rowsRead: 400_000 });
  await assert.rejects(numbers.collect({ memoryBudget: 1e6 }), { code: "LIMIT" });
});

test("failures say what went wrong", async () => {
  await assert.rejects(spark.table("no.such"), { code: "NOT_FOUND", message: /`no`.`such`/ });
  await assert.rejects(spark.parquet(join(folder, "missing")), { code: "NOT_FOUND", message: /missing/ });
  await assert.rejects(spark.sql("SELECT FROM WHERE )"), { code: "INVALID", message: /PARSE_SYNTAX_ERROR/ });
  await assert.rejects(connectSpark(cluster.url, { token: "wrong" }), { status: "UNAUTHENTICATED" });
});

test("gRPC-Web reaches the cluster through a gateway", async (context) => {
  const gateway = await serveGateway({ forward: [sparkService(cluster.url, { token: cluster.token })] });
  context.after(() => gateway.close());
  const session = await connectFromBrowser(gateway.url);
  const query = EXACT_QUERIES["a join with a local table"];
  const rows = await session.parquet(join(folder, "things*.parquet"));
  assertSame(await query({ things: rows }).collect(), query(here).collectSync(), 0);
  await assert.rejects(session.table("missing"), { code: "NOT_FOUND" });
  await session.close();
});

/** Each row from `slowFrom` on leaves a file named by `mark`, then sleeps for an hour. There are two partitions of one row. */
function slowRows(mark, slowFrom) {
  const slowly = `concat(reflect('java.io.File', 'createTempFile', '${mark}', ''), reflect('java.lang.Thread', 'sleep', 3600000L))`;
  return spark.sql(`SELECT IF(id < ${slowFrom}, 'quick', ${slowly}) AS value FROM range(0, 2, 1, 2)`);
}

test("cancelling frees the cluster", BOUNDED, async () => {
  const controller = new AbortController();
  const running = (await slowRows("cancelled", 0)).collect({ signal: controller.signal });
  while (readdirSync(folder).filter((name) => name.startsWith("cancelled")).length < 2)
    await Promise.race([sleep(100), running]);
  controller.abort();
  await assert.rejects(running, { code: "CANCELLED" });
  // Both of the cluster's cores were asleep.
  assert.equal((await there.things.select("id").collect()).numRows, things.numRows);
});

test("a server that dies in the middle of a result gives an error, and no table", BOUNDED, async () => {
  const onProgress = ({ rowsRead }) => rowsRead > 0 && cluster.kill();
  await assert.rejects((await slowRows("killed", 1)).collect({ onProgress }), { code: "IO", status: "UNAVAILABLE" });
  await assert.rejects(connectSpark(cluster.url), { code: "IO", message: /connection to .*127\.0\.0\.1.* failed/ });
  await spark.close();
});
