import { setTimeout as sleep } from "node:timers/promises";
import { array, nbytes, SheafError, stringView, table } from "@sheaf/core";
import { describe, expect, test, vi } from "vitest";
import { FlightSqlClient, RemoteError } from "../../src/index.ts";
import { serveFlight } from "../../src/node/index.ts";
import { bytes, clientOf, failure, gate, numbers, PETS, serving, started, text, TRANSPORTS } from "./support.ts";

const INFO = {
  descriptor: { command: bytes("pets") },
  schema: PETS.schema,
  endpoints: [{ ticket: bytes("t"), locations: [], expiresAt: new Date(-1500), appMetadata: bytes("e") }],
  totalRecords: 0,
  totalBytes: undefined,
  ordered: true,
  appMetadata: bytes("i"),
};

async function all(items) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

describe.each(TRANSPORTS)("over %s", (transport) => {
  test("flights are listed and described", async () => {
    const { client } = await serving(
      {
        listFlights: (criteria) => (text(criteria) === "two" ? [INFO, INFO] : []),
        getFlightInfo: (descriptor) => ({ ...INFO, descriptor }),
      },
      transport,
    );
    expect(await client.listFlights()).toEqual([]);
    expect(await client.listFlights({ criteria: "two" })).toEqual([INFO, INFO]);
    expect((await client.getFlightInfo({ path: ["a", "é"] })).descriptor).toEqual({ path: ["a", "é"] });
    expect(await client.getSchema("pets")).toEqual(PETS.schema);
    expect(await client.pollFlightInfo({ command: "pets" })).toEqual({ info: INFO, progress: 1 });
  });

  test("handshakes and actions carry payloads", async () => {
    const { client } = await serving(
      {
        async *handshake(payloads) {
          for await (const payload of payloads) yield `${text(payload)}!`;
        },
        doAction: ({ type, body }) => [type, body],
        listActions: () => [{ type: "echo", description: "Repeats." }],
      },
      transport,
    );
    expect((await all(client.handshake(["a", "b"]))).map(text)).toEqual(["a!", "b!"]);
    expect((await client.doAction("echo", "hello")).map(text)).toEqual(["echo", "hello"]);
    expect(await client.listActions()).toEqual([{ type: "echo", description: "Repeats." }]);
  });

  test("a table goes up and comes back, and so does one without rows", async () => {
    let kept;
    const doPut = async (descriptor, reader) => [`${descriptor.path}:${(kept = await reader.readAll()).numRows}`];
    const { client } = await serving({ doPut, doGet: () => kept }, transport);
    for (const data of [PETS, PETS.slice(0, 0), numbers(3_000_000)]) {
      expect((await client.doPut("t", data, { compression: data === PETS ? "lz4" : undefined })).map(text)).toEqual([
        `t:${data.numRows}`,
      ]);
      expect((await client.doGet("t").readAll()).equals(data)).toBe(true);
    }
  });

  test("an exchange carries metadata before the schema and with batches", async () => {
    const { client } = await serving({ doExchange: (_, reader) => reader.chunks() }, transport);
    const reader = client.doExchange("echo", [
      { appMetadata: "first" },
      { data: PETS.toBatches()[0], appMetadata: "with" },
      PETS,
    ]);
    expect(await reader.schema()).toEqual(PETS.schema);
    const chunks = await all(reader.chunks());
    expect(chunks.map(({ data, appMetadata }) => [data?.numRows, text(appMetadata)])).toEqual([
      [undefined, "first"],
      [3, "with"],
      [3, ""],
    ]);
  });

  test("errors keep their status and text, and internal ones are only logged", async () => {
    const errors = {
      missing: new SheafError("NOT_FOUND", "No “é” 100%\nhere."),
      barred: new RemoteError("PERMISSION_DENIED", "Not yours."),
      long: new SheafError("LIMIT", "é".repeat(50_000)),
      bug: new TypeError("secret detail"),
    };
    const onError = vi.fn();
    const { client } = await serving({ doAction: ({ type }) => Promise.reject(errors[type]) }, transport, { onError });
    expect(await failure(client.doAction("missing"))).toMatchObject({
      code: "NOT_FOUND",
      status: "NOT_FOUND",
      message: errors.missing.message,
    });
    expect(await failure(client.doAction("barred"))).toMatchObject({ code: "IO", status: "PERMISSION_DENIED" });
    expect(await failure(client.doAction("long"))).toMatchObject({ code: "LIMIT", message: "é".repeat(1000) });
    expect(await failure(client.doAction("bug"))).toMatchObject({
      status: "INTERNAL",
      message: "The server failed. Its log has the reason.",
    });
    expect(onError.mock.calls.map(([error]) => error)).toEqual([errors.bug]);
    expect(await failure(client.listFlights())).toMatchObject({ code: "UNSUPPORTED", status: "UNIMPLEMENTED" });
  });

  test("a stream that fails part way never reads as a short one", async () => {
    function* doGet() {
      yield PETS;
      throw new SheafError("INVALID", "Broke.");
    }
    const reader = (await serving({ doGet }, transport)).client.doGet("t");
    await expect(reader.readAll()).rejects.toThrow("Broke.");
    await expect(reader.readAll()).rejects.toThrow("Broke.");
  });

  test("a refusal reaches a client that is still uploading", async () => {
    const { client } = await serving({ doPut: () => Promise.reject(new SheafError("INVALID", "No.")) }, transport);
    await expect(client.doPut("t", Array(12).fill(numbers(500_000)))).rejects.toThrow("No.");
  });

  test("a deadline ends a call on both sides, even if the handler ignores it", async () => {
    const seen = gate();
    const { client } = await serving({ doAction: (_, call) => (seen.open(call), new Promise(() => {})) }, transport);
    await failure(client.listActions());
    expect(await failure(client.doAction("wait", "", { timeoutMs: 300 }))).toMatchObject({
      code: "CANCELLED",
      status: "DEADLINE_EXCEEDED",
    });
    const call = await seen;
    expect(call.deadline).toBeInstanceOf(Date);
    await vi.waitUntil(() => call.signal.aborted, 20_000);
  });

  test.each(["break", "signal", "close"])("a slow reader holds the producer back, and %s stops it", async (how) => {
    const [batch, stopped, controller] = [numbers(262_144), gate(), new AbortController()];
    let produced = 0;
    function* doGet() {
      try {
        while (produced++ < 1000) yield batch;
      } finally {
        stopped.open();
      }
    }
    const { client } = await serving({ doGet }, transport);
    const batches = client.doGet("t", { signal: controller.signal })[Symbol.asyncIterator]();
    await batches.next();
    for (let before = -1; before !== produced; await sleep(100)) before = produced;
    if (how === "break") await batches.return();
    else {
      if (how === "signal") controller.abort();
      else client.close();
      expect(await failure(batches.next())).toMatchObject({ code: "CANCELLED" });
    }
    await stopped;
    // Of 1,000 MiB, what fits the window and the sockets' buffers.
    expect(produced).toBeLessThan(64);
  });

  test("middleware sees each call on both sides", async () => {
    const log = [];
    const onServer = async (call, next) => {
      call.responseHeaders.set("x-echo", call.headers.get("x-mine"));
      call.trailers.set("x-last", "z");
      await next().catch((error) => (log.push(`server ${error.status}`), Promise.reject(error)));
    };
    const onClient = (call) => {
      call.headers.set("x-mine", call.name);
      return {
        onHeaders: (headers) => log.push(headers.get("x-echo") ?? headers.get("x-last")),
        onEnd: (error) => log.push(error?.status ?? "ok"),
      };
    };
    const { server } = await serving({ listActions: () => [] }, transport, { middleware: [onServer] });
    const client = clientOf(server, transport, { middleware: [onClient] });
    await client.listActions();
    await failure(client.doAction("x"));
    expect(log).toEqual(["ListActions", "z", "ok", "server UNIMPLEMENTED", "DoAction", "UNIMPLEMENTED"]);
  });

  test("every endpoint is read, and credentials stay with their server", async () => {
    const tokens = [];
    const doGet = (name) => (ticket, call) => (
      tokens.push(call.headers.get("authorization")),
      table({ from: [name + text(ticket)] })
    );
    const other = await started(serveFlight({ doGet: doGet("other") }));
    const busy = await started(serveFlight({ doGet: () => Promise.reject(new RemoteError("UNAVAILABLE", "Busy.")) }));
    const getFlightInfo = (descriptor) => ({
      descriptor,
      totalRecords: 3,
      endpoints: [[], [busy.location, other.location], [other.location, server.location]].map((locations, i) => ({
        ticket: bytes(i),
        locations,
      })),
    });
    const server = await started(serveFlight({ getFlightInfo, doGet: doGet("own") }));
    const onProgress = vi.fn();
    const client = clientOf(server, transport, { headers: { authorization: "Bearer t" } });
    expect((await client.read("f", { onProgress }).readAll()).column(0).toArray()).toEqual(["own0", "other1", "own2"]);
    expect(tokens).toEqual(["Bearer t", null, "Bearer t"]);
    expect(onProgress).toHaveBeenLastCalledWith({ rowsRead: 3, totalRows: 3 });
    expect((await client.read({ ...INFO, endpoints: [] }).readAll()).schema).toEqual(PETS.schema);
  });

  test("a server that has stopped is unavailable", async () => {
    const { server, client } = await serving({ listActions: () => [] }, transport);
    await client.listActions();
    await server.close();
    expect(await failure(client.listActions())).toMatchObject({ code: "IO", status: "UNAVAILABLE" });
  });
});

