import { isIPv6 } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { pathOf } from "../../rpc/method.ts";
import { RemoteError, type RemoteStatus } from "../../rpc/status.ts";
import { CallStream, type Protocol } from "./call-stream.ts";
import type { Route } from "./call.ts";
import { type HttpRequest, type HttpResponse, listen } from "./listener.ts";
import { type ServerOptions, serverSettings } from "./options.ts";
import { admitOrigin, refuse } from "./origins.ts";
import { runCall } from "./run-call.ts";

/** A server that is listening. */
export interface RemoteServer {
  readonly port: number;
  /** For gRPC clients, such as "grpc://127.0.0.1:8815". */
  readonly location: string;
  /** The same port for browsers, such as "http://127.0.0.1:8815". */
  readonly url: string;
  /** Refuses new calls, gives those in progress `graceMs` (5 seconds by default) to end, and cancels the rest. */
  close(options?: { readonly graceMs?: number }): Promise<void>;
}

/** Lets the last statuses reach the sockets before those are dropped. */
const FLUSH_MS = 20;

/** Serves routes over gRPC and gRPC-Web, all behind the same origins, limits, middleware and authentication. */
export async function serveRoutes(routes: readonly Route[], options: ServerOptions): Promise<RemoteServer> {
  const settings = serverSettings(options);
  const byPath = new Map(routes.map((route) => [pathOf(route.method), route]));
  const running = new Map<CallStream, Promise<void>>();
  let closing: Promise<void> | undefined;

  function handle(request: HttpRequest, response: HttpResponse): void {
    if (!admitOrigin(request, response, settings.origins)) return;
    const protocol = protocolOf(request);
    if (protocol === undefined)
      return refuse(response, 415, "This is an Arrow Flight server. Call it with gRPC or gRPC-Web.");
    const route = routeFor(request.url ?? "");
    const stream = new CallStream(request, response, protocol, settings);
    const done = runCall(route, request, stream, settings)
      // What is left is a failure to answer at all, as with a header that HTTP/2 forbids.
      .catch(() => void response.destroy())
      .finally(() => running.delete(stream));
    running.set(stream, done);
  }

  function routeFor(path: string): Route {
    const route = byPath.get(path);
    const refusal = (status: RemoteStatus, reason: string): Route => ({
      method: route?.method ?? { service: "unknown", name: "unknown" },
      run() {
        throw new RemoteError(status, reason);
      },
    });
    if (route === undefined) return refusal("UNIMPLEMENTED", `This server has no method ${path}.`);
    if (closing !== undefined) return refusal("UNAVAILABLE", "The server is shutting down.");
    if (running.size < settings.maxCalls) return route;
    return refusal(
      "RESOURCE_EXHAUSTED",
      `The server is at its limit of ${settings.maxCalls} calls at once. Try again shortly.`,
    );
  }

  async function close(graceMs: number): Promise<void> {
    const cancel = (): void =>
      running.forEach((_, stream) => stream.abort(new RemoteError("UNAVAILABLE", "The server is shutting down.")));
    const timer = setTimeout(cancel, graceMs);
    await Promise.all(running.values());
    clearTimeout(timer);
    await sleep(FLUSH_MS);
    await listener.close();
  }

  const listener = await listen(settings, handle);
  const address = `${isIPv6(settings.host) ? `[${settings.host}]` : settings.host}:${listener.port}`;
  return {
    port: listener.port,
    location: `${settings.tls ? "grpc+tls" : "grpc"}://${address}`,
    url: `${settings.tls ? "https" : "http"}://${address}`,
    close: ({ graceMs = 5000 } = {}) => (closing ??= close(graceMs)),
  };
}

function protocolOf({ method, headers, httpVersionMajor }: HttpRequest): Protocol | undefined {
  const protocol = /^application\/(grpc|grpc-web)(\+proto)?(;|$)/i
    .exec(headers["content-type"] ?? "")?.[1]
    .toLowerCase();
  return method === "POST" && (protocol !== "grpc" || httpVersionMajor === 2)
    ? (protocol as Protocol | undefined)
    : undefined;
}
