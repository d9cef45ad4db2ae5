import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readIPC, readTable } from "../../../src/index.ts";
import { TEST_DATA } from "../../support/settings.ts";
import { columnsOf, expectRefusal, read } from "./support.ts";

describe.skipIf(!TEST_DATA)("files from other tools", () => {
  const folder = join(TEST_DATA ?? "", "files");
  const names = TEST_DATA ? readdirSync(folder).filter((name) => name !== "expected") : [];

  test.each(names)("%s", async (name) => {
    const bytes = readFileSync(join(folder, name));
    const refusal = JSON.parse(readFileSync(join(folder, "expected/refusals.json"), "utf8"))[name];
    if (refusal !== undefined) return expectRefusal(bytes, new RegExp(refusal, "i"), { name });
    const expected = readIPC(readFileSync(join(folder, "expected", `${name}.arrows`)));
    expect((await read(bytes, { name })).columns).toEqual(columnsOf(expected));
  });
});

describe("vega-datasets agrees with DuckDB", () => {
  const data = new URL("../../../../../node_modules/vega-datasets/data/", import.meta.url);
  const answers = JSON.parse(readFileSync(new URL("vega-answers.json", import.meta.url), "utf8"));

  test.each(Object.entries(answers))("%s", async (name, { rows, columns, sums }) => {
    const table = await readTable(readFileSync(new URL(name, data)), { name });
    expect([table.numRows, table.schema.fields.length]).toEqual([rows, columns]);
    for (const [column, sum] of Object.entries(sums)) {
      const total = table
        .column(column)
        .toArray()
        .reduce((total, value) => total + Number(value), 0);
      expect(Math.abs(total - sum), column).toBeLessThanOrEqual(1e-9 * Math.max(1, Math.abs(sum)));
    }
  });

  test("titles that are numbers are read as text", async () => {
    const titles = (await readTable(readFileSync(new URL("movies.json", data)))).column("Title");
    expect([titles.type.id, titles.toArray().includes("1776")]).toEqual(["string", true]);
  });
});