test("an exchange over gRPC is answered while it is being sent", async () => {
  const answered = gate();
  async function* input() {
    yield PETS;
    await answered;
    yield PETS;
  }
  const { client } = await serving({ doExchange: (_, reader) => reader });
  let rows = 0;
  for await (const batch of client.doExchange("echo", input())) answered.open((rows += batch.numRows));
  expect(rows).toBe(6);
});

test("a slow handler holds an upload back", async () => {
  const [batch, resume] = [numbers(262_144), gate()];
  let produced = 0;
  function* input() {
    while (produced++ < 1000) yield batch;
  }
  const { client } = await serving({
    doPut: () => resume.then(() => Promise.reject(new SheafError("INVALID", "Enough."))),
  });
  const put = failure(client.doPut("t", input()));
  for (let before = -1; before !== produced || produced === 0; await sleep(100)) before = produced;
  resume.open();
  expect(await put).toMatchObject({ message: "Enough." });
  expect(produced).toBeLessThan(64);
});

test("large batches are cut to fit 4 MiB, whatever their rows' sizes", async () => {
  const skewed = [...Array(5000).fill("a"), ...Array(100).fill("b".repeat(100_000))];
  const { client } = await serving({ doExchange: (_, reader) => reader }, "grpc", { maxMessageBytes: 2 ** 22 });
  for (const data of [table({ s: skewed }), table({ s: array(Array(100).fill(skewed.at(-1)), stringView()) })]) {
    expect(nbytes(data)).toBeGreaterThan(2 ** 23);
    expect((await client.doExchange("echo", data).readAll()).equals(data)).toBe(true);
  }
});

