import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as strings from "../../../src/compute/functions/strings/index.ts";
import { array } from "../../../src/data/from-values.ts";
import { simdStatus } from "../../../src/simd/module.ts";
import { largeString, string } from "../../../src/types/flat-types.ts";
import { SEED, withoutSimd } from "../../support/settings.ts";

/** Pairs of lower and upper case, as pyarrow maps them, of every size in UTF-8 and with sizes that differ. */
const PAIRS = ["aA", "aA", "aA", "bB", "bB", "  ", "éÉ", "ßẞ", "ɐⱯ", "ⱥȺ", "中中", "𐐨𐐀", "𠀀𠀀"].map((pair) => [
  ...pair,
]);
const letters = (pairs, maxLength) => fc.array(fc.constantFrom(...pairs), { maxLength, size: "max" });
const spell = (pairs, side) => pairs && pairs.map((pair) => pair[side]).join("");

/** Short and long rows, repeated over several blocks. ASCII rows come first, so later blocks differ in kind. */
function sample(seed) {
  const rows = (pairs) =>
    fc.sample(fc.option(fc.oneof(letters(pairs, 6), letters(pairs, 150))), { seed, numRuns: 101 });
  const [plain, mixed] = [rows(PAIRS.slice(0, 6)), rows(PAIRS)];
  return Array.from({ length: 9000 }, (_, i) => (i < 4200 ? plain : mixed)[i % 101]);
}

describe.each([
  ["string", string(), 0],
  ["sliced large_string", largeString(), 3],
])("%s", (_, type, offset) => {
  const rows = sample(SEED + offset);
  const [lower, upper] = [0, 1].map((side) => rows.map((row) => spell(row, side)));
  const [lowerColumn, upperColumn] = [lower, upper].map((values) => array(values, type).slice(offset));

  function check(compute, values, reference = (value) => value) {
    const expected = values.slice(offset).map((value) => (value === null ? null : reference(value)));
    for (const result of [compute(), withoutSimd(compute)]) {
      const actual = result.toArray().map((value) => (typeof value === "bigint" ? Number(value) : value));
      const row = expected.findIndex((value, i) => value !== actual[i]);
      expect([row, actual[row]]).toEqual([-1, expected[row]]);
    }
  }

  test("case changes keep rows apart when characters change size", () => {
    check(() => strings.utf8Upper(lowerColumn), upper);
    check(() => strings.utf8Lower(upperColumn), lower);
    check(() => strings.utf8Swapcase(upperColumn), lower);
    check(
      () => strings.asciiUpper(lowerColumn),
      lower,
      (value) => value.replace(/[ab]/g, (c) => c.toUpperCase()),
    );
    expect(simdStatus().uses.strings).toBeGreaterThan(0);
  });

  test("title case starts afresh in each row", () => {
    const titled = (value) => value.replace(/[ab]+/g, (word) => word[0].toUpperCase() + word.slice(1));
    check(() => strings.asciiTitle(lowerColumn), lower, titled);
    check(
      () => strings.asciiCapitalize(lowerColumn),
      lower,
      (value) => value.replace(/^[ab]/, titled),
    );
  });

  test("length counts code points", () => {
    check(
      () => strings.utf8Length(lowerColumn),
      lower,
      (value) => [...value].length,
    );
  });

  const long = lower.find((value) => value?.length > 70);
  test.each(["", "a", "ab", "aab", "ab a", "éß", long.slice(20, 68), long.slice(0, 60)])(
    "search for %j stays in its row",
    (pattern) => {
      check(
        () => strings.matchSubstring(lowerColumn, { pattern }),
        lower,
        (value) => value.includes(pattern),
      );
      check(
        () => strings.matchSubstring(upperColumn, { pattern, ignoreCase: true }),
        lower,
        (value) => value.includes(pattern),
      );
      check(
        () => strings.startsWith(lowerColumn, { pattern }),
        lower,
        (value) => value.startsWith(pattern),
      );
      check(
        () => strings.endsWith(lowerColumn, { pattern }),
        lower,
        (value) => value.endsWith(pattern),
      );
      check(
        () => strings.findSubstring(lowerColumn, { pattern }),
        lower,
        (value) => Buffer.from(value).indexOf(pattern),
      );
    },
  );
});

test("a row too long for a block takes the general path", () => {
  const column = array(["ab", `${"a".repeat(5_000_000)}é`]);
  expect(strings.findSubstring(column, { pattern: "é" }).toArray()).toEqual([-1, 5_000_000]);
  expect(strings.utf8Length(column).toArray()).toEqual([2, 5_000_001]);
});

test("rare matches are found in their own rows, and not across two", () => {
  const rare = {
    0: "needle",
    63: "nee",
    64: "dle",
    700: "needleneedle",
    4095: "a needle",
    4096: "nexdle",
    8999: "needle",
  };
  const values = Array.from({ length: 9000 }, (_, i) => rare[i] ?? (i % 500 < 40 ? "" : "hay".repeat(i % 4)));
  for (const pattern of ["needle", "eed", "dle"]) {
    const found = strings.matchSubstring(array(values), { pattern });
    expect(found.toArray()).toEqual(values.map((value) => value.includes(pattern)));
  }
});
