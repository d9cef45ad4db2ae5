// SHEAF_QUERIES sets how many random queries run.
import { DuckDBInstance } from "@duckdb/node-api";
import { afterAll, beforeAll, expect, test } from "vitest";
import { setCollidingHashes } from "../../../src/compute/group/grouper.ts";
import { SEED, withoutSimd } from "../../support/settings.ts";
import { useThreads } from "../../support/threads.ts";
import { generator, randomTable } from "./random-data.ts";
import { randomQuery } from "./random-query.ts";

const QUERIES_PER_TABLE = 20;
const TABLES = Math.ceil(Number(process.env.SHEAF_QUERIES ?? 400) / QUERIES_PER_TABLE);

const pool = useThreads();
let duckdb;
beforeAll(async () => {
  duckdb = await (
    await DuckDBInstance.create(":memory:", { threads: "1", autoinstall_known_extensions: "false" })
  ).connect();
});
afterAll(() => duckdb.closeSync());

const WAYS = {
  "as it is": (df) => df.collectSync(),
  "without the optimizer": (df) => df.collectSync({ optimize: false }),
  "in tiny batches": (df) => df.collectSync({ batchRows: 3 }),
  "without SIMD": (df) => withoutSimd(() => df.collectSync({ batchRows: 50 })),
  "with colliding hashes": (df) => {
    setCollidingHashes(true);
    try {
      return df.collectSync();
    } finally {
      setCollidingHashes(false);
    }
  },
  "on three threads": (df) => df.collect({ threads: 3, batchRows: 8 }),
};

function agree(ours, theirs, kind) {
  if (ours === null || theirs === null) return ours === theirs;
  if (!["float", "nan", "inexact"].includes(kind)) return String(ours) === theirs;
  return Number.isNaN(ours)
    ? theirs.endsWith("nan")
    : Math.abs(ours - Number(theirs)) <= 1e-9 * Math.max(1, Math.abs(ours));
}

function difference(result, expected, columns) {
  result.validate({ full: true });
  if (result.numRows !== expected.length) return `${result.numRows} rows, expected ${expected.length}`;
  for (const [i, { name, kind }] of columns.entries()) {
    if (result.schema.names[i] !== name) return `column ${i} is ${result.schema.names[i]}, expected ${name}`;
    const values = result.column(i).toArray();
    const row = values.findIndex((value, row) => !agree(value, expected[row][i], kind));
    if (row >= 0) return `${name}, row ${row}: ${values[row]}, expected ${expected[row][i]}`;
  }
  return undefined;
}

test.each(Array.from({ length: TABLES }, (_, i) => i))(
  "random queries agree with DuckDB, in order: tables %i",
  async (i) => {
    const r = generator(SEED + i);
    const sources = [randomTable(r, "a"), randomTable(r, "b")];
    for (const { sql } of sources) await duckdb.run(sql);
    for (let n = 0; n < QUERIES_PER_TABLE; n++) {
      const { df, sql, columns } = randomQuery(r, sources);
      const expected = (await duckdb.runAndReadAll(sql)).getRows();
      for (const [way, run] of Object.entries(WAYS)) {
        const found = await (async () => difference(await run(df), expected, columns))().catch((error) => error.stack);
        expect(found, found && `${way}\n${sql}\n`).toBeUndefined();
      }
    }
  },
);

test("the threaded runs gave jobs to workers", () => {
  expect(pool.jobs).toBeGreaterThan(TABLES);
});
