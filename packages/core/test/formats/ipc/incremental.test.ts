import { describe, expect, test, vi } from "vitest";
import { array, table } from "../../../src/data/from-values.ts";
import { openIPCFile, openIPCStream, openIPCWriter, readIPC, writeIPC } from "../../../src/formats/ipc/public.ts";
import { growingSink } from "../../../src/io/memory-sinks.ts";
import * as t from "../../../src/types/public.ts";
import { sheafError } from "../../support/bytes.ts";
import { batchMessage, schemaMessage, valuesOf } from "./handmade.ts";

const words = (...values) => table({ w: array(values, t.dictionary(t.int8(), t.string())) });

describe.each(["file", "stream"])("a %s", (format) => {
  test("hands each batch to its reader before the next is written", async () => {
    const { readable, writable } = new TransformStream({}, {}, { highWaterMark: 100 });
    const writer = await openIPCWriter(writable, words().schema, { format });
    const batches = (await openIPCStream(readable))[Symbol.asyncIterator]();
    for (const values of [["a"], ["a", "b", "a"]]) {
      await writer.write(words(...values));
      expect((await batches.next()).value.column("w").toArray()).toEqual(values);
    }
    await writer.close();
    expect((await batches.next()).done).toBe(true);
  });

  test("cancels its source when the reader is closed", async () => {
    const cancel = vi.fn();
    const start = (controller) => controller.enqueue(writeIPC(words("a"), { format }));
    await (await openIPCStream(new ReadableStream({ start, cancel }))).close();
    expect(cancel).toHaveBeenCalledOnce();
  });

  test("is aborted, not finished, after a batch of the wrong schema", async () => {
    const target = { write: vi.fn(), close: vi.fn(), abort: vi.fn() };
    const writer = await openIPCWriter(target, words().schema, { format });
    await expect(writer.write(table({ w: [true] }))).rejects.toThrow(sheafError("INVALID", /w: bool/));
    await expect(writer.close()).rejects.toThrow(sheafError("INVALID"));
    expect([target.close.mock.calls.length, target.abort.mock.calls.length]).toEqual([0, 1]);
  });
});

test("a stream may replace a dictionary between writes, and a file says that it cannot", async () => {
  const write = async (format) => {
    const sink = growingSink();
    const writer = await openIPCWriter(sink, words().schema, { format });
    await Promise.all([writer.write(words("a")), writer.write(words("b")), writer.close()]);
    return valuesOf(readIPC(sink.toBytes()));
  };
  expect(await write("stream")).toEqual([["a", "b"]]);
  await expect(write("file")).rejects.toThrow(sheafError("INVALID", /Column "w" changes its dictionary/));
});

test("random access reads only the chosen batch and column", async () => {
  const rows = Array.from({ length: 40_000 }, (_, i) => i + 0.5);
  const bytes = writeIPC(table({ a: rows, b: rows, c: rows }), { maxBatchRows: 10_000 });
  let bytesRead = 0;
  const read = (offset, length) => {
    bytesRead += length;
    return bytes.slice(offset, offset + length);
  };
  const file = await openIPCFile(
    { size: bytes.length, read },
    { columns: ["b"], limits: { maxDecodedBytes: 100_000 } },
  );
  expect(file.numBatches).toBe(4);
  expect((await file.readBatch(2)).column("b").get(1)).toBe(20_001.5);
  expect(bytesRead).toBeLessThan(81_000);
  expect((await file.readBatch(0)).column("b").get(0)).toBe(0.5);
  await expect(file.readAll()).rejects.toThrow(sheafError("LIMIT"));
  await expect(file.readBatch(4)).rejects.toThrow(sheafError("NOT_FOUND", /has 4/));
  await expect(openIPCFile(writeIPC(words(), { format: "stream" }))).rejects.toThrow(/openIPCStream/);
});

test("one batch may be larger than 4 GiB", async () => {
  const [size, count] = [2 ** 28, 17];
  const names = Array.from({ length: count }, (_, i) => `c${i}`);
  const ranges = names.flatMap((_, i) => [0, 0, i * size, size]);
  // Every column is the same untouched memory, so the test needs next to none.
  const column = new Uint8Array(size).fill(7, size - 1);
  async function* chunks() {
    yield schemaMessage(t.schema(names.map((name) => t.field(name, t.uint8()))));
    yield batchMessage(Array(count).fill([size, 0]), [], { ranges, bodyLength: count * size });
    yield* Array(count).fill(column);
  }
  const data = await (await openIPCStream(chunks())).readAll();
  expect(data.column("c16").get(size - 1)).toBe(7);
});
