import fc from "fast-check";
import { expect, test } from "vitest";
import { framed, readFrames } from "../../src/rpc/frames.ts";
import { httpUrlOf, isSameServer } from "../../src/rpc/location.ts";
import { message } from "../../src/rpc/message.ts";

const hex = (text) => new Uint8Array(Buffer.from(text, "hex"));
const Inner = message("Inner", { a: [1, "int32"] });
const Outer = message("Outer", { b: [2, "string"], c: [3, Inner], f: [6, "int32", "repeated"], big: [7, "int64"] });

test("messages have the bytes of the examples in protobuf's encoding guide", () => {
  expect(Inner.encode({ a: 150 })).toEqual(hex("089601"));
  expect(Outer.encode({ b: "testing", c: { a: 150 } })).toEqual(hex("120774657374696e671a03089601"));
  expect(Outer.decode(hex("3206038e029ea705"))).toEqual({ b: "", c: undefined, f: [3, 270, 86942], big: 0n });
  expect(Outer.decode(hex("38feffffffffffffffff01089601")).big).toBe(-2n);
});

test("any bytes decode, or fail with a SheafError", () => {
  const property = fc.property(fc.uint8Array({ max: 0x3f }), (bytes) => {
    try {
      expect(Outer.decode(bytes).f).toBeInstanceOf(Array);
    } catch (error) {
      expect(error).toMatchObject({ name: "SheafError", code: "INVALID" });
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

async function framesOf(bytes, step) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += step) yield bytes.subarray(at, at + step);
  }
  const frames = [];
  for await (const { data } of readFrames(chunks(), 100)) frames.push(new Uint8Array(data));
  return frames;
}

test("frames are found in chunks of any size", async () => {
  const property = fc.asyncProperty(
    fc.array(fc.uint8Array()),
    fc.integer({ min: 1, max: 30 }),
    async (messages, step) => {
      expect(await framesOf(Buffer.concat(messages.flatMap((one) => framed([one]))), step)).toEqual(messages);
    },
  );
  await fc.assert(property, { seed: 1 });
});

test("a cut, oversized or compressed frame is refused", async () => {
  await expect(framesOf(hex("000000000201"), 1)).rejects.toThrow("middle of a message");
  await expect(framesOf(hex("00ffffffff"), 1)).rejects.toMatchObject({ code: "LIMIT" });
  await expect(framesOf(hex("0100000000"), 1)).rejects.toMatchObject({ code: "UNSUPPORTED" });
});

test("locations", () => {
  expect(httpUrlOf("grpc+tls://a.test:1")).toBe("https://a.test:1");
  expect(httpUrlOf("http://a.test/flight/")).toBe("http://a.test/flight");
  for (const bad of ["a.test:1", "ftp://a.test", "grpc://", "grpc://me:secret@a.test"]) {
    expect(() => httpUrlOf(bad)).toThrow(/^(?!.*secret)A server's location/);
  }
  const same = (advertised) => isSameServer("http://127.0.0.1:5", advertised);
  expect(["grpc://0.0.0.0:5", "grpc+tcp://localhost:5", "arrow-flight-reuse-connection://?"].map(same)).toEqual([
    true,
    true,
    true,
  ]);
  expect(["grpc://127.0.0.1:6", "grpc://127.0.0.2:5", "grpc://a.test:5", "s3://b"].map(same)).toEqual([
    false,
    false,
    false,
    false,
  ]);
});
