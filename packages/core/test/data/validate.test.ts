import fc from "fast-check";
import { expect, test } from "vitest";
import { isSheafError } from "../../src/base/error.ts";
import { partsOf } from "../../src/data/array.ts";
import { gather } from "../../src/data/gather.ts";
import { slicedArray } from "../support/arbitraries.ts";
import { SEED } from "../support/settings.ts";
import * as s from "./api.ts";
import { array, expectFailure, fromBuffers } from "./api.ts";

const i32 = (...values) => Int32Array.of(...values);
const i64 = (...values) => BigInt64Array.from(values, BigInt);
const three = array([1, 2, 3], s.int8());
const abc = new TextEncoder().encode("abcdefghijklmnop");
const encoded = (indexType) => s.dictionary(indexType, s.int8());
const runs = (...ends) => ({
  type: s.runEndEncoded(s.int32(), s.int8()),
  length: 3,
  children: [array(ends, s.int32()), three],
});

test.each([
  [{ type: s.int32(), length: 2, buffers: [i32(1)] }, /length 4, but the rows need 8/],
  [{ type: s.int32(), length: 1, offset: 1, buffers: [i32(1)] }, /need 8/],
  [{ type: s.int32(), length: -1, buffers: [i32(1)] }, /whole numbers/],
  [{ type: s.int32(), length: 1 }, /1 buffers/],
  [{ type: s.int8(), length: 9, validity: new Uint8Array(1), buffers: [abc] }, /validity bitmap/],
  [{ type: s.int8(), length: 2, nullCount: 0, validity: Uint8Array.of(1), buffers: [abc] }, /null count/],
  [{ type: s.string(), length: 2, buffers: [i32(0, 3, 2), abc] }, /^Row 1: the offsets 3 to 2/],
  [{ type: s.string(), length: 1, buffers: [i32(-1, 2), abc] }, /^Row 0/],
  [{ type: s.string(), length: 1, buffers: [i32(0, 17), abc] }, /^Row 0/],
  [{ type: s.largeString(), length: 2, buffers: [i64(0, 2 ** 32 + 1, 2), abc] }, /^Row 0/],
  [{ type: s.stringView(), length: 1, buffers: [i32(13, 0, 1, 0), abc] }, /buffer 1 does not exist/],
  [{ type: s.stringView(), length: 1, buffers: [i32(13, 0, 0, 4), abc] }, /4 to 17/],
  [{ type: s.stringView(), length: 1, buffers: [i32(-1, 0, 0, 4), abc] }, /^Row 0/],
  [{ type: s.list(s.int8()), length: 1, buffers: [i32(0, 4)], children: [three] }, /^Row 0/],
  [{ type: s.list(s.int16()), length: 1, buffers: [i32(0, 1)], children: [three] }, /^Field "item": The type is int8/],
  [{ type: s.listView(s.int8()), length: 1, buffers: [i32(2), i32(2)], children: [three] }, /^Row 0/],
  [{ type: s.fixedSizeList(s.int8(), 2), length: 2, children: [three] }, /need 4/],
  [{ type: s.struct({ a: s.int8() }), length: 3, offset: 1, children: [three] }, /need 4/],
  [{ type: s.sparseUnion({ a: s.int8() }), length: 1, buffers: [Int8Array.of(-1)], children: [three] }, /no type code/],
  [{ type: s.denseUnion({ a: s.int8() }), length: 1, buffers: [Int8Array.of(0), i32(3)], children: [three] }, /^Row 0/],
  [{ type: encoded(s.int32()), length: 2, buffers: [i32(2, 3)], dictionary: three }, /^Row 1: index 3/],
  [{ type: encoded(s.int64()), length: 1, buffers: [i64(2 ** 32)], dictionary: three }, /^Row 0/],
  [
    { type: encoded(s.int8()), length: 1, buffers: [Int8Array.of(-1)], dictionary: array(new Int8Array(300)) },
    /index -1/,
  ],
  [{ type: encoded(s.int32()), length: 0, buffers: [i32()] }, /dictionary is missing/],
  [runs(2, 2, 3), /^Run 1/],
  [runs(1, 2), /need 3/],
  [runs(1, 2, 3, 4), /run values/],
])("unsound parts %# are refused", (parts, message) => {
  expectFailure(() => fromBuffers(parts), "INVALID", message);
});

