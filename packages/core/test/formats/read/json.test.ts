import { describe, expect, test } from "vitest";
import * as sheaf from "../../../src/index.ts";
import { expectColumns, expectRefusal, read } from "./support.ts";

const ROWS = `[{"id":1,"city":"Zürich"},{"city":"M\\u00e1laga","id":2}]`;
const CITIES = { "id: int64": [1, 2], "city: string": ["Zürich", "Málaga"] };
const lines = (count, row) => Array.from({ length: count }, (_, i) => JSON.stringify(row(i))).join("\n");

describe("layouts", () => {
  test.each([
    ["rows", [], ROWS],
    ["rows", [], JSON.stringify(JSON.parse(ROWS), null, "\t")],
    ["rows", [], `[{"id":1,"city":"Zürich"}]\n[]\n[{"id":2,"city":"Málaga"}]`],
    ["lines", [], `{"id":1,"city":"Zürich"}\r\n\r\n{"id":2,"city":"Málaga"}`],
    ["lines", [], `{"id":1,"city":"Zürich"}{"id":2,"city":"Málaga"}`],
    ["lines", [], `["id","city"]\n[1,"Zürich"]\n[2,"Málaga"]`],
    ["arrays", [], `[["id","city"],[1,"Zürich"],[2,"Málaga"]]`],
    ["columns", [], `{"id":[1,2],"city":["Zürich","Málaga"]}`],
    ["columns", [], `{"id":{"0":1,"1":2},"city":{"0":"Zürich","1":"Málaga"}}`],
    ["index", [], `{"0":{"id":1,"city":"Zürich"},"1":{"id":2,"city":"Málaga"}}`],
    ["split", [], `{"columns":["id","city"],"index":[0,1],"data":[[1,"Zürich"],[2,"Málaga"]]}`],
    ["split", [], `{"rows":[[1,"Zürich"],[2,"Málaga"]],"columns":[{"name":"id"},{"name":"city"}],"took":3}`],
    ["rows", ["data"], `{"schema":{"fields":[{"name":"id"}],"primaryKey":["id"]},"data":${ROWS}}`],
    ["rows", ["results"], `{"tags":["a","b","c"],"errors":[],"results":${ROWS},"next":null}`],
    ["rows", ["data"], `{"data":${ROWS}}`],
    ["rows", ["data", "a.b"], `{"data":{"a.b":${ROWS}},"meta":{"page":1}}`],
    ["columns", ["hourly"], `{"zone":"UTC","hourly":{"id":[1,2],"city":["Zürich","Málaga"]}}`],
  ])("%s at %j: %s", async (layout, path, text) => {
    expect((await expectColumns(text, CITIES)).settings).toMatchObject({ layout, path });
  });

  test.each([
    [`[1,null,2.5]`, { "value: float64": [1, null, 2.5] }],
    [`[null]`, { "value: null": [null] }],
    [`[]`, {}],
    [`{"results":[],"page":1}`, {}],
    [`[{"a":1},null,{}]`, { "a: int64": [1, null, null] }],
    [`[{"a":1},{"a":2},{"a":3},{"a":4},7]`, { "value: string": [`{"a":1}`, `{"a":2}`, `{"a":3}`, `{"a":4}`, "7"] }],
    [`[[1,"a"],[2,"b"]]`, { "column_1: int64": [1, 2], "column_2: string": ["a", "b"] }],
    [`[[1,2],[3],[]]`, { "value: list<item: int64>": [[1, 2], [3], []] }],
    [`[[1,2],[]]`, { "value: list<item: int64>": [[1, 2], []] }],
    [`{"a":1,"b":[1,2]}`, { "a: int64": [1], "b: list<item: int64>": [[1, 2]] }],
    [`{"a":{},"b":{}}`, { "a: null": [], "b: null": [] }],
    [`{"values":[["k","n"],["a","1"],["b"]]}`, { "k: string": ["a", "b"], "n: string": ["1", null] }],
    [`{"a":[],"b":[]}`, { "a: null": [], "b: null": [] }],
    [`{"n":{"3":1,"7":2}}`, { "index: int64": [3, 7], "n: int64": [1, 2] }],
    [
      `{"n":{"x":1,"y":2},"s":{"x":"a","y":"b"}}`,
      { "index: string": ["x", "y"], "n: int64": [1, 2], "s: string": ["a", "b"] },
    ],
    [
      `{"x":{"n":1,"s":"a"},"y":{"n":2,"s":"b"}}`,
      { "index: string": ["x", "y"], "n: int64": [1, 2], "s: string": ["a", "b"] },
    ],
    [`{"0":1.5,"1":2.5}`, { "value: float64": [1.5, 2.5] }],
    [`{"columns":["n"],"index":["x"],"data":[[1]]}`, { "index: string": ["x"], "n: int64": [1] }],
  ])("%s", (text, expected) => expectColumns(text, expected));

  test("a name settles a file of one line", async () => {
    const text = `{"id":1,"tags":[{"k":"a"}]}\n`;
    await expectColumns(
      text,
      { "id: int64": [1], "tags: list<item: struct<k: string>>": [[{ k: "a" }]] },
      { name: "one.ndjson" },
    );
    await expectColumns(ROWS, CITIES, { name: "misnamed.jsonl" });
  });

  test("rows in several places need a path", async () => {
    const text = `{"a":[{"n":1}],"b":{"c":[{"list":${ROWS}}]}}`;
    await expectRefusal(text, /"a" \(1 .*"b.c" .*path option/);
    await expectColumns(text, CITIES, { path: "b.c[0].list" });
    await expectRefusal(text, /no "lists" in "b.c.0". Did you mean "list"/, { path: "b.c.0.lists" }, "NOT_FOUND");
    await expectColumns(`{"r":[{"n":1}]}\n{"r":[{"n":2}]}`, { "n: int64": [1, 2] }, { path: "r" });
  });

  test("columns must line up", async () => {
    await expectRefusal(`{"a":[1,2],"b":[1]}`, /"a" \(2\), "b" \(1\)/);
    await expectRefusal(`{"a":[1,2],"b":[1]}`, /"b" has 1 values, against 2/, { layout: "columns" });
    await expectRefusal(`{"a":{"0":1,"1":2},"b":{"1":1,"0":2}}`, /other keys/, { layout: "columns" });
    await expectRefusal(`{"columns":["a"],"data":[[1],[2,3]]}`, /2 values, but there are 1 columns/);
    await expectRefusal(`{"columns":["a"],"index":[5],"data":[[1],[2]]}`, /index/);
  });
});

describe("values", () => {
  test.each([
    [`1, 2.50, true, "x", 1e3`, "string", ["1", "2.50", "true", "x", "1e3"]],
    [`1, [2, 3], {"a": "\\n"}, "\\t"`, "string", ["1", "[2, 3]", `{"a": "\\n"}`, "\t"]],
    [`"1", "2"`, "string", ["1", "2"]],
    [`1, "NA", ""`, "int64", [1, null, null]],
    [`"", "NA"`, "string", ["", "NA"]],
    [`1, NaN, -Infinity, 1E+2`, "float64", [1, NaN, -Infinity, 100]],
    [`1.5, "NaN", "-Infinity"`, "float64", [1.5, NaN, -Infinity]],
    [`"NaN", "Infinity"`, "string", ["NaN", "Infinity"]],
    [`0.5, 1234567890123456800`, "float64", [0.5, 1234567890123456800]],
    [`"31\\/01\\/2024"`, "date32", ["2024-01-31"]],
    [`"\\ud83d\\ude00\\u0000\\u20ac\\b", "\\ud83d!"`, "string", ["😀\0€\b", "\ufffd!"]],
    [`[], [null], [1], [2.5]`, "list<item: float64>", [[], [null], [1], [2.5]]],
    [`[1.50], ["x"]`, "list<item: string>", [["1.50"], ["x"]]],
    [
      `{}, null, {"a": {"b": 1}}, {"c": [], "a": {"b": 0.5}}`,
      "struct<a: struct<b: float64>, c: list<item: null>>",
      [{ a: null, c: null }, null, { a: { b: 1 }, c: null }, { a: { b: 0.5 }, c: [] }],
    ],
  ])("%s", (items, type, values) => expectColumns(`[${items}]`, { [`value: ${type}`]: values }, { layout: "values" }));

  test("a late key stays in its row while another column is read again", () =>
    expectColumns(`{"first":1.50,"second":1}\n{"first":2.50,"second":2}\n{"first":"x","late":true}`, {
      "first: string": ["1.50", "2.50", "x"],
      "second: int64": [1, 2, null],
      "late: bool": [null, null, true],
    }));

  test("a key is the same however it is escaped, and the last of a repeated one counts", async () => {
    const { codes } = await expectColumns(`[{"é":1},{"\\u00e9":2},{"é":3,"é":4}]`, { "é: int64": [1, 2, 4] });
    expect(codes).toEqual(["repeated-key"]);
  });

  test("a schema gives nested types, leaves out other keys and fills missing ones", async () => {
    const schema = sheaf.schema({
      s: sheaf.struct({ n: sheaf.int8(), gone: sheaf.bool() }),
      m: sheaf.map(sheaf.int32(), sheaf.float32()),
      raw: sheaf.string(),
      v: sheaf.fixedSizeList(sheaf.int16(), 2),
      absent: sheaf.date32(),
    });
    const { table, columns } = await read(`{"x":0,"s":{"y":1,"n":"7"},"m":{"1":0.5},"raw":{"a": [1]},"v":[1,2]}\n{}`, {
      schema,
    });
    expect(table.schema.equals(schema)).toBe(true);
    expect(columns.map(([, values]) => values[0])).toEqual([
      { n: 7, gone: null },
      expect.anything(),
      `{"a": [1]}`,
      [1, 2],
      null,
    ]);
    await expectRefusal(`{"s":{}}\n{"s":[]}`, /line 2, column 6.*"s" is not a struct/, { schema });
  });
});

describe("objects used as maps", () => {
  test("in a column", async () => {
    const { table, codes } = await read(lines(600, (i) => ({ id: i, seen: { [`user${i}`]: i } })));
    expect(sheaf.formatType(table.schema.field("seen").type)).toBe("map<string, int64>");
    expect([...table.column("seen").toArray()[599]]).toEqual([["user599", 599n]]);
    expect(codes).toEqual(["map"]);
  });

  test("as rows", async () => {
    const text = lines(3000, (i) => ({ [`k${i}`]: i }));
    const { table } = await read(text);
    expect([table.schema.names, table.numRows]).toEqual([["value"], 3000]);
    expect((await read(text, { columns: ["k2999"] })).table.column(0).nullCount).toBe(2999);
  });

  test("as the whole document", async () => {
    const { table } = await read(
      JSON.stringify(Object.fromEntries(Array.from({ length: 1500 }, (_, i) => [`k${i}`, i]))),
    );
    expect([table.schema.names, table.numRows]).toEqual([["index", "value"], 1500]);
  });
});

describe("bad input", () => {
  test.each([
    [`{"a":1}\n{"a":2}\n{"a":`, /line 3, column 6.*cut short/],
    [`[{"a":1},\n{"a":2}\n`, /line 2.*cut short/],
    [`{"rows":[{"a":1}]`, /cut short/],
    [`[{"a":"é"},\n {"é":1 "b":2}, {"a":3}]`, /line 2, column 9/],
    [`{"a":"x"}\n{"a":"y}\n{"a":"z"}\n{"a":"w"}\n`, /line 2, column 9.*closing quote/],
    [`{"a":1}\n{"a":2\n{"a":3}\n`, /line 3, column 1/],
    [`{"a":1}\n7\n`, /line 2, column 1.*should be an object/],
    [`{"a":1},\n{"a":2}`, /line 1, column 8/],
    [`[{"a":1},{"a":2},]`, /comma too many/],
    [`[{"a":[1,]},{"a":[2]}]`, /column 10/],
    [`[{"a":[1}},{"a":2}]`, /column 9/],
    [`[{"a":1},{"a":[tru]},{"a":1}]`, /column 16.*"tru"/],
    [`[{"a":01},{"a":1}]`, /leading zeros/],
    [`[{"a":1.},{"a":1}]`, /a digit/],
    [`[{"a":"\\x"},{"a":1}]`, /escape/],
    [`[{'a':1}]`, /double quotes/],
    [`// rows\n[{"a":1}]`, /no comments/],
    [`[{"a":1}] x`, /column 11.*end of the file/],
  ])("%j", (text, pattern) => expectRefusal(text, pattern, {}, "INVALID"));

  test("nesting and columns have limits", async () => {
    await expectRefusal("[".repeat(100_000), /nested more than 64/, {}, "LIMIT");
    await expectRefusal(`[{"a":1},{"a":${"[".repeat(100)}${"]".repeat(100)}},{}]`, /nested more than 64/, {}, "LIMIT");
    await expectRefusal(`[{"a":[[1]]},{}]`, /nested more than 3/, { limits: { maxDepth: 3 } }, "LIMIT");
    await expectRefusal(`[{"a":1,"b":{"c":1,"d":2}}]`, /more than 3 columns/, { limits: { maxColumns: 3 } }, "LIMIT");
  });
});
