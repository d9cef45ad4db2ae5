import fc from "fast-check";
import { expect, test } from "vitest";
import * as t from "../../../src/index.ts";
import { anyTable, anyType, arrayOf, FLAT_TYPES } from "../../support/arbitraries.ts";
import { sheafError } from "../../support/bytes.ts";
import { SEED } from "../../support/settings.ts";

const text = async (data, format, options) => Buffer.from(await t.writeTable(data, { format, ...options })).toString();
const valuesIn = (table) => table.columns.map((column) => column.toArray());
const cellsOf = async (values) => (await text(t.table({ values }), "csv", { header: false })).split("\n").slice(0, -1);

/**
 * Binary is read back as its base64 text, a union as its members' values, and other keys as a list of entries. Random
 * dates have longer years than the readers take, so they have a test of their own.
 */
const isReadBack = (type) =>
  !/binary|union|interval|date|"timestamp","unit":"(s|ms|us)"|"key","type":\{"id":"u?int/.test(JSON.stringify(type));

test.each([
  ["json", anyType()],
  ["jsonl", anyType()],
  ["csv", fc.constantFrom(...FLAT_TYPES)],
  ["tsv", fc.constantFrom(...FLAT_TYPES)],
])("random tables come back from %s", async (format, types) => {
  const tables = anyTable(types.filter(isReadBack)).filter((table) => table.numColumns > 0);
  const property = fc.asyncProperty(tables, async (table) => {
    const bytes = await t.writeTable(table, { format });
    const back = await t.readTable(bytes, { format, schema: table.schema, keepEmptyRows: true });
    expect(valuesIn(back)).toEqual(valuesIn(table));
  });
  await fc.assert(property, { seed: SEED, numRuns: 200 });
});

test.each(["csv", "json"])("dates and instants come back from %s", async (format) => {
  const dates = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
  const property = fc.asyncProperty(fc.array(dates, { minLength: 1 }), async (values) => {
    const days = values.map((date) => new Date(date.toISOString().slice(0, 10)));
    const table = t.table({ at: t.array(values, t.timestamp("us", "Asia/Tokyo")), day: t.array(days, t.date32()) });
    const back = await t.readTable(await t.writeTable(table, { format }), { schema: table.schema });
    expect(valuesIn(back)).toEqual(valuesIn(table));
  });
  await fc.assert(property, { seed: SEED, numRuns: 30 });
});

test("JSON is valid for every type", async () => {
  const property = fc.asyncProperty(anyTable(), async (table) => {
    expect(JSON.parse(await text(table, "json"))).toHaveLength(table.numRows);
  });
  await fc.assert(property, { seed: SEED });
});

test.each(FLAT_TYPES.filter((type) => /^(u?int|decimal|date|time)/.test(type.id) && !type.tz))(
  "$id is spelt as its values spell themselves",
  async (type) => {
    const property = fc.asyncProperty(arrayOf(type), async (values) => {
      expect(await cellsOf(values)).toEqual(values.toArray().map((value) => String(value ?? "")));
    });
    await fc.assert(property, { seed: SEED, numRuns: 15 });
  },
);

test("floats have the fewest digits that give them back", async () => {
  const short = fc.tuple(fc.integer(), fc.nat(9)).map(([digits, places]) => Number(`${digits}e-${places}`));
  const property = fc.asyncProperty(fc.array(fc.oneof(short, fc.double()), { minLength: 50 }), async (values) => {
    const cells = await cellsOf(t.array(values, t.float64()));
    expect(cells.map(Number)).toEqual(values);
    values.forEach((value, i) => Number.isInteger(value) || expect(cells[i]).toBe(String(value)));
    const singles = await cellsOf(t.array(values.map(Math.fround), t.float32()));
    expect(singles.map((cell) => Math.fround(Number(cell)))).toEqual(values.map(Math.fround));
  });
  await fc.assert(property, { seed: SEED, numRuns: 40 });
  expect(await cellsOf([1, -0, 1e12, 2 ** 60, 0.5])).toEqual([
    "1.0",
    "-0.0",
    "1000000000000.0",
    "1.152921504606847e+18",
    "0.5",
  ]);
  expect(await cellsOf(t.array([0.1, 3.4e38], t.float32()))).toEqual(["0.1", "3.4e+38"]);
});

test("JSON spells every kind of value", async () => {
  const table = t.table(
    new Map([
      ["2", [2n ** 63n - 1n]],
      ["1", ['"\n\u0001é']],
      ["__proto__", [Uint8Array.of(251, 255)]],
      ["m", t.array([[[1, NaN]]], t.map(t.int8(), t.float64()))],
      ["at", t.array([new t.Timestamp(-1n, "ns", "Asia/Tokyo")], t.timestamp("ns", "Asia/Tokyo"))],
    ]),
  );
  const row = String.raw`{"2":9223372036854775807,"1":"\"\n\u0001é","__proto__":"+/8=","m":[{"key":1,"value":"NaN"}],"at":"1969-12-31T23:59:59.999999999Z"}`;
  expect(await text(table, "jsonl")).toBe(`${row}\n`);
  expect(await text([table, table], "json")).toBe(`[\n${row},\n${row}\n]\n`);
  expect(await text(table.slice(0, 0), "json")).toBe("[]\n");
  const infinite = t.table({ x: [-Infinity] });
  expect(await text(infinite, "jsonl", { nonFinite: "bare" })).toBe('{"x":-Infinity}\n');
  expect(await text(infinite, "jsonl", { nonFinite: "null" })).toBe('{"x":null}\n');
});

test("CSV tells null from empty text, and quotes what it must", async () => {
  const table = t.table({ "a,b": [null, "", 'say "hi"', " x", "NA"], list: [["x"], [], null, null, null] });
  expect(await text(table, "csv")).toBe('"a,b",list\n,"[""x""]"\n"",[]\n"say ""hi""",\n" x",\nNA,\n');
  const options = { separator: ";", nullValue: "NA", lineEnd: "\r\n", header: false, byteOrderMark: true };
  expect(await text(table.slice(4), "csv", options)).toBe('\ufeff"NA";NA\r\n');
  expect(await text(t.table({ s: ["x"], n: [1n] }), "tsv", { quoting: "text" })).toBe('"s"\t"n"\n"x"\t1\n');
});

test("for a spreadsheet, text that starts a formula stays text, and numbers stay numbers", async () => {
  const words = ["=1+1", "+1", "-1", "@a", "\t=1", "\r=1", " =1", "a;=1", "a=1"];
  const table = t.table({ "=name": t.array(words, t.dictionary(t.int8(), t.string())), n: words.map(() => -1n) });
  const cells = [...words.slice(0, 7).map((word) => `"'${word}"`), '"a;=1"', "a=1"];
  expect(await text(table, "csv", { spreadsheet: true })).toBe(
    `"'=name",n\n${cells.map((cell) => `${cell},-1\n`).join("")}`,
  );
});

test.each(["arrow", "arrows", "parquet", "jsonl", "csv"])("%s streams, compressed", async (format) => {
  const table = t.table({ n: Array.from({ length: 100_000 }, (_, i) => BigInt(i)) });
  async function* batches() {
    yield* table.toBatches(30_000);
  }
  const bytes = await t.writeTable(batches(), { format, compression: "zstd" });
  expect(bytes.length).toBeLessThan((await t.writeTable(table, { format, compression: "none" })).length);
  expect((await t.readTable(bytes)).equals(table)).toBe(true);
});

test("a failure aborts the destination, and never closes it", async () => {
  const table = t.table({ n: [1] });
  const failures = [
    [[table, t.table({ other: [1] })], { format: "csv" }, "INVALID", /Batch 1/],
    [table, { format: "xlsx" }, "INVALID", /format is one of/],
    [table, { format: "csv", separator: "." }, "INVALID", /separator/],
    [table, { format: "json", signal: AbortSignal.abort() }, "CANCELLED"],
    [[], { format: "json" }, "INVALID", /schema option/],
    [[{ n: 1 }], { format: "json" }, "TYPE"],
  ];
  for (const [data, options, code, message] of failures) {
    const ends = [];
    const sink = { write() {}, close: () => ends.push("close"), abort: () => ends.push("abort") };
    await expect(t.writeTableTo(sink, data, options)).rejects.toEqual(sheafError(code, message));
    expect(ends).toEqual(["abort"]);
  }
  expect(await text([], "csv", { schema: table.schema })).toBe("n\n");
});
