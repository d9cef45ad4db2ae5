import fc from "fast-check";
import { expect, test } from "vitest";
import {
  dictionaryDecode,
  dictionaryEncode,
  unique,
  valueCounts,
} from "../../../src/compute/functions/hashing/index.ts";
import { indexIn, isIn } from "../../../src/compute/functions/sets/index.ts";
import { array } from "../../../src/data/from-values.ts";
import * as t from "../../../src/types/flat-types.ts";
import { dictionary } from "../../../src/types/nested-types.ts";
import { chunkedArrayOf, flatType } from "../../support/arbitraries.ts";
import { SEED } from "../../support/settings.ts";
import { show } from "../conformance/same-answer.ts";

const columns = flatType().chain((type) => chunkedArrayOf(type, 12));
const texts = (column) => column.toArray().map(show);

test("unique, value_counts and dictionary_encode go by first appearance", () => {
  fc.assert(
    fc.property(columns, fc.constantFrom("mask", "encode"), (column, nullEncoding) => {
      const values = texts(column);
      const distinct = [...new Set(values)];
      expect(texts(unique(column))).toEqual(distinct);
      expect(
        valueCounts(column)
          .toArray()
          .map(({ counts }) => Number(counts)),
      ).toEqual(distinct.map((value) => values.filter((other) => other === value).length));
      const encoded = dictionaryEncode(column, { nullEncoding });
      encoded.validate();
      expect(texts(encoded.chunks[0].dictionary)).toEqual(
        distinct.filter((one) => nullEncoding === "encode" || one !== "null"),
      );
      expect(texts(dictionaryDecode(encoded))).toEqual(values);
    }),
    { seed: SEED },
  );
});

test("index_in gives the first position, on plain and on dictionary columns", () => {
  fc.assert(
    fc.property(columns, fc.boolean(), (column, skipNulls) => {
      const valueSet = column.slice(2, 5);
      const positions = texts(column).map((one) => (skipNulls && one === "null" ? -1 : texts(valueSet).indexOf(one)));
      for (const searched of [column, dictionaryEncode(column), dictionaryEncode(column, { nullEncoding: "encode" })]) {
        expect(indexIn(searched, { valueSet, skipNulls }).toArray()).toEqual(
          positions.map((at) => (at < 0 ? null : at)),
        );
        expect(isIn(searched, { valueSet, skipNulls }).toArray()).toEqual(positions.map((at) => at >= 0));
      }
    }),
    { seed: SEED },
  );
});

test("a look-up spans batches", () => {
  const values = Int32Array.from({ length: 70_003 }, (_, i) => i % 7);
  expect(
    isIn(values, { valueSet: [6, 2] })
      .toArray()
      .join(),
  ).toBe([...values].map((v) => v === 6 || v === 2).join());
});

test("a set of another type is matched as pyarrow matches it", () => {
  const small = array([1, 2, 44, null], t.int8());
  expect(isIn(small, { valueSet: [1, 2.5, 300] }).toArray()).toEqual([true, false, false, false]);
  expect(isIn(small, { valueSet: ["2", null] }).toArray()).toEqual([false, true, false, true]);
  expect(isIn(small, { valueSet: [] }).toArray()).toEqual([false, false, false, false]);
  expect(isIn(array([null], t.nullType()), { valueSet: [1, null] }).toArray()).toEqual([true]);
  expect(isIn(array([1, 2], dictionary(t.int8(), t.int8())), { valueSet: [2, 300] }).toArray()).toEqual([false, true]);
  expect(() => isIn(["1"], { valueSet: [1] })).toThrow(expect.objectContaining({ code: "TYPE" }));
  const valueSet = array([], t.timestamp("s", "UTC"));
  expect(() => isIn(array([], t.timestamp("s")), { valueSet })).toThrow(/cannot look for/);
});
