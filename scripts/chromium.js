// Finds the Chromium that tests and benchmarks drive: the SHEAF_CHROMIUM setting, then PATH, else Playwright's own.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

/** Playwright's launch options. Call it from a package that depends on Playwright. */
export function chromiumOptions() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  const executablePath = process.env.SHEAF_CHROMIUM || onPath;
  if (executablePath === undefined) {
    execFileSync("npx", ["playwright", "install", "chromium"], {
      stdio: "inherit",
      shell: process.platform === "win32",
    });
  }
  return { executablePath, args: FLAGS };
}
