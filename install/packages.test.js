// @sheaf/core, @sheaf/ui and @sheaf/remote, installed side by side from their tarballs.
import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { after, before, test } from "node:test";
import { promisify } from "node:util";
import * as vite from "vite";
import webpack from "webpack";
import { checkCoreInNode, checkTarball, NAMES, SUMS } from "./support/checks.js";
import { manifestOf, Project, tarballOf } from "./support/project.js";
import { expect, newPage, startServer } from "./support/servers.js";

const PACKAGES = ["core", "ui", "remote"];
const headers = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
const listening = { host: "127.0.0.1", port: 0, headers };

const project = new Project();
const viteOptions = { root: project.folder, configFile: false, logLevel: "warn" };
const registryRequests = [];

before(async () => {
  const registry = createServer((request, response) => {
    registryRequests.push(request.url);
    response.writeHead(404).end();
  });
  await once(registry.listen(0, "127.0.0.1"), "listening");
  const tarballs = PACKAGES.map((name) => tarballOf(`packages/${name}`));
  const types = ["@types/react@19", `@types/node@${manifestOf(".").devDependencies["@types/node"]}`];
  await project
    .install(...tarballs, ...types, `--@sheaf:registry=http://127.0.0.1:${registry.address().port}`)
    .finally(() => registry.close());
});

after(() => project.remove());

test("no registry is asked for a package of Sheaf's", () => assert.deepEqual(registryRequests, []));

for (const name of PACKAGES) {
  test(`@sheaf/${name} has its licence and its README, and publint accepts it`, async () => {
    for (const file of ["LICENSE", "README.md"]) assert.ok(existsSync(project.path("node_modules/@sheaf", name, file)));
    await checkTarball(tarballOf(`packages/${name}`));
  });
}

test("the types hold without Node's", () => project.typecheck("browser-types.ts", "--module", "preserve"));

test("the types hold without a browser's", () =>
  project.typecheck("node-types.ts", "--module", "nodenext", "--lib", "es2023", "--types", "node"));

test("in Node", async (t) => {
  await checkCoreInNode(project, "@sheaf/core");
  await startServer(t, project, "node", "flight-server.js");
});

test("under Vite's development server", async (t) => {
  const optimizeDeps = { entries: "index.html" };
  const server = await vite.createServer({ ...viteOptions, optimizeDeps, server: { ...listening, watch: null } });
  t.after(() => server.close());
  await checkPage(t, (await server.listen()).resolvedUrls.local[0]);
});

test("built by Vite", async (t) => {
  await vite.build({ ...viteOptions, base: "./", build: { outDir: "vite", chunkSizeWarningLimit: Infinity } });
  await checkPage(t, await staticUrl(t, "vite/index.html"));
});

test("built by webpack", async (t) => {
  const stats = await promisify(webpack)({
    context: project.folder,
    mode: "production",
    entry: "./page.js",
    output: { path: project.path("webpack") },
    // Minifying would take most of the time, and Vite's build has tried it.
    optimization: { minimize: false },
    performance: false,
  });
  assert.ok(!stats.hasErrors(), stats.toString("errors-only"));
  await checkPage(t, await staticUrl(t, "webpack.html"));
});

test("in a module script with no bundler", async (t) => {
  const page = await checkPage(t, await staticUrl(t, "plain.html"));
  await page.evaluate(() => globalThis.steps.showNotebook());
  await expect(page.getByRole("gridcell")).toHaveText(["Ada", "2", "Rex", "4"]);
});

/** Serves the project's files as they are. */
async function staticUrl(t, path) {
  const asTheyAre = { appType: "mpa", build: { outDir: "." }, logLevel: "error" };
  const server = await vite.preview({ ...viteOptions, ...asTheyAre, preview: listening });
  t.after(() => server.close());
  return server.resolvedUrls.local[0] + path;
}

async function checkPage(t, url) {
  const page = await newPage(t);
  const step = (name, argument) =>
    page.evaluate(([name, argument]) => globalThis.steps[name](argument), [name, argument]);
  const modules = [];
  page.on("request", (request) => /\.wasm$/.test(request.url()) && modules.push(request.url()));
  await page.goto(url);
  await page.waitForFunction(() => "steps" in globalThis);

  await page.evaluate(countPoolJobs);
  assert.deepEqual(await step("sumOnTwoThreads"), SUMS);
  assert.equal(await page.evaluate(() => globalThis.poolJobs), 1);

  assert.equal(modules.length, 0);
  assert.deepEqual(await step("roundTrip", "parquet"), NAMES);
  assert.deepEqual(await step("roundTrip", "arrow"), NAMES);
  assert.equal(new Set(modules).size, 2);

  const [session] = await Promise.all([page.waitForEvent("worker"), step("startSession")]);
  await session.evaluate(countPoolJobs);
  assert.equal(await step("groupInSession"), 3);
  assert.equal(await session.evaluate(() => globalThis.poolJobs), 1);

  const flight = await startServer(t, project, "node", "flight-server.js", new URL(url).origin);
  assert.deepEqual(await step("readFlight", flight), [{ name: "Ada" }]);
  return page;
}

/** Runs in a page or a worker. A pool whose workers cannot start answers on one thread, so their replies are counted. */
function countPoolJobs() {
  Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 });
  globalThis.poolJobs = 0;
  globalThis.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener("message", ({ data }) => data.kind === "done" && globalThis.poolJobs++);
    }
  };
}
