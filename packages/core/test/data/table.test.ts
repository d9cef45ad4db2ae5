import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import * as s from "./api.ts";
import { array, chunkedArray, expectFailure, table } from "./api.ts";

const animals = table(
  { legs: chunkedArray([[2], [], [4, null]], s.int8()), name: ["hen", "dog", "?"] },
  { metadata: { by: "farm" } },
);

test("columns are selected, dropped, added, replaced and renamed, and the metadata stays", () => {
  const flags = array([true, false, true]);
  const added = s.addColumn(animals, 0, "flies", [true, false, true]);
  const changed = s.renameColumns(s.setColumn(added, "name", "id", flags), { legs: "feet" });
  expect(changed.schema.toString()).toBe("flies: bool\nfeet: int8\nid: bool");
  expect(changed.select(["id", 1]).toColumns()).toEqual({ id: [true, false, true], feet: [2, 4, null] });
  expect(changed.drop("flies", 1).schema.metadata).toEqual(new Map([["by", "farm"]]));
  expect(animals.select().shape).toEqual([3, 0]);
  expectFailure(() => animals.column("leg"), "NOT_FOUND", /Did you mean "legs"/);
  expectFailure(
    () => s.appendColumn(animals, "x", array([1])),
    "INVALID",
    /^Column "x": The length is 1, but should be 3/,
  );
  expectFailure(() => table({ a: [1], b: [1, 2] }), "INVALID", /^Column "b"/);
  expectFailure(() => table({ a: [1] }, { schema: { b: s.int8() } }), "NOT_FOUND", /"b"/);
  expectFailure(() => table([{ a: 1 }]), "TYPE", /tableFromRows/);
});

test("names may repeat, look like integers or be __proto__", () => {
  const names = ["b", "10", "__proto__", "b", "b_1"];
  const odd = table(
    [[1], [2], [3], [4], [5]].map((values) => array(values, s.int8())),
    { names },
  );
  expect(odd.columnNames).toEqual(names);
  expect(new Map(Object.entries(odd.toRows()[0]))).toEqual(
    new Map([
      ["b", 1],
      ["10", 2],
      ["__proto__", 3],
      ["b_2", 4],
      ["b_1", 5],
    ]),
  );
  expect(s.tableFromRows(odd.toRows(), { schema: odd.schema }).equals(odd)).toBe(true);
  expect([odd.schema.getFieldIndex("b"), odd.schema.getAllFieldIndices("b")]).toEqual([-1, [0, 3]]);
  expectFailure(() => odd.column("b"), "INVALID", /More than one/);
  expect(s.tableFromRows([{ constructor: "x" }, {}]).toColumns().constructor).toEqual(["x", null]);
});

test("plain rows have numbers and Dates, and never a changed integer", () => {
  const values = [
    [5n],
    [new s.Decimal(-125n, 2)],
    [new s.Timestamp(-1n, "us")],
    [[{ d: new s.Duration(1500n, "us") }]],
    [new s.DayTime(1, 2)],
  ];
  expect(table(values, { names: [..."abcde"] }).toRows({ plain: true })).toEqual([
    { a: 5, b: -1.25, c: new Date(-1), d: [{ d: 1.5 }], e: { days: 1, milliseconds: 2 } },
  ]);
  expectFailure(
    () => table({ id: [1n, 2n ** 53n + 1n] }).toRows({ plain: true }),
    "INVALID",
    /^Column "id": Row 1: 9007199254740993/,
  );
});

test("equality has pyarrow's defaults for floats and metadata", () => {
  const equal = (a, b, options) => array([[a]], s.list(s.float64())).equals(array([[b]], s.list(s.float64())), options);
  expect([equal(NaN, NaN), equal(0, -0), equal(1, 1.001), equal(null, 0)]).toEqual([false, true, false, false]);
  expect([equal(NaN, NaN, { nansEqual: true }), equal(0, -0, { signedZerosEqual: false })]).toEqual([true, false]);
  expect([equal(1, 1.001, { atol: 0.01 }), equal(1, 1.1, { atol: 0.01 })]).toEqual([true, false]);
  expect(array([1], s.int8()).equals(array([1], s.int16()))).toBe(false);
  const bare = animals.replaceSchemaMetadata();
  expect([bare.equals(animals), bare.equals(animals, { checkMetadata: true })]).toEqual([true, false]);
});

