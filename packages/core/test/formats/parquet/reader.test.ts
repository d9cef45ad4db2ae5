import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as t from "../../../src/index.ts";
import { CHUNK, COLUMN, FILE, GROUP, STATISTICS } from "../../../src/formats/parquet/field-ids.ts";
import { decodeStruct, encodeStruct, i64 } from "../../../src/formats/parquet/thrift.ts";
import { bytesOf, joined, sheafError } from "../../support/bytes.ts";
import { TEST_DATA } from "../../support/settings.ts";

const write = (data, options) => t.writeTable(data, { format: "parquet", ...options });
const range = (length, make) => Array.from({ length }, (_, i) => make(i));
const wide = t.table({
  a: range(40_000, (i) => i + 0.5),
  b: range(40_000, (i) => `row ${i}`),
  c: range(40_000, BigInt),
});
const wideFile = await write(wide, { rowGroupRows: 10_000, compression: "none" });

/** The file as another writer might have ended it. */
function withFooter(file, change) {
  const start = file.length - 8 - new DataView(file.buffer).getUint32(file.length - 8, true);
  const footer = decodeStruct(file.subarray(start));
  const chunks = footer[FILE.rowGroups].items[0].struct[GROUP.chunks].items;
  change(
    footer,
    chunks.map((chunk) => chunk.struct[CHUNK.column].struct),
  );
  const encoded = encodeStruct(footer);
  return joined(
    file.subarray(0, start),
    encoded,
    new Uint8Array(Uint32Array.of(encoded.length).buffer),
    bytesOf("PAR1"),
  );
}

async function boundsIn(file) {
  const { schema, rowGroups } = await t.openParquet(file);
  return schema.names.map((name) => {
    const { min, max, nullCount } = rowGroups[0].statistics(name) ?? {};
    if (min !== undefined) expect([min.type, max.type]).toEqual([schema.field(name).type, schema.field(name).type]);
    return [min?.toString(), max?.toString(), nullCount];
  });
}

test("only the chosen columns and row groups are fetched, and they come in the order asked", async () => {
  let fetched = 0;
  const read = (offset, length) => ((fetched += length), wideFile.subarray(offset, offset + length));
  const reader = await t.openParquet({ size: wideFile.length, read });
  expect([reader.numRows, reader.rowGroups.map((group) => group.numRows)]).toEqual([40_000, Array(4).fill(10_000)]);
  fetched = 0;
  const progress = [];
  const table = await reader.readAll({ columns: ["c", "a"], rowGroups: [2], onProgress: (one) => progress.push(one) });
  expect(table.equals(wide.select("c", "a").slice(20_000, 10_000))).toBe(true);
  expect(fetched).toBeLessThan(wideFile.length / 6);
  expect(progress.at(-1)).toEqual({ bytesRead: fetched, totalBytes: fetched });
  expect(table.columns[0].chunks[0].buffers[0].buffer).toBeInstanceOf(SharedArrayBuffer);
  fetched = 0;
  expect([(await reader.readAll({ columns: [] })).numRows, fetched]).toEqual([40_000, 0]);
  await expect(reader.readAll({ columns: ["d"] })).rejects.toEqual(sheafError("NOT_FOUND", /"d"/));
  await expect(reader.readAll({ rowGroups: [4] })).rejects.toEqual(sheafError("NOT_FOUND", /row group 4/));
});

test("readTable takes columns and limits, reports progress, and can be cancelled", async () => {
  const progress = [];
  const table = await t.readTable(new Blob([wideFile]), { columns: ["b"], onProgress: (one) => progress.push(one) });
  expect(table.equals(wide.select("b"))).toBe(true);
  expect(progress.at(-1)).toEqual({ bytesRead: wideFile.length, totalBytes: wideFile.length });
  await expect(t.readTable(wideFile, { limits: { maxDecodedBytes: 500_000 } })).rejects.toEqual(sheafError("LIMIT"));
  const controller = new AbortController();
  const batches = t.readBatches(wideFile, { signal: controller.signal });
  await batches.next();
  controller.abort();
  await expect(batches.next()).rejects.toEqual(sheafError("CANCELLED"));
});

