import { describe, expect, test } from "vitest";
import * as sheaf from "../../src/index.ts";
import { columnsOf, failure, typesOf } from "./support.ts";

const { array, call, col, countRows, date32, decimal128, Decimal, dictionary, Expr, float32, frame, int8, int32, lit } =
  sheaf;
const { rowNumber, string, table, timestamp, when } = sheaf;

describe("a plain value", () => {
  const typed = frame(
    table({
      small: array([1, 100], int8()),
      half: array([0.5, 0.1], float32()),
      price: array(["0.05", "0.07"], decimal128(10, 2)),
      day: array(["2024-02-29", "2024-03-01"], date32()),
      at: array(["2024-02-29T00:00:00", "2024-02-29T00:00:01"], timestamp("s")),
      tag: array(["a", "b"], dictionary(int32(), string())),
    }),
  );
  const mask = (expr) => columnsOf(typed.select({ out: expr })).out;

  test("takes the column's type where it fits exactly", () => {
    const sums = typed.select({ a: col("small").add(1), b: col("half").add(0.25), c: col("price").add(0.01) });
    expect(typesOf(sums)).toEqual(["int8", "float32", "decimal128"]);
    expect(columnsOf(sums).c).toEqual(["0.06", "0.08"]);
  });

  test("keeps its own where it does not", () => {
    const sums = typed.select({ a: col("small").add(1000), b: col("small").add(0.5), c: col("half").add(0.1) });
    expect(typesOf(sums)).toEqual(["int64", "float64", "float64"]);
    expect(mask(col("small").lt(1.5))).toEqual([true, false]);
    expect(mask(col("small").gt(-1000))).toEqual([true, true]);
    expect(mask(col("price").gt(0.055))).toEqual([false, true]);
  });

  test("meets decimals, dates and dictionaries", () => {
    expect(mask(col("price").eq(0.07))).toEqual([false, true]);
    expect(mask(col("price").eq(new Decimal(50n, 3)))).toEqual([true, false]);
    expect(mask(col("day").ge("2024-03-01"))).toEqual([false, true]);
    expect(mask(col("day").eq(new Date("2024-02-29")))).toEqual([true, false]);
    expect(mask(col("day").gt(new Date("2024-02-29T12:00:00Z")))).toEqual([false, true]);
    expect(mask(col("at").gt(new Date("2024-02-29T00:00:00.5Z")))).toEqual([false, true]);
    expect(mask(col("tag").eq("b"))).toEqual([false, true]);
    expect(mask(col("small").eq(null))).toEqual([null, null]);
  });

  test("in a set", () => {
    expect(mask(col("price").isIn([0.07, 3]))).toEqual([false, true]);
    expect(mask(col("day").isIn(["2024-02-29"]))).toEqual([true, false]);
    expect(mask(col("small").isIn([100, 1000]))).toEqual([false, true]);
    expect(mask(col("small").isIn([1.5, 100]))).toEqual([false, true]);
    expect(mask(col("small").cast(sheaf.uint64()).isIn([-1, 100]))).toEqual([false, true]);
    expect(mask(col("tag").cast(sheaf.stringView()).isIn(["b"]))).toEqual([false, true]);
    expect(mask(col("tag").isIn([]))).toEqual([false, false]);
  });

  test("text does not stand for a number", () => {
    expect(() => mask(col("small").eq("1"))).toThrow(failure("TYPE", /equal does not take \(int8, string\)/));
  });
});

describe("arithmetic", () => {
  test("overflow names the column and the row", () => {
    const query = frame(table({ n: array([1, 2, 3, 127], int8()) })).withColumns({ next: col("n").add(1) });
    expect(() => query.collectSync({ batchRows: 2 })).toThrow(
      failure("INVALID", /^Column "next": add_checked, row 3: /),
    );
  });

  test("a sum that overflows fails", () => {
    const query = frame(table({ n: [2n ** 62n, 2n ** 62n] })).aggregate({ total: col("n").sum() });
    expect(() => query.collectSync()).toThrow(failure("INVALID", /^Column "total": .*sum/));
  });

  test("div is true division", () => {
    const numbers = frame(table({ a: [7n, 1n, 0n, 2n ** 60n + 1n], b: [2, 0, 0, 1] }));
    expect(columnsOf(numbers.select({ q: col("a").div(col("b")) })).q).toEqual([3.5, Infinity, NaN, 2 ** 60]);
  });

  test("decimals stay exact where Arrow's precision rule would pass 38 digits", () => {
    const money = (values) => array(values, decimal128(15, 2));
    const lines = frame(
      table({ price: money(["9999999999999.99", "0.01"]), off: money(["0.10", "0"]), tax: money(["0.08", "0"]) }),
    );
    const charge = col("price")
      .mul(lit(1).sub(col("off")))
      .mul(col("tax").add(1));
    expect(columnsOf(lines.aggregate({ charge: charge.sum(), net: col("price").sum().sub(col("off").sum()) }))).toEqual(
      {
        charge: ["9720000000000.000280"],
        net: ["9999999999999.90"],
      },
    );
  });
});

