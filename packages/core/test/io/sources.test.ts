import { once } from "node:events";
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { InputStream, openRandomAccess, openStream, segment, toReadableStream } from "../../src/io/public.ts";
import { bytesOf, drain, inChunks, sheafError, shifted } from "../support/bytes.ts";

const DATA = bytesOf("first line\nsecond line\nend");

describe.each(
  Object.entries({
    bytes: () => shifted(DATA, 3),
    "a Buffer": () => Buffer.from(DATA),
    "an ArrayBuffer": () => DATA.slice().buffer,
    "a Blob": () => new Blob([DATA]),
    "a Response": () => new Response(DATA),
    "a web stream": () => toReadableStream(inChunks(DATA, 4)),
    "a Node stream": () => Readable.from(inChunks(DATA, 4)),
    "an async iterable": () => inChunks(DATA, 1),
    "a user's object": () => ({ size: DATA.length, read: (offset, length) => DATA.slice(offset, offset + length) }),
  }),
)("%s", (_, make) => {
  test("is read from start to end", async () => expect(await drain((await openStream(make())).chunks)).toEqual(DATA));

  test("is read by ranges, until closed", async () => {
    const source = await openRandomAccess(make());
    expect(source.size).toBe(DATA.length);
    expect(await source.read(11, 6)).toEqual(bytesOf("second"));
    expect(await source.read(23, 99)).toEqual(bytesOf("end"));
    expect(await source.read(99, 1)).toEqual(bytesOf(""));
    await expect(source.read(-1, 1)).rejects.toThrow(sheafError("INVALID", /offset/));
    await source.close();
    await expect(source.read(0, 1)).rejects.toThrow(sheafError("IO", /closed/));
  });
});

test.each([null, undefined, 7, {}, [1, 2]])("%j is not a source", async (value) => {
  await expect(openStream(value)).rejects.toThrow(sheafError("TYPE", /A source is/));
});

test("a File keeps its name and size", async () => {
  expect(await openStream(new File([DATA], "a.csv"))).toMatchObject({ name: "a.csv", size: DATA.length });
});

test("a user's source that fails or reads short gives an IO error with the place", async () => {
  const short = await openRandomAccess({ size: 10, read: () => new Uint8Array(1) });
  await expect(short.read(2, 5)).rejects.toThrow(sheafError("IO", /5 bytes at byte 2 gave 1/));
  const failing = await openRandomAccess({ size: 10, read: () => Promise.reject(new Error("unplugged")) });
  await expect(failing.read(2, 5)).rejects.toThrow(sheafError("IO", /at byte 2: unplugged/));
});

test("a segment sees only its range, and leaves its source open", async () => {
  const whole = await openRandomAccess(DATA);
  const part = segment(whole, 11, 6);
  expect(await drain((await openStream(part)).chunks)).toEqual(bytesOf("second"));
  await part.close();
  expect(await segment(whole, 23, 99).read(1, 99)).toEqual(bytesOf("nd"));
});

test("an abort ends a read that is waiting, and cancels the stream", async () => {
  const cancel = vi.fn();
  const controller = new AbortController();
  const { chunks } = await openStream(new ReadableStream({ cancel }), { signal: controller.signal });
  const reading = drain(chunks);
  setTimeout(() => controller.abort());
  await expect(reading).rejects.toThrow(sheafError("CANCELLED"));
  expect(cancel).toHaveBeenCalledOnce();
});

test("a stream opened for random access is held only up to the limit", async () => {
  await expect(openRandomAccess(inChunks(DATA, 4), { limits: { maxDecodedBytes: 9 } })).rejects.toThrow(
    sheafError("LIMIT"),
  );
});

test.each([1, 4, 100])("an InputStream peeks, skips and reads lines across chunks of %i bytes", async (size) => {
  const input = new InputStream(inChunks(DATA, size));
  expect(await input.peek(5)).toEqual(bytesOf("first"));
  expect(await input.skip(6)).toBe(6);
  expect(await input.readLine()).toEqual(bytesOf("line\n"));
  expect(await input.read(6)).toEqual(bytesOf("second"));
  expect(input.position).toBe(17);
  expect(await input.read(2 ** 40)).toEqual(bytesOf(" line\nend"));
  expect([await input.skip(1), await input.readLine()]).toEqual([0, bytesOf("")]);
  await input.close();
  await expect(input.read(1)).rejects.toThrow(sheafError("IO", /closed/));
});

describe("a URL", () => {
  let base;
  let version = "1";
  const requests = [];
  const server = createServer(({ url, headers }, response) => {
    requests.push(headers);
    const [, first, last] = /(\d+)-(\d+)/.exec(headers.range ?? "") ?? [];
    if (url.startsWith("/missing")) return response.writeHead(404).end();
    if (first === undefined || url === "/whole") return response.end(DATA);
    if (url === "/empty") return response.writeHead(416).end();
    const range = url === "/hidden" ? {} : { "content-range": `bytes ${first}-${last}/${DATA.length}` };
    response.writeHead(206, { ...range, etag: version }).end(DATA.subarray(Number(first), Number(last) + 1));
  });
  beforeAll(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    base = `http://127.0.0.1:${server.address().port}`;
  });
  afterAll(() => server.close().closeAllConnections());

  test("is streamed, with its name and size", async () => {
    const stream = await openStream(new URL(`${base}/my%20data.csv?v=2`));
    expect(stream).toMatchObject({ name: "my data.csv", size: DATA.length });
    expect(await drain(stream.chunks)).toEqual(DATA);
  });

  test("is read by ranges, with the caller's headers, and not across a change", async () => {
    const source = await openRandomAccess(`${base}/ranges`, { headers: { "x-key": "k" } });
    expect(await source.read(11, 6)).toEqual(bytesOf("second"));
    expect(requests.at(-1)).toMatchObject({ range: "bytes=11-16", "x-key": "k" });
    version = "2";
    await expect(source.read(0, 5)).rejects.toThrow(sheafError("IO", /changed/));
  });

  test.each(["whole", "hidden"])("is read whole where ranges are of no use (%s)", async (path) => {
    expect(await (await openRandomAccess(`${base}/${path}`)).read(11, 6)).toEqual(bytesOf("second"));
  });

  test("may be empty", async () => expect((await openRandomAccess(`${base}/empty`)).size).toBe(0));

  test("that is missing is named without its query", async () => {
    await expect(openStream(`${base}/missing?token=secret`)).rejects.toThrow(
      sheafError("NOT_FOUND", /missing": .* 404/),
    );
  });
});
