import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bindScalar } from "../../../src/compute/exec/scalar-executor.ts";
import * as s from "../../../src/compute/functions/strings/index.ts";
import { withType, withValidity } from "../../../src/data/assemble.ts";
import { array } from "../../../src/data/from-values.ts";
import { binary, fixedSizeBinary, largeString, string } from "../../../src/types/flat-types.ts";
import { SEED, withoutSimd } from "../../support/settings.ts";

const words = (alphabet, maxLength) => fc.string({ unit: fc.constantFrom(...alphabet), maxLength });
const bytes = (...values) =>
  array(
    values.map((value) => value && Uint8Array.from(value)),
    binary(),
  );
const failure = (code, message = /./) => expect.objectContaining({ code, message: expect.stringMatching(message) });

describe("Unicode, as pyarrow has it", () => {
  test("each character maps to one", () => {
    expect(s.utf8Upper(["ßᾀᾳŉﬁǆı"]).get(0)).toBe("ẞᾈᾼŉﬁǄI");
    expect(s.utf8Lower(["İΑΣ"]).get(0)).toBe("iασ");
    expect(s.utf8Swapcase(["ǅaÉ"]).get(0)).toBe("ǅAé");
    expect(s.utf8Title(["o'nEIL 2éB"]).get(0)).toBe("O'Neil 2Éb");
  });

  test("classes", () => {
    const numerals = ["٣", "²", "Ⅷ", "", null];
    expect(s.utf8IsDecimal(numerals).toArray()).toEqual([true, false, false, false, null]);
    expect(s.utf8IsDigit(numerals).toArray()).toEqual([true, true, false, false, null]);
    expect(s.utf8IsNumeric(numerals).toArray()).toEqual([true, true, true, false, null]);
    expect(s.utf8IsSpace(["\x1c\x85", "\ufeff"]).toArray()).toEqual([true, false]);
  });

  test("ignoring case folds as RE2 does", () => {
    const matches = (values, pattern) => s.matchSubstring(values, { pattern, ignoreCase: true }).toArray();
    expect(matches(["\u212aſ", "KS"], "ks")).toEqual([true, true]);
    expect(matches(["İ", "ı", "I"], "i")).toEqual([false, false, true]);
    expect(matches(["ς", "Σ"], "σ")).toEqual([true, true]);
  });

  test("binary values are Latin-1, where only ASCII has case", () => {
    const values = bytes([0xe9], [0xc9], [0xc3, 0xa9]);
    expect(s.matchSubstringRegex(values, { pattern: "\\pL", ignoreCase: true }).toArray()).toEqual([true, true, true]);
    expect(s.matchSubstringRegex(values, { pattern: "^.$" }).toArray()).toEqual([true, true, false]);
    expect(s.matchSubstringRegex(values, { pattern: "\\xe9", ignoreCase: true }).toArray()).toEqual([
      true,
      false,
      false,
    ]);
  });

  test.each([
    [[0xff]],
    [[0x80]],
    [[0xc3]],
    [[0xc0, 0x80]],
    [[0xe0, 0x80, 0x80]],
    [[0xed, 0xa0, 0x80]],
    [[0xf4, 0x90, 0x80, 0x80]],
    [[0xc3, 0xa9, 0xa9]],
  ])("the malformed %j names its row, unless that is null", (malformed) => {
    const column = withType(bytes([0x61], malformed), string());
    for (const compute of [s.utf8Upper, s.utf8Reverse, (values) => withoutSimd(() => s.utf8Upper(values))])
      expect(() => compute(column)).toThrow(failure("INVALID", /row 1: .*not UTF-8/));
    expect(s.utf8Upper(withValidity(column, Uint8Array.of(1))).toArray()).toEqual(["A", null]);
  });
});

describe("patterns", () => {
  test("LIKE agrees with the regular expression that it stands for", () => {
    const pieces = { a: "a", é: "é", "%": ".*", _: ".", "\\%": "%", "\\_": "_", "\\\\": "\\\\" };
    const patterns = fc.array(fc.constantFrom(...Object.keys(pieces)), { maxLength: 5 });
    fc.assert(
      fc.property(patterns, fc.array(words("aaaé%_\\\n", 5), { minLength: 20 }), (parts, values) => {
        const reference = new RegExp(`^${parts.map((part) => pieces[part]).join("")}$`, "su");
        expect(s.matchLike(values, { pattern: parts.join("") }).toArray()).toEqual(
          values.map((value) => reference.test(value)),
        );
      }),
      { seed: SEED, numRuns: 300 },
    );
  });

  test("split, count and replace agree with JavaScript's", () => {
    fc.assert(
      fc.property(words("aaé", 12), words("aaé", 4).filter(Boolean), (value, pattern) => {
        expect(s.splitPattern([value], { pattern }).get(0)).toEqual(value.split(pattern));
        expect(s.countSubstring([value], { pattern }).get(0)).toBe(value.split(pattern).length - 1);
        expect(s.replaceSubstring([value], { pattern, replacement: "-" }).get(0)).toBe(value.replaceAll(pattern, "-"));
      }),
      { seed: SEED },
    );
  });

  test("empty matches", () => {
    const replaced = (options) =>
      s.replaceSubstringRegex(["", "abc", "é a"], { replacement: "-", ...options }).toArray();
    expect(replaced({ pattern: "a*" })).toEqual(["-", "-b-c-", "-é- -"]);
    expect(replaced({ pattern: "a*", maxReplacements: 2 })).toEqual(["-", "--bc", "--é a"]);
    expect(s.countSubstringRegex(["", "é a"], { pattern: "a*" }).toArray()).toEqual([1, 5]);
    // pyarrow never finishes these two. The answers are JavaScript's.
    expect(s.replaceSubstring(["aé"], { pattern: "", replacement: "-" }).get(0)).toBe("-a-é-");
    expect(s.splitPatternRegex(["é,ab"], { pattern: ",*" }).get(0)).toEqual("é,ab".split(/,*/));
  });

  test("groups", () => {
    expect(s.replaceSubstringRegex(["ab a"], { pattern: "(a)(b)?", replacement: "\\2\\1\\\\$1" }).get(0)).toBe(
      "ba\\$1 a\\$1",
    );
    const pattern = "(?P<x>a)(?P<y>b)?";
    expect(s.extractRegex(["é a", "c"], { pattern }).toArray()).toEqual([{ x: "a", y: "" }, null]);
    expect(s.extractRegexSpan(["é a"], { pattern }).get(0)).toEqual({ x: [3, 1], y: null });
    expect(s.extractRegex(["ab"], { pattern: "(?P<2>a)(?P<1>b)" }).type.fields.map(({ name }) => name)).toEqual([
      "2",
      "1",
    ]);
  });

  test("patterns that make a backtracking search exponential finish", () => {
    const values = [`${"a".repeat(3000)}!`];
    expect(s.matchSubstringRegex(values, { pattern: "^(a+)+$" }).get(0)).toBe(false);
    expect(s.matchLike(values, { pattern: `${"%a".repeat(40)}_a` }).get(0)).toBe(false);
  });
});

