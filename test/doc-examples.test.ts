/** Runs each ```ts block of the manual as a module. In one, `expression; // => text` must give that text. */
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { PAGES, readPage, ROOT } from "./pages.ts";

const EXAMPLES = PAGES.flatMap((page) =>
  readPage(join(ROOT, page))
    .blocks.filter(({ info }) => info === "ts")
    .map(({ code, line }) => [`${page}:${line}`, code]),
);

const home = process.cwd();
let folder;
let written = 0;

// Examples write files and register functions, so they get a folder and a copy of the library of their own.
beforeAll(() => {
  folder = realpathSync(mkdtempSync(join(tmpdir(), "sheaf-docs-")));
  process.chdir(folder);
  vi.resetModules();
});

afterAll(() => {
  process.chdir(home);
  rmSync(folder, { recursive: true });
  vi.resetModules();
});

test.each(EXAMPLES)("the example at %s works", (_place, code) => run(code));

test("an example that states a wrong result, or a result of no expression, fails", async () => {
  await run('[1n, { a: \'b\' }]; // => [1,{"a":"b"}]');
  await expect(run("Math.max(\n1, 2); // => 3")).rejects.toThrow(/expected '2' to be '3'/);
  await expect(run("const two = 2; // => 2")).rejects.toThrow(/was checked/);
});

async function run(code) {
  const path = join(folder, `example-${written++}.ts`);
  writeFileSync(path, `export const __results = [];${rewritten(code)}`);
  const { __results: results } = await import(/* @vite-ignore */ path);
  for (const { actual, expected, source } of results) expect(actual, source).toBe(expected);
  const checked = new Set(results.map(({ at }) => at)).size;
  expect(checked, "each stated result was checked").toBe(code.split("// =>").length - 1);
}

/** The code with Sheaf's packages imported from source, and with each stated result recorded beside the true one. */
function rewritten(code) {
  const edits = [];
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const visit = (node) => {
    const expected = ts.isExpressionStatement(node) ? /^ *\/\/ => ?(.*)/.exec(code.slice(node.end))?.[1] : undefined;
    if (expected !== undefined) {
      const source = node.expression.getText();
      const known = JSON.stringify({ expected, source, at: node.pos });
      edits.push([node, `__results.push({ ...${known}, actual: __textOf((${source})) });`]);
    } else if (ts.isImportDeclaration(node) && node.moduleSpecifier.text.startsWith("@sheaf/")) {
      edits.push([node.moduleSpecifier, JSON.stringify(sourceOf(node.moduleSpecifier.text))]);
    } else ts.forEachChild(node, visit);
  };
  visit(file);
  const edited = edits.reduceRight(
    (text, [node, by]) => text.slice(0, node.getStart()) + by + text.slice(node.end),
    code,
  );
  return `${edited}\nimport { textOf as __textOf } from ${JSON.stringify(join(ROOT, "test/result-text.ts"))};`;
}

function sourceOf(specifier) {
  const [, name, ...entry] = specifier.split("/");
  const { exports } = JSON.parse(readFileSync(join(ROOT, "packages", name, "package.json"), "utf8"));
  return join(ROOT, "packages", name, exports[[".", ...entry].join("/")]["@sheaf/source"]);
}
