// The expected values are those of pyarrow 25.
import fc from "fast-check";
import { expect, test } from "vitest";
import * as pc from "../../../src/compute/public.ts";
import { array, chunkedArray, recordBatch, scalar, table } from "../../../src/data/from-values.ts";
import * as t from "../../../src/types/public.ts";
import { arrayOf } from "../../support/arbitraries.ts";
import { SEED } from "../../support/settings.ts";

const plain = (result) =>
  JSON.parse(
    JSON.stringify(result.toArray(), (_, value) =>
      typeof value === "bigint" ? Number(value) : Number.isNaN(value) ? "NaN" : value,
    ),
  );
const ints = (...values) => array(values, t.int32());

const structs = array(
  [{ a: 2, b: 1 }, null, { a: null, b: 1 }, { a: null, b: null }, { a: 1, b: 5 }, null],
  t.struct({ a: t.int32(), b: t.int32() }),
);
const columns = { a: ints(2, null, 1, 2), b: array(["x", "y", null, "a"]), s: structs.slice(0, 4) };
const rows = table(columns);
const lists = array([[1, 2, 3], null, [4], []], t.list(t.int32()));
const pairs = array([[1, 2], null, [3, 4]], t.fixedSizeList(t.int8(), 2));
const maps = array(
  [
    [
      ["a", 1],
      ["b", 2],
      ["a", 3],
    ],
    null,
    [],
  ],
  t.map(t.string(), t.int8()),
);
const gappy = array([NaN, null, 1, NaN, null], t.float64());

test.each([
  ["struct order", () => pc.arraySortIndices(structs, { nullPlacement: "at_start" }), [1, 3, 5, 2, 4, 0]],
  ["a struct's field as key", () => pc.sortIndices(structs, { sortKeys: [["b", "descending"]] }), [4, 0, 2, 1, 3, 5]],
  ["a path as key", () => pc.sortIndices(rows, { sortKeys: ".s.a" }), [0, 1, 2, 3]],
  [
    "null placement per key",
    () => pc.sortIndices(rows, { sortKeys: [["a", "descending", "at_start"], "b"] }),
    [1, 3, 0, 2],
  ],
  [
    "top rows with NaN",
    () => pc.selectKUnstable([1, null, NaN, 3], { k: 9, sortKeys: [["x", "descending"]] }),
    [3, 0, 2, 1],
  ],
  ["dense ranks of NaN", () => pc.rank(gappy, { tiebreaker: "dense" }), [2, 3, 1, 2, 3]],
  ["ranks with nulls first", () => pc.rank(gappy, { tiebreaker: "min", nullPlacement: "at_start" }), [3, 1, 5, 3, 1]],
  ["quantile ranks", () => pc.rankQuantile(gappy), [0.4, 0.8, 0.1, 0.4, 0.8]],
  [
    "limits that fall halfway",
    () => pc.winsorize(ints(1, 2, 3, 4, 5), { lowerLimit: 0.125, upperLimit: 0.625 }),
    [1, 2, 3, 3, 3],
  ],
  ["nonzero floats", () => pc.indicesNonzero(array([NaN, -0, 1, null], t.float64())), [0, 2]],
  ["repeated indices", () => pc.inversePermutation(ints(1, 1, null, 0)), [3, 1, null, null]],
  [
    "a longer inverse",
    () => pc.inversePermutation(ints(1, 0), { maxIndex: 3, outputType: t.int8() }),
    [1, 0, null, null],
  ],
  ["branches of two types", () => pc.ifElse([true, false], array([1, 2], t.int8()), 1.5), [1, 1.5]],
  ["a null branch", () => pc.ifElse([true, false], null, lists.slice(2)), [null, []]],
  ["a scalar condition", () => pc.ifElse(false, ints(1, 2), ints(3, 4)), [3, 4]],
  [
    "filling across chunks",
    () => pc.fillNullBackward(chunkedArray([ints(null), ints(1), ints(null, 2, null)])),
    [1, 1, 2, 2, null],
  ],
  [
    "a null in a replacing mask",
    () => pc.replaceWithMask(ints(1, 2, 3), [true, null, false], ints(9, 8, 7)),
    [9, null, 3],
  ],
  ["a scalar replacing mask", () => pc.replaceWithMask(ints(1, 2, 3), true, ints(9, 8, 7, 6)), [9, 8, 7]],
  ["a field by path", () => pc.structField(structs, { indices: ".a" }), [2, null, null, null, 1, null]],
  ["an element by a plain index", () => pc.listElement(lists.slice(0, 3), 0), [1, null, 4]],
  ["parents across chunks", () => pc.listParentIndices(chunkedArray([lists, lists])), [0, 0, 0, 2, 4, 4, 4, 6]],
  ["parents of fixed lists", () => pc.listParentIndices(pairs), [0, 0, 2, 2]],
  [
    "a padded slice",
    () => pc.listSlice(pairs, { start: 0, stop: 5, step: 2 }),
    [[1, null, null], null, [3, null, null]],
  ],
  ["a slice past the end", () => pc.listSlice(pairs, { start: 3 }), [[], null, []]],
  ["all items of a key", () => pc.mapLookup(maps, { queryKey: "a", occurrence: "all" }), [[1, 3], null, null]],
  [
    "runs of NaN and zeros",
    () => pc.runEndEncode(array([NaN, NaN, 0, -0, null, null], t.float64())).children[0],
    [2, 3, 4, 6],
  ],
])("%s", (_, run, expected) => {
  expect(plain(run())).toEqual(expected);
});

