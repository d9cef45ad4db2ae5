import type { Pieces } from "./message.ts";
import type { MethodName } from "./method.ts";

export type AnyIterable<T> = Iterable<T> | AsyncIterable<T>;

/** One call, as bytes. */
export interface Exchange {
  readonly method: MethodName;
  readonly headers: Headers;
  /** If this throws, the call is cancelled, so that the server never takes part of a stream for the whole. */
  readonly requests: AnyIterable<Pieces>;
  /** Cancels the call, which then throws the signal's reason. */
  readonly signal: AbortSignal;
  onHeaders(headers: Headers): void;
}

/** A connection to one server: gRPC from `grpcChannel` in Node, or gRPC-Web from `webChannel`. */
export interface Channel {
  /** The server's HTTP address. */
  readonly url: string;
  /** Yields the responses and returns the trailers, whatever status they hold. Use it through `callStream`. */
  exchange(exchange: Exchange): AsyncGenerator<Uint8Array, Headers>;
  /** Drops the connection, and so fails the calls in progress. */
  close(): void;
}

export interface ChannelOptions {
  /** The largest response accepted. The default is 1 GiB. */
  readonly maxMessageBytes?: number;
}