test("a URL is read by range", async () => {
  let served = 0;
  const server = createServer(({ headers }, response) => {
    // The request that tells the format gets the start, and must not wait for more.
    if (headers.range === undefined) return response.write(wideFile.subarray(0, 8192));
    const [first, last] = headers.range.match(/\d+/g).map(Number);
    served += last + 1 - first;
    response.writeHead(206, { "content-range": `bytes ${first}-${last}/${wideFile.length}` });
    response.end(wideFile.subarray(first, last + 1));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    const table = await t.readTable(`http://127.0.0.1:${server.address().port}/wide`, { columns: ["a"] });
    expect(table.equals(wide.select("a"))).toBe(true);
    expect(served).toBeLessThan(wideFile.length / 3);
  } finally {
    server.close().closeAllConnections();
  }
});

test("statistics have the column's type", async () => {
  const table = t.table({
    small: t.array([-3, null, 7], t.int8()),
    unsigned: t.array([1n, 2n ** 64n - 1n, 5n], t.uint64()),
    float: [0, NaN, 2],
    price: t.array([new t.Decimal(-150n, 2), new t.Decimal(225n, 2), null], t.decimal128(30, 2)),
    word: t.array(["é", "a", "z"], t.dictionary(t.int32(), t.string())),
    flag: [true, false, null],
    at: t.array(
      [1n, 60n, null].map((ticks) => ticks && new t.Timestamp(ticks, "s")),
      t.timestamp("s"),
    ),
    list: [[1], [2], null],
    none: t.array([null, null, null], t.int32()),
  });
  expect(await boundsIn(await write(table))).toEqual([
    ["-3", "7", 1],
    ["1", "18446744073709551615", 0],
    ["0", "2", 0],
    ["-1.50", "2.25", 1],
    ["a", "é", 0],
    ["false", "true", 1],
    ["1970-01-01T00:00:01", "1970-01-01T00:01:00", 1],
    [undefined, undefined, undefined],
    [undefined, undefined, 3],
  ]);
});

test("bounds by signed comparison count only for signed numbers, and NaN is no bound", async () => {
  const file = await write(t.table({ n: [1n, 2n], u: t.array([1, 2], t.uint32()), s: ["a", "é"], x: [1.5, 2] }));
  const old = withFooter(file, (footer, columns) => {
    delete footer[FILE.orders];
    const all = columns.map((column) => column[COLUMN.statistics].struct);
    all[3][STATISTICS.max].bytes = new Uint8Array(Float64Array.of(NaN).buffer);
    for (const one of all)
      [one[STATISTICS.signedMin], one[STATISTICS.signedMax]] = [one[STATISTICS.min], one[STATISTICS.max]];
  });
  expect(await boundsIn(old)).toEqual([["1", "2", 0], ...Array(3).fill([undefined, undefined, 0])]);
});

test("the rows are those of the row groups, whatever the footer's total says", async () => {
  const file = withFooter(wideFile, (footer) => (footer[FILE.numRows] = i64(0)));
  expect((await t.readTable(file)).equals(wide)).toBe(true);
});

test("a cut or encrypted file is named as such", async () => {
  await expect(t.readTable(wideFile.subarray(0, 5000))).rejects.toEqual(sheafError("INVALID", /truncated/));
  const encrypted = joined(wideFile.subarray(0, 5000), bytesOf("PARE"));
  await expect(t.readTable(encrypted)).rejects.toEqual(sheafError("UNSUPPORTED", /encrypted/));
});

test("any damaged byte gives a table or a SheafError, and traps never wear the module out", async () => {
  const table = t.table({
    word: ["a", "b", null, "a"],
    items: [[1], [], null, [2, 3]],
    flag: [true, null, false, true],
  });
  const file = await write(table, { compression: "none" });
  const trapping = [];
  for (let at = 4; at < file.length; at++) {
    const damaged = file.with(at, file[at] ^ [0xff, 0x02, 0x10][at % 3]);
    await t.readTable(damaged).catch((error) => {
      expect(error.name, error.stack).toBe("SheafError");
      if (/damaged, or too large/.test(error.message)) trapping.push(damaged);
    });
  }
  const reader = await t.openParquet(trapping[0]);
  for (let i = 0; i < 1500; i++) await expect(reader.readAll()).rejects.toEqual(sheafError("INVALID", /Row group 0/));
  expect((await t.readTable(file)).equals(table)).toBe(true);
});

test.skipIf(!TEST_DATA)("the files of parquet-testing open, and their statistics bound their values", async () => {
  const folder = join(TEST_DATA, "parquet");
  let checked = 0;
  for (const name of readdirSync(folder).filter((one) => one.endsWith(".parquet"))) {
    const reader = await t.openParquet(readFileSync(join(folder, name)));
    for (const [index, group] of reader.rowGroups.entries()) {
      const table = await reader.readAll({ rowGroups: [index] });
      expect(table.numRows).toBe(group.numRows);
      table.columns.forEach((column, c) => {
        const { min, max, nullCount = column.nullCount } = group.statistics(c) ?? {};
        expect(nullCount, name).toBe(column.nullCount);
        if (min === undefined) return;
        const isBelow = (a, b) =>
          typeof a === "string" || ArrayBuffer.isView(a)
            ? Buffer.compare(Buffer.from(a), Buffer.from(b)) < 0
            : a.compare
              ? a.compare(b) < 0
              : a < b;
        const outside = column.toArray().filter((v) => v !== null && (isBelow(v, min.value) || isBelow(max.value, v)));
        expect(outside, name).toEqual([]);
        checked++;
      });
    }
  }
  expect(checked).toBeGreaterThan(20);
});
