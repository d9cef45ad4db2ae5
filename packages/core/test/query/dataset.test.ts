import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import {
  array,
  col,
  countRows,
  dataset,
  frame,
  int32,
  RecordBatch,
  table,
  writeIPC,
  writeTable,
  lit,
} from "../../src/index.ts";
import { folderDataset } from "../../src/node/index.ts";
import { columnsOf, failure, range, typesOf } from "./support.ts";

const root = mkdtempSync(join(tmpdir(), "sheaf-dataset-"));
afterAll(() => rmSync(root, { recursive: true }));

function folder(name, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name, path)), { recursive: true });
    writeFileSync(join(root, name, path), content);
  }
  return join(root, name);
}

test("tables and files of several formats make one frame", async () => {
  const all = await dataset([
    table({ n: array([1], int32()), word: ["a"] }),
    new File(["word,n\nb,2.5\n"], "two.csv"),
    new Blob([writeIPC(table({ extra: [true] }))]),
  ]);
  expect(columnsOf(await all.collect())).toEqual({
    n: [1, 2.5, null],
    word: ["a", "b", null],
    extra: [null, null, true],
  });
  expect(columnsOf(await all.aggregate({ rows: countRows() }).collect())).toEqual({ rows: [3] });
  expect(() => all.collectSync()).toThrow(failure("UNSUPPORTED", /await collect/));
});

test("a column that is numbers in one text file and codes in another is text as written", async () => {
  const codes = await dataset([new Blob(["zip,n\n1.50,1\n"]), new Blob(["zip,n\n007,2\n"])]);
  expect(columnsOf(await codes.collect()).zip).toEqual(["1.50", "007"]);
});

test("a folder's Hive partitions are columns, and a filter on them opens no other file", async () => {
  const path = folder("hive", {
    "year=2023/city=New%20York/a.csv": "v,w\n1,x\n2,y\n",
    "year=2024/city=__HIVE_DEFAULT_PARTITION__/a.arrow": writeIPC(table({ v: [4] })),
    _SUCCESS: "",
  });
  const sales = await folderDataset(path);
  expect(typesOf(sales)).toEqual(["int64", "string", "int32", "string"]);
  expect(
    columnsOf(
      await sales
        .groupBy("year", "city")
        .aggregate({ v: col("v").sum() })
        .collect(),
    ),
  ).toEqual({
    year: [2023, 2024],
    city: ["New York", null],
    v: [3, 4],
  });
  rmSync(join(path, "year=2023"), { recursive: true });
  expect(columnsOf(await sales.filter(col("year").ge(2024).and(col("v").gt(0))).collect()).v).toEqual([4]);
  await expect(sales.collect()).rejects.toEqual(
    expect.objectContaining({ message: expect.stringMatching(/^year=2023.*a\.csv: /) }),
  );
});

test("a bad file is named", async () => {
  await expect(folderDataset(folder("bad", { "a.json": '[{"a": 1}, {' }))).rejects.toEqual(
    failure("INVALID", /^a\.json: /),
  );
  await expect(dataset([new Blob(["a"]).stream()])).rejects.toEqual(failure("TYPE", /read once/));
});

test("an aggregate and a top-k run over far more data than the budget", async () => {
  const { schema } = table({ n: range(1) });
  async function* scan() {
    for (let i = 0; i < 100; i++) yield new RecordBatch(schema, [array(range(50_000).map((n) => n + i))]);
  }
  const numbers = frame({ kind: "stream", name: "numbers", schema, scan });
  const options = { memoryBudget: 1e6 };
  expect(columnsOf(await numbers.aggregate({ top: col("n").max() }).collect(options)).top).toEqual([50_098]);
  expect(columnsOf(await numbers.sortBy(["n", "descending"]).limit(2).collect(options)).n).toEqual([50_098, 50_097]);
  await expect(numbers.collect(options)).rejects.toEqual(failure("LIMIT", /budget/));
});

test.each([
  [col("n").ge(250), 100],
  [lit(100).gt(col("n")), 100],
  [col("n").eq(100).or(col("n").eq(299)), 200],
  [col("n").le(100).and(col("n").gt(99)), 100],
  [col("n").ne(5), 300],
  [col("half").isNull(), 200],
  [col("half").isValid(), 200],
  [col("half").lt(0.5), 100],
])("Parquet row groups that cannot meet %s are not read", async (condition, rowsRead) => {
  const rows = table({
    n: range(300),
    half: Array.from(range(300), (i) => (i >= 150 ? null : i % 7 === 1 ? NaN : i + 0.25)),
  });
  const file = await dataset(new Blob([await writeTable(rows, { format: "parquet", rowGroupRows: 100 })]));
  let progress;
  const found = await file.filter(condition).collect({ onProgress: (last) => (progress = last) });
  expect(columnsOf(found)).toEqual(columnsOf(frame(rows).filter(condition)));
  expect(progress.rowsRead).toBe(rowsRead);
});