test("flatten carries a struct's nulls into its fields", () => {
  const type = s.struct([
    s.field("n", s.int8(), { nullable: false }),
    s.field("r", s.runEndEncoded(s.int16(), s.int8())),
  ]);
  const children = [array([1, 2, 3], s.int8()), array([7, 7, 7], type.fields[1].type)];
  const point = s.fromBuffers({ type, length: 2, offset: 1, validity: Uint8Array.of(0b101), children });
  const flat = s.flatten(table({ p: point }));
  expect(flat.toColumns()).toEqual({ "p.n": [null, 3], "p.r": [null, 7] });
  expect(flat.field(0).nullable).toBe(true);
  expect(s.fromStructArray(s.toStructArray(animals), animals.schema).equals(animals, { checkMetadata: true })).toBe(
    true,
  );
});

test("unified chunks share one dictionary and keep their values", () => {
  const column = s.unifyDictionaries(
    chunkedArray([[["b", "a"]], [["c", null, "a"]]], s.list(s.dictionary(s.int8(), s.string()))),
  );
  const [first, second] = column.chunks.map((chunk) => chunk.children[0].dictionary);
  expect(first).toBe(second);
  expect(first.toArray()).toEqual(["b", "a", "c"]);
  expect(column.toArray()).toEqual([
    ["b", "a"],
    ["c", null, "a"],
  ]);
});

describe("concatTables", () => {
  test("needs equal schemas, unless it may promote", () => {
    const parts = [table({ a: [null], b: [{ x: 1 }] }), s.recordBatch({ c: [true], b: [{ y: "s" }], a: ["t"] })];
    expectFailure(() => s.concatTables(parts), "INVALID", /^Table 1 has .* promote/);
    expect(s.concatTables(parts, { promote: "default" }).toRows()).toEqual([
      { a: null, b: { x: 1n, y: null }, c: null },
      { a: "t", b: { x: null, y: "s" }, c: true },
    ]);
    expect(s.concatTables([animals, animals]).column("legs").toArray()).toEqual([2, 4, null, 2, 4, null]);
  });

  // The merged types are those of pyarrow's unify_schemas.
  test.each([
    [s.int8(), s.uint8(), s.int16(), 7],
    [s.int64(), s.uint64(), s.int64(), 7],
    [s.int32(), s.float32(), s.float64(), 7],
    [s.int16(), s.float16(), s.float32(), 7],
    [s.decimal128(38, 0), s.decimal128(5, 2), s.decimal256(40, 2), 7],
    [s.largeString(), s.binary(), s.largeBinary(), "é"],
    [s.fixedSizeBinary(2), s.string(), s.binary(), "é"],
    [s.date32(), s.date64(), s.date64(), "1960-02-03"],
    [s.timestamp("s"), s.timestamp("ns"), s.timestamp("ns"), "1960-02-03T04:05:06"],
    [s.time32("s"), s.time64("us"), s.time64("us"), "04:05:06"],
    [s.fixedSizeList(s.int8(), 2), s.largeList(s.int16()), s.largeList(s.int16()), [1, null]],
    [s.map(s.string(), s.int8()), s.map(s.string(), s.int16()), s.map(s.string(), s.int16()), [["k", 1]]],
    [
      s.dictionary(s.int8(), s.string()),
      s.dictionary(s.int16(), s.largeString()),
      s.dictionary(s.int16(), s.largeString()),
      "x",
    ],
  ])("widens pair %# when permissive", (left, right, merged, value) => {
    const parts = [left, right].map((type) => table({ a: array([value, null, value], type).slice(1) }));
    expectFailure(() => s.concatTables(parts, { promote: "default" }), "TYPE", /^Column "a": /);
    const joined = s.concatTables(parts, { promote: "permissive" });
    joined.validate({ full: true });
    expect(joined.field(0).type).toEqual(merged);
    expect(joined.column(0).toArray()).toEqual(array([null, value, null, value], merged).toArray());
  });

  test("never changes an integer or a zone", () => {
    const join = (...columns) =>
      s.concatTables(
        columns.map((a) => table({ a })),
        { promote: "permissive" },
      );
    expectFailure(() => join([0.5], [2n ** 53n + 1n]), "INVALID", /^Table 1: Column "a": Row 0/);
    expectFailure(() => join([new Date(0)], [new s.Timestamp(0n, "ms")]), "TYPE", /cannot be merged/);
    expect(
      join(array([2 ** 31 - 1], s.int32()), array(["0.25"], s.decimal128(5, 2)))
        .column(0)
        .toArray()
        .map(String),
    ).toEqual(["2147483647.00", "0.25"]);
  });
});

