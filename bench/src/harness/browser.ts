/** Bundles the modules of `src/page` as an application would, serves them isolated, and calls them in Chromium. */
import { createReadStream, existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium, type Page } from "@playwright/test";
import { build } from "vite";
import { chromiumOptions } from "../../../scripts/chromium.js";
import { DATA_FOLDER } from "../data/files.ts";

const PAGES = fileURLToPath(new URL("../page/", import.meta.url));
const SITE = join(DATA_FOLDER, `site-${process.pid}`);
const TYPES: Record<string, string> = { ".js": "text/javascript", ".wasm": "application/wasm", ".css": "text/css" };
const ISOLATION = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };

type Remote<Module> = {
  [Name in keyof Module]: Module[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

let origin: Promise<string> | undefined;

/** Runs `use` with the exports of `src/page/NAME.ts`, in a new browser with empty caches. */
export async function inPage<Module, Result>(
  name: string,
  use: (module: Remote<Module>, page: Page) => Promise<Result>,
): Promise<Result> {
  const site = await (origin ??= serve());
  const { args, ...options } = chromiumOptions();
  const browser = await chromium.launch({ ...options, args: [...args, "--js-flags=--expose-gc"] });
  try {
    const page = await browser.newPage();
    await page.goto(site);
    const call = (method: string, values: unknown[]): Promise<unknown> =>
      page.evaluate(`import("/${name}.js").then((module) => module.${method}(...${JSON.stringify(values)}))`);
    const module = new Proxy(
      {},
      {
        get:
          (_, method: string) =>
          (...values: unknown[]) =>
            call(method, values),
      },
    );
    return await use(module as Remote<Module>, page);
  } finally {
    await browser.close();
  }
}

async function serve(): Promise<string> {
  const input = readdirSync(PAGES)
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => join(PAGES, file));
  const rolldownOptions = {
    input,
    preserveEntrySignatures: "strict",
    output: { entryFileNames: "[name].js" },
  } as const;
  await build({
    configFile: false,
    logLevel: "error",
    worker: { format: "es" },
    build: { outDir: SITE, rolldownOptions, reportCompressedSize: false },
  });
  process.on("exit", () => rmSync(SITE, { recursive: true }));

  const server = createServer(({ url = "/" }, response) => {
    const file = fileAt(url);
    if (url === "/")
      response
        .writeHead(200, { ...ISOLATION, "Content-Type": "text/html" })
        .end("<!doctype html><title>Benchmark</title>");
    else if (!existsSync(file)) response.writeHead(404).end();
    else {
      const headers = {
        "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
        "Content-Length": statSync(file).size,
      };
      response.writeHead(200, { ...ISOLATION, ...headers, "Cache-Control": "no-store" });
      createReadStream(file, { highWaterMark: 2 ** 22 }).pipe(response);
    }
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening).unref());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/** The file that the server gives for a path. */
export function fileAt(path: string): string {
  const folder = path.startsWith("/data/") ? DATA_FOLDER : path.startsWith("/assets/") ? join(SITE, "assets") : SITE;
  return join(folder, basename(path));
}
