import { once } from "node:events";
import { trailerSerialize } from "@connectrpc/connect/protocol-grpc-web";
import { framed, readFrames, TRAILERS_FLAG } from "../../rpc/frames.ts";
import { byteLengthOf, type Pieces } from "../../rpc/message.ts";
import { RemoteError } from "../../rpc/status.ts";
import { untilAborted } from "../../rpc/until-aborted.ts";
import { writePieces } from "../http2-streams.ts";
import type { HttpRequest, HttpResponse } from "./listener.ts";
import type { ServerSettings } from "./options.ts";

export type Protocol = "grpc" | "grpc-web";

/** How long an ended call's request may go on. A browser reads no answer until it has sent everything. */
const LINGER_MS = 30_000;

/** The server's end of one call: messages in and out of an HTTP request and its response. */
export class CallStream {
  readonly responseHeaders = new Headers();
  readonly #request: HttpRequest;
  readonly #response: HttpResponse;
  readonly #protocol: Protocol;
  readonly #settings: ServerSettings;
  readonly #controller = new AbortController();
  #drained: Promise<unknown> = Promise.resolve();
  #heldBytes = 0;

  constructor(request: HttpRequest, response: HttpResponse, protocol: Protocol, settings: ServerSettings) {
    this.#request = request;
    this.#response = response;
    this.#protocol = protocol;
    this.#settings = settings;
    const left = (): void => this.abort(new RemoteError("CANCELLED", "The client cancelled the call or went away."));
    request.on("aborted", left).on("error", left);
    response.on("close", left).on("error", left);
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  abort(reason: RemoteError): void {
    this.#controller.abort(reason);
  }

  async *requests(): AsyncGenerator<Uint8Array, void> {
    const frames = readFrames(this.#chunks(), this.#settings.maxMessageBytes);
    for (;;) {
      const { value } = await this.#waitForClient(frames.next());
      // Node also ends the request of a stream that was reset, and that must not pass for the end of an upload.
      this.signal.throwIfAborted();
      if (!value) return;
      if (value.flags === TRAILERS_FLAG) throw new RemoteError("INVALID_ARGUMENT", "A request cannot have trailers.");
      yield value.data;
    }
  }

  /** Resolves once all that was written has left for the network. */
  drained(): Promise<unknown> {
    return this.#drained;
  }

  /** Waits for the message before to leave, and not for this one, so that the next is made while this one travels. */
  async write(message: Pieces): Promise<void> {
    await this.#drained;
    this.signal.throwIfAborted();
    this.#sendHeaders();
    if (writePieces(this.#response, framed(message))) return;
    if (this.#protocol === "grpc" || this.#hasWholeRequest()) {
      this.#drained = this.#waitForClient(once(this.#response, "drain"));
      // The call may end before anything waits for it.
      this.#drained.catch(() => {});
    } else if ((this.#heldBytes += byteLengthOf(message)) > this.#settings.maxMessageBytes) {
      // Waiting for a browser that is still sending would never end.
      const limit = this.#settings.maxMessageBytes;
      throw new RemoteError(
        "RESOURCE_EXHAUSTED",
        `Over ${limit} bytes of answers await a browser that is still sending. Send less in each call.`,
      );
    }
  }

  end(trailers: Headers): void {
    const request = this.#request;
    const response = this.#response;
    this.abort(new RemoteError("CANCELLED", "The call has ended."));
    const carrier = "stream" in request ? request.stream : request.socket;
    if (carrier.destroyed) return;
    this.#sendHeaders();
    if (this.#protocol === "grpc") response.addTrailers(Object.fromEntries(trailers));
    else writePieces(response, framed([trailerSerialize(trailers)], TRAILERS_FLAG));
    response.end();

    // A client that neither takes the rest nor stops sending must not keep its buffers for ever.
    const timer = setTimeout(
      () => carrier.destroy(),
      this.#hasWholeRequest() ? this.#settings.stallTimeoutMs : LINGER_MS,
    ).unref();
    const release = (): void => {
      clearTimeout(timer);
      carrier.off("close", release);
    };
    carrier.once("close", release);
    if (!("stream" in request))
      response.once("finish", () => (request.complete ? release() : request.once("end", release)));
    request.removeAllListeners("readable").resume();
  }

  async *#chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield* this.#request.iterator({ destroyOnReturn: false }) as AsyncIterable<Uint8Array>;
    } catch (cause) {
      throw new RemoteError("CANCELLED", "The client cancelled the call or went away.", { cause });
    }
  }

  #hasWholeRequest(): boolean {
    const request = this.#request;
    return request.complete || ("stream" in request && request.stream.state.remoteClose === 1);
  }

  #sendHeaders(): void {
    if (this.#response.headersSent) return;
    this.responseHeaders.forEach((value, name) => this.#response.setHeader(name, value));
    this.#response.setHeader("content-type", `application/${this.#protocol}+proto`);
    this.#response.setHeader("grpc-accept-encoding", "identity");
    // Left to end(), a response without messages would lose its trailers.
    this.#response.writeHead(200);
  }

  async #waitForClient<T>(work: Promise<T>): Promise<T> {
    const { stallTimeoutMs } = this.#settings;
    const stalled = (): void =>
      this.abort(new RemoteError("DEADLINE_EXCEEDED", `The client moved no message for ${stallTimeoutMs} ms.`));
    const timer = setTimeout(stalled, stallTimeoutMs);
    try {
      return await untilAborted(work, this.signal);
    } finally {
      clearTimeout(timer);
    }
  }
}
