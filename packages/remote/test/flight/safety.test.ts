import { describe, expect, onTestFinished, test, vi } from "vitest";
import { passwordAuth, serveFlight, serveGateway } from "../../src/node/index.ts";
import { serverSettings } from "../../src/node/server/options.ts";
import { HAS_OPENSSL, selfSigned } from "./certificates.js";
import {
  bytes,
  clientOf,
  failure,
  gate,
  numbers,
  PETS,
  serving,
  started,
  temporaryFolder,
  text,
  TRANSPORTS,
} from "./support.ts";

const USERS = [["ada", "pa:ss wörd"]];
const WHO = { doAction: (_, call) => [call.user ?? call.certificate?.subject ?? "nobody"] };
const who = async (client, options = {}) => text((await client.doAction("who", "", options))[0]);
const drain = async (_, reader) => void (await reader.readAll());

function advanceClock(ms) {
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + ms);
  onTestFinished(() => clock.mockRestore());
}

test("an address beyond loopback needs authentication, or saying so", () => {
  expect(serverSettings({}).host).toBe("127.0.0.1");
  for (const host of ["0.0.0.0", "::", "", "192.0.2.1", "127.0.0.1.example.test"]) {
    expect(() => serverSettings({ host })).toThrow("nobody would have to sign in");
    expect(() => serverSettings({ host, tls: { cert: "c", key: "k" } })).toThrow("nobody would have to sign in");
    expect(serverSettings({ host, allowAnonymous: true }).host).toBe(host);
    expect(serverSettings({ host, auth: passwordAuth(USERS) }).host).toBe(host);
  }
  expect(() => serverSettings({ origins: ["*"] })).toThrow("not an origin");
});

test("a port in use and a bad certificate are named", async () => {
  const { server } = await serving({});
  await expect(serveFlight({}, { port: server.port })).rejects.toThrow("it is in use");
  await expect(serveFlight({}, { tls: { cert: "x", key: "y" } })).rejects.toThrow("not valid PEM");
});

test("only configured origins may call", async () => {
  const doAction = vi.fn();
  const { server } = await serving({ doAction }, "grpc", { origins: ["https://app.test/"] });
  const from = (origin) => clientOf(server, "grpc-web", { headers: { origin } }).doAction("x");
  for (const origin of ["https://other.test", "null", server.url])
    expect(await failure(from(origin))).toMatchObject({ status: "PERMISSION_DENIED" });
  expect(doAction).not.toHaveBeenCalled();
  await from("https://app.test");
  expect(doAction).toHaveBeenCalledOnce();
  const preflight = async (origin) =>
    (await fetch(server.url, { method: "OPTIONS", headers: { origin } })).headers.get("access-control-allow-origin");
  expect([await preflight("https://app.test"), await preflight("https://other.test")]).toEqual([
    "https://app.test",
    null,
  ]);
  expect((await fetch(server.url)).status).toBe(415);
});