test.each([
  [{ type: s.string(), length: 2, buffers: [i32(0, 1, 2), Uint8Array.of(0xc3, 0xa9)] }, /UTF-8/],
  [{ type: s.decimal32(2), length: 1, buffers: [i32(-100)] }, /too many digits/],
  [{ type: s.date64(), length: 1, buffers: [i64(1)] }, /whole day/],
  [{ type: s.time32("s"), length: 1, buffers: [i32(86_400)] }, /within a day/],
  [{ type: s.binaryView(), length: 1, buffers: [i32(13, 0, 0, 0), abc] }, /prefix/],
  [
    { type: s.denseUnion({ a: s.int8() }), length: 2, buffers: [new Int8Array(2), i32(1, 0)], children: [three] },
    /backwards/,
  ],
])("value rule %# is checked by full validation alone", (parts, message) => {
  const readable = fromBuffers(parts);
  expectFailure(() => readable.validate({ full: true }), "INVALID", message);
});

test("what lies under a null, and the offsets of no rows, are not looked at", () => {
  const validity = Uint8Array.of(0);
  expect(
    fromBuffers({ type: encoded(s.int32()), length: 1, validity, buffers: [i32(99)], dictionary: three }).toArray(),
  ).toEqual([null]);
  expect(fromBuffers({ type: s.string(), length: 0, buffers: [i32(), i32()] }, { full: true }).toArray()).toEqual([]);
});

test("a buffer is copied only when it is misaligned", () => {
  const memory = new Uint8Array(24).fill(1);
  const at = (start) => fromBuffers({ type: s.int32(), length: 2, buffers: [memory.subarray(start)] });
  expect([4, 5].map((start) => at(start).buffers[0].buffer === memory.buffer)).toEqual([true, false]);
  expect(at(5).toArray()).toEqual([0x01010101, 0x01010101]);
});

test("an array with one byte changed is refused, or else can be read, gathered and joined", () => {
  const property = fc.property(slicedArray(undefined, { minLength: 1 }), fc.nat(), fc.nat(255), (sound, at, byte) => {
    const buffers = sound.buffers.map((buffer) => buffer.slice());
    if (buffers[0]?.length > 0) buffers[0][at % buffers[0].length] = byte;
    let changed;
    try {
      changed = fromBuffers({ ...partsOf(sound), buffers });
    } catch (error) {
      return (expect(isSheafError(error)).toBe(true), true);
    }
    const values = changed.toArray();
    expect(values).not.toContain(undefined);
    expect(gather(changed, Int32Array.from(values.keys())).toArray()).toEqual(values);
    expect(s.concatArrays([changed, changed]).toArray()).toEqual([...values, ...values]);
  });
  fc.assert(property, { seed: SEED, numRuns: 400 });
});

test("viewAs reads the same memory as another type of the same layout", () => {
  expect(s.viewAs(array([1, null], s.float32()), s.uint32()).toArray()).toEqual([0x3f800000, null]);
  expect(s.viewAs(s.chunkedArray([[["a"]]]), s.list(s.binary())).toArray()).toEqual([[Uint8Array.of(97)]]);
  expectFailure(() => s.viewAs(three, s.int16()), "TYPE", /another layout/);
});

test("an index is refused at any row and width just when it is out of range", () => {
  const kinds = [
    [s.int8(), Int8Array],
    [s.uint8(), Uint8Array],
    [s.int16(), Int16Array],
    [s.uint16(), Uint16Array],
    [s.int32(), Int32Array],
  ];
  const indices = fc.array(fc.oneof({ weight: 9, arbitrary: fc.nat(3) }, fc.integer({ min: -2, max: 300 })), {
    maxLength: 11,
  });
  const property = fc.property(
    fc.constantFrom(...kinds),
    indices,
    fc.constantFrom(0, 3, 4, 127, 128, 200),
    (kind, numbers, size) => {
      const stored = kind[1].from(numbers);
      const make = () =>
        fromBuffers({
          type: encoded(kind[0]),
          length: stored.length,
          buffers: [stored],
          dictionary: array(new Int8Array(size)),
        });
      const row = stored.findIndex((index) => index < 0 || index >= size);
      if (row < 0) expect(make().length).toBe(stored.length);
      else expectFailure(make, "INVALID", new RegExp(`^Row ${row}:`));
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 1000 });
});
