import { callBytes, type ClientMiddleware } from "../../rpc/call.ts";
import type { Channel } from "../../rpc/channel.ts";
import type { Pieces } from "../../rpc/message.ts";
import type { MethodName } from "../../rpc/method.ts";
import { isRemoteError } from "../../rpc/status.ts";
import type { Route } from "./call.ts";

/** Headers that belong to one hop, or to the browser, and not to the call. */
const HOP_HEADERS =
  /^(accept.*|access-control-.*|cache-control|connection|content-.*|(set-)?cookie|date|grpc-(accept-encoding|encoding|message|status|timeout)|host|http2-settings|keep-alive|origin|pragma|priority|proxy-.*|referer|sec-.*|te|trailer|transfer-encoding|upgrade|user-agent|vary|x-grpc-web)$/;

/**
 * Passes a method's messages to another server and back, unread, with the call's headers, deadline and cancellation.
 * The caller's `authorization` goes along unless it was for this server.
 */
export function forwardRoute(
  method: MethodName,
  upstream: Channel,
  middleware: readonly ClientMiddleware[] = [],
): Route {
  return {
    method,
    async *run(requests, call) {
      const copy = (from: Headers, to: Headers): Headers => {
        from.forEach((value, name) => {
          if (!HOP_HEADERS.test(name) && (name !== "authorization" || call.user === undefined)) to.set(name, value);
        });
        return to;
      };
      const passBack: ClientMiddleware = () => ({
        onHeaders: (received) => copy(received, received.has("grpc-status") ? call.trailers : call.responseHeaders),
        onEnd: (error) => isRemoteError(error) && copy(error.trailers, call.trailers),
      });
      async function* messages(): AsyncGenerator<Pieces> {
        for await (const request of requests) yield [request];
      }
      const responses = callBytes(upstream, method, messages(), {
        headers: copy(call.headers, new Headers()),
        signal: call.signal,
        timeoutMs: call.deadline && Math.max(1, call.deadline.getTime() - Date.now()),
        middleware: [...middleware, passBack],
      });
      for await (const response of responses) yield [response];
    },
  };
}
