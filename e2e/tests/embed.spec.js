// Installs examples/embed from packed tarballs, outside the workspace, and runs it under each bundler.
import { exec, spawn } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify, stripVTControlCharacters } from "node:util";
import { expect as baseExpect, test } from "@playwright/test";
import { dataset, headerOf, rowOf } from "../support/notebook.js";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const VITE = "node_modules/vite/bin/vite.js";
const SLOW_MS = 300_000;
// In development the worker arrives as hundreds of modules, which takes a busy machine a while.
const expect = baseExpect.configure({ timeout: 90_000 });

let app;
const run = (command, cwd = app) => promisify(exec)(command, { cwd, env: { ...process.env, FORCE_COLOR: undefined } });

function runModule(source) {
  writeFileSync(join(app, "script.js"), source);
  return run("node script.js");
}

test.use({ actionTimeout: 90_000 });
test.describe.configure({ timeout: SLOW_MS });

test.beforeAll(async () => {
  test.setTimeout(SLOW_MS);
  app = mkdtempSync(join(tmpdir(), "sheaf-embed-"));
  const filter = (path) => !/(node_modules|dist|package-lock\.json)$/.test(path);
  cpSync(join(ROOT, "examples/embed"), app, { recursive: true, filter });
  const pack = (name) => run(`pnpm pack --out "${join(app, `sheaf-${name}.tgz`)}"`, join(ROOT, "packages", name));
  await Promise.all([pack("core"), pack("ui")]);
  await run("pnpm install --prefer-offline");
  await runModule(`import { writeFileSync } from "node:fs";
    import { table, writeTable } from "@sheaf/core";
    writeFileSync("pets.parquet", await writeTable(table({ kind: ["cat"], legs: [4] }), { format: "parquet" }));`);
});

test.afterAll(() => rmSync(app, { recursive: true, force: true }));

/** Serves the app until `use` is done. */
async function serving(args, use) {
  const server = spawn(process.execPath, [VITE, ...args, "--port", "0"], { cwd: app });
  try {
    let output = "";
    const url = await new Promise((resolve, reject) => {
      server.stderr.on("data", (text) => (output += text));
      server.stdout.on("data", (text) => {
        const found = /http:\S+\//.exec(stripVTControlCharacters((output += text)));
        if (found) resolve(found[0]);
      });
      server.on("exit", () => reject(new Error(output)));
    });
    await use(url);
  } finally {
    server.kill();
  }
}

async function checkApp(page, url) {
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on(
    "console",
    (message) => message.type() === "error" && !/favicon/.test(message.location().url) && faults.push(message.text()),
  );
  const response = await page.goto(url);
  expect(response.headers()["content-security-policy"]).toBe("script-src 'self' 'wasm-unsafe-eval'");
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);

  const pick = (file) => page.getByLabel("Data file").setInputFiles(file);
  await pick(dataset("movies.json"));
  await expect(page.getByRole("status")).toHaveText("3,201 rows");
  await expect(rowOf(page, 1).first()).toHaveText("The Land Girls");
  await expect(page.getByRole("row").nth(1), "the style sheet applies").toHaveCSS("height", "28px");
  await headerOf(page.getByRole("grid"), "Worldwide Gross").getByText("Worldwide Gross").click();
  await expect(page.getByRole("tabpanel")).toContainText("Maximum2,767,891,499");
  await expect(page.getByRole("img", { name: /bar chart/ })).toBeVisible();

  // Parquet's reader is a WebAssembly file of its own, which the bundler must find.
  await pick(join(app, "pets.parquet"));
  await expect(rowOf(page, 1)).toHaveText(["cat", "4"]);

  const expectTables = (count) =>
    expect(async () => {
      await page.getByRole("button", { name: "Count tables" }).click();
      await expect(page.getByText(`Tables in the worker: ${count}`)).toBeVisible({ timeout: 1000 });
    }).toPass({ timeout: 20_000 });
  await expectTables(1);
  await page.getByRole("button", { name: "Close" }).click();
  await expectTables(0);

  await page.goto(`${url}?own-worker`);
  await pick(join(app, "pets.parquet"));
  await page.getByRole("combobox", { name: "Search functions" }).fill("shout");
  await expect(page.getByRole("region", { name: "Result" })).toContainText("CAT!");
  expect(faults).toEqual([]);
}

test("the packed components render on a server", async () => {
  const { stdout, stderr } = await runModule(
    `import { DataGrid, SheafProvider } from "@sheaf/ui";
    import { createElement } from "react";
    import { renderToString } from "react-dom/server";
    const table = { id: "none", numRows: 1234, fields: [] };
    console.log(renderToString(createElement(SheafProvider, null, createElement(DataGrid, { table }))));`,
  );
  expect(stdout).toContain("1,234 rows");
  expect(stderr).toBe("");
});

test("the example app works under Vite's development server", async ({ page }) => {
  await serving([], (url) => checkApp(page, url));
});

for (const [bundler, script] of [
  ["Vite", "build"],
  ["webpack", "build:webpack"],
]) {
  test(`the example app works as ${bundler} builds it`, async ({ page }) => {
    const { stdout, stderr } = await run(`pnpm run ${script}`);
    expect(stdout + stderr).not.toMatch(/warning|externalized/i);
    await serving(["preview"], (url) => checkApp(page, url));
  });
}
