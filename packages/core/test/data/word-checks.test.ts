/** The checks that take several words at a time, against the same checks made row by row. */
import fc from "fast-check";
import { expect, test } from "vitest";
import * as s from "../../src/index.ts";
import { countBits, getBit } from "../../src/memory/bitmap.ts";
import { SEED } from "../support/settings.ts";

test.each([
  [s.int8(), Int8Array, 8],
  [s.uint8(), Uint8Array, 8],
  [s.int16(), Int16Array, 16],
  [s.uint16(), Uint16Array, 16],
  [s.int32(), Int32Array, 32],
  [s.uint32(), Uint32Array, 32],
])("indices of %o are refused exactly when one is outside the dictionary", (indexType, Indices, bits) => {
  const top = 2 ** (bits - 1);
  const sizes = [1, 100, top - 1, top, top + 1, 2 * top - 1, 2 * top, 2 * top + 5];
  for (const size of sizes) {
    const dictionary = s.fromBuffers({ type: s.nullType(), length: size });
    const type = s.dictionary(indexType, s.nullType());
    for (const index of [size - 1, size, top - 1, top, -1]) {
      for (const row of [0, 1, 2, 3, 5, 10, 15, 31, 34]) {
        const indices = new Indices(35).fill(Math.min(size, top) - 1).with(row, index);
        const build = () => s.fromBuffers({ type, length: indices.length, buffers: [indices], dictionary });
        if (indices[row] >= 0 && indices[row] < size) build();
        else expect(build).toThrow(`Row ${row}: index ${indices[row]} is outside`);
      }
    }
  }
});

test("countBits counts any range", () => {
  const counts = (bytes, start) => {
    const bits = Array.from({ length: 8 * bytes.length - start }, (_, i) => getBit(bytes, start + i));
    return countBits(bytes, start, bits.length) === bits.filter(Boolean).length;
  };
  fc.assert(fc.property(fc.uint8Array({ minLength: 8, maxLength: 200, size: "max" }), fc.nat(63), counts), {
    seed: SEED,
  });
});
