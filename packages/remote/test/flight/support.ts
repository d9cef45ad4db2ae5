import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { array, int32, table } from "@sheaf/core";
import { onTestFinished } from "vitest";
import { connectFlight as connectWeb } from "../../src/index.ts";
import { connectFlight as connectGrpc, serveFlight } from "../../src/node/index.ts";

export const TRANSPORTS = ["grpc", "grpc-web"];
export const PETS = table({ name: ["Ada", null, "Rex"], legs: [2, 4, null] });

export const text = (bytes) => new TextDecoder().decode(bytes);
export const bytes = (string) => new TextEncoder().encode(string);
export const numbers = (count) =>
  table({
    n: array(
      Int32Array.from({ length: count }, (_, i) => i),
      int32(),
    ),
  });
export const failure = (promise) =>
  promise.then(
    () => "no failure",
    (error) => error,
  );

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "sheaf-flight-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A server that stops with the test. */
export async function started(starting) {
  const server = await starting;
  onTestFinished(() => server.close({ graceMs: 0 }));
  return server;
}

export function clientOf(server, transport = "grpc", options = {}) {
  const client = transport === "grpc" ? connectGrpc(server.location, options) : connectWeb(server.url, options);
  onTestFinished(() => client.close());
  return client;
}

export async function serving(handlers, transport = "grpc", options = {}) {
  const server = await started(serveFlight(handlers, options));
  return { server, client: clientOf(server, transport) };
}

/** A promise with its `resolve`. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return Object.assign(opened, { open });
}