test.each([
  [() => pc.take(ints(1), ints(0, -1)), "INVALID", /row 1: the index -1 is out of bounds/],
  [() => pc.take(ints(1), [2n ** 32n]), "INVALID", /4294967296/],
  [() => pc.take(rows, ["a"]), "TYPE", /integer/],
  [() => pc.filter(rows, [true]), "INVALID", /same length/],
  [() => pc.sortIndices(rows), "INVALID", /needs a key/],
  [() => pc.sortIndices(rows, { sortKeys: [["a", "down"]] }), "INVALID", /descending/],
  [() => pc.partitionNthIndices(ints(1), { pivot: 2 }), "INVALID", /past the length/],
  [() => pc.winsorize(ints(1), { lowerLimit: 0.8, upperLimit: 0.2 }), "INVALID", /0.8 and 0.2/],
  [() => pc.inversePermutation(array(Array(128).fill(0), t.int8())), "INVALID", /cannot count 128/],
  [() => pc.choose(ints(0, 2), 1, 2), "INVALID", /row 1: the index 2/],
  [() => pc.caseWhen(array([{ a: true }, null]), 1, 2), "INVALID", /row 1/],
  [() => pc.caseWhen(array([{ a: true }]), 1, 2, 3), "INVALID", /got 3/],
  [() => pc.ifElse([true], 1, "a"), "TYPE", /common type/],
  [() => pc.replaceWithMask(ints(1, 2), [true, true], ints(9)), "INVALID", /2 rows, but there are 1/],
  [() => pc.makeStruct(ints(1, null), { fieldNullability: [false] }), "INVALID", /row 1/],
  [() => pc.listElement(lists, 0), "INVALID", /row 3/],
  [() => pc.listSlice(lists, { start: 0, returnFixedSizeList: true }), "INVALID", /needs a stop/],
  [() => pc.mapLookup(maps, { queryKey: scalar(null, t.string()), occurrence: "all" }), "INVALID", /null/],
  [() => pc.mapLookup(maps, { queryKey: 1, occurrence: "all" }), "TYPE", /string/],
])("refusal %#", (run, code, message) => {
  expect(run).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});

test.each([rows, recordBatch(columns)])("selections of a $kind give the same kind", (input) => {
  const mask = [true, null, false, true];
  const results = [
    pc.filter(input, mask),
    pc.filter(input, mask, { nullSelectionBehavior: "emit_null" }),
    pc.take(input, ints(3, null)),
    pc.dropNull(input),
  ];
  expect(results.map((result) => result.column("b").toArray())).toEqual([
    ["x", "a"],
    ["x", null, "a"],
    ["a", null],
    ["x", "a"],
  ]);
  expect(results.map(({ kind, numRows }) => [kind, numRows])).toEqual([2, 3, 2, 2].map((count) => [input.kind, count]));
});

test("partition_nth_indices leaves nothing greater before the pivot, and nothing less after it", () => {
  fc.assert(
    fc.property(arrayOf(t.int8()), fc.nat(), fc.constantFrom("at_start", "at_end"), (values, pick, nullPlacement) => {
      const pivot = pick % (values.length + 1);
      const indices = plain(pc.partitionNthIndices(values, { pivot, nullPlacement }));
      expect(indices.toSorted((a, b) => a - b)).toEqual([...Array(values.length).keys()]);
      const ordered = indices.map((row) => values.get(row) ?? (nullPlacement === "at_end" ? Infinity : -Infinity));
      const middle = ordered[pivot] ?? Infinity;
      expect(ordered.filter((value, i) => (i < pivot ? value > middle : value < middle))).toEqual([]);
    }),
    { seed: SEED },
  );
});
