import { deflateSync } from "node:zlib";
import { expect, rowOf, textFile } from "../support/notebook.js";
import { test } from "../support/site.js";

const ANIMALS = "legs\n2\n4\n";
const TOTAL = `animals.aggregate({ legs: col("legs").sum() })`;
const untilKept = (page) => page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 60_000 });

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit the site works offline, with its threads, samples and lazy parts", async ({
    notebook,
    page,
    site,
  }) => {
    await untilKept(page);
    site.stop();
    await page.reload();
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
    await page.getByRole("button", { name: /Seattle weather/ }).click();
    await expect(notebook.cells.first()).toContainText("1,461 rows");
    const cell = await notebook.add(`await readTable(await writeTable(table({ a: [7] }), { format: "parquet" }))`);
    await expect(rowOf(cell, 1)).toHaveText(["7"]);
  });

  test("an update reaches new tabs, and an open one goes on with its own build", async ({
    notebook,
    page,
    site,
    context,
  }) => {
    await untilKept(page);
    const script = String(await site.read("service-worker.js"));
    const build = JSON.parse(/^const BUILD = (.*);/.exec(script)[1]);
    for (const file of build.files) site.routes.set(file, (response) => response.writeHead(404).end());
    const next = `const BUILD = ${JSON.stringify({ version: "next", files: ["./"] })};`;
    site.routes.set("service-worker.js", (response) => response.end(script.replace(/.*/, next)));
    site.routes.set("index.html", (response) => response.end("<title>Next</title>"));
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect
      .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null))
      .toBe(true);

    // The editor and the compiler have not been loaded yet, and the host no longer has them.
    await notebook.open(textFile("animals.csv", ANIMALS));
    await expect(rowOf(await notebook.add(TOTAL), 1)).toHaveText(["6"]);
    const second = await context.newPage();
    await second.goto("./");
    await expect(second).toHaveTitle("Next");
  });
});

test("?files opens the files that the host lists, and a reload resumes that notebook", async ({
  notebook,
  page,
  site,
}) => {
  site.routes.set("files.json", (response) => response.end(`[{ "name": "animals.csv", "url": "files/0" }]`));
  site.routes.set("files/0", (response) => response.end(ANIMALS));
  await notebook.add("'another notebook'");
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  await page.goto("./?files");
  await expect(rowOf(notebook.cells.first(), 2)).toHaveText(["4"]);
  const total = await notebook.add(TOTAL);
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  await page.reload();
  await expect(rowOf(total, 1)).toHaveText(["6"]);
  await expect(notebook.cells).toHaveCount(2);

  const elsewhere = `${site.url.replace("127.0.0.1", "localhost")}files/0`;
  site.routes.set("files.json", (response) => response.end(JSON.stringify([{ name: "a.csv", url: elsewhere }])));
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("with every URL on");
});

test("a read shows its progress, and can be cancelled", async ({ notebook, page, site }) => {
  const file = await notebook.open(textFile("animals.csv", ANIMALS));
  let isDropped = false;
  site.routes.set("slow.csv", (response) => {
    response.writeHead(200, { "Content-Length": 10_000_000 }).write("n\n");
    const timer = setInterval(() => response.write("1234567\n".repeat(1000)), 50);
    response.on("close", () => ((isDropped = true), clearInterval(timer)));
  });
  await page.getByRole("button", { name: "Open a URL" }).click();
  await page.getByLabel("The file's URL").fill(`${site.url}slow.csv`);
  await page.keyboard.press("Enter");
  const slow = notebook.cells.nth(1);
  await expect(slow.locator(".sheaf-run-control")).toHaveText(/^[1-9]\d?%/);
  await slow.getByRole("button", { name: "Stop cell" }).click();
  await expect(slow.getByRole("alert")).toHaveText("Stopped.");
  await expect.poll(() => isDropped).toBe(true);
  await expect(rowOf(file, 2)).toHaveText(["4"]);
  await expect(page.getByText("restarted")).toHaveCount(0);
});

for (const origin of ["file", "link"]) {
  test(`a notebook from a ${origin} runs and fetches nothing before the user agrees`, async ({
    notebook,
    page,
    site,
  }) => {
    site.routes.set("outside/data.csv", (response) => response.end(ANIMALS));
    const outside = `${site.url}outside/`;
    const json = (value) => "```json\n" + JSON.stringify(value) + "\n```";
    const text = [
      "---\nsheaf: 1\n---",
      `<!-- sheaf:markdown -->\n![A picture](${outside}a.png) <img src="${outside}b.png"> [A link](javascript:void(0))`,
      `<!-- sheaf:file -->\n${json({ name: "animals", fileName: "data.csv", url: `${outside}data.csv` })}`,
      `<!-- sheaf:server -->\n${json({ name: "server", protocol: "flight", url: `${outside}flight` })}`,
      `<!-- sheaf:code -->\n\`\`\`ts\n(await fetch("${outside}code")).status\n\`\`\``,
    ].join("\n");
    if (origin === "file") await page.locator("input[type=file]").setInputFiles(textFile("shared.md", text));
    else await page.goto(`./#notebook=${deflateSync(text).toString("base64url")}`);
    const fetched = () => site.requests.filter((path) => path.startsWith("outside/")).map((path) => path.split("/")[1]);

    await expect(page.getByRole("link", { name: "A picture" })).toBeVisible();
    await expect(page.locator(".sheaf-prose img, a[href^=javascript]")).toHaveCount(0);
    for (const button of await page.getByRole("button", { name: "Run cell" }).all()) await button.click();
    await notebook.cells.nth(1).getByRole("button", { name: "Read as…" }).click();
    await page.getByRole("button", { name: "Read again" }).click();
    await expect(page.getByText("Saved", { exact: true })).toBeVisible();
    await page.reload();
    await expect(notebook.cells).toHaveCount(4);
    await notebook.open(textFile("mine.csv", ANIMALS));
    expect(fetched()).toEqual([]);

    await page.getByRole("button", { name: "Trust and run" }).click();
    await expect(notebook.cells.nth(3).locator(".sheaf-cell-output")).toHaveText("404");
    expect(fetched()).toEqual(["data.csv", "flight", "code"]);
  });
}
