/** `readTable` on an IPC file that can be read at any position. */
import { createServer } from "node:http";
import { expect, test } from "vitest";
import { readBatches, readSchema, readTable, table, writeIPC } from "../../../src/index.ts";
import { isShared } from "../../../src/memory/allocate.ts";
import { sheafError } from "../../support/bytes.ts";

const numbers = Float64Array.from({ length: 1_200_000 }, (_, i) => i);
const expected = table({ a: numbers, b: numbers.map((i) => -i) });

/** Like a file from Polars, it has no framed schema at its start, so nothing can be decoded before the footer. */
function footerOnly(options) {
  return writeIPC(expected, options).fill(1, 8, 16);
}

function recorded(bytes) {
  const reads = [];
  const read = (offset, length) => (reads.push(length), bytes.slice(offset, offset + length));
  return { size: bytes.length, read, reads, close: () => expect.unreachable("The source is the caller's.") };
}

const total = (lengths) => lengths.reduce((a, b) => a + b, 0);

test.each([undefined, 1000])(
  "batches of %s rows come in a few bounded reads, into shared memory",
  async (maxBatchRows) => {
    const source = recorded(footerOnly({ maxBatchRows }));
    const progress = [];
    const actual = await readTable(source, { onProgress: ({ bytesRead }) => progress.push(bytesRead) });
    expect(actual.equals(expected)).toBe(true);
    expect(isShared(actual.columns[0].chunks[0].buffers[0])).toBe(true);
    expect(source.reads.length).toBeLessThan(12);
    expect(Math.max(...source.reads)).toBeLessThanOrEqual(2 ** 23);
    expect(progress.at(-1)).toBe(source.size);
  },
);

test("the schema, one column and the first batch are read without the rest of the file", async () => {
  const bytes = footerOnly({ maxBatchRows: 100_000 });
  const [forSchema, forColumn, forBatch] = [0, 1, 2].map(() => recorded(bytes));
  expect((await readSchema(forSchema)).names).toEqual(["a", "b"]);
  expect((await readTable(forColumn, { columns: ["b"] })).equals(expected.select("b"))).toBe(true);
  const batches = readBatches(forBatch);
  expect((await batches.next()).value.numRows).toBe(100_000);
  await batches.return();
  for (const { reads } of [forSchema, forColumn, forBatch]) expect(total(reads)).toBeLessThan(0.75 * bytes.length);
});

test("the limit on decoded bytes holds across batches that are fetched together", async () => {
  const read = readTable(new Blob([footerOnly({ maxBatchRows: 1000 })]), { limits: { maxDecodedBytes: 1e7 } });
  await expect(read).rejects.toThrow(sheafError("LIMIT"));
});

test.each([true, false])("a URL is read whether its server serves ranges or not: %s", async (servesRanges) => {
  const bytes = footerOnly({ maxBatchRows: 1000 });
  let ranges = 0;
  const server = createServer(({ headers }, response) => {
    if (!servesRanges || !headers.range) return response.end(bytes);
    const [first, last] = headers.range.match(/\d+/g).map(Number);
    ranges++;
    response.writeHead(206, { "content-range": `bytes ${first}-${last}/${bytes.length}` });
    response.end(bytes.subarray(first, last + 1));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    expect((await readTable(`http://127.0.0.1:${server.address().port}/file`)).equals(expected)).toBe(true);
    expect(ranges > 1).toBe(servesRanges);
  } finally {
    server.close().closeAllConnections();
  }
});

test("bytes in memory are not copied", async () => {
  const bytes = footerOnly();
  const { value: batch } = await readBatches(bytes).next();
  for (const array of [(await readTable(bytes)).columns[1].chunks[0], batch.columns[1]]) {
    expect(array.buffers[0].buffer === bytes.buffer).toBe(true);
  }
});
