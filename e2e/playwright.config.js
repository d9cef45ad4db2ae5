import { createServer } from "node:net";
import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "../scripts/chromium.js";

function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

// Playwright's worker process loads this file again, and must see the same port.
const port = (process.env.SHEAF_E2E_PORT ??= String(await freePort()));
const site = process.env.SHEAF_E2E_SITE ?? "dist";
// The site is served under a sub-path, as on a static host.
const baseURL = `http://127.0.0.1:${port}/notebook/`;

export default defineConfig({
  testDir: "tests",
  outputDir: `test-results/${port}`,
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    actionTimeout: 20_000,
    serviceWorkers: "block",
    launchOptions: chromiumOptions(),
  },
  webServer: {
    command: `node node_modules/vite/bin/vite.js preview --port ${port} --strictPort --base /notebook/ --outDir ${JSON.stringify(site)}`,
    cwd: "../apps/playground",
    url: baseURL,
  },
});
