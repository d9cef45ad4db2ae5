import fc from "fast-check";
import { expect, test } from "vitest";
import * as t from "../../../src/index.ts";
import { storableField } from "../../../src/formats/parquet/storable-type.ts";
import { anyTable, anyType } from "../../support/arbitraries.ts";
import { sheafError } from "../../support/bytes.ts";
import { SEED } from "../../support/settings.ts";

const write = (data, options) => t.writeTable(data, { format: "parquet", ...options });

function isStorable(type) {
  try {
    storableField(t.field("c", type));
  } catch {
    return false;
  }
  // Random seconds do not fit in milliseconds.
  return !JSON.stringify(type).includes('"timestamp","unit":"s"');
}

test("random tables come back with their types and values, over several row groups", async () => {
  const tables = anyTable(anyType().filter(isStorable));
  const property = fc.asyncProperty(tables, fc.integer({ min: 1, max: 25 }), async (table, rowGroupRows) => {
    const back = await t.readTable(await write(table, { rowGroupRows }));
    expect(back.schema.fields).toEqual(table.schema.fields);
    expect(back.numRows).toBe(table.numRows);
    expect(back.columns.map((column) => column.toArray())).toEqual(table.columns.map((column) => column.toArray()));
  });
  await fc.assert(property, { seed: SEED, numRuns: 300 });
});

test.each(["none", "snappy", "gzip", "brotli", "lz4", "zstd"])("the codec %s", async (compression) => {
  const table = t.table({ text: Array.from({ length: 2000 }, (_, i) => `the same long start, then ${i}`) });
  const bytes = await write(table, { compression });
  expect((await t.readTable(bytes)).equals(table)).toBe(true);
  expect(bytes.length > 60_000).toBe(compression === "none");
});

test("seconds, zones, repeated names and metadata survive", async () => {
  const fields = [
    t.field("a", t.timestamp("s", "Europe/Paris"), { metadata: { unit: "s" } }),
    t.field("a", t.uuid(), { nullable: false }),
  ];
  const seconds = [-1n, 2n ** 50n].map((ticks) => new t.Timestamp(ticks, "s", "Europe/Paris"));
  const columns = [t.array(seconds, fields[0].type), t.array([new Uint8Array(16), new Uint8Array(16)], t.uuid())];
  const table = t.Table.fromBatches([new t.RecordBatch(t.schema(fields, { by: "us" }), columns)]);
  expect((await t.readTable(await write(table))).equals(table, { checkMetadata: true })).toBe(true);
  const far = t.table({ at: t.array([new t.Timestamp(2n ** 62n, "s")], t.timestamp("s")) });
  await expect(write(far)).rejects.toEqual(sheafError("INVALID", /"at".*too far/));
});

test("dictionaries that differ by batch may together outgrow their indices", async () => {
  const type = t.dictionary(t.int8(), t.string());
  const words = Array.from({ length: 300 }, (_, i) => `w${i}`);
  const batches = [0, 100, 200].map((start) => t.recordBatch({ word: t.array(words.slice(start, start + 100), type) }));
  const back = await t.readTable(await write(batches));
  expect([back.schema.types, back.column("word").toArray()]).toEqual([[type], words]);
});

test("an ordered dictionary keeps its order and its unused entries", async () => {
  const type = t.dictionary(t.int8(), t.string(), true);
  const size = t.array(["S", "M", "L", "XL", "L", null, "S", "L"], type).slice(4);
  const back = await t.readTable(await write(t.table({ size }), { rowGroupRows: 2 }));
  expect(back.column("size").toArray()).toEqual(["L", null, "S", "L"]);
  for (const chunk of back.column("size").chunks) expect(chunk.dictionary.toArray()).toEqual(["S", "M", "L", "XL"]);
});

test("the writer hands on each row group as it fills", async () => {
  const sink = t.countingSink();
  const batch = t.recordBatch({ n: [1, 2, 3] });
  const writer = await t.openParquetWriter(sink, batch.schema, { rowGroupRows: 6 });
  const positions = [];
  for (let i = 0; i < 4; i++) await writer.write(batch).then(() => positions.push(sink.position));
  expect(positions[0]).toBe(4);
  expect(positions[1]).toBeGreaterThan(4);
  expect(positions.slice(2)).toEqual([positions[1], 2 * positions[1] - 4]);
});

test.each([
  t.denseUnion([t.field("a", t.int8())]),
  t.monthDayNanoInterval(),
  t.list(t.struct([])),
  t.decimal128(5, -2),
])("a type that Parquet cannot hold is refused before any byte: $id", async (type) => {
  const calls = [];
  const sink = { write: () => calls.push("write"), abort: () => calls.push("abort") };
  const opening = t.openParquetWriter(sink, t.schema({ odd: type }));
  await expect(opening).rejects.toEqual(sheafError("UNSUPPORTED", /"odd".*cannot hold/));
  expect(calls).toEqual(["abort"]);
});

test("a gzipped file and a stream are read too", async () => {
  const table = t.table({ n: [1, 2, 3] });
  const stream = new Blob([await write(table)]).stream().pipeThrough(new CompressionStream("gzip"));
  const batches = [];
  for await (const batch of t.readBatches(stream)) batches.push(batch);
  expect(t.Table.fromBatches(batches).equals(table)).toBe(true);
});
