// Takes the README's picture of the built notebook: npm run build, then node e2e/screenshot.js.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { chromium, expect } from "@playwright/test";
import { preview } from "vite";
import { chromiumOptions } from "../scripts/chromium.js";

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));
const server = await preview({
  root: pathOf("../apps/playground"),
  build: { outDir: process.env.SHEAF_E2E_SITE ?? "dist" },
  preview: { port: 0 },
});
const browser = await chromium.launch(chromiumOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 1076 }, deviceScaleFactor: 1.5 });
  page.setDefaultTimeout(90_000);
  await page.goto(server.resolvedUrls.local[0]);
  const buffer = readFileSync(pathOf("node_modules/vega-datasets/data/flights-20k.json"));
  await page
    .locator("input[type=file]")
    .first()
    .setInputFiles({ name: "flights.json", mimeType: "application/json", buffer });
  const bins = page.getByRole("columnheader", { name: /^delay/ }).locator(".sheaf-histogram > div");
  await bins.nth(4).dragTo(bins.last());

  await page.getByRole("button", { name: "+ Code" }).click();
  await page.getByRole("region", { name: "Cell 2" }).getByRole("textbox", { name: "Code" }).fill(`const hubs = flights
  .filter(col("origin").isIn(["ATL", "DFW", "ORD"]))
  .withColumns({ hour: call("hour", [col("date")]) }).filter(col("hour").ge(6));
chart.line(hubs, { x: "hour", y: "delay", color: "origin" })`);
  await page.keyboard.press("Control+Enter");
  await page.getByRole("img", { name: /line chart/ }).waitFor();

  await page.locator(`[role=gridcell][data-row="3"][data-position="1"]`).click();
  await page.getByRole("main").evaluate((main) => main.scrollTo(0, 0));
  await page.mouse.move(0, 0);
  await expect(page.getByRole("complementary", { name: "Inspector" })).toContainText(/Distinct\d.*Median/, {
    timeout: 30_000,
  });
  await page.screenshot({ path: pathOf("../docs/screenshot.png"), animations: "disabled" });
} finally {
  await browser.close();
  await server.close();
}
