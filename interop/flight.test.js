import assert from "node:assert/strict";
import { mkdtempSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { trace } from "@opentelemetry/api";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { callFunction, recordBatch, table } from "@sheaf/core";
import { clientTracing, connectFlight as connectFromBrowser, RemoteError } from "@sheaf/remote";
import {
  connectFlight,
  parquetStore,
  passwordAuth,
  serveFlight,
  serveGateway,
  serverTracing,
} from "@sheaf/remote/node";
import { HAS_OPENSSL, selfSigned } from "../packages/remote/test/flight/certificates.js";
import { pyarrowClient, pyarrowServer } from "./flight-peer.js";
import { exchangeFolder } from "./peer.js";

const CHARACTERS = ["Mario", "Luigi", "Peach"];
const STREAM = [4_194_304, (1024 * 4095 * 4096) / 2];
const ECHO = { doAction: ({ type, body }) => [type, body] };
const text = (bytes) => new TextDecoder().decode(bytes);

const root = exchangeFolder();
const newFolder = () => mkdtempSync(join(root, "test-"));

const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();

/** Our spans since the last call, as `finished_spans` in flight_common.py gives pyarrow's. */
function takeSpans() {
  const spans = exporter.getFinishedSpans().map((span) => ({
    trace: span.spanContext().traceId,
    id: span.spanContext().spanId,
    parent: span.parentSpanContext?.spanId ?? null,
  }));
  exporter.reset();
  return spans;
}

/** Innermost first. */
function assertOneTrace(spans, count) {
  assert.equal(spans.length, count);
  assert.equal(new Set(spans.map((span) => span.trace)).size, 1);
  assert.deepEqual(
    spans.map((span) => span.parent),
    [...spans.slice(1).map((span) => span.id), null],
  );
}

function certificates() {
  const folder = newFolder();
  return ["server", "client"].map((name) => selfSigned(folder, name));
}

async function locationOf(t, starting) {
  const server = await starting;
  t.after(() => server.close({ graceMs: 0 }));
  return server.location;
}

describe("pyarrow's client with our server", () => {
  const serve = (t, handlers, options) => locationOf(t, serveFlight(handlers, options));

  test("storage", async (t) => {
    assert.deepEqual(await pyarrowClient("storage", await serve(t, await parquetStore(newFolder()))), {
      info: ["uploaded.parquet", 3, "Character: string"],
      schema: "Character: string",
      rows: { Character: CHARACTERS },
      nested: [true, true],
      actions: ["drop_dataset"],
      left: ["nested"],
      missing: "ArrowKeyError",
      outside: "ArrowInvalid",
    });
  });

  test("a stream of 4,194,304 rows", async (t) => {
    assert.deepEqual(await pyarrowClient("stream", await serve(t, await parquetStore(newFolder()))), STREAM);
  });

  test("every type, in an exchange", async (t) => {
    const location = await serve(t, { doExchange: (_, reader) => reader.chunks() });
    assert.deepEqual(await pyarrowClient("every_type", location), { schema: true, different: [], note: "note" });
  });

  test("sign-in and its refusals", async (t) => {
    const location = await serve(t, ECHO, { auth: passwordAuth([["test", "password"]]) });
    assert.deepEqual(await pyarrowClient("sign_in", location), {
      echo: ["echo", "Hello"],
      refusals: Array(4).fill("FlightUnauthenticatedError"),
    });
  });

  test("TLS, with and without client certificates", { skip: !HAS_OPENSSL }, async (t) => {
    const [own, client] = certificates();
    const store = await parquetStore(newFolder());
    const [open, mutual] = [
      await serve(t, store, { tls: own }),
      await serve(t, store, { tls: { ...own, clientCa: client.cert } }),
    ];
    const run = (location, options) =>
      pyarrowClient("tls", location, JSON.stringify({ tls_root_certs: own.cert, ...options }));
    assert.equal(await run(open), 6);
    assert.equal(await run(open, { tls_root_certs: client.cert }), "FlightUnavailableError");
    assert.equal(await run(mutual, { cert_chain: client.cert, private_key: client.key }), 6);
    assert.equal(await run(mutual), "FlightUnavailableError");
  });

  test("tracing", async (t) => {
    const doAction = () => trace.getTracer("test").startSpan("handler").end();
    const theirs = await pyarrowClient("tracing", await serve(t, { doAction }, { middleware: [serverTracing()] }));
    assertOneTrace([...takeSpans(), ...theirs], 4);
  });

  test("errors and a deadline", async (t) => {
    const expected = {
      INVALID_ARGUMENT: "ArrowInvalid",
      NOT_FOUND: "ArrowKeyError",
      UNIMPLEMENTED: "ArrowNotImplementedError",
      RESOURCE_EXHAUSTED: "ArrowInvalid",
      PERMISSION_DENIED: "FlightUnauthorizedError",
      UNAVAILABLE: "FlightUnavailableError",
      CANCELLED: "FlightCancelledError",
      INTERNAL: "FlightInternalError",
    };
    const doAction = ({ type }) =>
      type === "wait" ? new Promise(() => {}) : Promise.reject(new RemoteError(type, "No."));
    const seen = await pyarrowClient("errors", await serve(t, { doAction }), ...Object.keys(expected));
    assert.deepEqual(seen, [...Object.values(expected), "FlightTimedOutError"]);
  });

  test("a client that vanishes stops its get, and does not complete its put", { timeout: 120_000 }, async (t) => {
    const batch = recordBatch({ n: new Float64Array(131_072) });
    let [produced, stop, finish] = [0];
    const [stopped, finished] = [
      new Promise((resolve) => (stop = resolve)),
      new Promise((resolve) => (finish = resolve)),
    ];
    const location = await serve(t, {
      *doGet() {
        try {
          while (produced++ < 2000) yield batch;
        } finally {
          stop();
        }
      },
      async *doPut(_, reader) {
        await reader.schema();
        finish(reader.readAll().catch((error) => error.status));
        yield "started";
        await finished;
      },
    });
    await pyarrowClient("vanish", location, "get");
    await stopped;
    assert.ok(produced < 2000);
    await pyarrowClient("vanish", location, "put");
    assert.equal(await finished, "CANCELLED");
  });
});

describe("our client with pyarrow's server", () => {
  const serve = (t, options) => pyarrowServer(t, { folder: newFolder(), ...options });
  const throughGateway = async (t, upstream) => connectFromBrowser(await locationOf(t, serveGateway({ upstream })));

  for (const [way, connect] of [
    ["directly", (_, location) => connectFlight(location)],
    ["from a browser, through a gateway", throughGateway],
  ]) {
    test(`storage, every type and errors, ${way}`, async (t) => {
      const folder = newFolder();
      const client = await connect(t, await serve(t, { folder }));
      await client.doPut("uploaded.parquet", table({ Character: CHARACTERS }));
      const [info] = await client.listFlights();
      assert.deepEqual(
        [info.descriptor.path, info.totalRecords, info.totalBytes],
        [["uploaded.parquet"], 3, undefined],
      );
      assert.ok(info.schema.equals(await client.getSchema("uploaded.parquet")));
      assert.deepEqual((await client.read("uploaded.parquet").readAll()).column("Character").toArray(), CHARACTERS);
      assert.deepEqual(await client.listActions(), [{ type: "drop_dataset", description: "Delete a dataset." }]);
      await client.doAction("drop_dataset", "uploaded.parquet");
      assert.deepEqual(readdirSync(folder), []);

      const nested = await client.doGet("nested").readAll();
      assert.deepEqual(nested.column("kind").toArray(), ["ant", null, "ant", "bee", "cat", "ant"]);
      await client.doPut("stored", nested);
      assert.deepEqual((await client.read("stored").readAll()).toRows(), nested.toRows());
      assert.deepEqual((await client.doPut("every type", client.doGet("every type"))).map(text), ["true"]);

      const notes = [];
      for await (const { data, appMetadata } of client.doExchange({ command: "note" }, table({ n: [1, 2] })).chunks())
        notes.push([data.numRows, text(appMetadata)]);
      assert.deepEqual(notes, [[2, "note"]]);

      const statuses = {
        invalid: "INVALID_ARGUMENT",
        unimplemented: "UNIMPLEMENTED",
        unauthorized: "PERMISSION_DENIED",
        unavailable: "UNAVAILABLE",
        timeout: "DEADLINE_EXCEEDED",
        cancelled: "CANCELLED",
        internal: "INTERNAL",
        key: "NOT_FOUND",
      };
      for (const [action, status] of Object.entries(statuses))
        await assert.rejects(client.doAction(action), { name: "SheafError", status, message: /Refusé 100%/ });
    });

    test(`sign-in and its refusals, ${way}`, async (t) => {
      const client = await connect(t, await serve(t, { passwords: true }));
      await assert.rejects(client.doAction("echo"), { status: "UNAUTHENTICATED", message: /No credentials/ });
      await assert.rejects(client.signIn("invalid", "password"), {
        status: "UNAUTHENTICATED",
        message: /Wrong credentials/,
      });
      await client.signIn("test", "password");
      assert.deepEqual((await client.doAction("echo", "Hello")).map(text), ["echo", "Hello"]);
      client.signOut();
      await assert.rejects(client.doPut("t", table({ n: new Float64Array(2_000_000) })), { status: "UNAUTHENTICATED" });
    });
  }

  test("a stream of 4,194,304 rows", async (t) => {
    const client = connectFlight(await serve(t));
    await client.doPut(
      "streamed.parquet",
      Array(1024).fill(recordBatch({ ints: BigInt64Array.from({ length: 4096 }, (_, i) => BigInt(i)) })),
    );
    const read = await client.read("streamed.parquet").readAll();
    assert.deepEqual([read.numRows, Number(callFunction("sum", [read.column("ints")]).value)], STREAM);
  });

  test("TLS, with and without client certificates", { skip: !HAS_OPENSSL }, async (t) => {
    const [{ cert, key }, own] = certificates();
    const [open, mutual] = await Promise.all([serve(t, { cert, key }), serve(t, { cert, key, client_ca: own.cert })]);
    const rows = async (location, tls) => (await connectFlight(location, { tls }).doGet("nested").readAll()).numRows;
    assert.equal(await rows(open, { ca: cert }), 6);
    await assert.rejects(rows(open), { status: "UNAVAILABLE", message: /self.signed/ });
    assert.equal(await rows(mutual, { ca: cert, cert: own.cert, key: own.key }), 6);
    await assert.rejects(rows(mutual, { ca: cert }), { status: "UNAVAILABLE" });
  });

  test("tracing", async (t) => {
    const location = await serve(t);
    await trace.getTracer("test").startActiveSpan("outer", async (span) => {
      await connectFlight(location, { middleware: [clientTracing()] }).doAction("echo");
      span.end();
    });
    const [theirs] = await connectFlight(location).doAction("spans");
    assertOneTrace([...JSON.parse(text(theirs)), ...takeSpans()], 3);
  });
});
