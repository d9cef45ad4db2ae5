import { SheafError } from "@sheaf/core";
import type { AnyIterable, Channel } from "./channel.ts";
import { type Codec, encodePieces, type Pieces } from "./message.ts";
import type { Method, MethodName } from "./method.ts";
import { checkTrailers, RemoteError } from "./status.ts";

/** What `new Headers()` takes. Node's types have no global name for it. */
export type HeadersLike = ConstructorParameters<typeof Headers>[0];

/** A call that a client is about to make. Middleware may change its headers. */
export interface ClientCall extends MethodName {
  readonly headers: Headers;
}

/** What client middleware wants to hear about one call. */
export interface CallObserver {
  /** Called with the response's headers, and again with the trailers of a call that succeeds. */
  onHeaders?(headers: Headers): void;
  /** Called once. A call that its reader leaves early ends without an error. */
  onEnd?(error: unknown): void;
}

/** Runs before each call of a client. */
export type ClientMiddleware = (call: ClientCall) => CallObserver | void | Promise<CallObserver | void>;

export interface CallOptions {
  readonly signal?: AbortSignal;
  /** The deadline for the whole call, of which the server is told. */
  readonly timeoutMs?: number;
  readonly headers?: HeadersLike;
  readonly middleware?: readonly ClientMiddleware[];
}

/** The longest delay that a timer can hold. */
export const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** Makes a call when its first response is asked for. Leaving the loop cancels it. A failed status is a RemoteError. */
export async function* callStream<Request, Response>(
  channel: Channel,
  method: Method<Codec<Request, unknown>, Codec<never, Response>>,
  requests: AnyIterable<NoInfer<Request>>,
  options: CallOptions = {},
): AsyncGenerator<Response, void> {
  async function* encoded(): AsyncGenerator<Pieces> {
    for await (const request of requests) yield encodePieces(method.input, request);
  }
  for await (const bytes of callBytes(channel, method, encoded(), options)) yield method.output.decode(bytes);
}

export async function callUnary<Request, Response>(
  channel: Channel,
  method: Method<Codec<Request, unknown>, Codec<never, Response>>,
  request: NoInfer<Request>,
  options?: CallOptions,
): Promise<Response> {
  const responses: Response[] = [];
  for await (const response of callStream(channel, method, [request], options)) {
    if (responses.push(response) > 1) break;
  }
  if (responses.length !== 1)
    throw new RemoteError("INTERNAL", `The server did not answer ${method.name} with one message.`);
  return responses[0];
}

/** A call whose messages stay encoded. */
export async function* callBytes(
  channel: Channel,
  method: MethodName,
  requests: AnyIterable<Pieces>,
  options: CallOptions,
): AsyncGenerator<Uint8Array, void> {
  const headers = headersFrom(options.headers);
  const lifetime = callLifetime(method, headers, options);
  const observers: CallObserver[] = [];
  const onHeaders = (received: Headers): void => observers.forEach((observer) => observer.onHeaders?.(received));
  let failure: unknown;
  try {
    for (const middleware of options.middleware ?? []) {
      observers.unshift((await middleware({ service: method.service, name: method.name, headers })) ?? {});
    }
    lifetime.signal.throwIfAborted();
    const trailers = yield* channel.exchange({ method, headers, requests, signal: lifetime.signal, onHeaders });
    checkTrailers(trailers);
    onHeaders(trailers);
  } catch (error) {
    failure = error;
    throw error;
  } finally {
    lifetime.end();
    for (const observer of observers) observer.onEnd?.(failure);
  }
}

export function headersFrom(...layers: (HeadersLike | undefined)[]): Headers {
  const headers = new Headers();
  try {
    for (const layer of layers) new Headers(layer).forEach((value, name) => headers.set(name, value));
  } catch {
    // The platform's message repeats the value, which may be a token.
    throw new SheafError("INVALID", "A header has a name or value that HTTP does not allow. Use printable ASCII.");
  }
  return headers;
}

/** A signal that aborts at the deadline, with the caller's signal, or when the call ends. */
function callLifetime(
  method: MethodName,
  headers: Headers,
  options: CallOptions,
): { signal: AbortSignal; end(): void } {
  const { signal, timeoutMs = Infinity } = options;
  if (!(timeoutMs > 0)) throw new SheafError("INVALID", `timeoutMs must be above 0, not ${timeoutMs}.`);
  const controller = new AbortController();
  const cancel = (): void =>
    controller.abort(new RemoteError("CANCELLED", `${method.name} was cancelled.`, { cause: signal?.reason }));
  const expire = (): void =>
    controller.abort(new RemoteError("DEADLINE_EXCEEDED", `${method.name} passed its deadline of ${timeoutMs} ms.`));
  const timer = timeoutMs <= MAX_TIMEOUT_MS ? setTimeout(expire, timeoutMs) : undefined;
  // The header holds at most eight digits.
  if (timer !== undefined)
    headers.set("grpc-timeout", timeoutMs < 1e7 ? `${Math.ceil(timeoutMs)}m` : `${Math.ceil(timeoutMs / 1000)}S`);
  if (signal?.aborted) cancel();
  signal?.addEventListener("abort", cancel);
  return {
    signal: controller.signal,
    end() {
      clearTimeout(timer);
      signal?.removeEventListener("abort", cancel);
      cancel();
    },
  };
}
