import { once } from "node:events";
import type { ClientHttp2Stream, ClientSessionRequestOptions, IncomingHttpHeaders } from "node:http2";
import { Http2SessionManager } from "@connectrpc/connect-node";
import { SheafError } from "@sheaf/core";
import type { Channel, ChannelOptions, Exchange } from "../rpc/channel.ts";
import { framed, MAX_MESSAGE_BYTES, readFrames } from "../rpc/frames.ts";
import { httpUrlOf } from "../rpc/location.ts";
import { pathOf } from "../rpc/method.ts";
import { OpenCalls } from "../rpc/open-calls.ts";
import { checkResponseHead } from "../rpc/response-head.ts";
import { transportError } from "../rpc/status.ts";
import { untilAborted } from "../rpc/until-aborted.ts";
import {
  CONNECTION_WINDOW_BYTES,
  HTTP2_SETTINGS,
  MAX_SESSION_MEMORY,
  webHeaders,
  writePieces,
} from "./http2-streams.ts";

/** Certificates and keys, as PEM. */
export interface ClientTLSOptions {
  /** The authorities to trust in place of Node's own. */
  readonly ca?: string | Buffer;
  /** The client's certificate and its key, for a server that asks for one. */
  readonly cert?: string | Buffer;
  readonly key?: string | Buffer;
  /** The name that the server's certificate must have, if not the location's host. */
  readonly servername?: string;
}

export interface GrpcChannelOptions extends ChannelOptions {
  readonly tls?: ClientTLSOptions;
}

/** gRPC over one HTTP/2 connection, which opens on first use, reopens after a failure, and is no hold on the process when idle. */
export function grpcChannel(location: string, options: GrpcChannelOptions = {}): Channel {
  const url = httpUrlOf(location);
  const { origin, protocol } = new URL(url);
  if (options.tls !== undefined && protocol !== "https:") {
    throw new SheafError("INVALID", `TLS options were given, but ${origin} is not encrypted. Use grpc+tls://.`);
  }
  const sessions = new Http2SessionManager(
    origin,
    {},
    { ...options.tls, settings: HTTP2_SETTINGS, maxSessionMemory: MAX_SESSION_MEMORY },
  );
  const calls = new OpenCalls();

  async function* exchange(call: Exchange): AsyncGenerator<Uint8Array, Headers> {
    // Aborting resets the stream. Its close() would end the request first, and a broken upload would look complete.
    const reset = calls.begin(call.signal);
    const { signal } = reset;
    try {
      const headers = { ...Object.fromEntries(call.headers), "content-type": "application/grpc", te: "trailers" };
      const requestOptions: ClientSessionRequestOptions = { signal };
      const opening = sessions.request("POST", url.slice(origin.length) + pathOf(call.method), headers, requestOptions);
      const stream = await untilAborted(opening.then(prepare), signal);
      let trailers: Headers | undefined;
      stream.once("trailers", (received: IncomingHttpHeaders) => (trailers = webHeaders(received)));
      send(stream, call, signal).catch((error: unknown) => reset.abort(error));

      const head = await responseHead(stream);
      const received = webHeaders(head);
      checkResponseHead(url, Number(head[":status"]), received);
      call.onHeaders(received);
      if (received.has("grpc-status")) return received;
      const chunks = stream.iterator({ destroyOnReturn: false }) as AsyncIterable<Uint8Array>;
      for await (const frame of readFrames(chunks, options.maxMessageBytes ?? MAX_MESSAGE_BYTES)) {
        signal.throwIfAborted();
        yield frame.data;
      }
      signal.throwIfAborted();
      return trailers ?? received;
    } catch (error) {
      signal.throwIfAborted();
      throw transportError(error, url);
    } finally {
      reset.abort();
    }
  }

  function close(): void {
    calls.close();
    sessions.abort();
  }

  return { url, exchange, close };
}

function prepare(stream: ClientHttp2Stream): ClientHttp2Stream {
  // Failures reach the reader. Without a listener, one that comes after the last read would end the process.
  stream.on("error", () => {});
  stream.session?.setLocalWindowSize(CONNECTION_WINDOW_BYTES);
  return stream;
}

function responseHead(stream: ClientHttp2Stream): Promise<IncomingHttpHeaders> {
  return new Promise((resolve, reject) => {
    stream.once("response", resolve).once("error", reject);
    stream.once("close", () => reject(new Error("it closed before the server answered.")));
  });
}

/** Fails only if the requests do. If the stream does, its reader has the better reason. */
async function send(stream: ClientHttp2Stream, call: Exchange, signal: AbortSignal): Promise<void> {
  for await (const request of call.requests) {
    if (signal.aborted || !stream.writable) return;
    if (!writePieces(stream, framed(request))) await once(stream, "drain", { signal }).catch(() => {});
  }
  if (!signal.aborted) stream.end();
}