test("slices take the positions that Python's do", () => {
  const position = fc.integer({ min: -7, max: 7 });
  fc.assert(
    fc.property(
      words("abé😀", 6),
      position,
      fc.option(position),
      position.filter(Boolean),
      (value, start, stop, step) => {
        const characters = [...value];
        const { length } = characters;
        const [low, high] = step > 0 ? [0, length] : [-1, length - 1];
        const clamp = (i) => Math.min(high, Math.max(low, i < 0 ? i + length : i));
        const end = stop === null ? (step > 0 ? high : low) : clamp(stop);
        let expected = "";
        for (let i = clamp(start); step > 0 ? i < end : i > end; i += step) expected += characters[i];
        expect(s.utf8SliceCodeunits([value], { start, stop, step }).get(0)).toBe(expected);
      },
    ),
    { seed: SEED, numRuns: 400 },
  );
});

test("a fixed size follows the slice, in null rows too", () => {
  const values = array([null, Uint8Array.of(1, 2, 3)], fixedSizeBinary(3));
  const result = s.binarySlice(values, { start: -1, step: -2 });
  expect([result.type, result.toArray()]).toEqual([fixedSizeBinary(2), [null, Uint8Array.of(3, 1)]]);
});

test("a plain separator joins large strings", () => {
  const result = s.binaryJoinElementWise(array(["a", null], largeString()), "b", "-");
  expect([result.type, result.toArray()]).toEqual([largeString(), ["a-b", null]]);
});

test("where pyarrow departs from its documentation, the documentation holds", () => {
  expect(s.utf8Normalize(["e\u0301"], { form: "NFC" }).get(0)).toBe("\u00e9");
  expect(s.findSubstringRegex(["-é"], { pattern: "\\pL$" }).get(0)).toBe(1);
  expect(s.utf8SplitWhitespace(["a  "]).get(0)).toEqual(["a", ""]);
  expect(s.matchLike(["a\\"], { pattern: "%\\\\" }).get(0)).toBe(true);
  expect(s.binaryJoinElementWise(["a", null], ["b", null], "-", { nullHandling: "skip" }).toArray()).toEqual([
    "a-b",
    "",
  ]);
});

describe("refusals", () => {
  test.each([
    ["matchSubstringRegex", { pattern: "(" }, /missing closing \)/],
    ["countSubstringRegex", { pattern: "(?=a)" }, /RE2/],
    ["splitPatternRegex", { pattern: "a{2000}" }, /repeat/],
    ["extractRegex", { pattern: "(a)" }, /no name for group 1/],
    ["replaceSubstringRegex", { pattern: "(a)", replacement: "\\2" }, /group 2/],
    ["replaceSubstringRegex", { pattern: "a", replacement: "\\" }, /backslash/],
    ["splitPattern", { pattern: "" }, /empty/],
    ["asciiLpad", { width: 3, padding: "é" }, /one ASCII character/],
    ["utf8SliceCodeunits", { start: 0, step: 0 }, /step/],
  ])("%s refuses %j before any row", (name, options, message) => {
    expect(() => bindScalar(s[name].declaration, [string()], options)).toThrow(failure("INVALID", message));
  });

  test("a bad value names its row", () => {
    expect(() => s.asciiReverse(["a", "é"])).toThrow(failure("INVALID", /row 1: "é"/));
    expect(() => s.binaryRepeat(["a", "b"], [1n, -2n])).toThrow(failure("INVALID", /row 1: .*-2/));
  });

  const megabyte = "x".repeat(2 ** 20);
  const many = Array(3000).fill("a");
  test.each([
    ["a width", () => s.utf8Center(["a"], { width: 2 ** 53 })],
    ["a width over many rows", () => s.utf8Lpad(many, { width: 2 ** 20 })],
    ["a count", () => s.binaryRepeat(["a"], 2n ** 62n)],
    ["a replacement", () => s.replaceSubstring(many, { pattern: "a", replacement: megabyte })],
    ["a replaced slice", () => s.utf8ReplaceSlice(many, { start: 0, stop: 0, replacement: megabyte })],
    ["a separator", () => s.binaryJoinElementWise(many, many, megabyte)],
    ["a number of empty parts", () => s.splitPatternRegex(["a"], { pattern: "", maxSplits: 2 ** 40 })],
  ])("%s that makes too large a result is past the limit", (_, compute) => {
    expect(compute).toThrow(failure("LIMIT"));
  });
});
