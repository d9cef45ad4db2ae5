import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { chromium, expect as baseExpect } from "@playwright/test";
import { chromiumOptions } from "../../scripts/chromium.js";

const PATIENCE_MS = 120_000;

export const expect = baseExpect.configure({ timeout: PATIENCE_MS });

/** Runs a server in the project until the test `t` ends. Resolves to the first address that it prints. */
export async function startServer(t, project, command, ...args) {
  const child = spawn(command, args, { cwd: project.folder, env: project.env, stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(child, "exit");
  t.after(() => (child.kill(), ended));
  for await (const line of createInterface(child.stdout)) {
    const [address] = /\w+:\/\/\S+/.exec(line) ?? [];
    if (address !== undefined) return (child.stdout.resume(), address);
  }
  throw new Error(`${command} ${args.join(" ")} ended without serving.`);
}

/** A page in a browser that lasts as long as the test `t`. */
export async function newPage(t) {
  const browser = await chromium.launch(chromiumOptions());
  t.after(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  page.on("pageerror", (error) => t.diagnostic(`The page threw: ${error.message}`));
  return page;
}
