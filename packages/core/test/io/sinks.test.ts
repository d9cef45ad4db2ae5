import { expect, test, vi } from "vitest";
import { bufferedSink, copyTo, countingSink, fixedSizeSink, growingSink, Sink } from "../../src/io/public.ts";
import { bytesOf, inChunks, sheafError } from "../support/bytes.ts";

test("a growing sink keeps a copy of each write", async () => {
  const sink = growingSink();
  const scratch = bytesOf("ab");
  await sink.write(scratch);
  await sink.write(scratch.fill(0x63));
  await sink.close();
  expect(sink.toBytes()).toEqual(bytesOf("abcc"));
  await expect(sink.write(scratch)).rejects.toThrow(sheafError("IO", /closed/));
});

test("a fixed-size sink writes in order or in place, and not past its end", async () => {
  const memory = bytesOf(".....");
  const sink = fixedSizeSink(memory);
  await sink.write(bytesOf("ab"));
  sink.writeAt(4, bytesOf("z"));
  await sink.write(bytesOf("c"));
  await expect(sink.write(bytesOf("def"))).rejects.toThrow(sheafError("LIMIT", /byte 6 of a buffer of 5/));
  expect(memory).toEqual(bytesOf("abc.z"));
});

test("a counting sink counts", async () => {
  const sink = countingSink();
  expect(await copyTo(inChunks(new Uint8Array(100), 7), sink)).toBe(100);
  expect([sink.position, sink.closed]).toEqual([100, true]);
});

test("a buffered sink gathers small writes, in the order made, even if they are not awaited", async () => {
  const writes = [];
  const sink = bufferedSink({ write: (bytes) => writes.push(Buffer.from(bytes).toString()) }, 4);
  for (const text of ["a", "bc", "de", "fghij", "k"]) sink.write(bytesOf(text));
  await sink.close();
  expect(writes).toEqual(["abc", "de", "fghij", "k"]);
});

test("an abort drops what is pending, and does not close", async () => {
  const target = { write: vi.fn(), close: vi.fn(), abort: vi.fn() };
  const sink = bufferedSink(target);
  await sink.write(bytesOf("a"));
  await sink.abort("why");
  await expect(sink.close()).rejects.toThrow(sheafError("CANCELLED"));
  expect([target.write.mock.calls, target.close.mock.calls, target.abort.mock.calls]).toEqual([[], [], [["why"]]]);
});

test("after a failed write, closing fails too", async () => {
  const target = { write: () => Promise.reject(new Error("disk full")), close: vi.fn(), abort: vi.fn() };
  const sink = new Sink(target);
  await expect(sink.write(bytesOf("a"))).rejects.toThrow(sheafError("IO", /disk full/));
  await expect(sink.close()).rejects.toThrow(/disk full/);
  expect([target.close.mock.calls.length, target.abort.mock.calls.length]).toEqual([0, 1]);
});

test("a web stream gets chunks of its own, and is closed", async () => {
  const { readable, writable } = new TransformStream();
  const [text] = await Promise.all([
    new Response(readable).text(),
    copyTo(inChunks(bytesOf("hello"), 2), bufferedSink(writable, 3)),
  ]);
  expect(text).toBe("hello");
});
