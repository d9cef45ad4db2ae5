import { trailerParse } from "@connectrpc/connect/protocol-grpc-web";
import type { AnyIterable, Channel, ChannelOptions, Exchange } from "./channel.ts";
import { framed, MAX_MESSAGE_BYTES, readFrames, TRAILERS_FLAG } from "./frames.ts";
import { httpUrlOf } from "./location.ts";
import type { Pieces } from "./message.ts";
import { pathOf } from "./method.ts";
import { OpenCalls } from "./open-calls.ts";
import { checkResponseHead } from "./response-head.ts";
import { RemoteError, transportError } from "./status.ts";
import { untilAborted } from "./until-aborted.ts";

/** gRPC-Web over `fetch`. A browser cannot stream a request, so all the requests of a call go in one POST. */
export function webChannel(location: string, options: ChannelOptions = {}): Channel {
  const url = httpUrlOf(location);
  const calls = new OpenCalls();

  async function* exchange(call: Exchange): AsyncGenerator<Uint8Array, Headers> {
    const controller = calls.begin(call.signal);
    const { signal } = controller;
    const body = await untilAborted(gather(call.requests, signal), signal);
    const headers = new Headers(call.headers);
    headers.set("content-type", "application/grpc-web+proto");
    headers.set("x-grpc-web", "1");
    try {
      const response = await fetch(url + pathOf(call.method), {
        method: "POST",
        headers,
        body,
        signal,
        redirect: "error",
      }).catch((cause: unknown) => {
        const advice = "Check that it runs, speaks gRPC-Web and allows this page's origin.";
        throw new RemoteError("UNAVAILABLE", `The server at ${url} cannot be reached. ${advice}`, { cause });
      });
      checkResponseHead(url, response.status, response.headers);
      call.onHeaders(response.headers);
      let trailers = response.headers;
      for await (const frame of readFrames(chunksOf(response), options.maxMessageBytes ?? MAX_MESSAGE_BYTES)) {
        signal.throwIfAborted();
        if (frame.flags === TRAILERS_FLAG) trailers = trailerParse(frame.data);
        else yield frame.data;
      }
      return trailers;
    } catch (error) {
      signal.throwIfAborted();
      throw transportError(error, url);
    } finally {
      controller.abort();
    }
  }

  return { url, exchange, close: () => calls.close() };
}

/** A Blob for each message, so that the browser may keep a large upload on disk. */
async function gather(requests: AnyIterable<Pieces>, signal: AbortSignal): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const request of requests) {
    signal.throwIfAborted();
    // A Blob refuses shared memory.
    parts.push(new Blob(framed(request).map((piece) => new Uint8Array(piece))));
  }
  return new Blob(parts);
}

async function* chunksOf(response: Response): AsyncGenerator<Uint8Array> {
  const reader = response.body?.getReader();
  if (reader === undefined) return;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}
