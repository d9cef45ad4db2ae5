import { base64Encode } from "@bufbuild/protobuf/wire";
import type { Limits, QueryProgress, Schema } from "@sheaf/core";
import { type CallOptions, callStream, callUnary, type ClientMiddleware, headersFrom } from "../rpc/call.ts";
import type { AnyIterable, Channel, ChannelOptions } from "../rpc/channel.ts";
import { httpUrlOf, isSameServer } from "../rpc/location.ts";
import { RemoteError } from "../rpc/status.ts";
import { webChannel } from "../rpc/web-channel.ts";
import { type EncodeOptions, encodeStream, type FlightInput } from "./encode-stream.ts";
import type { OutgoingData } from "./messages.ts";
import {
  type BytesLike,
  bytesOf,
  type DescriptorLike,
  type FlightActionType,
  type FlightInfo,
  type PollInfo,
  readInfo,
  readPoll,
  readSchema,
  writeDescriptor,
} from "./model.ts";
import { readEndpoints, type Routes } from "./read-endpoints.ts";
import { decodeStream, FlightReader, type ReaderItem } from "./reader.ts";
import { FLIGHT } from "./service.ts";

/** `headers`, `timeoutMs` and `middleware` apply to every call. */
export interface FlightClientOptions extends ChannelOptions, Omit<CallOptions, "signal"> {
  /** Bounds what each message may decode to. */
  readonly limits?: Partial<Limits>;
  /**
   * Gives the client for an endpoint on another server, or throws to refuse it. By default such a server is called
   * without this client's token, headers, middleware and certificate.
   */
  readonly clientFor?: (location: string) => FlightClient | Promise<FlightClient>;
}

export interface FlightReadOptions extends CallOptions {
  /** Called after each batch. */
  readonly onProgress?: (progress: QueryProgress) => void;
}

export interface FlightWriteOptions extends CallOptions, EncodeOptions {}

/** A client of one Flight server, from `connectFlight`. A call that returns a reader starts when it is first read. */
export class FlightClient {
  readonly #channel: Channel;
  readonly #openOther: (location: string) => Channel;
  readonly #options: FlightClientOptions;
  #authorization: string | undefined;

  /** @internal Start from `connectFlight`. */
  constructor(channel: Channel, openOther: (location: string) => Channel, options: FlightClientOptions) {
    this.#channel = channel;
    this.#openOther = openOther;
    this.#options = options;
  }

  /** Exchanges a username and password for a token, which later calls carry. The password is not kept. */
  async signIn(username: string, password: string, options: CallOptions = {}): Promise<void> {
    let token: string | undefined;
    const basic: ClientMiddleware = ({ headers }) => {
      headers.set("authorization", `Basic ${base64Encode(bytesOf(`${username}:${password}`))}`);
      return {
        onHeaders: (received) =>
          void (token = /Bearer [^\s,]+/i.exec(received.get("authorization") ?? "")?.[0] ?? token),
      };
    };
    await collect(this.handshake([], { ...options, middleware: [...(options.middleware ?? []), basic] }));
    if (token === undefined)
      throw new RemoteError("UNAUTHENTICATED", "The server gave no token. It may not use passwords.");
    this.#authorization = token;
  }

  /** Forgets the token. */
  signOut(): void {
    this.#authorization = undefined;
  }

