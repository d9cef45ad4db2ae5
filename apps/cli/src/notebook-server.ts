/**
 * Serves the built notebook and the user's files on loopback. A request only picks from a list that is made at the
 * start: no part of it becomes a path.
 */
import { SheafError } from "@sheaf/core";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readdir } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import send from "send";

export interface NotebookSiteOptions {
  /** The folder of the built playground. */
  readonly site: string;
  readonly files: readonly string[];
  /** The first of these that is free is used. */
  readonly ports: readonly number[];
}

interface Route {
  /** Whether only the notebook's own page may ask for it. */
  readonly isPrivate: boolean;
  readonly answer: (request: IncomingMessage, response: ServerResponse) => void;
}

const HEADERS = new Map([
  ["Cross-Origin-Opener-Policy", "same-origin"],
  ["Cross-Origin-Embedder-Policy", "require-corp"],
  ["Cross-Origin-Resource-Policy", "same-origin"],
  ["Content-Security-Policy", "frame-ancestors 'none'"],
  ["Referrer-Policy", "no-referrer"],
  ["X-Content-Type-Options", "nosniff"],
  ["Cache-Control", "no-store"],
]);

export async function serveNotebookSite(options: NotebookSiteOptions): Promise<{ url: string; close(): void }> {
  // Every user of the machine can reach loopback, so all routes are under a path that only the URL tells.
  const base = `/${randomBytes(16).toString("hex")}/`;
  const named = [...(await siteRoutes(options.site)), ...fileRoutes(options.files)];
  const routes = new Map(named.map(([name, route]) => [base + name, route]));
  const server = createServer((request, response) => answer(routes, request, response));
  const port = await listen(server, options.ports);
  return { url: `http://127.0.0.1:${port}${base}?files`, close: () => server.close().closeAllConnections() };
}

function answer(routes: ReadonlyMap<string, Route>, request: IncomingMessage, response: ServerResponse): void {
  response.setHeaders(HEADERS);
  const { host = "", origin, "sec-fetch-site": site } = request.headers;
  // Any other name may be a foreign site's, which its owner has pointed at loopback. The port may be a tunnel's.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host)) return refuse(response, 403, "Use 127.0.0.1 or localhost.");
  if (request.method !== "GET" && request.method !== "HEAD")
    return refuse(response.setHeader("Allow", "GET, HEAD"), 405, "This server only sends files.");
  const route = routes.get(pathOf(request));
  if (route === undefined) return refuse(response, 404, "Not found. Open the whole URL that sheaf printed.");
  const isForeign = (origin !== undefined && origin !== `http://${host}`) || site?.endsWith("-site") === true;
  if (route.isPrivate && isForeign) return refuse(response, 403, "Only the notebook may read this.");
  route.answer(request, response);
}

function pathOf({ url = "" }: IncomingMessage): string {
  try {
    return decodeURIComponent(url.split("?", 1)[0]);
  } catch {
    return url;
  }
}

async function siteRoutes(site: string): Promise<[string, Route][]> {
  const entries = await readdir(site, { recursive: true, withFileTypes: true }).catch(() => []);
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  const page = join(site, "index.html");
  if (!paths.includes(page)) throw new SheafError("NOT_FOUND", "The notebook is not built. Run npm run build.");
  return paths.map((path) => [
    path === page ? "" : relative(site, path).replaceAll(sep, "/"),
    { isPrivate: false, answer: (request, response) => sendFile(path, request, response) },
  ]);
}

function fileRoutes(files: readonly string[]): [string, Route][] {
  const paths = [...new Set(files.map((path) => resolve(path)))];
  // These URLs are relative, so that a saved notebook finds its files under the next run's secret path.
  const list = paths.map((path, i) => ({
    name: basename(path),
    url: `files/${i}/${encodeURIComponent(basename(path))}`,
  }));
  const sendList: Route["answer"] = (_, response) =>
    void response.setHeader("Content-Type", "application/json").end(JSON.stringify(list));
  return [
    ["files.json", { isPrivate: true, answer: sendList }],
    ...paths.map((path, i): [string, Route] => [
      decodeURIComponent(list[i].url),
      {
        isPrivate: true,
        // Whatever its name, a user's file must never run as a page of this origin.
        answer: (request, response) =>
          sendFile(path, request, response.setHeader("Content-Type", "application/octet-stream")),
      },
    ]),
  ];
}

function sendFile(path: string, request: IncomingMessage, response: ServerResponse): void {
  send(request, encodeURIComponent(basename(path)), { root: dirname(path), dotfiles: "allow" })
    .on("directory", () => refuse(response, 404, "The file has become a folder."))
    .on("error", ({ status = 500, headers = {} }: { status?: number; headers?: Record<string, string> }) => {
      if (response.headersSent) return void response.destroy();
      refuse(
        response.setHeaders(new Map(Object.entries(headers))),
        status,
        "The file, or that part of it, cannot be read.",
      );
    })
    .pipe(response);
}

function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { "Content-Type": "text/plain", "Content-Length": message.length }).end(message);
}

async function listen(server: Server, [port, ...others]: readonly number[]): Promise<number> {
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (others.length > 0) return listen(server, others);
    const { code } = error as NodeJS.ErrnoException;
    throw new SheafError("IO", `Cannot listen on port ${port} (${code}). Choose another with --port.`);
  }
}
