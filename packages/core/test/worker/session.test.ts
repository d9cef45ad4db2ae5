import { afterEach, expect, test } from "vitest";
import { array, date32, decimal128, float32, int8, isSheafError, table, timestamp, writeIPC } from "../../src/index.ts";
import { Session } from "../../src/worker/index.ts";
import { startWorker } from "./local-worker.ts";

const session = new Session({ worker: startWorker });
afterEach(() => session.terminate());

const open = (columns) => session.open(writeIPC(table(columns)));
const rowsOf = async (handle, view, column = 0) =>
  (await session.rows(handle, { view, start: 0, count: 1000, columns: [column] })).cells[0];

test("a window is exact text, with null apart from empty text", async () => {
  const handle = await open({ n: [9007199254740993n, null, 1n], s: ["", null, "x"] });
  const window = await session.rows(handle, { start: 0, count: 2, columns: [1, 0] });
  expect(window).toEqual({
    numRows: 3,
    cells: [
      ["", null],
      ["9007199254740993", null],
    ],
  });
});

test("a view filters, searches and sorts", async () => {
  const handle = await open({ n: [5, 1, 9, 7, null], s: ["Ant", "ant", "bee", "rANT", "ant"] });
  const view = {
    filters: [{ column: 0, op: "gt", value: "2" }],
    search: "ant",
    sort: [{ column: 0, order: "descending" }],
  };
  expect(await rowsOf(handle, view, 1)).toEqual(["rANT", "Ant"]);
  expect(await session.code(handle, "t", { ...view, search: "" })).toBe(
    `t.filter(col("n").gt(2)).sortBy(["n", "descending"])`,
  );
});

const spread = (value) => Array.from({ length: 200 }, (_, i) => (i % 17 === 0 ? null : value(i)));

test.each([
  [
    "int8",
    array(
      spread((i) => i - 72),
      int8(),
    ),
  ],
  ["large int64", array(spread((i) => 2n ** 60n + BigInt(i) * 10n ** 13n))],
  ["float64", array(spread((i) => (i === 5 ? Infinity : i / 100)))],
  [
    "float32",
    array(
      spread((i) => i / 100),
      float32(),
    ),
  ],
  [
    "decimal",
    array(
      spread((i) => (i / 100).toFixed(2)),
      decimal128(9, 2),
    ),
  ],
  [
    "date",
    array(
      spread((i) => new Date(Date.UTC(1969, 0, i * 5))),
      date32(),
    ),
  ],
  [
    "zoned timestamp",
    array(
      spread((i) => BigInt(i) * 1800n * 10n ** 9n),
      timestamp("ns", "Asia/Kolkata"),
    ),
  ],
])("each bin of a %s histogram holds exactly the rows that its filter keeps", async (_, values) => {
  const handle = await open({ values });
  const { buckets, nulls } = await session.summary(handle, 0);
  expect(buckets.length).toBeGreaterThan(8);
  expect([nulls, buckets.reduce((total, { count }) => total + count, 0)]).toEqual([12, 188]);
  for (const { from, to, count } of buckets) {
    expect(await rowsOf(handle, { filters: [{ column: 0, op: "range", from, to }] })).toHaveLength(count);
  }
});

test("top values count all rows, and those in the view", async () => {
  const handle = await open({ s: ["a", "b", "b", null, null, null], n: [1, 1, 2, 2, 2, 2] });
  expect(await session.summary(handle, 0, { filters: [{ column: 1, op: "eq", value: "2" }] })).toEqual({
    kind: "top",
    nulls: 3,
    distinct: 2,
    buckets: [
      { label: "b", count: 2, selected: 1 },
      { label: "a", count: 1, selected: 0 },
    ],
  });
});

test("charts aggregate the rows", async () => {
  const handle = await open({ k: ["a", "b", "b"], x: [1, 2, 2], y: [10, 20, 40] });
  const marks = async (spec) => (await session.chart(handle, spec)).marks;
  expect(await marks({ kind: "bar", x: "k", y: "y" })).toEqual([
    { x: 60, y: "b" },
    { x: 10, y: "a" },
  ]);
  expect(await marks({ kind: "line", x: "x", y: "y" })).toEqual([
    { x: 1, y: 10 },
    { x: 2, y: 30 },
  ]);
  expect(await marks({ kind: "scatter", x: "x", y: "y" })).toHaveLength(3);
  expect((await marks({ kind: "histogram", x: "x" })).map(({ y }) => y).filter(Boolean)).toEqual([1, 2]);
  expect((await marks({ kind: "heatmap", x: "x", y: "x" })).map(({ count }) => count)).toEqual([1, 2]);
});

test("every function says whether it fits a type", async () => {
  const fitting = (await session.functions(int8())).filter(({ fits }) => fits).map(({ name }) => name);
  expect(fitting).toEqual(expect.arrayContaining(["sum", "sqrt", "cast", "add"]));
  expect(fitting).not.toContain("utf8_upper");
});

test("a SheafError arrives with its code and message", async () => {
  const handle = await open({ n: [1] });
  const error = await rowsOf(handle, { filters: [{ column: 0, op: "eq", value: "many" }] }).catch((thrown) => thrown);
  expect(isSheafError(error)).toBe(true);
  expect(error).toMatchObject({ code: "INVALID", message: expect.stringContaining(`Column "n": "many"`) });
});

test("a released table is gone", async () => {
  const handle = await open({ n: [1] });
  await session.release(handle);
  await expect(rowsOf(handle, {})).rejects.toMatchObject({ code: "NOT_FOUND" });
  expect(await session.status()).toMatchObject({ tables: 0, bytes: 0 });
});

test("ending the worker rejects calls under way, and old handles name nothing in the next", async () => {
  const handle = await open({ n: [1] });
  const pending = rowsOf(handle, {});
  session.terminate();
  await expect(pending).rejects.toMatchObject({ code: "CANCELLED" });
  await open({ n: [2] });
  await expect(rowsOf(handle, {})).rejects.toMatchObject({ code: "NOT_FOUND" });
});

test("a worker that cannot start rejects every call", async () => {
  const worker = Object.assign(new EventTarget(), { postMessage() {} });
  const broken = new Session({ worker: () => worker });
  const pending = broken.status();
  worker.dispatchEvent(new Event("error"));
  await expect(pending).rejects.toMatchObject({ code: "IO", message: expect.stringContaining("could not start") });
  await expect(broken.status()).rejects.toMatchObject({ code: "IO" });
});
