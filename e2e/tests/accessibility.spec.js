import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "../support/notebook.js";

async function seriousViolations(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`);
}

for (const colorScheme of ["light", "dark"]) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });
    test("axe finds nothing serious", async ({ notebook, page }) => {
      await expect(page.locator("html")).toHaveAttribute("data-sheaf-theme", colorScheme);
      expect(await seriousViolations(page)).toEqual([]);

      await page.getByRole("button", { name: /tour/ }).click();
      await expect(page.getByRole("img", { name: /bar chart/ })).toBeAttached();
      expect(await seriousViolations(page)).toEqual([]);

      const panel = await notebook.chooseFunction("mean", "delay");
      await expect(panel.getByRole("region", { name: "Result" })).toContainText("delay_mean");
      expect(await seriousViolations(page)).toEqual([]);
    });
  });
}
