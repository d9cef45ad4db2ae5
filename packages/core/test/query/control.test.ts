import { describe, expect, test } from "vitest";
import {
  array,
  col,
  countRows,
  frame,
  int8,
  int32,
  registerScalarFunction,
  call,
  setPoolWorker,
  table,
  unregisterFunction,
} from "../../src/index.ts";
import { useThreads } from "../support/threads.ts";
import { columnsOf, failure, range } from "./support.ts";

const ROWS = 100_000;
const numbers = frame(table({ n: range(ROWS), k: range(ROWS).map((i) => i % 7), zero: new Int32Array(ROWS) }));
/** Ten billion rows. */
const exploding = numbers.join(numbers, { on: "zero", how: "inner" });
const total = numbers.aggregate({ total: col("n").sum() });
const TOTAL = { total: [(ROWS * (ROWS - 1)) / 2] };

describe.each([1, 2])("on %i thread(s)", (threads) => {
  const pool = useThreads();
  const options = { threads, batchRows: 4096 };

  test("a signal stops a query, and the tables still work", async () => {
    const stop = new AbortController();
    const running = exploding
      .aggregate({ top: col("n_right").max() })
      .collect({ ...options, signal: stop.signal, onProgress: ({ rowsRead }) => rowsRead > ROWS && stop.abort() });
    await expect(running).rejects.toEqual(failure("CANCELLED", /cancelled/));
    expect(columnsOf(await total.collect(options))).toEqual(TOTAL);
    expect(pool.jobs).toBe(2 * (threads - 1));
  });

  test("an exploding join fails at the budget", async () => {
    await expect(exploding.collect({ ...options, memoryBudget: 20e6 })).rejects.toEqual(
      failure("LIMIT", /budget of 20,000,000 bytes, for a join/),
    );
    expect(columnsOf(await total.collect({ ...options, memoryBudget: 1000 }))).toEqual(TOTAL);
  });

  test("progress ends at all rows", async () => {
    const seen = [];
    await total.collect({ ...options, onProgress: (progress) => seen.push(progress) });
    expect(seen.at(-1)).toEqual({ rowsRead: ROWS, totalRows: ROWS });
  });

  test("an error names its row in the whole table", async () => {
    const values = array(
      Array.from(range(ROWS), (i) => (i === 90_000 ? 127 : 0)),
      int8(),
    );
    const query = frame(table({ values })).select({ next: col("values").add(1) });
    await expect(query.collect(options)).rejects.toEqual(failure("INVALID", /row 90,000/));
  });
});

describe("the pool", () => {
  const pool = useThreads();
  const options = { threads: 2, batchRows: 4096 };

  test("a worker's death fails its query clearly, and the next one gets a new worker", async () => {
    pool.onJob = (worker) => worker.terminate();
    await expect(exploding.aggregate({ n: countRows() }).collect(options)).rejects.toEqual(
      failure("IO", /worker thread died/),
    );
    pool.onJob = undefined;
    expect(columnsOf(await total.collect(options))).toEqual(TOTAL);
    expect(pool.workers.length).toBe(2);
  });

  test("queries that run at once do not share a worker", async () => {
    const sorted = numbers.sortBy(["k", "descending"]).select("n");
    const results = await Promise.all([total.collect(options), sorted.collect(options), total.collect(options)]);
    expect(results.map((result) => columnsOf(result))).toEqual([TOTAL, columnsOf(sorted), TOTAL]);
  });

  test("a user's function keeps a query on its own thread", async () => {
    registerScalarFunction({ name: "same", inputs: [int32()], output: int32(), perBatch: (values) => values });
    const { jobs } = pool;
    expect(columnsOf(await numbers.aggregate({ total: call("same", [col("n")]).sum() }).collect(options))).toEqual(
      TOTAL,
    );
    expect(pool.jobs).toBe(jobs);
    unregisterFunction("same");
  });

  test("where no worker can start, one thread does the work", async () => {
    setPoolWorker();
    expect(columnsOf(await total.collect(options))).toEqual(TOTAL);
  });
});

test("a limit, and a consumer of batches, read no more than they need", async () => {
  expect(exploding.limit(5).collectSync().numRows).toBe(5);
  for await (const batch of exploding.batches({ batchRows: 10 })) {
    expect(batch.column("n_right").toArray()).toEqual([...range(10)]);
    break;
  }
});

test("a signal that is aborted already reads nothing", async () => {
  await expect(total.collect({ signal: AbortSignal.abort() })).rejects.toEqual(failure("CANCELLED", /cancelled/));
});
