// Installs the workspace with the pinned pnpm, then hands it the arguments. Node and npm are all that it needs.
import { spawnSync } from "node:child_process";

// pnpm 11 does not run on Node 20.
const PNPM = "pnpm@10.34.9";

function pnpm(args) {
  const { status, error } = spawnSync("npx", ["--yes", PNPM, ...args], {
    cwd: new URL("..", import.meta.url),
    stdio: "inherit",
    shell: process.platform === "win32",
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

pnpm(["install", "--frozen-lockfile", "--config.confirmModulesPurge=false"]);
if (process.argv.length > 2) pnpm(process.argv.slice(2));
