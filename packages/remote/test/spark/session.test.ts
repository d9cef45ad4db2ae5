// The client against a scripted server, for the failures that a real cluster does not give on demand.
import { array, col, int32, table, writeIPC } from "@sheaf/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { connectSpark as connectFromBrowser, RemoteError } from "../../src/index.ts";
import { connectSpark, passwordAuth, serveGateway, sparkService } from "../../src/node/index.ts";
import { serveRoutes } from "../../src/node/server/server.ts";
import { singleRoute } from "../../src/node/server/typed-route.ts";
import { checkEncrypted } from "../../src/spark/location.ts";
import { SPARK_METHODS } from "../../src/spark/protocol.ts";
import { HAS_OPENSSL, selfSigned } from "../flight/certificates.js";
import { started, temporaryFolder } from "../flight/support.ts";

const COMPLETE = { responseId: "end", resultComplete: {} };

function batch(values, startOffset, type = int32()) {
  const data = writeIPC(table({ n: array(values, type) }), { format: "stream" });
  return {
    responseId: `at ${startOffset}`,
    arrowBatch: { rowCount: BigInt(values.length), startOffset: BigInt(startOffset), data },
  };
}

async function* hanging(_, call) {
  yield batch([1], 0);
  await new Promise((resolve) => call.signal.addEventListener("abort", resolve));
}

/** `script` has the responses of each method, by its name. A request for a schema is answered here. */
async function scripted(script, options = {}) {
  const calls = [];
  const routes = SPARK_METHODS.map((method) =>
    singleRoute(method, (request, call) => {
      if (request.plan?.root.sql?.query.endsWith("LIMIT 0")) return [batch([], 0), COMPLETE];
      calls.push({ ...request, name: method.name, authorization: call.headers.get("authorization") });
      return script[method.name]?.(request, call) ?? (method.name === "ReattachExecute" ? [] : [{}]);
    }),
  );
  const server = await started(serveRoutes(routes, options));
  return { server, callsOf: (name) => calls.filter((call) => call.name === name) };
}

async function tableOf(connecting) {
  const spark = await connecting;
  onTestFinished(() => spark.close());
  return { spark, rows: await spark.table("t") };
}

async function open(script, options) {
  const { server, callsOf } = await scripted(script);
  return { server, callsOf, ...(await tableOf(connectSpark(server.location, options))) };
}

async function expectInterrupted(callsOf) {
  const { operationId } = callsOf("ExecutePlan")[0];
  const both = () =>
    [callsOf("Interrupt"), callsOf("ReleaseExecute")].every((calls) =>
      calls.some((call) => call.operationId === operationId),
    );
  await vi.waitUntil(both, 60_000);
}

test("a stream that ends early is taken up after its last response", async () => {
  const { rows, callsOf } = await open({
    ExecutePlan: () => [batch([1, 2], 0)],
    ReattachExecute: () => [batch([3], 2), COMPLETE],
  });
  expect((await rows.collect()).column("n").toArray()).toEqual([1, 2, 3]);
  expect(callsOf("ReattachExecute")).toMatchObject([{ lastResponseId: "at 0" }]);
  expect(callsOf("Interrupt")).toEqual([]);
});

test.each([
  ["is never complete", [batch([1], 0)], "IO", "before its result was complete"],
  ["skips rows", [batch([1], 0), batch([3], 2), COMPLETE], "IO", "lost or repeated rows"],
  ["has no batch", [COMPLETE], "IO", "without even a schema"],
  ["has another type", [batch(["1"], 0, { id: "string" }), COMPLETE], "TYPE", "Spark sent string for int32"],
])("a result that %s is an error", async (_, responses, code, message) => {
  const { rows } = await open({ ExecutePlan: () => responses });
  await expect(rows.collect()).rejects.toMatchObject({ code, message: expect.stringContaining(message) });
});

test("a failure after some rows gives Spark's reason without its plan", async () => {
  const { rows } = await open({
    *ExecutePlan() {
      yield batch([1], 0);
      throw new RemoteError("INTERNAL", "[DIVIDE_BY_ZERO] Division by zero. SQLSTATE: 22012\n== SQL ==\nWITH");
    },
  });
  await expect(rows.collect()).rejects.toMatchObject({
    code: "INVALID",
    message: "Spark failed: [DIVIDE_BY_ZERO] Division by zero.",
  });
});

