import { describe, expect, test } from "vitest";
import { expectColumns, expectRefusal, read } from "./support.ts";

const CITIES = { "id: int64": [1, 2], "city: string": ["Zürich", "Málaga"] };

describe("the same table", () => {
  test.each([
    ["commas", "id,city\n1,Zürich\n2,Málaga\n", []],
    ["no last line end", "id,city\n1,Zürich\n2,Málaga", []],
    ["Windows line ends", "id,city\r\n1,Zürich\r\n2,Málaga\r\n", []],
    ["old Mac line ends", "id,city\r1,Zürich\r2,Málaga\r", []],
    ["doubled returns, as Python writes on Windows", "id,city\r\r\n1,Zürich\r\r\n2,Málaga\r\r\n", []],
    ["blank lines", "\n\nid,city\n\n1,Zürich\n   \n2,Málaga\n\n\n", []],
    ["the DOS end mark", "id,city\r\n1,Zürich\r\n2,Málaga\r\n\x1a", []],
    ["rows of separators", "id,city\n1,Zürich\n,\n2,Málaga\n,\n", ["empty-rows"]],
    ["semicolons", "id;city\n1;Zürich\n2;Málaga\n", ["separator"]],
    ["tabs", "id\tcity\n1\tZürich\n2\tMálaga\n", ["separator"]],
    ["bars", "id|city\n1|Zürich\n2|Málaga\n", ["separator"]],
    ["a sep= line", "sep=^\nid^city\n1^Zürich\n2^Málaga\n", []],
    ["quotes on everything", `"id","city"\n"1","Zürich"\n"2","Málaga"\n`, []],
    ["single quotes", "'id','city'\n1,'Zürich'\n2,'Málaga'\n", ["quoting"]],
    [
      "PowerShell's type line",
      `#TYPE System.Object\r\n"id","city"\r\n"1","Zürich"\r\n"2","Málaga"\r\n`,
      ["title-rows"],
    ],
    ["spaces after separators", `id, city\n1, Zürich\n2, "Málaga"\n`, []],
    ["aligned columns", `id | city  \n 1 | Zürich\n 2 | Málaga\n`, ["separator"]],
    ["separators at the ends of rows", "id,city,\n1,Zürich,\n2,Málaga,\n", []],
    ["separators at the ends of data rows only", "id,city\n1,Zürich,\n2,Málaga,\n", []],
    ["a separator at the end of the header only", "id,city,\n1,Zürich\n2,Málaga\n", []],
    ["a title", "Cities\nid,city\n1,Zürich\n2,Málaga\n", ["title-rows"]],
    ["a padded title", "Cities,\n,\nid,city\n1,Zürich\n2,Málaga\n", ["title-rows"]],
    [
      "a padded title above a range with empty columns",
      "Cities,,,,\n,,,,\nid,city,,,\n1,Zürich,,,\n2,Málaga,,,\n",
      ["title-rows"],
    ],
    ["a title with commas", "Cities, by size, 2024\n\nid,city\n1,Zürich\n2,Málaga\n", ["title-rows"]],
    ["a title above semicolons", "Cities, by size\nid;city\n1;Zürich\n2;Málaga\n", ["separator", "title-rows"]],
    ["more notes than rows", "Cities\nof Europe\nby size\nin 2024\nid,city\n1,Zürich\n2,Málaga\n", ["title-rows"]],
    ["comments", "# one, two\n# three\nid,city\n1,Zürich\n2,Málaga\n", ["title-rows"]],
    ["export details", "Account,Main\nExported,2024-05-01\n\nid,city\n1,Zürich\n2,Málaga\n", ["title-rows"]],
  ])("%s", async (_name, text, codes) => {
    expect((await expectColumns(text, CITIES)).codes).toEqual(codes);
  });
});

describe("fields", () => {
  test("quotes hold separators, line ends and quotes", () =>
    expectColumns(`n,s\n1,"a,b"\n2,"c\r\nd"\n3,"""e"""\n4,5" nail\n5,"Big" Joe\n6,""\n7,\n`, {
      "n: int64": [1, 2, 3, 4, 5, 6, 7],
      "s: string": ["a,b", "c\r\nd", `"e"`, `5" nail`, `"Big" Joe`, "", null],
    }));

  test("backslash escapes, as Spark writes them", () =>
    expectColumns(`n,s\n1,"say \\"hi\\", Jo"\n2,"a\\\\b"\n`, {
      "n: int64": [1, 2],
      "s: string": [`say "hi", Jo`, "a\\b"],
    }));

  test("a backslash before a closing quote is text", () =>
    expectColumns(`n,s\n1,"C:\\dir\\"\n2,"x"\n`, { "n: int64": [1, 2], "s: string": ["C:\\dir\\", "x"] }));

  test("tab-separated text without quoting", () =>
    expectColumns(`n\ts\n1\t"open\n2\tb\n3\tc\n`, { "n: int64": [1, 2, 3], "s: string": [`"open`, "b", "c"] }));

  test("spaces are kept in text, and not in names or numbers", () =>
    expectColumns("n ,s\n 1 , a \n2,b\n", { "n: int64": [1, 2], "s: string": [" a ", "b"] }));

  test("other separators inside values do not mislead", async () => {
    await expectColumns("id,tags\n1,a;b;c\n2,d;e;f\n", { "id: int64": [1, 2], "tags: string": ["a;b;c", "d;e;f"] });
    await expectColumns("Name;Preis, netto\nA;1,5\nB;2,5\n", {
      "Name: string": ["A", "B"],
      "Preis, netto: float64": [1.5, 2.5],
    });
    await expectColumns("1,5;2,5\n3,5;4,5\n", { "column_1: float64": [1.5, 3.5], "column_2: float64": [2.5, 4.5] });
  });

  test("one column", async () => {
    await expectColumns("n\n1\n2\n", { "n: int64": [1, 2] });
    await expectColumns("price\n1,5\n2\n3,25\n", { "price: float64": [1.5, 2, 3.25] });
    await expectColumns("name\nSmith, Jo\nDoe, Al\n", { "name: string": ["Smith, Jo", "Doe, Al"] });
    await expectColumns("tags\na;b\nc\nd\n", { "tags: string": ["a;b", "c", "d"] });
    await expectColumns("path\na|b\nc|d\ne|f|g\n", { "path: string": ["a|b", "c|d", "e|f|g"] });
    await expectColumns(`n\n1\n""\n3\n`, { "n: int64": [1, null, 3] });
    await expectColumns("n\n1\n\n3\n", { "n: int64": [1, null, 3] }, { keepEmptyRows: true });
  });
});

