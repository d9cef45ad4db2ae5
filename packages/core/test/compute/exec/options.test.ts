import { expect, test } from "vitest";
import {
  booleanOption,
  choiceOption,
  integerOption,
  listOption,
  parseOptions,
  stringOption,
  withDefault,
} from "../../../src/compute/exec/options.ts";

const spec = {
  pattern: stringOption(""),
  ignoreCase: withDefault(booleanOption(""), false),
  limit: withDefault(integerOption("", 0), null),
  sides: withDefault(listOption(choiceOption("", ["left", "right"])), []),
};

test("defaults fill in for options that are absent, null or undefined", () => {
  const defaults = { pattern: "", ignoreCase: false, limit: null, sides: [] };
  expect(parseOptions("f", spec, { pattern: "" })).toEqual(defaults);
  expect(parseOptions("f", spec, { pattern: "", ignoreCase: null, limit: undefined })).toEqual(defaults);
});

test("a bigint counts as an integer, and one item as a list", () => {
  expect(parseOptions("f", spec, { pattern: "a", limit: 0n, sides: "left" })).toMatchObject({
    limit: 0,
    sides: ["left"],
  });
});

test.each([
  [undefined, "f: the option pattern is required. It must be a string."],
  ["fast", 'f: options must be an object, not "fast".'],
  [
    { pattern: "a", ignore_case: true },
    /no option "ignore_case".*ignoreCase.*It takes pattern, ignoreCase, limit, sides/,
  ],
  [JSON.parse('{ "pattern": "a", "__proto__": 1 }'), 'no option "__proto__"'],
  [{ pattern: 1 }, "the option pattern must be a string, not 1."],
  [{ pattern: "a", limit: -1 }, "must be an integer from 0 up, not -1."],
  [{ pattern: "a", limit: 1.5 }, "not 1.5."],
  [{ pattern: "a", sides: ["left", null] }, 'each item one of "left", "right"'],
])("%j is refused", (given, message) => {
  expect(() => parseOptions("f", spec, given)).toThrow(message);
});
