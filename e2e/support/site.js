import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, resolve } from "node:path";
import { test as base } from "./notebook.js";

const FOLDER = resolve(import.meta.dirname, "../../apps/playground", process.env.SHEAF_E2E_SITE ?? "dist");
const PREFIX = "/some/where/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };
const ISOLATION = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };

/** The built playground on a static host that a test can change, watch and switch off. */
class Site {
  isIsolated = true;
  /** Handlers by path, in place of files. */
  routes = new Map();
  requests = [];
  #server = createServer((request, response) => this.#answer(request, response));

  async start() {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    this.url = `http://127.0.0.1:${this.#server.address().port}${PREFIX}`;
  }

  stop() {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  read(path) {
    return readFile(resolve(FOLDER, path));
  }

  async #answer(request, response) {
    const { pathname } = new URL(request.url, this.url);
    const path = pathname.slice(PREFIX.length) || "index.html";
    this.requests.push(path);
    if (!pathname.startsWith(PREFIX)) return response.writeHead(404).end();
    // Nothing may come from the browser's own cache.
    const headers = { "Content-Type": TYPES[extname(path)] ?? "text/plain", "Cache-Control": "no-store" };
    response.setHeaders(new Headers({ ...headers, ...(this.isIsolated && ISOLATION) }));
    if (this.routes.has(path)) return this.routes.get(path)(response);
    await this.read(path).then(
      (bytes) => response.end(bytes),
      () => response.writeHead(404).end(),
    );
  }
}

export const test = base.extend({
  site: async ({ browserName: _ }, use) => {
    const site = new Site();
    await site.start();
    await use(site);
    site.stop();
  },
  baseURL: ({ site }, use) => use(site.url),
});
