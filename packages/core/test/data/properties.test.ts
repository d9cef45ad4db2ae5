import fc from "fast-check";
import { expect, test } from "vitest";
import { gather } from "../../src/data/gather.ts";
import { logicalValidityOf } from "../../src/data/logical-validity.ts";
import { array, concatArrays, nulls, repeat, Table } from "../../src/data/public.ts";
import { getBit } from "../../src/memory/bitmap.ts";
import { anyTable, anyType, arrayOf, arrayWithValues } from "../support/arbitraries.ts";
import { SEED } from "../support/settings.ts";

const check = (arbitraries, body, numRuns = 200) =>
  fc.assert(fc.property(...arbitraries, body), { seed: SEED, numRuns });

function expectHolds(actual, values) {
  actual.validate({ full: true });
  expect(actual.toArray()).toEqual(values);
}

test("an array gives back the values that it was built from, and knows which are null", () => {
  check(
    [arrayWithValues()],
    ({ values, array: built }) => {
      expectHolds(built, values);
      expect([...built]).toEqual(values);
      const validity = logicalValidityOf(built);
      const isNull = values.map((value) => value === null);
      expect(values.map((_, i) => built.isNull(i))).toEqual(isNull);
      expect(values.map((_, i) => validity !== null && !getBit(validity, i))).toEqual(isNull);
    },
    400,
  );
});

test("concatenation keeps every row in order", () => {
  check([anyType().chain((type) => fc.array(arrayOf(type), { minLength: 1, maxLength: 3 }))], (arrays) => {
    expectHolds(
      concatArrays(arrays),
      arrays.flatMap((part) => part.toArray()),
    );
  });
});

test("gather, nulls and repeat agree with indexing the values", () => {
  check([arrayWithValues(), fc.array(fc.nat())], ({ type, values, array: source }, picks) => {
    const rows = picks.map((pick) => (pick % (values.length + 1)) - 1);
    expectHolds(
      gather(source, Int32Array.from(rows)),
      rows.map((row) => values[row] ?? null),
    );
    expectHolds(nulls(2, type), [null, null]);
    if (values.length > 0) expectHolds(repeat(source.scalar(0), 2), [values[0], values[0]]);
  });
});

test("two rows are equal just when their values are", () => {
  const identical = { nansEqual: true, signedZerosEqual: false };
  check([arrayWithValues(anyType(), { maxLength: 6 })], ({ type, values, array: sliced }) => {
    const fresh = array(values, type);
    expect(sliced.equals(fresh, identical)).toBe(true);
    values.forEach((left, i) => {
      const matches = values.map((_, j) => sliced.scalar(i).equals(fresh.scalar(j), identical));
      expect(matches).toEqual(
        values.map((right) => expect.objectContaining({ v: [left] }).asymmetricMatch({ v: [right] })),
      );
    });
  });
});

test("a table has the same rows in batches, in slices and in one chunk", () => {
  check(
    [anyTable(), fc.integer({ min: 1, max: 9 })],
    (table, size) => {
      const rows = table.toRows();
      const batches = table.toBatches(size);
      expect(batches.every(({ numRows }) => numRows > 0 && numRows <= size)).toBe(true);
      expect(batches.flatMap((batch) => batch.toRows())).toEqual(rows);
      expect([...table.slice(size, 7)]).toEqual(rows.slice(size, size + 7));
      expect(rows.map((_, i) => table.column(0).get(i))).toEqual(rows.map((row) => row.c0));
      expect(Table.fromBatches(batches, table.schema).equals(table.combineChunks(), { nansEqual: true })).toBe(true);
    },
    60,
  );
});
