import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { plainEnvironment } from "../../scripts/plain-environment.js";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/** Ends a hang, and is far beyond what a slow machine needs. */
const PATIENCE_MS = 20 * 60_000;

export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
}

/** What `npm run tarballs` made of the package in `folder`. */
export function tarballOf(folder) {
  const { name, version } = manifestOf(folder);
  return join(ROOT, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
}

/** A user's project: a copy of install/app outside the checkout, with none of the checkout's tools on its PATH. */
export class Project {
  folder = realpathSync(mkdtempSync(join(tmpdir(), "sheaf-install-")));
  env = {
    ...plainEnvironment(),
    PATH: process.env.PATH.split(delimiter)
      .filter((path) => !path.includes("node_modules"))
      .join(delimiter),
  };

  constructor() {
    cpSync(join(ROOT, "install/app"), this.folder, { recursive: true });
  }

  path(...names) {
    return join(this.folder, ...names);
  }

  /** Resolves to the standard output of a command that succeeds. */
  async run(command, ...args) {
    const options = { cwd: this.folder, env: this.env, timeout: PATIENCE_MS, maxBuffer: 2 ** 26 };
    const { stdout } = await promisify(execFile)(command, args, options).catch((error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    });
    return stdout;
  }

  install(...args) {
    return this.run("npm", "install", "--no-audit", "--no-fund", "--fetch-retries=5", ...args);
  }

  /** Checks a file, and every declaration that it reaches, as strictly as TypeScript can. */
  typecheck(file, ...flags) {
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    return this.run("node", tsc, file, "--noEmit", "--strict", "--target", "es2023", ...flags);
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