test("a batch reader is lazy, checks each batch and closes its source", () => {
  let closed = false;
  function* batches() {
    try {
      yield* animals.toBatches();
      yield s.recordBatch({ other: [1] });
    } finally {
      closed = true;
    }
  }
  const reader = new s.RecordBatchReader(animals.schema, batches());
  expect(reader.read().numRows).toBe(1);
  expectFailure(() => reader.readAll(), "INVALID", /^Batch 2 has the columns \(other: int64\)/);
  expect([closed, reader.read()]).toEqual([true, null]);
  expect(s.RecordBatchReader.fromTable(animals, 1).readAll().equals(animals)).toBe(true);
});

test("nbytes agrees with pyarrow, and totalBufferSize counts shared memory once", () => {
  const arrays = [
    array([1, null, 3]),
    array([1, 2, 3]).slice(1),
    array(["a", "bcd", null]),
    array(["a", "bcd", "ef"]).slice(1, 1),
    array([[1, 2], [3]]).slice(1),
    array(["a", "b", "a"], s.dictionary(s.int32(), s.string())).slice(2),
    array(Array(20).fill(true)).slice(7, 2),
    array([{ a: 1 }, { a: 2 }]).slice(1),
    array([null, null, null]),
  ];
  expect(arrays.map(s.nbytes)).toEqual([25, 16, 17, 7, 12, 14, 2, 8, 0]);
  const shared = array(new Int32Array(10)).slice(8);
  expect([s.nbytes, s.totalBufferSize].map((size) => size(table({ a: shared, b: shared })))).toEqual([16, 40]);
});

test("a typed array never hides a null", () => {
  expectFailure(() => s.toTypedArray(animals.column("legs")), "INVALID", /nullValue/);
  expectFailure(() => s.toTypedArray(animals.column("legs"), { nullValue: NaN }), "INVALID", /does not fit/);
  expect(s.toTypedArray(animals.column("legs"), { nullValue: -1 })).toEqual(Int8Array.of(2, 4, -1));
  expect(s.toTypedArray(array([1, null]), { nullValue: 0 })).toEqual(BigInt64Array.of(1n, 0n));
  expect(s.toTypedArray(array([false, true, false]).slice(1))).toEqual(Uint8Array.of(1, 0));
});

test("console.log shows values, and decimals as decimals", () => {
  expect(inspect(animals)).toBe('Table(3 x 2)\n  legs: int8 [2, 4, null]\n  name: string ["hen", "dog", "?"]');
  expect(inspect(array(Int16Array.from(Array(2000).keys())))).toBe(
    "ArrowArray<int16>(2,000) [0, 1, 2, 3, 4, ..., 1995, 1996, 1997, 1998, 1999]",
  );
  expect(String(s.scalar("12.5", s.decimal128(5, 2)))).toBe("12.50");
});