test("a refused connection names the server", async () => {
  const { server } = await scripted({});
  await server.close();
  const message = expect.stringMatching(`${server.port}.*ECONNREFUSED`);
  await expect(connectSpark(server.location)).rejects.toMatchObject({ code: "IO", message });
});

test("a silent server counts as dead", async () => {
  const { rows } = await open({ ExecutePlan: hanging });
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  const batches = rows.batches();
  await batches.next();
  const failure = batches.next().catch((error) => error);
  await vi.advanceTimersByTimeAsync(1000);
  vi.advanceTimersByTime(300_000);
  vi.useRealTimers();
  expect(await failure).toMatchObject({ code: "IO", message: expect.stringContaining("has sent nothing") });
});

test("leaving the loop, aborting and closing each interrupt the job", async () => {
  const stops = [(batches) => batches.return(), (_, controller) => controller.abort(), (_, __, spark) => spark.close()];
  for (const stop of stops) {
    const { spark, rows, callsOf } = await open({ ExecutePlan: hanging });
    const controller = new AbortController();
    const batches = rows.batches({ signal: controller.signal });
    await batches.next();
    await stop(batches, controller, spark);
    await expectInterrupted(callsOf);
    if (stop !== stops[0]) await expect(batches.next()).rejects.toMatchObject({ code: "CANCELLED" });
  }
});

test("nothing is sent for a query that is refused", async () => {
  const { rows, callsOf } = await open({});
  const before = callsOf("Config").length;
  await expect(rows.select(col("n").lag()).collect()).rejects.toMatchObject({ code: "UNSUPPORTED" });
  expect([callsOf("Config").length, callsOf("ExecutePlan")]).toEqual([before, []]);
});

test("a session that the server has ended is replaced", async () => {
  const ended = new Set();
  const { rows, callsOf } = await open({
    Config({ sessionId }) {
      if (ended.has(sessionId))
        throw new RemoteError("INTERNAL", "[INVALID_HANDLE.SESSION_CLOSED] Session was closed.");
    },
    ExecutePlan: () => [batch([1], 0), COMPLETE],
  });
  ended.add(callsOf("Config")[0].sessionId);
  expect((await rows.collect()).numRows).toBe(1);
  expect(ended).not.toContain(callsOf("ExecutePlan")[0].sessionId);
});

test.skipIf(!HAS_OPENSSL)("the token goes over TLS, to a server that is trusted", async () => {
  const { cert, key } = selfSigned(temporaryFolder(), "spark");
  const { server, callsOf } = await scripted({}, { tls: { cert, key } });
  const url = `sc://127.0.0.1:${server.port}/;use_ssl=true;token=sesame`;
  await expect(connectSpark(url)).rejects.toMatchObject({
    code: "IO",
    message: expect.stringContaining("certificate"),
  });
  await tableOf(connectSpark(url, { tls: { ca: cert } }));
  expect(callsOf("Config")[0].authorization).toBe("Bearer sesame");
});

test("credentials do not cross a network unencrypted", () => {
  expect(() => checkEncrypted("http://spark.test:15002")).toThrow("unencrypted");
  expect(() => ["https://spark.test", "http://localhost:15002"].forEach(checkEncrypted)).not.toThrow();
});

test("a browser signs in to a gateway, which has Spark's token, and cancels through it", async () => {
  const { server, callsOf } = await scripted({ ExecutePlan: hanging });
  const forward = [sparkService(server.location, { token: "sesame" })];
  const { url } = await started(serveGateway({ forward, auth: passwordAuth([["ada", "open"]]) }));
  await expect(connectFromBrowser(url)).rejects.toMatchObject({ status: "UNAUTHENTICATED" });
  const { rows } = await tableOf(connectFromBrowser(url, { signIn: { username: "ada", password: "open" } }));
  for await (const first of rows.batches()) {
    expect(first.toRows()).toEqual([{ n: 1 }]);
    break;
  }
  await expectInterrupted(callsOf);
  expect(callsOf("ExecutePlan")[0].authorization).toBe("Bearer sesame");
});
