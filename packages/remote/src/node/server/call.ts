import type { X509Certificate } from "node:crypto";
import type { AnyIterable } from "../../rpc/channel.ts";
import type { Pieces } from "../../rpc/message.ts";
import type { MethodName } from "../../rpc/method.ts";

/** A call in progress, as handlers and middleware see it. */
export interface ServerCall extends MethodName {
  readonly headers: Headers;
  /** Sent with the first response, so set them before it. */
  readonly responseHeaders: Headers;
  /** Sent with the status, when the call ends. */
  readonly trailers: Headers;
  /** Aborts when the client cancels or goes away, at the deadline, and when the call ends. */
  readonly signal: AbortSignal;
  readonly deadline: Date | undefined;
  /** The client's IP address. */
  readonly address: string;
  /** The client's certificate, if the server asks for one. It has been verified. */
  readonly certificate: X509Certificate | undefined;
  /** Whom the server's `auth` found the caller to be. */
  user: string | undefined;
}

/** Wraps each call. `next` runs the rest of it, to its last response, and fails as it does. Throw to refuse a call. */
export type ServerMiddleware = (call: ServerCall, next: () => Promise<void>) => Promise<void>;

/** Names the user of a call, or throws a RemoteError with the status UNAUTHENTICATED. It runs on every call. */
export type Authenticator = (call: ServerCall) => string | Promise<string>;

/** One method of a server, on encoded messages. `requests` ends only if the client ended it, and otherwise throws. */
export interface Route {
  readonly method: MethodName;
  run(requests: AsyncIterable<Uint8Array>, call: ServerCall): AnyIterable<Pieces>;
}
