import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serveNotebookSite } from "../src/notebook-server.ts";

const folder = mkdtempSync(join(tmpdir(), "sheaf-open-"));
const site = join(folder, "site");
const OPENED = { "pets.csv": "name\nAda\n", "other/pets.csv": "name\nRex\n", ".50% é #1.html": "<p>", "gone.csv": "" };
const CONTENTS = { "site/index.html": "page", "site/assets/main.js": "script", "secret.txt": "secret", ...OPENED };
let server;
let url;

beforeAll(async () => {
  for (const [name, content] of Object.entries(CONTENTS)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  server = await serveNotebookSite({ site, files: Object.keys(OPENED).map((name) => join(folder, name)), ports: [0] });
  url = new URL(server.url);
});

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Sends the path as it is written, where `fetch` would tidy it. */
async function ask(path, options = {}) {
  const sent = request(url, { path: path.startsWith("/") ? path : url.pathname + path, ...options }).end();
  const [response] = await once(sent, "response");
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test("the site is served on loopback, isolated", async () => {
  expect([url.hostname, url.search]).toEqual(["127.0.0.1", "?files"]);
  const headers = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };
  expect(await ask("?files")).toMatchObject({ status: 200, body: "page", headers });
  const script = await ask("assets/main.js");
  expect(script).toMatchObject({ body: "script", headers });
  expect(script.headers["content-type"]).toMatch(/^text\/javascript/);
});

test("each listed file is served as plain bytes, whole or by range", async () => {
  const list = JSON.parse((await ask("files.json")).body);
  expect(list.map(({ name }) => name)).toEqual(["pets.csv", "pets.csv", ".50% é #1.html", "gone.csv"]);
  const headers = { "content-type": "application/octet-stream", "x-content-type-options": "nosniff" };
  expect(await Promise.all(list.map((file) => ask(file.url)))).toMatchObject(
    Object.values(OPENED).map((body) => ({ status: 200, body, headers })),
  );
  expect(await ask(list[0].url, { headers: { range: "bytes=-4" } })).toMatchObject({ status: 206, body: "Ada\n" });
  const beyond = await ask(list[0].url, { headers: { range: "bytes=90-" } });
  expect(beyond).toMatchObject({ status: 416, headers: { "content-range": "bytes */9" } });
  rmSync(join(folder, "gone.csv"));
  expect((await ask(list[3].url)).status).toBe(404);
});

test.each([
  "../secret.txt",
  "%2e%2e/secret.txt",
  "..%2fsecret.txt",
  "..\\secret.txt",
  "assets/../../secret.txt",
  "assets/",
  "files/0/secret.txt",
  "files/0/../secret.txt",
  "files/0/pets.csv%00",
  "%",
  "__proto__",
  "/files.json",
  "/files/0/pets.csv",
])("%s is not found", async (path) => {
  expect(await ask(path)).toMatchObject({ status: 404, body: expect.stringMatching(/^Not found/) });
});

test.each([
  { host: "example.com" },
  { host: "localhost.example.com" },
  { origin: "https://example.com" },
  { origin: "http://127.0.0.1:1" },
  { origin: "null" },
  { "sec-fetch-site": "cross-site" },
  { "sec-fetch-site": "same-site" },
])("the files are refused to %j", async (headers) => {
  for (const path of ["files.json", "files/0/pets.csv"]) expect((await ask(path, { headers })).status).toBe(403);
});

test("a link from elsewhere opens the page, and nothing can be written", async () => {
  expect((await ask("", { headers: { "sec-fetch-site": "cross-site" } })).status).toBe(200);
  expect((await ask("files/0/pets.csv", { method: "PUT" })).status).toBe(405);
});

test("a port in use gives way to the next, or is an error", async () => {
  const taken = Number(url.port);
  const second = await serveNotebookSite({ site, files: [], ports: [taken, 0] });
  second.close();
  expect(new URL(second.url).port).not.toBe(url.port);
  expect(new URL(second.url).pathname).not.toBe(url.pathname);
  await expect(serveNotebookSite({ site, files: [], ports: [taken] })).rejects.toThrow(/EADDRINUSE.*--port/);
});

test("a site that is not built is an error", async () => {
  await expect(serveNotebookSite({ site: join(folder, "none"), files: [], ports: [0] })).rejects.toThrow(/not built/);
});