test("what is not data, a descriptor or a header is refused by name", async () => {
  const { client } = await serving({ doPut: async (_, reader) => void (await reader.readAll()) });
  for (const input of [null, "text", {}, [1], [{ n: 1 }]])
    expect(await failure(client.doPut("t", input))).toMatchObject({ code: "TYPE" });
  expect(await failure(client.doPut(["t"], PETS))).toMatchObject({ code: "TYPE" });
  expect(await failure(client.doPut("t", PETS, { headers: { a: "\n\u0100" } }))).toMatchObject({ code: "INVALID" });
  expect(await failure(client.doPut("t", [PETS, numbers(1)]))).toMatchObject({ name: "SheafError" });
});

test("Flight SQL sends its commands as the specification spells them", async () => {
  const commands = [];
  const { client } = await serving({
    getFlightInfo: (descriptor) => (commands.push(text(descriptor.command)), INFO),
    doGet: () => PETS,
    doPut: (descriptor) => (commands.push(text(descriptor.command)), [Uint8Array.of(8, 7)]),
  });
  const sql = new FlightSqlClient(client);
  expect((await sql.query("q").readAll()).equals(PETS)).toBe(true);
  await sql.listTables({ catalog: "", tablePattern: "p", tableTypes: ["V"] });
  expect(await sql.update("u")).toBe(7);
  expect(commands.map((command) => command.split("type.googleapis.com/arrow.flight.protocol.sql.")[1])).toEqual([
    "CommandStatementQuery\x12\x03\x0a\x01q",
    "CommandGetTables\x12\x08\x0a\x00\x1a\x01p\x22\x01V",
    "CommandStatementUpdate\x12\x03\x0a\x01u",
  ]);
});
