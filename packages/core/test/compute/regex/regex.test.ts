import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { matchSubstringRegex, replaceSubstringRegex } from "../../../src/compute/functions/strings/index.ts";
import { SEED } from "../../support/settings.ts";
import { patterns, re2jsSearch, sheafSearch, texts } from "./oracle.ts";

const marked = (pattern, value) => replaceSubstringRegex([value], { pattern, replacement: "<\\0>" }).get(0);

test("matches and groups are those of re2js", () => {
  fc.assert(
    fc.property(patterns, fc.array(texts, { minLength: 5 }), (pattern, values) => {
      expect(values.map(sheafSearch(pattern))).toEqual(values.map(re2jsSearch(pattern)));
    }),
    { seed: SEED, numRuns: 500 },
  );
});

describe("as in pyarrow", () => {
  test.each([
    ["(?<n>a)(?P<n>b)", "<ab>\u212aé\u0378"],
    ["a(?i)*", "<a>b<>\u212a<>é<>\u0378<>"],
    ["a*\\Q\\E*", "<a>b<>\u212a<>é<>\u0378<>"],
    ["a{01}|a{,2}|a{99999999999}|{", "ab\u212aé\u0378"],
    ["[\\d-a]", "<a>b\u212aé\u0378"],
    ["[a-b-c]", "<a><b>\u212aé\u0378"],
    ["[^]a]", "a<b><\u212a><é><\u0378>"],
    ["[[:a]", "<a>b\u212aé\u0378"],
    ["\\pC", "ab\u212aé\u0378"],
    ["\\p{^L}", "ab\u212aé<\u0378>"],
    ["\\b+", "<>ab<>\u212aé\u0378"],
    ["(?i)\\W", "ab\u212a<é><\u0378>"],
    ["(?i)[^k]", "<a><b>\u212a<é><\u0378>"],
    ["(?i)\\P{Lu}", "ab\u212aé<\u0378>"],
    ["b\\C{3}", "a<b\u212a>é\u0378"],
  ])("%s", (pattern, expected) => expect(marked(pattern, "ab\u212aé\u0378")).toBe(expected));

  test.each([
    ["(?i)[\xe9a]", "<\xe9>\xc9<a><A>\xff"],
    ["(?i)\\p{Ll}", "<\xe9>\xc9<a><A><\xff>"],
    ["(?i)\\P{Lu}", "<\xe9>\xc9aA<\xff>"],
  ])("%s on binary values folds only ASCII", (pattern, expected) => {
    const latin1 = (text) => Uint8Array.from(Buffer.from(text, "latin1"));
    expect(marked(latin1(pattern), latin1("\xe9\xc9aA\xff"))).toEqual(latin1(expected));
  });
});

test("an empty turn that is preferred ends nested repeats, as in Python and unlike in pyarrow", () => {
  expect(sheafSearch("(?:(?:\\b|a){0,}){1,}?")("a")).toEqual([0, 0]);
});

describe("long texts", () => {
  test.each(["(a+)(b*)(c)?", "(x)?(?:(a)|(b))*$", "(a)(?:.*z)?", "(é|a)*?(b)\\b"])(
    "%s keeps its groups across thousands of bytes",
    (pattern) => {
      const values = [4093, 4094, 4095, 4096, 9000].map((count) => `xé${"a".repeat(count)}b`);
      expect(values.map(sheafSearch(pattern))).toEqual(values.map(re2jsSearch(pattern)));
    },
  );

  test("a pattern with more states than the cache holds", () => {
    const [text] = fc.sample(fc.string({ unit: fc.constantFrom("a", "b"), minLength: 12_000, maxLength: 12_000 }), {
      seed: SEED,
      numRuns: 1,
    });
    const pattern = "(b+)[ab]*(a)([ab]{30})c";
    const values = [text, `${text}a${"b".repeat(30)}c`];
    expect(values.map(sheafSearch(pattern))).toEqual(values.map(re2jsSearch(pattern)));
  });
});

test.each([
  ["é(a", "missing closing ) at character 2: (a"],
  ["a)", "unexpected ) at character 2: )"],
  ["a[b", "missing closing ] at character 2: [b"],
  ["[z-a]", "backward range at character 2: z-a"],
  ["[a-\\d]", "invalid escape at character 4: \\d"],
  ["[[:foo:]]", "unknown POSIX class at character 2"],
  ["[[:constructor:]]", "unknown POSIX class"],
  ["a\\", "invalid escape at character 2"],
  ["\\x{110000}", "invalid escape"],
  ["(a)\\1", "unsupported backreference at character 4: \\1"],
  ["(?<!a)", "unsupported lookahead or lookbehind"],
  ["(?i-)", "invalid flags or group name"],
  ["(?P<a-b>c)", "invalid flags or group name"],
  ["\\p{Latn}", "unknown Unicode class"],
  ["\\p{L}\\p{Cn}", "unknown Unicode class at character 6"],
  ["a|*", "nothing to repeat at character 3"],
  ["a*+", "repeat of a repeat at character 2: *+"],
  ["a{2,1}", "backward repeat counts"],
  ["(a{100}){11}", "more than 1,000 repeats in all at character 9: {11}"],
])("%s is refused", (pattern, message) => {
  expect(() => matchSubstringRegex(["a"], { pattern })).toThrow(message);
});

test.each([
  ["deep groups", "(".repeat(100_000), /nested/],
  ["a chain of repeats", `a${"*(?i)*(?-i)".repeat(10_000)}`, /too large/],
  ["many repeats", "a{1000}".repeat(1000), /too large/],
  ["many empty repeats", `(?:${"(?:)".repeat(50_000)}){1000}`, /too large/],
  ["many groups", "(a)".repeat(10_000), /too large/],
  ["a long pattern", "a.".repeat(200_000), /characters/],
])("%s is past the limit", (_name, pattern, message) => {
  expect(() => matchSubstringRegex(["a"], { pattern })).toThrow(message);
});

test("groups may nest as deep as the limit", () => {
  expect(sheafSearch(`${"(".repeat(1000)}a${")".repeat(1000)}`)("ba").slice(-2)).toEqual([1, 2]);
});
