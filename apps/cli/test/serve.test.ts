import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { array, int32, table } from "@sheaf/core";
import { connectFlight as connectFromBrowser, connectSpark } from "@sheaf/remote";
import { connectFlight, serveFlight } from "@sheaf/remote/node";
import { build } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
// Inside the package, where the bundle finds its dependencies.
const BUNDLE = mkdtempSync(join(ROOT, "node_modules", ".test-"));
const SERVE = [join(BUNDLE, "sheaf.js"), "serve", "--port", "0"];
const cwd = mkdtempSync(join(tmpdir(), "sheaf-serve-"));
const PETS = table({ name: ["Ada", "Rex"] });

beforeAll(async () => {
  await build({ root: ROOT, logLevel: "silent", build: { outDir: BUNDLE } });
  writeFileSync(join(BUNDLE, "package.json"), '{ "type": "module" }');
});
afterAll(() => [BUNDLE, cwd].forEach((folder) => rmSync(folder, { recursive: true })));

async function serve(line, env = {}) {
  const child = spawn(process.execPath, [...SERVE, ...line.split(" ")], { cwd, env: { ...process.env, ...env } });
  const exited = once(child, "close");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  const stop = async (signal) => (child.kill(signal), { status: (await exited)[0], output });
  onTestFinished(async () => void (await stop("SIGKILL")));
  const [, location] = await vi.waitFor(() => /Serving on (\S+)\n/.exec(output) ?? expect.fail(output), 60_000);
  return { location, stop, client: connectFlight(location) };
}

test("a server that is killed in a put keeps all that it acknowledged", async () => {
  const { client, stop } = await serve("killed");
  const rowGroup = table({
    n: array(
      Int32Array.from({ length: 2 ** 20 + 1 }, (_, i) => i),
      int32(),
    ),
  });
  const folder = join(cwd, "killed");
  const partIsOnDisk = () =>
    readdirSync(folder).some((name) => name.endsWith(".tmp") && statSync(join(folder, name)).size > 1e6);
  await client.doPut("pets", PETS);
  async function* replacement() {
    yield rowGroup;
    await vi.waitUntil(partIsOnDisk, 60_000);
    await client.doPut("last", PETS);
    await stop("SIGKILL");
    yield rowGroup;
  }
  await expect(client.doPut("pets", replacement())).rejects.toMatchObject({ status: "UNAVAILABLE" });

  const again = await serve("killed");
  const flights = await again.client.listFlights();
  expect(flights.map((info) => info.descriptor.path[0])).toEqual(["last", "pets"]);
  for (const info of flights) expect((await again.client.read(info).readAll()).equals(PETS)).toBe(true);
});

test("a browser signs in through a gateway, and no password is printed", async () => {
  const store = await serve("guarded", { SHEAF_USERS: "# Staff\r\nada:open:sesame\r\n" });
  const gateway = await serve(`--upstream ${store.location} --origin https://app.test`);
  const client = connectFromBrowser(gateway.location, { headers: { origin: "https://app.test" } });
  await expect(client.signIn("ada", "sesame")).rejects.toMatchObject({ status: "UNAUTHENTICATED" });
  await client.signIn("ada", "open:sesame");
  await client.doPut("pets", PETS);
  expect((await client.read("pets").readAll()).equals(PETS)).toBe(true);
  for (const server of [gateway, store])
    expect(await server.stop("SIGTERM")).toEqual({ status: 0, output: expect.not.stringContaining("sesame") });
});

test("--spark forwards Spark's calls with the gateway's token", async () => {
  const seen = [];
  const record = (call, next) => (seen.push(call.headers.get("authorization")), next());
  const upstream = await serveFlight({}, { middleware: [record] });
  onTestFinished(() => upstream.close());
  const gateway = await serve(`--spark sc://127.0.0.1:${upstream.port}`, { SHEAF_SPARK_TOKEN: "sesame" });
  // The server behind it knows only Flight.
  await expect(connectSpark(gateway.location)).rejects.toMatchObject({ status: "UNIMPLEMENTED" });
  expect(seen).toEqual(["Bearer sesame"]);
});

test.each([
  ["", 2, "Missing DIR"],
  ["data --tls-client-ca users", 2, "TLS needs both"],
  ["data --users users", 1, "Line 2 of the users is not name:password."],
  ["data --users ada:sesame", 1, "Cannot read the file given to --users"],
  ["users", 1, "as a folder of datasets"],
])("serve %s is refused", (line, status, message) => {
  writeFileSync(join(cwd, "users"), "ada:one\nsesame\n");
  const result = spawnSync(process.execPath, [...SERVE, ...line.split(" ").filter(Boolean)], {
    cwd,
    encoding: "utf8",
    timeout: 60_000,
  });
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toContain("sesame");
});
