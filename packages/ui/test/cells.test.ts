import { expect, test } from "vitest";
import { compileCell } from "../src/notebook/model/compile.ts";
import { CellGraph } from "../src/notebook/model/graph.ts";
import { variableNameFor } from "../src/notebook/model/names.ts";

const graphOf = (...sources) => new CellGraph(sources.map((source, i) => ({ id: String(i), ...compileCell(source) })));

test("a cell defines its top-level names, and uses only its free ones", () => {
  const { defines, uses } = compileCell(`
    const { a, b: [c] }: Shape = await load(x);
    function f(p: number) { const inner = p + y; return { inner, key: a.prop }; }
    for (const i of c) { let scoped = i; }`);
  expect(defines.toSorted()).toEqual(["a", "c", "f"]);
  expect(uses.toSorted()).toEqual(["load", "x", "y"]);
});

test("a cell shows its last expression or declaration", () => {
  expect(compileCell("const a = 1;\nt.limit(a); // done").shown).toBe("t.limit(a)");
  expect(compileCell("await t.collect()").shown).toBe("(await t.collect())");
  expect(compileCell("const a = 1, b = 2").shown).toBe("b");
});

test("a syntax error, or an import, is reported at its line", () => {
  expect(compileCell("1;\nconst = 2").error?.line).toBe(2);
  expect(compileCell(`\n\nimport { col } from "x";`).error).toMatchObject({ line: 3, message: /no import/ });
});

test("cells run after those they use, wherever they stand", () => {
  const graph = graphOf("b + 1", "const b = a", "const a = 1", "2");
  expect(graph.nextOf(["0", "1", "2"])).toBe("2");
  expect([...graph.dependentsOf(["a"])].sort()).toEqual(["0", "1"]);
});

test("cycles and duplicates are explained, and do not block the queue", () => {
  const graph = graphOf("const a = c", "const b = a", "const c = b", "const d = 1", "const d = 2");
  expect(graph.problemOf("0")).toContain("a → c → b → a");
  expect(graph.nextOf(["0", "1", "2"])).toBe("0");
  expect(graph.problemOf("3")).toBeUndefined();
  expect(graph.problemOf("4")).toContain(`"d" is already defined`);
});

test.each([
  ["flights-200k.arrow", "flights200k"],
  ["Sales Q1.csv.gz", "salesQ1"],
  ["2024.json", "data2024"],
  ["table.csv", "table2"],
  ["new.csv", "new2"],
  ["---", "data"],
])("%s is named %s", (fileName, name) => {
  expect(variableNameFor(fileName, new Set(["table"]))).toBe(name);
});
