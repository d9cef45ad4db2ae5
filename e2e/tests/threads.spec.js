import { expect, rowOf, textFile } from "../support/notebook.js";
import { test } from "../support/site.js";

const ROWS = 1_200_000;
const outputOf = (cell) => cell.locator(".sheaf-cell-output");

/** Counts the answers of the workers that the notebook's worker starts, and can end one as it is given its job. */
const SETUP = `const pool = { answers: 0, kill: false };
self.Worker = class extends Worker {
  constructor(...given) {
    super(...given);
    this.addEventListener("message", ({ data }) => data.kind === "done" && pool.answers++);
  }
  postMessage(job) {
    if (pool.kill) this.terminate();
    super.postMessage(job);
  }
};
const numbers = frame(table({
  key: array(Int32Array.from({ length: ${ROWS} }, (_, i) => i % 3), int32()),
  n: array(Int32Array.from({ length: ${ROWS} }, (_, i) => i), int32()),
}));
"ready"`;

const QUERY = `const sums = await numbers.groupBy("key").aggregate({ n: col("n").sum() }).collect({ threads: 2 });
\`\${sums.column("n").toArray()} from \${pool.answers} workers\``;

function expectedSums() {
  const sums = [0, 0, 0];
  for (let i = 0; i < ROWS; i++) sums[i % 3] += i;
  return sums.join();
}

for (const [kind, isIsolated, workers] of [
  ["an isolated", true, 1],
  ["a plain", false, 0],
]) {
  test(`in ${kind} page, a query gives its answer with ${workers} pool workers`, async ({ notebook, page, site }) => {
    site.isIsolated = isIsolated;
    await page.reload();
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(isIsolated);
    await notebook.add(SETUP);
    await expect(outputOf(await notebook.add(QUERY))).toHaveText(`${expectedSums()} from ${workers} workers`);
  });
}

test("the death of a pool worker fails its query clearly, and the next one works", async ({ notebook }) => {
  await notebook.add(SETUP);
  const cell = await notebook.add(`pool.kill = true;\n${QUERY}`);
  await expect(cell.getByRole("alert")).toContainText("A worker thread died during the query: it was terminated");
  await notebook.edit(cell, `pool.kill = false;\n${QUERY}`);
  await expect(outputOf(cell)).toHaveText(`${expectedSums()} from 1 workers`);
});

test("a long query is cancelled, and all tables stay", async ({ notebook, page }) => {
  const file = await notebook.open(textFile("animals.csv", "legs\n2\n4\n"));
  const setup = await notebook.add(SETUP);
  await expect(outputOf(setup)).toHaveText("ready");
  const started = page.waitForEvent("console", (message) => message.text() === "started");
  const long = await notebook.add(
    `setTimeout(() => console.debug("started"), 500);
    numbers.join(numbers, { on: "key" }).aggregate({ most: col("n").sub(col("n_right")).max() })`,
  );
  await started;
  await long.getByRole("button", { name: "Stop cell" }).click();
  await expect(long.getByRole("alert")).toHaveText("Stopped.");

  // A restart would have marked it stale.
  await expect(setup).toHaveAttribute("data-status", "done");
  await notebook.edit(long, QUERY);
  await expect(outputOf(long)).toContainText(expectedSums());
  await expect(rowOf(file, 2)).toHaveText(["4"]);
  await expect(page.getByText("restarted")).toHaveCount(0);
});