describe("headers", () => {
  test("blank and repeated names become usable", async () => {
    const { table, codes } = await read(",a,a,a_2,__proto__\n0,1,2,3,4\n");
    expect(table.schema.names).toEqual(["column_1", "a", "a_3", "a_2", "__proto__"]);
    expect(codes).toEqual(["renamed-column"]);
  });

  test.each([
    ["1,2.5\n3,4.5\n", ["column_1", "column_2"], 2],
    ["Jo,2024-01-01\nAl,2024-01-02\n", ["column_1", "column_2"], 2],
    ["2001,a\n17,b\n5,c\n", ["column_1", "column_2"], 3],
    ["0.5 1.5\n2.5 3.5\n", ["column_1", "column_2"], 2],
    ["1,2,3", ["column_1", "column_2", "column_3"], 1],
    ["a,b\nc,d\n", ["a", "b"], 1],
    ["a,b\n", ["a", "b"], 0],
    ["a,\nx,y\nz,w\n", ["a", "column_2"], 2],
    ["country,2019,2020\nPeru,1.5,2.5\nMali,3,4\n", ["country", "2019", "2020"], 2],
    ["place,1/22/20,1/23/20\nPeru,0,1\nMali,3,4\n", ["place", "1/22/20", "1/23/20"], 2],
    [",0,1\n0,0.5,0.25\n1,0.75,0.5\n", ["column_1", "0", "1"], 2],
    [`"a","b"\n"r1",1,2\n"r2",3,4\n`, ["column_1", "a", "b"], 2],
    ["#id,n\n1,2\n3,4\n", ["#id", "n"], 2],
    ["[id],[n]\n1,2\n", ["[id]", "[n]"], 1],
    ["a,b\n1,2\n\nx,y\n3,4\n", ["a", "b"], 3],
    ["name,note\nJo,x\n\nAl,y\nBo,z\n", ["name", "note"], 3],
  ])("%j", async (text, names, rows) => {
    const { table } = await read(text);
    expect([table.schema.names, table.numRows]).toEqual([names, rows]);
  });

  test("options override what is found", async () => {
    await expectColumns("1,2\n3,4\n", { "1: int64": [3], "2: int64": [4] }, { header: true });
    await expectColumns(
      "a,b\n",
      { "x: string": ["a"], "y: string": ["b"] },
      { header: false, columnNames: ["x", "y"] },
    );
    await expectColumns(`"x\ny,z\na b\n1 2\n`, { "a: int64": [1], "b: int64": [2] }, { skipLines: 2, separator: " " });
    await expectColumns(`a,b\n"1,2"\n`, { "a: string": [`"1`], "b: string": [`2"`] }, { quote: "" });
    await expectColumns("a,b,c\n1,2,3\n", { "c: int64": [3], "a: int64": [1] }, { columns: ["c", "a"] });
  });
});

describe("irregular rows", () => {
  test("a short row is padded, with a warning that names its line", async () => {
    const { warnings } = await expectColumns("a,b\n1,2\n3\n4,5\n", { "a: int64": [1, 3, 4], "b: int64": [2, null, 5] });
    expect(warnings).toEqual([{ code: "short-rows", message: expect.stringContaining("line 3") }]);
    await expectColumns("a,b\n1,2\nSource: us\n", { "a: int64": [1], "b: int64": [2] }, { shortRows: "skip" });
  });

  test("a total is pointed out", async () => {
    expect((await read("k,n\na,1\nb,2\nTotal,3\n")).codes).toEqual(["total-row"]);
  });

  test.each([
    ["a,b\n1,2\n3,4\n5,6,7\n8,9\n", /line 4, column 5: The row has 3 fields/],
    ["a,b\n1,2,3\n", /line 2.*3 fields/],
    ["a,b,c\n1,2,3,4\n5,6,7\n", /line 2.*4 fields/],
    [`a,b\r\n1,"x\r\ny"\r\n5,6,7\r\n8,9\r\n`, /line 4.*3 fields/],
    [`a,b\n1,2\n3,"open\n4,5\n`, /line 3, column 3: The quote/],
    [`a,b\n1,"open\n2,"x" y\n3,z\n`, /line 2, column 3: The quote/],
    [`"a,b\n1,2\n`, /line 1, column 1: The quote/],
    ["a,b,c\n1,2,3\n4,5", /line 3.*cut short/],
    ["\n \n", /empty/],
  ])("%j is refused", (text, pattern) => expectRefusal(text, pattern));

  test("too many columns are refused", () =>
    expectRefusal("a,b,c\n1,2,3\n", /columns/, { limits: { maxColumns: 2 } }, "LIMIT"));
  test("a misspelt column is named", () =>
    expectRefusal("price\n1\n", /Did you mean "price"/, { columns: ["prize"] }, "NOT_FOUND"));
});