describe.each(TRANSPORTS)("over %s", (transport) => {
  test("a token is needed for every call, cannot be forged, and expires", async () => {
    const { client } = await serving({ ...WHO, doPut: drain }, transport, {
      auth: passwordAuth(USERS, { tokenLifetimeMs: 600_000 }),
    });
    const calls = [
      who(client),
      client.listFlights(),
      client.doGet("t").readAll(),
      client.doPut("t", PETS),
      client.signIn("ada", "no"),
      client.signIn("eve", ""),
    ];
    for (const error of await Promise.all(calls.map(failure))) expect(error.status).toBe("UNAUTHENTICATED");

    let token;
    await client.signIn(...USERS[0], {
      middleware: [() => ({ onHeaders: (headers) => (token ??= headers.get("authorization")) })],
    });
    expect(await who(client)).toBe("ada");
    const forged = `Bearer ${btoa("9999999999999:ada").replaceAll("=", "")}.${token.split(".")[1]}`;
    for (const authorization of [
      forged,
      "Bearer",
      `${token}x`,
      `Basic ${Buffer.from(USERS[0].join(":")).toString("base64")}`,
    ]) {
      expect(await failure(who(client, { headers: { authorization } }))).toMatchObject({ status: "UNAUTHENTICATED" });
    }
    advanceClock(600_000);
    await expect(who(client)).rejects.toThrow("expired");
  });

  test("failed sign-ins are limited, for a while", async () => {
    const { client } = await serving(WHO, transport, { auth: passwordAuth(USERS, { maxFailures: 2 }) });
    await failure(client.signIn("ada", "1"));
    await client.signIn(...USERS[0]);
    await failure(client.signIn("ada", "2"));
    expect(await failure(client.signIn(...USERS[0]))).toMatchObject({ code: "LIMIT" });
    expect(await who(client)).toBe("ada");
    advanceClock(60_000);
    await client.signIn(...USERS[0]);
  });

  test("messages are limited on both sides, and so is what each decodes to", async () => {
    const options = { maxMessageBytes: 200_000, limits: { maxDecodedBytes: 300_000 } };
    const { server, client } = await serving({ doPut: drain, doGet: () => numbers(1000) }, transport, options);
    await client.doPut("t", Array(20).fill(numbers(10_000)));
    await expect(client.doPut("t", numbers(100_000))).rejects.toThrow("over the limit of 200000");
    const small = clientOf(server, transport, { maxMessageBytes: 1000 });
    expect(await failure(small.doGet("t").readAll())).toMatchObject({ code: "LIMIT" });
    const strict = await serving({ doPut: drain }, transport, { limits: { maxDecodedBytes: 1000 } });
    expect(await failure(strict.client.doPut("t", numbers(1000), { compression: "lz4" }))).toMatchObject({
      code: "LIMIT",
    });
  });

  test("calls at once are limited", async () => {
    const [entered, finish] = [gate(), gate()];
    const { client } = await serving({ doAction: () => (entered.open(), finish) }, transport, { maxCalls: 1 });
    const first = client.doAction("x");
    await entered;
    await expect(client.doAction("x")).rejects.toThrow("limit of 1 calls");
    finish.open();
    await first;
    expect(await client.doAction("x")).toEqual([]);
  });

  test("a reader that stalls loses its call", async () => {
    const ended = gate();
    const middleware = [(_, next) => next().catch((error) => (ended.open(error), Promise.reject(error)))];
    const { client } = await serving({ doGet: () => Array(200).fill(numbers(262_144)) }, transport, {
      stallTimeoutMs: 200,
      middleware,
    });
    const reader = client.doGet("t");
    await reader.schema();
    expect(await ended).toMatchObject({ status: "DEADLINE_EXCEEDED" });
    expect(await failure(reader.readAll())).toMatchObject({ name: "SheafError" });
  });

  test("a gateway passes on sign-in, data, errors and cancellation", async () => {
    const [entered, uploaded] = [gate(), gate()];
    const handlers = {
      ...WHO,
      getFlightInfo: (descriptor) => ({
        descriptor,
        endpoints: [{ ticket: bytes("t"), locations: [upstream.location] }],
      }),
      doGet: () => PETS,
      doPut: async (_, reader) => uploaded.open(await reader.readAll()),
      listActions: (call) => (entered.open(call), new Promise(() => {})),
    };
    const upstream = await started(serveFlight(handlers, { auth: passwordAuth(USERS) }));
    const client = clientOf(await started(serveGateway({ upstream: upstream.location })), transport);
    expect(await failure(who(client))).toMatchObject({ status: "UNAUTHENTICATED" });
    await client.signIn(...USERS[0]);
    expect(await who(client)).toBe("ada");
    expect((await client.getFlightInfo("f")).endpoints[0].locations).toEqual([]);
    expect((await client.read("f").readAll()).equals(PETS)).toBe(true);
    await client.doPut("f", PETS);
    expect((await uploaded).equals(PETS)).toBe(true);

    const waiting = failure(client.listActions({ timeoutMs: 600_000 }));
    const call = await entered;
    client.close();
    await waiting;
    expect(call.deadline).toBeInstanceOf(Date);
    await vi.waitUntil(() => call.signal.aborted, 20_000);
  });

  test("a gateway's own sign-in guards other services too, and its tokens stay with it", async () => {
    const { server: upstream } = await serving({
      doAction: (_, call) => [`${call.headers.get("authorization")} ${call.headers.get("x-a")}`],
      listActions: () => [],
    });
    const forward = [
      { location: upstream.location, methods: [{ service: "arrow.flight.protocol.FlightService", name: "DoAction" }] },
    ];
    const client = clientOf(await started(serveGateway({ forward, auth: passwordAuth(USERS) })), transport);
    expect(await failure(who(client))).toMatchObject({ status: "UNAUTHENTICATED" });
    await client.signIn(...USERS[0]);
    expect(await who(client, { headers: { "x-a": "1" } })).toBe("null 1");
    expect(await failure(client.listActions())).toMatchObject({ status: "UNIMPLEMENTED" });
  });
});

test("answers held for a browser that is still sending are limited", async () => {
  const doExchange = () => Array(50).fill(numbers(262_144));
  const { client } = await serving({ doExchange }, "grpc-web", { maxMessageBytes: 2 ** 22 });
  expect((await client.doExchange("small", PETS).readAll()).numRows).toBe(50 * 262_144);
  await expect(client.doExchange("large", doExchange()).readAll()).rejects.toThrow("still sending");
});

test("closing lets a call in progress end", async () => {
  const [entered, finish] = [gate(), gate()];
  const { server, client } = await serving({ doAction: () => (entered.open(), finish) });
  const call = client.doAction("x");
  await entered;
  const closed = server.close({ graceMs: 60_000 });
  await expect(client.doAction("x")).rejects.toThrow("shutting down");
  finish.open(["done"]);
  expect((await call).map(text)).toEqual(["done"]);
  await closed;
});

test.skipIf(!HAS_OPENSSL)("TLS checks the server, and the client if asked to", async () => {
  const folder = temporaryFolder();
  const [own, ada, eve] = ["server", "ada", "eve"].map((name) => selfSigned(folder, name));
  const call = (server, tls) => who(clientOf(server, "grpc", { tls }));
  const open = await started(serveFlight(WHO, { tls: own }));
  expect(await call(open, { ca: own.cert })).toBe("nobody");
  for (const tls of [undefined, { ca: eve.cert }, { ca: own.cert, servername: "other.test" }]) {
    expect(await failure(call(open, tls))).toMatchObject({ status: "UNAVAILABLE" });
  }
  const mutual = await started(serveFlight(WHO, { tls: { ...own, clientCa: ada.cert } }));
  expect(await call(mutual, { ca: own.cert, cert: ada.cert, key: ada.key })).toBe("CN=ada");
  for (const tls of [{ ca: own.cert }, { ca: own.cert, cert: eve.cert, key: eve.key }]) {
    expect(await failure(call(mutual, tls))).toMatchObject({ status: "UNAVAILABLE" });
  }
  expect(() => clientOf({ location: `grpc://127.0.0.1:${open.port}` }, "grpc", { tls: { ca: own.cert } })).toThrow(
    "not encrypted",
  );
});
