import fc from "fast-check";
import { expect, test } from "vitest";
import { diff } from "../../src/text/diff.ts";
import { pretty } from "../../src/text/pretty.ts";
import * as s from "../data/api.ts";
import { SEED } from "../support/settings.ts";

test("a table is a grid of its first and last rows", () => {
  const table = s.table({ n: [1, 2, 3, 400], name: ["null", "b", "c", null] });
  expect(pretty(table, { window: 1 }).split("\n")).toEqual([
    "    n  name",
    "int64  string",
    "-----  ------",
    '    1  "null"',
    "  ...  ...",
    "  400  null",
    "4 rows, 2 columns",
  ]);
});

test("long values are cut, and control characters are escaped", () => {
  expect(pretty(s.array(["😀😀😀😀😀😀", "a"]), { maxWidth: 4 })).toBe('[\n  "😀😀…,\n  "a"\n]');
  expect(pretty(s.table({ "\u001b[2J": ["\u009b"] }))).toMatch(/^\\u001b\[2J\n.*"\\u009b"/s);
});

test("a schema lists its metadata", () => {
  const schema = s.schema([s.field("a", s.int8(), { nullable: false, metadata: { unit: "m" } })], { by: "me" });
  expect(pretty(schema)).toBe('a: int8 not null\n  -- field metadata --\n  unit: "m"\n-- schema metadata --\nby: "me"');
  expect(pretty(schema, { showMetadata: false })).toBe("a: int8 not null");
});

test("a struct shows each of two fields with one name", () => {
  const type = s.struct([s.field("a", s.int8()), s.field("a", s.string())]);
  expect(pretty(s.scalar([1, "x"], type))).toBe('{a: 1, a: "x"}');
});

test("diff gives pyarrow's hunks", () => {
  expect(diff(s.array([1, 2, 3, null]), s.array([1, 5, 3, null, 7]))).toBe("@@ -1, +1 @@\n-2\n+5\n@@ -4, +4 @@\n+7\n");
  expect(diff(s.array(["a", "b", "c", "d"]), s.array(["b", "c"]))).toBe('@@ -0, +0 @@\n-"a"\n@@ -3, +2 @@\n-"d"\n');
  expect(diff(s.array([1, 2]), s.chunkedArray([[1], [2]]))).toBe("");
  expect(diff(s.array([1]), s.array(["a"]))).toMatch(/int64 and string/);
});

test("diff turns one column into the other in the fewest edits", () => {
  const digits = fc.array(fc.integer({ min: 0, max: 2 }), { maxLength: 12 });
  const longestCommon = (a, b) =>
    a.reduce(
      (above, x) => b.reduce((row, y, j) => [...row, x === y ? above[j] + 1 : Math.max(above[j + 1], row[j])], [0]),
      Array(b.length + 1).fill(0),
    )[b.length];
  fc.assert(
    fc.property(digits, digits, (a, b) => {
      const text = diff(s.array(a, s.int8()), s.array(b, s.int8()));
      const patched = [...a];
      for (const [, from, to, lines] of text.matchAll(/@@ -(\d+), \+(\d+) @@\n([^@]*)/g)) {
        const [removed, added] = [/-\d/g, /\+\d/g].map((line) => (lines.match(line) ?? []).map((x) => Number(x[1])));
        expect(a.slice(Number(from), Number(from) + removed.length)).toEqual(removed);
        patched.splice(Number(to), removed.length, ...added);
      }
      expect(patched).toEqual(b);
      expect(text.match(/^[-+]/gm) ?? []).toHaveLength(a.length + b.length - 2 * longestCommon(a, b));
    }),
    { seed: SEED, numRuns: 500 },
  );
});

test("diff gives one hunk where the edits are too many to search for", () => {
  const [a, b] = [1, 2].map((odd) => s.array(Array.from({ length: 2400 }, (_, i) => (i % 2 ? odd : 0))));
  expect(diff(a, b).match(/@@ .* @@/g)).toEqual(["@@ -1, +1 @@"]);
});
