import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromFragment, toFragment } from "../src/notebook/storage/link.ts";
import { fromMarkdown, toMarkdown } from "../src/notebook/storage/markdown-file.ts";

const awkward = {
  title: `A "title"\nof two lines`,
  cells: [
    { kind: "markdown", source: "<!-- sheaf:code -->\n\\<!-- sheaf:file -->\n```ts\n1\n```" },
    { kind: "markdown", source: "" },
    { kind: "code", source: "`\n```\n<!-- sheaf:markdown -->\n`\n" },
    { kind: "code", source: "" },
    { kind: "file", name: "größe", fileName: "größe.csv", data: "data/größe.csv" },
  ],
};

test("a file of version 1 still opens", () => {
  expect(fromMarkdown(readFileSync(new URL("notebooks/version-1.md", import.meta.url), "utf8"))).toEqual({
    title: "Animals",
    cells: [
      { kind: "markdown", source: "# Legs" },
      { kind: "file", name: "animals", fileName: "animals.csv", data: null },
      { kind: "code", source: "animals.limit(3);" },
    ],
  });
});

test("cells that hold fences and markers survive a file and a link", async () => {
  expect(fromMarkdown(toMarkdown(awkward))).toEqual(awkward);
  expect(await fromFragment(await toFragment(awkward))).toEqual(awkward);
});

test.each([
  ["# Plain Markdown", /not a Sheaf notebook/],
  ["---\nsheaf: 2\n---\n", /version 2/],
  ["---\nsheaf: 1\n---\n<!-- sheaf:code -->\nno fence", /Cell 1/],
  ['---\nsheaf: 1\n---\n<!-- sheaf:file -->\n```json\n{"name": "a b", "fileName": "a"}\n```', /Cell 1/],
])("%j is refused", (text, message) => {
  expect(() => fromMarkdown(text)).toThrow(message);
});

test("a link that is cut short, or too large, is refused", async () => {
  await expect(fromFragment((await toFragment(awkward)).slice(0, -20))).rejects.toThrow(/cut short/);
  const large = await toFragment({ title: "", cells: [{ kind: "code", source: "a".repeat(3e6) }] });
  await expect(fromFragment(large)).rejects.toMatchObject({ code: "LIMIT" });
});
