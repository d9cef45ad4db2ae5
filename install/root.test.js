// The package `sheaf`, installed from its tarball and from the checkout's last commit.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { connectFlight } from "@sheaf/remote/node";
import { checkCoreInNode, checkTarball } from "./support/checks.js";
import { manifestOf, Project, ROOT, tarballOf } from "./support/project.js";
import { expect, newPage, startServer } from "./support/servers.js";

const commit = execFileSync("git", ["rev-parse", "HEAD"], { cwd: ROOT, encoding: "utf8" }).trim();
const SOURCES = { "its tarball": tarballOf("."), git: `git+${pathToFileURL(ROOT).href.slice(0, -1)}#${commit}` };

test("publint accepts sheaf", () => checkTarball(tarballOf(".")));

test("sheaf has the core's entry points and dependencies", () => {
  const [root, core] = [".", "packages/core"].map(manifestOf);
  assert.deepEqual(Object.keys(root.exports), Object.keys(core.exports));
  assert.deepEqual(root.dependencies, core.dependencies);
});

for (const [title, source] of Object.entries(SOURCES)) {
  describe(`sheaf from ${title}`, () => {
    const project = new Project();
    const sheaf = project.path("node_modules/.bin/sheaf");
    before(() => project.install(source));
    after(() => project.remove());

    test("is the core", () => checkCoreInNode(project, "sheaf"));

    test("has types", () => project.typecheck("root-types.ts", "--module", "nodenext"));

    test("converts files, with Parquet and ZSTD", async () => {
      await project.run(sheaf, "convert", "pets.csv", "pets.parquet");
      await project.run(sheaf, "convert", "pets.parquet", "pets.arrow", "--compression", "zstd");
      assert.equal(await project.run(sheaf, "cat", "pets.arrow", "--format", "csv"), "name,legs\nAda,2\nRex,4\n");
    });

    test("serves a folder over Flight", async (t) => {
      await project.run(sheaf, "convert", "pets.csv", "served.parquet");
      const client = connectFlight(await startServer(t, project, sheaf, "serve", ".", "--port", "0"));
      const info = await client.getFlightInfo("served.parquet");
      const pets = await client.read(info).readAll();
      client.close();
      assert.deepEqual(pets.column("name").toArray(), ["Ada", "Rex"]);
    });

    test("opens files in the notebook", async (t) => {
      await project.run(sheaf, "convert", "pets.csv", "my pet.parquet", "--limit", "1", "--columns", "legs");
      const page = await newPage(t);
      await page.goto(await startServer(t, project, sheaf, "pets.csv", "my pet.parquet"));
      await expect(page.getByRole("gridcell")).toHaveText(["Ada", "2", "Rex", "4", "2"]);
      assert.equal(await page.evaluate(() => crossOriginIsolated), true);
    });

    test("serves an empty notebook when it is given nothing", async (t) => {
      const url = await startServer(t, project, sheaf);
      assert.deepEqual(await (await fetch(new URL("files.json", url))).json(), []);
    });
  });
}
