import assert from "node:assert/strict";
import { createReadStream, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as sheaf from "@sheaf/core";
import { createFile, readIPCFile, writeIPCFile } from "@sheaf/core/node";
import { exchangeFolder, runPeer } from "./peer.js";

const FORMATS = ["file", "stream"];
const COMPRESSIONS = [null, "lz4", "zstd"];

const theirs = exchangeFolder();
const written = runPeer("ipc_peer.py", "write", theirs);

/** The values that pyarrow put in a file whose name starts with that of a slice. */
function expectedIn(fileName) {
  const [offset, length] = written.slices[fileName.split("-")[0]];
  return written.values.map((column) => column.slice(offset, offset + length));
}

/** As `spell` in every_type.py. */
function spell(value, isFloat) {
  if (value === null || typeof value === "boolean" || typeof value === "string") return value;
  if (value instanceof Uint8Array) return Buffer.from(value).toString("hex");
  if (isFloat) return Number.isNaN(value) ? "NaN" : spell(new Uint8Array(Float64Array.of(value).buffer).reverse());
  if (typeof value !== "object" || "ticks" in value || "unscaled" in value)
    return String(value.ticks ?? value.unscaled ?? value);
  const items = value.kind === "month_day_nano" ? [value.months, value.days, value.nanoseconds] : Object.values(value);
  return items.map((item) => spell(item));
}

function valuesOf(table) {
  return table.columns.map((column) =>
    column.toArray().map((value) => spell(value, column.type.id.startsWith("float"))),
  );
}

test("Sheaf reads what pyarrow writes: every type, sliced, empty, compressed and in the old format", async () => {
  const names = readdirSync(theirs);
  assert.equal(names.length, 24);
  for (const name of names) {
    const path = join(theirs, name);
    const streamed = await sheaf.openIPCStream(createReadStream(path, { highWaterMark: 1001 }));
    for (const table of [sheaf.readIPC(readFileSync(path)), await readIPCFile(path), await streamed.readAll()]) {
      assert.deepEqual(table.schema.names, written.names, name);
      assert.deepEqual(valuesOf(table), expectedIn(name), name);
    }
  }
});

test("pyarrow reads what Sheaf writes: every type, sliced, empty and compressed", async () => {
  const read = await readIPCFile(join(theirs, "whole-plain.file"));
  const rebuilt = new sheaf.Table(
    read.schema,
    read.columns.map(({ type, chunks }) => {
      // A plain value does not say which member of a union holds it.
      const built = type.id.endsWith("union") ? chunks : chunks.map((chunk) => sheaf.array(chunk.toArray(), type));
      return new sheaf.ChunkedArray(type, built);
    }),
  );
  const ours = exchangeFolder();
  for (const [origin, table] of Object.entries({ read, rebuilt })) {
    for (const [slice, [offset, length]] of Object.entries(written.slices)) {
      for (const format of FORMATS) {
        for (const compression of COMPRESSIONS) {
          const path = join(ours, `${slice}-${origin}-${compression}.${format}`);
          await writeIPCFile(path, table.slice(offset, length), { format, compression });
        }
      }
    }
  }
  const found = Object.entries(runPeer("ipc_peer.py", "check", ours));
  assert.equal(found.length, 36);
  for (const [name, result] of found) assert.deepEqual(result, { values: expectedIn(name), sameSchema: true }, name);
});

test("the intervals that Python cannot build, dictionary deltas and long buffers pass through pyarrow", async () => {
  const rows = Array.from({ length: 200_000 }, (_, i) => i);
  const growing = sheaf.dictionary(sheaf.int32(), sheaf.string());
  const words = rows.map((i) => `word ${i >> 8}`);
  const halves = [words.slice(0, 90_000), words].map((part) => sheaf.array(part, growing));
  const table = sheaf.table({
    months: sheaf.array(
      rows.map((i) => (i % 5 === 0 ? null : i - 9)),
      sheaf.monthInterval(),
    ),
    dayTimes: sheaf.array(
      rows.map((i) => new sheaf.DayTime(i % 7, 3 - i)),
      sheaf.dayTimeInterval(),
    ),
    words: new sheaf.ChunkedArray(growing, [halves[0], halves[1].slice(90_000)]),
  });
  const folder = exchangeFolder();
  for (const format of FORMATS) {
    for (const compression of COMPRESSIONS) {
      await writeIPCFile(join(folder, `${compression}.${format}`), table, {
        format,
        compression,
        dictionaryDeltas: true,
      });
    }
  }
  const found = Object.entries(runPeer("ipc_peer.py", "echo", folder));
  assert.equal(found.length, 6);
  for (const [name, types] of found) {
    assert.deepEqual(types, [
      "month_interval",
      "day_time_interval",
      "dictionary<values=string, indices=int32, ordered=0>",
    ]);
    const back = await readIPCFile(join(folder, name));
    back.columns.forEach((column, i) => assert.equal(column.toArray().join(), table.columns[i].toArray().join(), name));
  }
});

test("gzip, LZ4 and ZSTD streams pass through pyarrow's codecs", async () => {
  const content = Buffer.from(Array.from({ length: 500_000 }, (_, i) => `${i},${(i * i) % 1009}\n`).join(""));
  const folder = exchangeFolder();
  const codecs = ["gzip", "lz4", "zstd"];
  for (const codec of codecs)
    await sheaf.copyTo(content, sheaf.compressedSink(await createFile(join(folder, `data.${codec}`)), codec));
  const lengths = runPeer("ipc_peer.py", "recompress", folder);
  for (const codec of codecs) {
    assert.equal(lengths[`data.${codec}`], content.length);
    const back = await new sheaf.InputStream(
      sheaf.decompressChunks(createReadStream(join(folder, `data.${codec}`))),
    ).read();
    assert.ok(content.equals(back), codec);
  }
});