describe("when", () => {
  const words = frame(table({ word: ["1", "x", null, "30"] }));

  test("the first true branch wins, and a null condition is false", () => {
    const size = when(col("word").eq("1")).then(1).when(col("word").ne("x")).then(2.5);
    expect(columnsOf(words.select({ a: size, b: size.otherwise(0) }))).toEqual({
      a: [1, null, null, 2.5],
      b: [1, 0, 0, 2.5],
    });
  });

  test("a branch fails only on rows that reach it", () => {
    const parsed = (skip) =>
      words.select({ n: when(col("word").ne(skip)).then(col("word").cast(int32())).otherwise(-1) });
    expect(columnsOf(parsed("x")).n).toEqual([1, -1, -1, 30]);
    expect(() => parsed("1").collectSync()).toThrow(failure("INVALID", /row 1/));
  });
});

test("nested fields, and the method groups", () => {
  const t = table({
    s: [{ a: { b: 1 } }, null],
    l: [["x", "y"], ["z"]],
    w: [" Ab ", "é"],
    d: array(["1969-12-31", null], date32()),
  });
  const picked = frame(t).select({
    b: col("s").field("a").field("b"),
    n: col("l").list.length(),
    first: col("l").list.get(0),
    joined: col("l").list.join("-"),
    upper: col("w").str.trim().str.upper(),
    has: col("w").str.contains("ab", { ignoreCase: true }),
    cut: col("w").str.slice(1, 3),
    weekday: col("d").dt.dayOfWeek(),
    month: col("d").dt.floor("month"),
  });
  expect(columnsOf(picked)).toEqual({
    b: [1, null],
    n: [2, 1],
    first: ["x", "z"],
    joined: ["x-y", "z"],
    upper: ["AB", "É"],
    has: [true, false],
    cut: ["Ab", ""],
    weekday: [2, null],
    month: ["1969-12-01", null],
  });
});

describe("an expression", () => {
  const samples = [
    `col("a").gt(60).and(col("b \\"c\\"").le(5n)).not()`,
    `col("a").max().sub(col("a").min()).as("range")`,
    `call("hash_stddev", [col("a")], { ddof: 1 })`,
    `when(col("a").isNull()).then("none").otherwise(col("s").str.upper())`,
    `rowNumber().over({ partitionBy: ["k"], orderBy: [["a", "descending", "at_start"]] })`,
    `countRows().over("k", col("a").abs())`,
    `col("a").cast(decimal128(10, 2)).isIn([1, null, -0])`,
    `col("d").lt(scalar("2024-02-29", date32()).value).or(col("d").eq(new Date("2020-01-01T00:00:00.000Z")))`,
    `lit(scalar("1.50", decimal128(5, 2))).mul(col("a"))`,
  ];
  const build = (code) =>
    Reflect.construct(Function, [...Object.keys(sheaf), `return ${code}`])(...Object.values(sheaf));

  test.each(samples)("prints as the code that builds it: %s", (code) => {
    expect(String(build(code))).toBe(code);
    expect(String(new Expr(structuredClone(build(code).node)))).toBe(code);
  });

  test("is checked before any row is read", () => {
    const empty = frame(table({ delay: array([], int32()), name: array([], string()) }));
    expect(() => empty.select("dealy").schema).toThrow(failure("NOT_FOUND", /"dealy". Did you mean "delay"/));
    expect(() => empty.filter(col("delay")).schema).toThrow(failure("TYPE", /must be true or false/));
    expect(() => empty.select({ x: col("name").add(1) }).schema).toThrow(failure("TYPE", /^Column "x": add_checked/));
    expect(() => empty.select({ x: call("utf8_uper", [col("name")]) }).schema).toThrow(
      failure("NOT_FOUND", /utf8_upper/),
    );
    expect(() => empty.select({ x: call("unique", [col("name")]) }).schema).toThrow(
      failure("INVALID", /one value for each row/),
    );
    expect(() => empty.groupBy("name").aggregate({ x: col("delay") }).schema).toThrow(
      failure("INVALID", /Aggregate it/),
    );
    expect(() => empty.select({ x: when(col("delay").gt(1)) })).toThrow(failure("INVALID", /followed by .then/));
    expect(() => empty.filter((row) => row.delay > 1)).toThrow(failure("TYPE", /Got a function/));
  });

  test("a wrong name rejects the promise of collect", async () => {
    await expect(
      frame(table({ a: [1] }))
        .select("b")
        .collect(),
    ).rejects.toEqual(failure("NOT_FOUND", /"b"/));
  });

  test("may hold aggregates of all rows, or of its group", () => {
    const t = frame(table({ k: ["a", "b", "a"], v: [1, 10, 4] }));
    expect(columnsOf(t.select({ share: col("v").div(col("v").sum()), n: rowNumber() }))).toEqual({
      share: [1 / 15, 10 / 15, 4 / 15],
      n: [1, 2, 3],
    });
    expect(columnsOf(t.select({ n: countRows(), one: 1 }))).toEqual({ n: [3], one: [1] });
    const deviation = col("v").sub(col("v").mean()).abs().max();
    expect(columnsOf(t.groupBy("k").aggregate({ deviation }))).toEqual({ k: ["a", "b"], deviation: [1.5, 0] });
    expect(columnsOf(t.select({ v: call("cumulative_sum", [col("v")]).over("k") })).v).toEqual([1, 10, 5]);
  });
});
