import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scalarFunction, vectorFunction } from "../../../src/compute/exec/declare.ts";
import { anyType } from "../../../src/compute/exec/matchers.ts";
import { bindScalar } from "../../../src/compute/exec/scalar-executor.ts";
import { add, divide } from "../../../src/compute/functions/arithmetic/index.ts";
import { callFunction, listFunctions } from "../../../src/compute/registry.ts";
import { ChunkedArray } from "../../../src/data/chunked-array.ts";
import { array, scalar, table } from "../../../src/data/from-values.ts";
import { int8, int16, int32, string, stringView, uint8 } from "../../../src/types/flat-types.ts";
import { dictionary } from "../../../src/types/nested-types.ts";
import { SEED } from "../../support/settings.ts";

const ints = (...values) => array(values, int32());
const failure = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });

function cut(values, places) {
  const edges = [0, ...places.map((place) => place % (values.length + 1)).sort((a, b) => a - b), values.length];
  return new ChunkedArray(
    values.type,
    edges.slice(1).map((end, i) => values.slice(edges[i], end - edges[i])),
  );
}

/** A function that returns its argument, and records what its kernel was given. */
function spy(input, traits = {}) {
  const seen = [];
  const run = ({ args }) => (seen.push(args[0]), args.at(-1));
  const kernels = [{ inputs: [input], output: (types) => types.at(-1), nulls: "propagate", run, ...traits }];
  return { seen, call: scalarFunction({ name: "spy", summary: "", parameters: ["first", "...others"], kernels }) };
}

describe("shapes", () => {
  test("the result is chunked if any argument is, and a scalar only if all are", () => {
    const [one, plain, chunked] = [scalar(1, int32()), ints(1, 2), cut(ints(1, 2), [1])];
    const pairs = [
      [one, one],
      [one, plain],
      [plain, plain],
      [plain, chunked],
      [chunked, one],
    ];
    expect(pairs.map(([x, y]) => add(x, y).kind)).toEqual(["scalar", "array", "array", "chunked", "chunked"]);
  });

  test("columns may be cut at different places", () => {
    const value = fc.option(fc.integer({ min: -99, max: 99 }));
    const places = fc.array(fc.nat(), { maxLength: 5 });
    const property = fc.property(
      fc.array(fc.tuple(value, value), { size: "medium" }),
      places,
      places,
      (pairs, ...cuts) => {
        const [x, y] = cuts.map((at, side) => cut(ints(...pairs.map((pair) => pair[side])), at));
        expect(add(x, y).toArray()).toEqual(pairs.map(([a, b]) => (a === null || b === null ? null : a + b)));
      },
    );
    fc.assert(property, { seed: SEED });
  });

  test("no chunks give no rows, of the right type", () => {
    const result = add(new ChunkedArray(int8(), []), new ChunkedArray(uint8(), []));
    expect([result.type, result.length]).toEqual([int16(), 0]);
  });

  test("a null scalar makes every row null, and no row fail", () => {
    expect(divide(scalar(null, int32()), ints(0, 1)).toArray()).toEqual([null, null]);
    expect(add(ints(1), null).toArray()).toEqual([null]);
  });

  test("a scalar is repeated to each batch's length, unless the kernel keeps it", () => {
    const lengths = (traits) => {
      const { seen, call } = spy(int32(), traits);
      call(scalar(1, int32()), cut(ints(1, 2, 3, 4, 5, 6), [2, 5]));
      return seen.map((arg) => arg.length);
    };
    expect([lengths({}), lengths({ scalars: "keep" })]).toEqual([
      [2, 3, 1],
      [1, 1, 1],
    ]);
  });

  test("a bound function notices a new scalar", () => {
    const { run } = bindScalar(add.declaration, [int32(), int8()]);
    expect([1, 2].map((n) => run([ints(10), scalar(n, int8())], 1).get(0))).toEqual([11, 12]);
  });

  test("a vector function sees the whole column, and keeps it chunked unless it is contiguous", () => {
    const kernels = [{ inputs: [anyType], output: int32(), run: ([values]) => ints(values.length) }];
    const results = [false, true].map((contiguous) =>
      vectorFunction({ name: "size", summary: "", parameters: ["values"], contiguous, kernels })(
        cut(ints(1, 2, 3), [1]),
      ),
    );
    expect(results.map((result) => [result.kind, result.toArray()])).toEqual([
      ["chunked", [3]],
      ["array", [3]],
    ]);
  });
});

describe("encoded columns", () => {
  test("are decoded only for a kernel that does not take them", () => {
    const views = array(["a", null], stringView());
    expect([spy(anyType), spy(string())].map(({ call }) => call(views).type.id)).toEqual(["string_view", "string"]);
  });

  test("a dictionary's entries are computed once each", () => {
    const { seen, call } = spy(string());
    const values = ["a", "b", null, "a", "b"];
    expect(call(array(values, dictionary(int8(), string()))).toArray()).toEqual(values);
    expect(seen.map((arg) => arg.length)).toEqual([2]);
  });

  test("an entry fails only in a row that uses it", () => {
    const divisors = array([2, 2, 2, 0], dictionary(int8(), int32()));
    expect(divide(scalar(6, int32()), divisors.slice(0, 3)).toArray()).toEqual([3, 3, 3]);
    expect(() => divide(scalar(6, int32()), divisors)).toThrow(/row 3/);
  });
});

describe("errors", () => {
  test.each([
    [() => callFunction("subtrct", [1, 2]), "NOT_FOUND", /no function "subtrct".*subtract/],
    [() => callFunction("add", ints(1)), "INVALID", /as a list/],
    [() => add(ints(1)), "INVALID", /add takes 2 arguments \(x, y\), and got 1/],
    [() => add(["a"], [true]), "TYPE", /add does not take \(string, bool\). It takes \(integer, integer\)/],
    [() => add(ints(1), ints(1, 2)), "INVALID", /same length, and have 1 and 2/],
    [() => add(table({ a: [1] }), 1), "TYPE", /not a whole table/],
    [() => divide(ints(1, 2, 3, 4), cut(ints(1, 1, 1, 0), [2])), "INVALID", /^divide, row 3: cannot take 4 and 0/],
    [() => add(cut(array([1n, 2n, 2n ** 60n + 1n]), [2]), 0.5), "INVALID", /^add, row 2: .*1152921504606846977/],
  ])("%#: says what is wrong, and where", (action, code, message) => {
    expect(action).toThrow(failure(code, message));
  });
});

test("every declaration can be listed as plain data", () => {
  const functions = structuredClone(listFunctions());
  expect(functions.find(({ name }) => name === "round")).toMatchObject({
    kind: "scalar",
    family: "math",
    parameters: ["x"],
    options: [
      { name: "ndigits", default: 0 },
      { name: "roundMode", default: "half_to_even" },
    ],
  });
});
