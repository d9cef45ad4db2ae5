import type { TLSSocket } from "node:tls";
import { parseTimeout } from "@connectrpc/connect/protocol-grpc";
import { isSheafError } from "@sheaf/core";
import { MAX_TIMEOUT_MS } from "../../rpc/call.ts";
import { RemoteError, statusNumber, statusOf } from "../../rpc/status.ts";
import { untilAborted } from "../../rpc/until-aborted.ts";
import { webHeaders } from "../http2-streams.ts";
import type { CallStream } from "./call-stream.ts";
import type { Route, ServerCall } from "./call.ts";
import type { HttpRequest } from "./listener.ts";
import type { ServerSettings } from "./options.ts";

/** Peers accept about 8 kB of trailers, and each byte may be escaped as three. */
const MAX_REASON_BYTES = 2000;

/** Takes a call through middleware, authentication and its route, and ends it with a status. */
export async function runCall(
  route: Route,
  request: HttpRequest,
  stream: CallStream,
  settings: ServerSettings,
): Promise<void> {
  const headers = webHeaders(request.headers);
  const { timeoutMs = Infinity, error: badTimeout } = parseTimeout(headers.get("grpc-timeout"), Infinity);
  const expire = (): void =>
    stream.abort(new RemoteError("DEADLINE_EXCEEDED", `${route.method.name} passed its deadline.`));
  const timer = timeoutMs <= MAX_TIMEOUT_MS ? setTimeout(expire, timeoutMs) : undefined;
  const call: ServerCall = {
    service: route.method.service,
    name: route.method.name,
    headers,
    responseHeaders: stream.responseHeaders,
    trailers: new Headers(),
    signal: stream.signal,
    deadline: timer && new Date(Date.now() + timeoutMs),
    address: request.socket.remoteAddress ?? "",
    certificate:
      settings.tls?.clientCa === undefined ? undefined : (request.socket as TLSSocket).getPeerX509Certificate(),
    user: undefined,
  };

  async function respond(): Promise<void> {
    if (badTimeout !== undefined) throw new RemoteError("INVALID_ARGUMENT", "The grpc-timeout header is malformed.");
    if (settings.auth !== undefined) call.user = await settings.auth(call);
    for await (const message of route.run(stream.requests(), call)) await stream.write(message);
    await stream.drained();
  }

  // The call ends on time even if its handler ignores the signal. Such a handler is stopped at its next message.
  const run = settings.middleware.reduceRight<() => Promise<void>>(
    (next, middleware) => () => middleware(call, next),
    () => untilAborted(respond(), call.signal),
  );
  try {
    await run();
    call.trailers.set("grpc-status", "0");
  } catch (error) {
    if (!isSheafError(error)) settings.onError(error, call);
    const told = isSheafError(error)
      ? error
      : new RemoteError("INTERNAL", "The server failed. Its log has the reason.");
    call.trailers.set("grpc-status", String(statusNumber(statusOf(told))));
    call.trailers.set(
      "grpc-message",
      encodeURIComponent(Buffer.from(told.message).toString("utf8", 0, MAX_REASON_BYTES)),
    );
  } finally {
    clearTimeout(timer);
  }
  stream.end(call.trailers);
}
