import type { AnyIterable } from "../../rpc/channel.ts";
import { type Codec, encodePieces } from "../../rpc/message.ts";
import type { Method } from "../../rpc/method.ts";
import { RemoteError } from "../../rpc/status.ts";
import type { Route, ServerCall } from "./call.ts";

/** A route whose client sends a stream. */
export function streamRoute<Request, Response>(
  method: Method<Codec<never, Request>, Codec<Response, unknown>>,
  respond: (requests: AsyncGenerator<Request, void>, call: ServerCall) => AnyIterable<NoInfer<Response>>,
): Route {
  async function* decoded(requests: AsyncIterable<Uint8Array>): AsyncGenerator<Request, void> {
    for await (const bytes of requests) yield method.input.decode(bytes);
  }
  return {
    method,
    async *run(requests, call) {
      for await (const response of respond(decoded(requests), call)) yield encodePieces(method.output, response);
    },
  };
}

/** A route whose client sends one message. */
export function singleRoute<Request, Response>(
  method: Method<Codec<never, Request>, Codec<Response, unknown>>,
  respond: (request: Request, call: ServerCall) => AnyIterable<NoInfer<Response>>,
): Route {
  return streamRoute(method, async function* (requests, call) {
    const first = await requests.next();
    if (first.done || !(await requests.next()).done)
      throw new RemoteError("INVALID_ARGUMENT", `${method.name} takes one message.`);
    yield* respond(first.value, call);
  });
}
