// The `prepare` script: builds what the root package ships, when npm packs it or installs it somewhere else.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { plainEnvironment } from "./plain-environment.js";

const ROOT = realpathSync(fileURLToPath(new URL("..", import.meta.url)));

/** npm and pnpm also run `prepare` after they install the checkout's own dependencies, which needs no build. */
function isOwnInstall({ npm_command, npm_config_global, npm_config_local_prefix = ROOT, npm_execpath = "" }) {
  if (basename(npm_execpath).startsWith("pnpm")) return npm_command !== "pack";
  const isHere = npm_config_global !== "true" && realpathSync(npm_config_local_prefix) === ROOT;
  return isHere && ["install", "ci"].includes(npm_command);
}

/** Under --global, npm links a git dependency's temporary clone in place of a copy, and then deletes the clone. */
function isLinkedClone({ _PACOTE_NO_PREPARE_: clone, npm_config_global, npm_config_install_links }) {
  return clone !== undefined && npm_config_global === "true" && npm_config_install_links !== "true";
}

if (isLinkedClone(process.env)) {
  console.error("To install Sheaf globally from git, add --install-links. Without it npm leaves a broken link.");
  process.exitCode = 1;
} else if (!isOwnInstall(process.env)) {
  const { status } = spawnSync(process.execPath, ["scripts/pnpm.js", "run", "task:build"], {
    cwd: ROOT,
    env: plainEnvironment(),
    // Standard output is for the name of the tarball.
    stdio: ["ignore", process.stderr, process.stderr],
  });
  process.exitCode = status ?? 1;
}
