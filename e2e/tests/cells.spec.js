import { expect, rowOf, test, textFile } from "../support/notebook.js";

const outputOf = (cell) => cell.locator(".sheaf-cell-output");
const animals = textFile("animals.json", `[{"legs": 2}, {"legs": 4}]`);

test("editing a cell reruns its dependents, or marks them stale", async ({ notebook, page }) => {
  const use = await notebook.add("base * 2");
  await expect(use.getByRole("alert")).toContainText("base is not defined");
  const define = await notebook.add("const base: number = 21;");
  await expect(outputOf(use)).toHaveText("42");

  await page.getByLabel("Auto-run").uncheck();
  await notebook.edit(define, "const base = 50;");
  await expect(use.getByText("Stale")).toBeVisible();
  await expect(outputOf(use)).toHaveText("42");
  await use.getByRole("button", { name: "Run cell" }).click();
  await expect(outputOf(use)).toHaveText("100");
});

test("errors name their line, and cycles and duplicates are explained", async ({ notebook }) => {
  const first = await notebook.add("const a = 1;\nnull.b");
  await expect(first.getByRole("alert")).toContainText("Line 2: TypeError");
  await notebook.edit(first, "1;\n2;\nconst = 3");
  await expect(first.getByRole("alert")).toContainText("Line 3: SyntaxError");

  await notebook.edit(first, `const t = frame(table({ legs: [1] }));\nt.select("leg")`);
  await expect(first.getByRole("alert")).toContainText(`Line 2: There is no column "leg"`);
  await notebook.edit(first, `const t = frame(table({ legs: [1] })).select("leg");\n1`);
  await expect(first.getByRole("alert")).toHaveText(/^In t: There is no column "leg"/);

  await notebook.edit(first, "const a = b;");
  const second = await notebook.add("const b = a;");
  await expect(first.getByRole("alert")).toContainText("a → b → a");
  await notebook.edit(first, "const b = 1;");
  await notebook.edit(second, "const b = 2;");
  await expect(second.getByRole("alert")).toContainText(`"b" is already defined`);
  await notebook.edit(first, "b + 1");
  await expect(outputOf(first)).toHaveText("3");
});

test("Stop ends an endless loop, and files come back", async ({ notebook, page }) => {
  const file = await notebook.open(animals);
  const loop = await notebook.add("while (true) {}");
  await loop.getByRole("button", { name: "Stop cell" }).click();
  await expect(page.getByText("the worker was restarted")).toBeVisible();
  await expect(rowOf(file, 2)).toHaveText(["4"]);
  await notebook.edit(loop, `animals.aggregate({ legs: col("legs").sum() })`);
  await expect(rowOf(loop, 1)).toHaveText(["6"]);
});

test("a worker that dies is replaced", async ({ notebook, page }) => {
  const file = await notebook.open(animals);
  await notebook.add("self.close(); await new Promise(() => {})");
  await expect(page.getByText("The worker died")).toBeVisible();
  await expect(rowOf(file, 2)).toHaveText(["4"]);
});

test("Jupyter's keys move, delete and restore a cell", async ({ notebook, page }) => {
  await notebook.add("'one'");
  await notebook.add("'two'");
  for (const key of ["Escape", "Control+Shift+ArrowUp"]) await page.keyboard.press(key);
  await expect(outputOf(notebook.cells)).toHaveText(["two", "one"]);
  await page.keyboard.type("dd");
  await expect(outputOf(notebook.cells)).toHaveText(["one"]);
  await page.keyboard.type("z");
  await expect(outputOf(notebook.cells)).toHaveText(["two", "one"]);
});

test("a function that a cell registers appears in the panel", async ({ notebook }) => {
  await notebook.open(animals);
  const cell = await notebook.add(
    `registerScalarFunction({ name: "toes", inputs: [int64()], output: int64(), perValue: (legs) => legs * 5n })`,
  );
  await expect(cell).toHaveAttribute("data-status", "done");
  const panel = await notebook.chooseFunction("toes", "legs");
  await expect(panel.getByRole("cell")).toHaveText(["2", "10", "4", "20"]);
});

test("the editor completes methods and column names", async ({ notebook, page }) => {
  await notebook.open(animals);
  await page.getByRole("button", { name: "+ Code" }).click();
  await page.getByRole("textbox", { name: "Code" }).pressSequentially("animals.sor");
  await expect(page.getByRole("option", { name: "sortBy" })).toBeVisible();
  await page.keyboard.type(`tBy("l`);
  await expect(page.getByRole("option", { name: /^legs/ })).toBeVisible();
});
