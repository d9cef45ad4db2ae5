import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as sheaf from "@sheaf/core";
import { exchangeFolder, runPeer } from "./peer.js";

const TEST_DATA = process.env.SHEAF_TEST_DATA;
const theirs = exchangeFolder();
const written = runPeer("parquet_peer.py", "write", theirs);

const readByPeer = (folder, name) => sheaf.readIPC(readFileSync(join(folder, `${name}.arrows`)));
const readByUs = (folder, name) => sheaf.readTable(readFileSync(join(folder, `${name}.parquet`)));

function assertSame(actual, expected) {
  assert.deepEqual(actual.schema.fields, expected.schema.fields);
  assert.equal(actual.numRows, expected.numRows);
  expected.columns.forEach((column, c) => assert.deepEqual(actual.columns[c].toArray(), column.toArray()));
}

test("Sheaf reads the types and values that pyarrow reads, under each of pyarrow's settings", async () => {
  assert.equal(written.length, 5);
  for (const name of written) {
    const [actual, expected] = [await readByUs(theirs, name), readByPeer(theirs, name)];
    assert.ok(expected.numColumns > 40);
    assertSame(actual, expected);
    assert.deepEqual(actual.schema.metadata, expected.schema.metadata);
  }
});

test("and so for the files of parquet-testing", { skip: !TEST_DATA }, async () => {
  const [source, answers] = [join(TEST_DATA, "parquet"), exchangeFolder()];
  const names = runPeer("parquet_peer.py", "read", source, answers);
  assert.ok(names.length > 0);
  for (const name of names) assertSame(await readByUs(source, name), readByPeer(answers, name));
});

test("pyarrow reads what Sheaf writes, with every codec", async () => {
  const ours = exchangeFolder();
  const table = readByPeer(theirs, "default");
  const codecs = ["brotli", "gzip", "lz4", "none", "snappy", "zstd"];
  for (const compression of codecs) {
    const bytes = await sheaf.writeTable(table, { format: "parquet", compression, rowGroupRows: 5 });
    writeFileSync(join(ours, `${compression}.parquet`), bytes);
  }
  assert.deepEqual(runPeer("parquet_peer.py", "read", ours), codecs);
  for (const name of codecs) assertSame(readByPeer(ours, name), table);
});

test("pyarrow sees seconds as instants, and an ordered dictionary in its order", async () => {
  const ours = exchangeFolder();
  const at = sheaf.array([new Date(1000), null], sheaf.timestamp("s", "Asia/Tokyo"));
  const size = sheaf.array(["S", "M", "L", "L", "S"], sheaf.dictionary(sheaf.int8(), sheaf.string(), true)).slice(3);
  writeFileSync(join(ours, "one.parquet"), await sheaf.writeTable(sheaf.table({ at, size }), { format: "parquet" }));
  runPeer("parquet_peer.py", "read", ours);
  const read = readByPeer(ours, "one");
  assert.equal(String(read.column("at").get(0)), "1970-01-01T09:00:01.000+09:00");
  assert.deepEqual(read.column("size").toArray(), ["L", "S"]);
  assert.deepEqual(read.column("size").chunks[0].dictionary.toArray(), ["S", "M", "L"]);
});