  /** Exchanges payloads, for a server with its own way to sign in. */
  async *handshake(payloads: AnyIterable<BytesLike>, options?: CallOptions): AsyncGenerator<Uint8Array, void> {
    async function* requests(): AsyncGenerator<{ payload: Uint8Array }> {
      for await (const payload of payloads) yield { payload: bytesOf(payload) };
    }
    for await (const { payload } of callStream(this.#channel, FLIGHT.handshake, requests(), this.#with(options)))
      yield payload;
  }

  /** The server's datasets. What `criteria` means is up to the server. */
  async listFlights(options: CallOptions & { readonly criteria?: BytesLike } = {}): Promise<FlightInfo[]> {
    const request = { expression: bytesOf(options.criteria ?? "") };
    return (await collect(callStream(this.#channel, FLIGHT.listFlights, [request], this.#with(options)))).map(readInfo);
  }

  async getFlightInfo(descriptor: DescriptorLike, options?: CallOptions): Promise<FlightInfo> {
    return readInfo(
      await callUnary(this.#channel, FLIGHT.getFlightInfo, writeDescriptor(descriptor), this.#with(options)),
    );
  }

  /** Starts or checks a long query. Call it again with the result's `descriptor` until there is none. */
  async pollFlightInfo(descriptor: DescriptorLike, options?: CallOptions): Promise<PollInfo> {
    return readPoll(
      await callUnary(this.#channel, FLIGHT.pollFlightInfo, writeDescriptor(descriptor), this.#with(options)),
    );
  }

  async getSchema(descriptor: DescriptorLike, options?: CallOptions): Promise<Schema> {
    const { schema } = await callUnary(
      this.#channel,
      FLIGHT.getSchema,
      writeDescriptor(descriptor),
      this.#with(options),
    );
    return readSchema(schema);
  }

  /** A whole flight: all its endpoints, in order. `timeoutMs` applies to each call that this takes. */
  read(flight: DescriptorLike | FlightInfo, options: FlightReadOptions = {}): FlightReader {
    return new FlightReader(this.#readFlight(flight, options));
  }

  /** The stream of one ticket. */
  doGet(ticket: BytesLike, options?: CallOptions): FlightReader {
    return new FlightReader(this.#get(ticket, options));
  }

  /** Uploads a stream. Resolves, with the metadata that the server sent back, once the server has accepted all of it. */
  async doPut(descriptor: DescriptorLike, input: FlightInput, options: FlightWriteOptions = {}): Promise<Uint8Array[]> {
    let first: OutgoingData | undefined = { descriptor: writeDescriptor(descriptor) };
    async function* requests(): AsyncGenerator<OutgoingData> {
      for await (const message of encodeStream(input, options)) {
        yield { ...first, ...message };
        first = undefined;
      }
      if (first !== undefined) yield first;
    }
    const results = await collect(callStream(this.#channel, FLIGHT.doPut, requests(), this.#with(options)));
    return results.map(({ appMetadata }) => appMetadata);
  }

  /** Sends one stream while reading another. Over gRPC-Web the whole input is sent first. */
  doExchange(descriptor: DescriptorLike, input: FlightInput, options: FlightWriteOptions = {}): FlightReader {
    const first = { descriptor: writeDescriptor(descriptor) };
    async function* requests(): AsyncGenerator<OutgoingData> {
      yield first;
      yield* encodeStream(input, options);
    }
    const messages = callStream(this.#channel, FLIGHT.doExchange, requests(), this.#with(options));
    return new FlightReader(decodeStream(messages, this.#options.limits));
  }

  /** Runs an action to its end, and gives the bodies of its results. */
  async doAction(type: string, body: BytesLike = "", options?: CallOptions): Promise<Uint8Array[]> {
    const results = callStream(this.#channel, FLIGHT.doAction, [{ type, body: bytesOf(body) }], this.#with(options));
    return (await collect(results)).map((result) => result.body);
  }

  listActions(options?: CallOptions): Promise<FlightActionType[]> {
    return collect(callStream(this.#channel, FLIGHT.listActions, [{}], this.#with(options)));
  }

  /** Drops the connection, and cancels the calls in progress on it. */
  close(): void {
    this.#channel.close();
  }

  #with(options: CallOptions = {}): CallOptions {
    const defaults = this.#options;
    const token = this.#authorization === undefined ? undefined : { authorization: this.#authorization };
    return {
      signal: options.signal,
      timeoutMs: options.timeoutMs ?? defaults.timeoutMs,
      headers: headersFrom(defaults.headers, token, options.headers),
      middleware: [...(defaults.middleware ?? []), ...(options.middleware ?? [])],
    };
  }

  #get(ticket: BytesLike, options: CallOptions | undefined): AsyncGenerator<ReaderItem, void> {
    const messages = callStream(this.#channel, FLIGHT.doGet, [{ ticket: bytesOf(ticket) }], this.#with(options));
    return decodeStream(messages, this.#options.limits);
  }

  async *#readFlight(
    flight: DescriptorLike | FlightInfo,
    options: FlightReadOptions,
  ): AsyncGenerator<ReaderItem, void> {
    const info =
      "endpoints" in Object(flight)
        ? (flight as FlightInfo)
        : await this.getFlightInfo(flight as DescriptorLike, options);
    const routes: Routes = ({ ticket, locations = [] }) =>
      locations.length === 0 || locations.some((location) => isSameServer(this.#channel.url, location))
        ? [() => this.#get(ticket, options)]
        : locations.map((location) => () => this.#getElsewhere(location, ticket, options));
    yield* readEndpoints(info, routes, options.onProgress);
  }

  async *#getElsewhere(
    location: string,
    ticket: Uint8Array,
    { signal, timeoutMs }: CallOptions,
  ): AsyncGenerator<ReaderItem, void> {
    const { clientFor, limits } = this.#options;
    const options = { signal, timeoutMs: timeoutMs ?? this.#options.timeoutMs };
    if (clientFor !== undefined) return yield* (await clientFor(location)).#get(ticket, options);
    const schemes = this.#channel.url.startsWith("https:") ? /^grpc\+tls:/ : /^grpc(\+tcp|\+tls)?:/;
    if (!schemes.test(location)) {
      const reason = "it is not gRPC, or is less secure than this connection";
      throw new RemoteError(
        "UNAVAILABLE",
        `An endpoint is at ${JSON.stringify(location)}, but ${reason}. Pass clientFor to reach it.`,
      );
    }
    const other = new FlightClient(this.#openOther(httpUrlOf(location)), this.#openOther, { limits });
    try {
      yield* other.#get(ticket, options);
    } finally {
      other.close();
    }
  }
}

/** A client that speaks gRPC-Web through `fetch`. It makes no request until its first call. */
export function connectFlight(location: string, options: FlightClientOptions = {}): FlightClient {
  return new FlightClient(webChannel(location, options), (other) => webChannel(other, options), options);
}

async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}
